#include "app/stepping/adaptivity/stress_error.h"

#include "app/assembly/cell_means.h"
#include "app/support/memory.h"

// Where materials meet the stress jumps, so it is not smoothed there.
typedef struct {
  double stress[COMPONENTS_3D], weight;
  double least_modulus, greatest_modulus;
} Smoothed;

typedef struct {
  float stress[COMPONENTS_3D], volume;
} CellStress;

static const double SAME_MODULUS = 1.2;

static void sample_cells(const Assembly *a, CellStress *cells, float *energies) {
  for (const Batch *batch = a->batches.batches; batch < a->batches.batches + a->batches.count; batch++) {
    CellMeans means;
    cell_means_find(a, batch, &means);
    for (int l = 0; l < batch->count; l++) {
      CellStress *cell = &cells[batch->cells[l]];
      for (int i = 0; i < COMPONENTS_3D; i++) cell->stress[i] = (float)means.stress[i][l];
      cell->volume = (float)means.volume[l];
      energies[batch->cells[l]] = (float)(means.volume[l] * means.elastic_energy[l]);
    }
  }
}

static PetscErrorCode smooth(const Assembly *a, const CellStress *cells, Smoothed *nodes) {
  const Subdomain *s = a->domain.subdomain;
  MPI_Datatype record;
  for (int cell = 0; cell < s->cell_count; cell++)
    for (int k = 0; k <= s->dimension; k++) {
      Smoothed *node = &nodes[subdomain_cell(s, cell)[k]];
      const double modulus = a->materials.youngs_modulus[cell];
      for (int i = 0; i < COMPONENTS_3D; i++) node->stress[i] += cells[cell].stress[i];
      if (node->weight++ == 0 || modulus < node->least_modulus) node->least_modulus = modulus;
      if (modulus > node->greatest_modulus) node->greatest_modulus = modulus;
    }
  PetscCallMPI(MPI_Type_contiguous(sizeof(Smoothed) / sizeof(double), MPI_DOUBLE, &record));
  PetscCallMPI(MPI_Type_commit(&record));
  PetscCall(subdomain_scatter(s->halo, record, nodes, nodes + s->owned_count));
  PetscCallMPI(MPI_Type_free(&record));
  return 0;
}

// Twice the energy density of a stress, times Young's modulus.
static double complementary_energy(const double stress[COMPONENTS_3D], double poissons_ratio) {
  const double trace = stress[XX] + stress[YY] + stress[ZZ];
  double square = 0;
  for (int i = 0; i < COMPONENTS_3D; i++) square += (i < XY ? 1 : 2) * stress[i] * stress[i];
  return (1 + poissons_ratio) * square - poissons_ratio * trace * trace;
}

// Exact for a difference that is linear over the simplex.
static double integrate_error(const Assembly *a, int cell, const CellStress *own, const Smoothed *nodes) {
  const Subdomain *s = a->domain.subdomain;
  const double poissons_ratio = a->materials.poissons_ratio[cell];
  double sum[COMPONENTS_3D] = {0}, energy = 0;
  for (int k = 0; k <= s->dimension; k++) {
    const Smoothed *node = &nodes[subdomain_cell(s, cell)[k]];
    double difference[COMPONENTS_3D];
    if (node->greatest_modulus > SAME_MODULUS * node->least_modulus) continue;
    for (int i = 0; i < COMPONENTS_3D; i++) sum[i] += difference[i] = node->stress[i] / node->weight - own->stress[i];
    energy += complementary_energy(difference, poissons_ratio);
  }
  energy += complementary_energy(sum, poissons_ratio);
  return own->volume * energy / (2 * a->materials.youngs_modulus[cell] * (s->dimension + 1) * (s->dimension + 2));
}

PetscErrorCode stress_errors_create(const Assembly *a, StressErrors *errors) {
  const Subdomain *s = a->domain.subdomain;
  CellStress *cells;
  Smoothed *nodes;
  *errors = (StressErrors){.error = NEW(float, s->cell_count), .energy = NEW(float, s->cell_count)};
  PetscCall(PetscCalloc2(s->cell_count + 1, &cells, s->node_count + 1, &nodes));
  sample_cells(a, cells, errors->energy);
  PetscCall(smooth(a, cells, nodes));
  for (int cell = 0; cell < s->cell_count; cell++)
    errors->error[cell] = (float)integrate_error(a, cell, &cells[cell], nodes);
  return PetscFree2(cells, nodes);
}

void stress_errors_destroy(StressErrors *errors) {
  free(errors->error);
  free(errors->energy);
}
