#include "app/postprocessors/crack_volume.h"

#include "app/domain/quadrature.h"
#include "app/postprocessors/registry.h"

double crack_volume_of_cell(const Assembly *a, int cell) {
  const Fields *fields = &a->fields;
  Quadrature q;
  quadrature_of_cell(&a->domain, cell, &q);
  double volume = 0;
  for (int p = 0; p < q.point_count; p++)
    for (int d = 0; d < fields->dimension; d++) {
      double displacement = 0, slope = 0;
      for (int n = 0; n < q.node_count; n++) {
        displacement += q.shapes[p].value[n] * fields->displacement[fields->dimension * q.nodes[n] + d];
        slope += q.gradient[p][n][d] * fields->damage[q.nodes[n]];
      }
      volume -= q.weight[p] * displacement * slope;
    }
  return volume;
}

static double measure(const Assembly *a, const Postprocessor *p) {
  double sum = 0;
  for (int cell = 0; cell < a->domain.subdomain->cell_count; cell++)
    if (p->weights[cell] > 0) sum += crack_volume_of_cell(a, cell);
  return sum;
}

const PostprocessorType crack_volume_type = {
    .input = {.name = "CrackVolume",
              .help = "The volume by which the cracks have opened: minus the integral of displacement . grad(damage).",
              .repeats = true,
              .parameters = (const Parameter[]){COLUMN_PARAMETER, SUMMED_BLOCK_PARAMETER, {0}}},
    .set_up = postprocessor_weigh_cells,
    .measure = measure,
};
