#include "app/review/crack_resolution.h"

// A node has broken if it has nearly the greatest damage, and that is high: cohesive cracks near 1 only slowly.
static const double NEARLY = 0.9, LEAST_DAMAGE = 0.5;
// In lengths: for the mean, and for the share of the cracks that may be coarser than the second.
static const double COARSEST_MEAN = 0.6, COARSE = 0.8, MOST_COARSE_SHARE = 0.1, HARMLESS_EXCESS = 0.05;

enum { AREA, SIZE, EXCESS, COARSE_AREA, COARSE_EXCESS, SUM_COUNT };

// 0 at an initial crack, whose cells need not be fine.
static double grown_damage(const Assembly *a, int cell) {
  const Subdomain *s = a->domain.subdomain;
  double most = 0;
  for (int n = 0; a->materials.damage[cell] && n < s->stride; n++) {
    const int node = subdomain_cell(s, cell)[n];
    if (a->began_broken[node] || a->conditions.fixed[DAMAGE][node]) return 0;
    most = fmax(most, a->fields.damage[node]);
  }
  return subdomain_owns_cell(s, cell) ? most : 0;
}

// The centre of the coarsest, on every rank.
static void share_place(const Subdomain *s, int cell, double size, double centre[3]) {
  struct {
    double size;
    int rank;
  } worst = {size, s->rank};
  if (cell >= 0) subdomain_cell_centre(s, cell, centre);
  MPI_Allreduce(MPI_IN_PLACE, &worst, 1, MPI_DOUBLE_INT, MPI_MAXLOC, s->comm);
  MPI_Bcast(centre, 3, MPI_DOUBLE, worst.rank, s->comm);
}

static void warn(const Assembly *a, const InputItem *root, const double *sums, const double centre[3]) {
  const bool throughout = sums[SIZE] > COARSEST_MEAN * sums[AREA];
  if (!throughout && sums[COARSE_AREA] <= MOST_COARSE_SHARE * sums[AREA]) return;
  const double excess = throughout ? sums[EXCESS] / sums[AREA] : sums[COARSE_EXCESS] / sums[COARSE_AREA];
  if (excess < HARMLESS_EXCESS) return;
  diagnostics_warning(a->domain.diagnostics, WARNING_COARSE_CRACK,
                      input_location(materials_next_breakable(input_single(root, &kernels_input_type), NULL), NULL),
                      "the crack ran%s through cells that are too coarse for the length, as at %s, where it is %.0f%% "
                      "too tough and loads may be %.0f%% too high, or "
                      "more if they held it up; %s",
                      throughout ? "" : " partly", domain_point_text(&a->domain, centre).text, 100 * excess,
                      100 * (sqrt(1 + excess) - 1),
                      a->domain.cells_per_length > 0 ? "raise cells_per_length in <Adaptivity>"
                                                     : "add <Adaptivity/>, or refine there to half the length");
}

CrackResolution crack_resolution_review(const Assembly *a, const InputItem *root) {
  const Subdomain *s = a->domain.subdomain;
  double most = 0, sums[SUM_COUNT] = {0}, coarsest = 0, centre[3] = {0};
  int coarsest_cell = -1;
  for (int cell = 0; cell < s->cell_count; cell++) most = fmax(most, grown_damage(a, cell));
  MPI_Allreduce(MPI_IN_PLACE, &most, 1, MPI_DOUBLE, MPI_MAX, s->comm);
  for (int cell = 0; cell < s->cell_count; cell++) {
    if (grown_damage(a, cell) < fmax(NEARLY * most, LEAST_DAMAGE)) continue;
    const double size = materials_cell_size(s, cell), relative = size / a->materials.length[cell];
    const double excess = materials_excess(&a->materials, cell, size), coarse = relative > COARSE;
    const double terms[] = {
        [AREA] = 1, [SIZE] = relative, [EXCESS] = excess, [COARSE_AREA] = coarse, [COARSE_EXCESS] = coarse * excess};
    for (int k = 0; k < SUM_COUNT; k++) sums[k] += pow(size, s->dimension - 1) * terms[k];
    if (relative > coarsest) coarsest_cell = cell;
    coarsest = fmax(coarsest, relative);
  }
  MPI_Allreduce(MPI_IN_PLACE, sums, SUM_COUNT, MPI_DOUBLE, MPI_SUM, s->comm);
  share_place(s, coarsest_cell, coarsest, centre);
  if (sums[AREA] > 0) warn(a, root, sums, centre);
  const double excess = sums[EXCESS] / sums[AREA];
  return (CrackResolution){
      .size = sums[SIZE] / sums[AREA], .toughness_error = excess, .load_error = sqrt(1 + excess) - 1};
}
