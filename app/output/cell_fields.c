#include "app/output/cell_fields.h"

#include "app/assembly/cell_means.h"

CellFields cell_fields_choose(int dimension, bool with_principal_stress) {
  static const char *const names[] = {STRESS_MEASURE_NAMES};
  CellFields fields = {0};
  for (int measure = 0; measure < STRESS_MEASURE_COUNT; measure++) {
    if (measure == MAX_PRINCIPAL ? !with_principal_stress : !stress_has_measure(dimension, measure)) continue;
    fields.measures[fields.count] = measure;
    fields.names[fields.count++] = names[measure];
  }
  return fields;
}

// Of each cell's mean stress, as [variable][cell].
static void find_values(const CellFields *fields, const Assembly *a, double *values) {
  const size_t cell_count = (size_t)a->domain.subdomain->cell_count;
  for (const Batch *batch = a->batches.batches; batch < a->batches.batches + a->batches.count; batch++) {
    CellMeans means;
    cell_means_find(a, batch, &means);
    for (int l = 0; l < batch->count; l++) {
      double stress[COMPONENTS_3D];
      for (int i = 0; i < COMPONENTS_3D; i++) stress[i] = means.stress[i][l];
      for (int k = 0; k < fields->count; k++)
        values[k * cell_count + batch->cells[l]] = stress_measure(stress, fields->measures[k]);
    }
  }
}

PetscErrorCode cell_fields_gather(const CellFields *fields, const Assembly *a, int cell_count, double *whole) {
  const Subdomain *s = a->domain.subdomain;
  const size_t count = (size_t)fields->count;
  double *local;
  PetscCall(PetscMalloc1(count * s->cell_count + 1, &local));
  find_values(fields, a, local);
  for (size_t i = 0; i < count; i++)
    PetscCall(subdomain_gather(s->whole_cells, MPI_DOUBLE, local + i * s->cell_count, whole + i * cell_count));
  return PetscFree(local);
}
