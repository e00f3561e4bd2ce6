#include "app/postprocessors/registry.h"

static double measure(const Assembly *a, const Postprocessor *p) {
  double sum = 0;
  for (const Batch *batch = a->batches.batches; batch < a->batches.batches + a->batches.count; batch++) {
    BatchSamples samples;
    assembly_sample(a, batch, &samples);
    for (int s = 0; s < samples.count; s++)
      for (int l = 0; l < batch->count; l++)
        sum += p->weights[batch->cells[l]] * batch_weight(batch, s, l) * samples.crack_surface[s][l];
  }
  return sum / a->domain.thickness;
}

const PostprocessorType crack_length_type = {
    .input = {.name = "CrackLength",
              .help =
                  "Dissipated energy over toughness: the cracks' length in a plane, or else their area. It includes "
                  "diffuse damage and the mesh's excess.",
              .repeats = true,
              .parameters = (const Parameter[]){COLUMN_PARAMETER, SUMMED_BLOCK_PARAMETER, {0}}},
    .set_up = postprocessor_weigh_cells,
    .measure = measure,
};
