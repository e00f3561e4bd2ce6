// Damage degrades the whole energy.
#include "kernels/registry.h"

VECTORISED static void respond(const ElasticState *state, ElasticResponse *response, ElasticTangent *tangent) {
  const Lanes *strain = state->strain;
  Lanes pressure, energy = {0};
  EACH_LANE (l) pressure[l] = state->lambda[l] * (strain[XX][l] + strain[YY][l] + strain[ZZ][l]);
  for (int i = 0; i < state->components; i++) {
    const double normal = i < XY;
    EACH_LANE (l) {
      const double stress = normal * pressure[l] + (1 + normal) * state->mu[l] * strain[i][l];
      response->driving_stress[i][l] = stress;
      response->stress[i][l] = state->degradation[l] * stress;
      energy[l] += 0.5 * stress * strain[i][l];
    }
  }
  EACH_LANE (l) {
    response->driving_energy[l] = energy[l];
    response->energy[l] = state->degradation[l] * energy[l];
  }
  if (!tangent) return;
  Lanes lambda, mu;
  EACH_LANE (l) {
    lambda[l] = state->degradation[l] * state->lambda[l];
    mu[l] = state->degradation[l] * state->mu[l];
  }
  elastic_isotropic_tangent(state->components, lambda, mu, *tangent);
}

const EnergySplit split_none = {.linear = true, .in_plane_stress = true, .nominal_strength = true, .respond = respond};
