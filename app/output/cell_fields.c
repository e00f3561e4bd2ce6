#include "app/output/cell_fields.h"

static const char *const stress_names_2d[] = {"stress_xx", "stress_yy", "stress_zz", "stress_xy", "von_mises"};
static const char *const stress_names_3d[] = {"stress_xx", "stress_yy", "stress_zz", "stress_xy",
                                              "stress_yz", "stress_zx", "von_mises"};

NameList cell_fields_names(int dimension) {
  return dimension == 2 ? (NameList){COMPONENTS_2D + 1, stress_names_2d}
                        : (NameList){COMPONENTS_3D + 1, stress_names_3d};
}

// Each cell's mean stress, then its von Mises stress, as [variable][cell].
static void find_stresses(const Assembly *a, int components, double *values) {
  const size_t cell_count = (size_t)a->domain.subdomain->cell_count;
  for (const Batch *batch = a->batches.batches; batch < a->batches.batches + a->batches.count; batch++) {
    BatchSamples samples;
    assembly_sample(a, batch, &samples);
    for (int l = 0; l < batch->count; l++) {
      double stress[COMPONENTS_3D] = {0}, volume = 0, deviator = 0;
      for (int s = 0; s < samples.count; s++) {
        const double weight = batch_weight(batch, s, l);
        volume += weight;
        for (int i = 0; i < COMPONENTS_3D; i++) stress[i] += weight * samples.stress[s][i][l];
      }
      for (int i = 0; i < 3; i++)
        deviator += 0.5 * PetscSqr(stress[i] - stress[(i + 1) % 3]) + 3 * PetscSqr(stress[XY + i]);
      for (int i = 0; i < components; i++) values[i * cell_count + batch->cells[l]] = stress[i] / volume;
      values[components * cell_count + batch->cells[l]] = sqrt(deviator) / volume;
    }
  }
}

PetscErrorCode cell_fields_gather(const Assembly *a, int cell_count, double *whole) {
  const Subdomain *s = a->domain.subdomain;
  const size_t count = (size_t)cell_fields_names(s->dimension).count;
  double *local;
  PetscCall(PetscMalloc1(count * s->cell_count + 1, &local));
  find_stresses(a, (int)count - 1, local);
  for (size_t i = 0; i < count; i++)
    PetscCall(subdomain_gather(s->whole_cells, MPI_DOUBLE, local + i * s->cell_count, whole + i * cell_count));
  return PetscFree(local);
}
