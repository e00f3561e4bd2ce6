// Before the run nobody knows where the cracks will go, but they must at least be able to start.
#include "app/review/checks.h"
#include "app/support/memory.h"

// In lengths. Meshes are often fine only along the crack's path, so a small share of fine cells is enough.
static const double FINE = 0.55, COARSEST_AT_START = 1, LEAST_FINE_SHARE = 0.02;

// Of the toughness, which the mesh correction may have taken away.
static const double HARMLESS_EXCESS = 0.05;

typedef struct {
  double count, fine_count, size, length, toughness, effective_toughness;
  int cell;
} Sizes;

static bool check_kernel(const Facts *f, const Sizes *sizes) {
  const bool corrected = sizes->effective_toughness < (1 + HARMLESS_EXCESS) * sizes->toughness;
  if (corrected || sizes->fine_count >= LEAST_FINE_SHARE * sizes->count) return false;
  diagnostics_warning(f->diagnostics, WARNING_COARSE_CRACK, input_location(facts_kernel(f, sizes->cell), "length"),
                      "cells of size %.3g are too coarse for the length %.3g, so cracks will have an effective "
                      "toughness of about %.3g, not %.3g; add "
                      "<Adaptivity/>, or refine to %.3g or less where they run",
                      sizes->size / sizes->count, sizes->length / sizes->count,
                      sizes->effective_toughness / sizes->count, sizes->toughness / sizes->count,
                      sizes->length / sizes->count / 2);
  return true;
}

void check_coarse_mesh(const Facts *f) {
  if (f->domain->cells_per_length > 0) return;
  int count = 0;
  for (int cell = 0; cell < f->mesh->cell_count; cell++) count = PetscMax(count, (int)f->cells[cell].kernel);
  Sizes *kernels = NEW(Sizes, count + 1);
  for (int cell = 0; cell < f->mesh->cell_count; cell++) {
    const CellFacts *c = &f->cells[cell];
    Sizes *s = &kernels[(int)c->kernel];
    *s = (Sizes){.count = s->count + 1,
                 .fine_count = s->fine_count + (c->size <= FINE * c->length),
                 .size = s->size + c->size,
                 .length = s->length + c->length,
                 .toughness = s->toughness + c->toughness,
                 .effective_toughness = s->effective_toughness + c->toughness * (1 + c->excess),
                 .cell = cell};
  }
  const int first = f->hot_spot_count > 0 ? f->hot_spots[0] : -1;
  const bool starts_fine = first >= 0 && f->cells[first].size <= FINE * f->cells[first].length;
  bool warned = false;
  for (int k = 1; k <= count; k++)
    if (!starts_fine || k != (int)f->cells[first].kernel) warned |= check_kernel(f, &kernels[k]);
  free(kernels);
  if (!warned && first >= 0 && f->cells[first].usage >= 1 &&
      f->cells[first].size > COARSEST_AT_START * f->cells[first].length)
    diagnostics_warning(f->diagnostics, WARNING_COARSE_CRACK, input_location(facts_kernel(f, first), "length"),
                        "the part is most stressed at %s, where cells of size %.3g are too coarse for the length %.3g; "
                        "add <Adaptivity/>, or refine to %.3g or less there",
                        facts_cell_text(f, first).text, f->cells[first].size, f->cells[first].length,
                        f->cells[first].length / 2.0);
}
