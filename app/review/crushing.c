// With no split, compression breaks the material just as tension does, which no brittle solid does.
#include "app/review/checks.h"

// The compression that prevails, over the tension beside it.
static const double PREVAILING = 4;

// Of the greatest usage. The two faces of a bent bar are equally used, and the mesh alone decides which seems more so.
static const double NEARLY = 0.9;

static bool is_squeezed(const CellFacts *cell) {
  const PrincipalStresses principal = facts_principal_stresses(cell);
  return -principal.least >= PREVAILING * fmax(principal.greatest, 0);
}

void check_crushing(const Facts *f) {
  if (f->hot_spot_count == 0) return;
  double most = fmax(1, NEARLY * f->cells[f->hot_spots[0]].usage);
  int worst = -1;
  for (int c = 0; c < f->mesh->cell_count; c++) {
    const CellFacts *cell = &f->cells[c];
    if (cell->usage >= most && cell->splits == 0 && !facts_is_acted_on(f, c) && is_squeezed(cell))
      most = f->cells[worst = c].usage;
  }
  if (worst < 0) return;
  diagnostics_warning(f->diagnostics, WARNING_CRUSHING, input_location(facts_kernel(f, worst), NULL),
                      "the part may first break at %s, where it is squeezed, since with no split it is as weak in "
                      "compression as in tension; add split=\"no_tension\" to <Elastic>",
                      facts_cell_text(f, worst).text);
}
