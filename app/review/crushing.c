// With no split, compression breaks the material just as tension does, which no brittle solid does.
#include "app/review/checks.h"

// The compression that prevails, over the tension beside it.
static const double PREVAILING = 4;

void check_crushing(const Facts *f) {
  if (f->hot_spot_count == 0) return;
  const CellFacts *cell = &f->cells[f->hot_spots[0]];
  const PrincipalStresses principal = facts_principal_stresses(cell);
  if (cell->usage < 1 || cell->splits > 0 || -principal.least < PREVAILING * fmax(principal.greatest, 0)) return;
  diagnostics_warning(f->diagnostics, WARNING_CRUSHING, input_location(facts_kernel(f, f->hot_spots[0]), NULL),
                      "the part will first break at %s, where it is squeezed, since with no split it is as weak in "
                      "compression as in tension; "
                      "add split=\"no_tension\" to <Elastic>",
                      facts_cell_text(f, f->hot_spots[0]).text);
}
