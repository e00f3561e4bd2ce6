#include "app/assembly/cell_means.h"

void cell_means_find(const Assembly *assembly, const Batch *batch, CellMeans *means) {
  BatchSamples samples;
  assembly_sample(assembly, batch, &samples);
  *means = (CellMeans){0};
  for (int s = 0; s < samples.count; s++)
    EACH_LANE (l) means->volume[l] += batch_weight(batch, s, l);
  for (int s = 0; s < samples.count; s++) {
    Lanes share;
    EACH_LANE (l) {
      share[l] = batch_weight(batch, s, l) / means->volume[l];
      means->elastic_energy[l] += share[l] * samples.elastic_energy[s][l];
      means->driving_energy[l] += share[l] * samples.driving_energy[s][l];
    }
    for (int i = 0; i < COMPONENTS_3D; i++)
      EACH_LANE (l) means->stress[i][l] += share[l] * samples.stress[s][i][l];
  }
}
