// Miehe, Welschinger and Hofacker (2010): damage degrades the energy of the positive principal strains and trace.
#include "kernels/principal_strains.h"
#include "kernels/registry.h"

VECTORISED static void respond(const ElasticState *state, ElasticResponse *response, ElasticTangent *tangent) {
  PrincipalStrains principal;
  principal_strains_find(state, &principal);
  Lanes lambda, driving[3], stress[3];
  EACH_LANE (l) {
    const double trace = state->strain[XX][l] + state->strain[YY][l] + state->strain[ZZ][l];
    const double driving_lambda = trace > 0 ? state->lambda[l] : 0;
    lambda[l] = trace > 0 ? state->degradation[l] * state->lambda[l] : state->lambda[l];
    response->driving_energy[l] = 0.5 * driving_lambda * trace * trace;
    response->energy[l] = 0.5 * lambda[l] * trace * trace;
    for (int k = 0; k < 3; k++) {
      const double value = principal.values[k][l], driving_mu = value > 0 ? state->mu[l] : 0;
      const double mu = value > 0 ? state->degradation[l] * state->mu[l] : state->mu[l];
      driving[k][l] = driving_lambda * trace + 2 * driving_mu * value;
      stress[k][l] = lambda[l] * trace + 2 * mu * value;
      response->driving_energy[l] += driving_mu * value * value;
      response->energy[l] += mu * value * value;
    }
  }
  principal_strains_compose(state, &principal, (const Lanes *)driving, response->driving_stress);
  principal_strains_compose(state, &principal, (const Lanes *)stress, response->stress);
  if (!tangent) return;
  const Lanes none = {0};
  elastic_isotropic_tangent(state->components, lambda, none, *tangent);
  principal_strains_add_tangent(state, &principal, *tangent);
}

const EnergySplit split_spectral = {.refuses_auxetic = true, .nominal_strength = true, .respond = respond};
