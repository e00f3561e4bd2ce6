#include "app/stepping/adaptivity/cell_sizes.h"

#include "app/mesh/refine/bisection.h"
#include "app/support/memory.h"

// Of the part's size, where nothing can break and so no length is given.
static const double FINEST_WITHOUT_LENGTH = 1e-3;

static double find_least_finest(const Assembly *a) {
  const Subdomain *s = a->domain.subdomain;
  double least = INFINITY, lower[3], upper[3];
  for (int cell = 0; cell < s->cell_count; cell++)
    if (a->materials.damage[cell]) least = fmin(least, domain_finest_size(&a->domain, a->materials.length[cell]));
  if (!a->materials.breakable && s->rank == 0)
    least = FINEST_WITHOUT_LENGTH * mesh_extent(a->domain.whole, lower, upper);
  MPI_Allreduce(MPI_IN_PLACE, &least, 1, MPI_DOUBLE, MPI_MIN, s->comm);
  return least;
}

CellSizes cell_sizes_create(const Assembly *a) {
  const Subdomain *s = a->domain.subdomain;
  const double least = find_least_finest(a);
  CellSizes sizes = {.size = NEW(float, s->cell_count),
                     .finest = NEW(float, s->cell_count),
                     .batches = NEW(const Batch *, a->batches.count)};
  for (int cell = 0; cell < s->cell_count; cell++) {
    const double *points[4] = {0};
    for (int k = 0; k <= s->dimension; k++) points[k] = s->coordinates + 3 * subdomain_cell(s, cell)[k];
    sizes.size[cell] = (float)simplex_size(s->dimension, points);
    sizes.finest[cell] =
        (float)(a->materials.damage[cell] ? domain_finest_size(&a->domain, a->materials.length[cell]) : least);
  }
  for (const Batch *batch = a->batches.batches; batch < a->batches.batches + a->batches.count; batch++) {
    bool coarse = false;
    for (int l = 0; l < batch->count; l++) coarse |= cell_is_coarse(&sizes, batch->cells[l]);
    if (coarse) sizes.batches[sizes.batch_count++] = batch;
  }
  return sizes;
}

void cell_sizes_destroy(CellSizes *sizes) {
  free(sizes->size);
  free(sizes->finest);
  free((void *)sizes->batches);
  *sizes = (CellSizes){0};
}
