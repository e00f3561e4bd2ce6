#include "app/review/collapse.h"

static const double BROKEN = 0.99;

static double broken_cells_energy(const Assembly *a, const Batch *batch) {
  const CellShape *shape = &cell_shapes[batch->type];
  BatchSamples samples;
  double sum = 0;
  samples.count = 0;
  for (int l = 0; l < batch->count; l++) {
    bool broken = batch->model && batch->material->owned[l] > 0;
    for (int n = 0; broken && n < shape->node_count; n++) broken = a->fields.damage[batch->nodes[n][l]] > BROKEN;
    if (broken && samples.count == 0) assembly_sample(a, batch, &samples);
    for (int s = 0; broken && s < samples.count; s++) sum += batch_weight(batch, s, l) * samples.elastic_energy[s][l];
  }
  return sum;
}

bool collapse_has_happened(const Assembly *a) {
  const Energy energy = a->problem.energy;
  if (!(-energy.loads > energy.elastic)) return false;
  double broken = 0;
  for (int i = 0; i < a->batches.count; i++) broken += broken_cells_energy(a, &a->batches.batches[i]);
  MPI_Allreduce(MPI_IN_PLACE, &broken, 1, MPI_DOUBLE, MPI_SUM, a->problem.comm);
  return broken > 0.9 * energy.elastic;
}
