// The splits that degrade shear and expansion. A loss of volume drives damage by -gamma times its energy.
#pragma once

#include "kernels/elastic.h"

INLINED void volumetric_split_respond(const ElasticState *state, const Lanes gamma, ElasticResponse *response,
                                      ElasticTangent *tangent) {
  const Lanes *strain = state->strain;
  Lanes trace, driving_bulk, bulk, shear_energy = {0};
  EACH_LANE (l) {
    const double sound_bulk = state->lambda[l] + 2 * state->mu[l] / 3;
    trace[l] = strain[XX][l] + strain[YY][l] + strain[ZZ][l];
    driving_bulk[l] = trace[l] > 0 ? sound_bulk : -gamma[l] * sound_bulk;
    bulk[l] =
        trace[l] > 0 ? state->degradation[l] * sound_bulk : sound_bulk * (1 + gamma[l] * (1 - state->degradation[l]));
  }
  for (int i = 0; i < state->components; i++) {
    const double normal = i < XY;
    EACH_LANE (l) {
      const double deviator = strain[i][l] - normal * trace[l] / 3, shear = (1 + normal) * state->mu[l] * deviator;
      response->driving_stress[i][l] = shear + normal * driving_bulk[l] * trace[l];
      response->stress[i][l] = state->degradation[l] * shear + normal * bulk[l] * trace[l];
      shear_energy[l] += 0.5 * shear * deviator;
    }
  }
  EACH_LANE (l) {
    response->driving_energy[l] = shear_energy[l] + 0.5 * driving_bulk[l] * trace[l] * trace[l];
    response->energy[l] = state->degradation[l] * shear_energy[l] + 0.5 * bulk[l] * trace[l] * trace[l];
  }
  if (!tangent) return;
  Lanes lambda, mu;
  EACH_LANE (l) {
    mu[l] = state->degradation[l] * state->mu[l];
    lambda[l] = bulk[l] - 2 * mu[l] / 3;
  }
  elastic_isotropic_tangent(state->components, lambda, mu, *tangent);
}
