#include "app/stepping/crack_seed.h"

#include "app/support/vector3.h"

// Between places that have grown alike to this share, the one nearest the middle of the part wins.
static const double BROKEN = 0.9, ALIKE = 1e-4;

typedef struct {
  double centre[3], width;
} Seed;

static void find_middle(const Subdomain *s, double middle[3], double *size) {
  double bounds[6] = {-INFINITY, -INFINITY, -INFINITY, -INFINITY, -INFINITY, -INFINITY};
  for (int i = 0; i < 3 * s->owned_count; i++) {
    bounds[i % 3] = fmax(bounds[i % 3], s->coordinates[i]);
    bounds[3 + i % 3] = fmax(bounds[3 + i % 3], -s->coordinates[i]);
  }
  MPI_Allreduce(MPI_IN_PLACE, bounds, 6, MPI_DOUBLE, MPI_MAX, s->comm);
  for (int d = 0; d < 3; d++) middle[d] = (bounds[d] - bounds[3 + d]) / 2;
  *size = vector3_distance(bounds, middle);
}

static Seed find_seed(const Assembly *a, const double *damage, const double *accepted) {
  const Subdomain *s = a->domain.subdomain;
  struct {
    double score;
    int rank;
  } best = {0, s->rank};
  Seed seed = {0};
  double middle[3], size;
  find_middle(s, middle, &size);
  for (int cell = 0; cell < s->cell_count; cell++)
    for (int n = 0; a->materials.damage[cell] && n < s->stride; n++) {
      const int node = subdomain_cell(s, cell)[n];
      const double *point = s->coordinates + 3 * node;
      const double score = node < s->owned_count
                               ? (damage[node] - accepted[node]) * (1 - ALIKE * vector3_distance(point, middle) / size)
                               : 0;
      if (score <= best.score) continue;
      best.score = score;
      seed = (Seed){.centre = {point[0], point[1], point[2]}, .width = materials_band_width(&a->materials, cell)};
    }
  MPI_Allreduce(MPI_IN_PLACE, &best, 1, MPI_DOUBLE_INT, MPI_MAXLOC, s->comm);
  MPI_Bcast(&seed, sizeof seed, MPI_BYTE, best.rank, s->comm);
  return seed;
}

PetscErrorCode crack_seed_plant(Assembly *a) {
  const Subdomain *s = a->domain.subdomain;
  Problem *problem = &a->problem;
  const PetscScalar *accepted;
  PetscScalar *damage;
  double most;
  PetscCall(VecMax(problem->damage, NULL, &most));
  if (most >= BROKEN) return 0;
  PetscCall(VecGetArray(problem->damage, &damage));
  PetscCall(VecGetArrayRead(problem->committed_damage, &accepted));
  const Seed seed = find_seed(a, damage, accepted);
  for (int i = 0; seed.width > 0 && i < s->owned_count; i++) {
    const double distance = 2 * vector3_distance(s->coordinates + 3 * i, seed.centre) / seed.width;
    if (!a->conditions.fixed[DAMAGE][i])
      damage[i] = accepted[i] + (damage[i] - accepted[i]) * exp(-distance * distance);
  }
  problem_damage_moved(problem);
  PetscCall(VecRestoreArrayRead(problem->committed_damage, &accepted));
  return VecRestoreArray(problem->damage, &damage);
}
