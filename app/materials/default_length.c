#include "app/materials/default_length.h"

// By dimension. An evenly stressed solid is refined all over, at a cost that goes with the cube of this.
static const double LENGTHS_PER_PART[] = {[2] = 50, [3] = 15};
static const double CELLS_PER_LENGTH = 3;
// Meshes are often fine only along the crack's path, so the size that counts is that of their finest cells.
static const double FINE_SHARE = 0.25;
enum { BINS_PER_OCTAVE = 16, BIN_COUNT = 32 * BINS_PER_OCTAVE };

// The second longest side of the box round the mesh: the depth of a beam, or the width of a plate.
static double part_size(const Domain *domain) {
  double sides[3] = {0}, lower[3], upper[3];
  if (domain->subdomain->rank == 0) {
    mesh_extent(domain->whole, lower, upper);
    for (int axis = 0; axis < domain->subdomain->dimension; axis++) sides[axis] = upper[axis] - lower[axis];
  }
  MPI_Bcast(sides, 3, MPI_DOUBLE, 0, domain->subdomain->comm);
  return fmax(fmin(sides[0], sides[1]), fmin(fmax(sides[0], sides[1]), sides[2]));
}

// By counting in bins, which gives the same on any number of ranks.
static double fine_cell_size(const Domain *domain, const InputItem *const *items, const InputItem *item,
                             double largest) {
  const Subdomain *s = domain->subdomain;
  long counts[BIN_COUNT] = {0}, total = 0, finer = 0;
  for (int cell = 0; cell < s->cell_count; cell++) {
    if (items[cell] != item || !subdomain_owns_cell(s, cell)) continue;
    const double place = BINS_PER_OCTAVE * log2(largest / materials_cell_size(s, cell));
    counts[lround(fmin(fmax(place, 0), BIN_COUNT - 1))]++;
  }
  MPI_Allreduce(MPI_IN_PLACE, counts, BIN_COUNT, MPI_LONG, MPI_SUM, s->comm);
  for (int bin = 0; bin < BIN_COUNT; bin++) total += counts[bin];
  int bin = BIN_COUNT;
  while (bin > 0 && (double)finer < FINE_SHARE * (double)total) finer += counts[--bin];
  return largest * exp2(-(double)bin / BINS_PER_OCTAVE);
}

double default_length_of_kernel(const Domain *domain, const InputItem *const *items, const InputItem *item) {
  const double size = part_size(domain), length = size / LENGTHS_PER_PART[domain->subdomain->dimension];
  return domain->cells_per_length > 0 ? length
                                      : fmax(length, CELLS_PER_LENGTH * fine_cell_size(domain, items, item, size));
}
