// Freddi and Royer-Carfagni (2010): damage degrades the energy of the opening, which is the strain with no negative
// principal value that is nearest in energy to the whole. A broken solid then carries no tension, as masonry does.
#include "kernels/principal_strains.h"
#include "kernels/registry.h"

// Adds to every principal strain what the closed directions cause in the open ones by Poisson's effect. The positive
// values are then the opening, and the others, times 2 mu, the stress of the broken solid.
INLINED void shift_values(const ElasticState *state, PrincipalStrains *principal) {
  EACH_LANE (l) {
    const double a = principal->values[0][l], b = principal->values[1][l], c = principal->values[2][l];
    const double low = a < b ? a : b, high = a < b ? b : a, lambda = state->lambda[l], shear = 2 * state->mu[l];
    const double least = c < low ? c : low, most = c > high ? c : high, middle = c < low ? low : c > high ? high : c;
    const double two_open = least * lambda / (2 * lambda + shear);
    const double one_open = (least + middle) * lambda / (lambda + shear), none_open = (a + b + c) * lambda / shear;
    const double shift = least > 0 ? 0 : middle + two_open > 0 ? two_open : most + one_open > 0 ? one_open : none_open;
    principal->values[0][l] = a + shift;
    principal->values[1][l] = b + shift;
    principal->values[2][l] = c + shift;
  }
}

INLINED void set_tangent(const ElasticState *state, const PrincipalStrains *principal, ElasticTangent tangent) {
  Lanes lambda, closed_lambda, closed[COMPONENTS_3D] = {{0}};
  const Lanes none = {0};
  EACH_LANE (l) {
    double open = 0;
    for (int k = 0; k < 3; k++) open += principal->values[k][l] > 0 ? 1 : 0;
    const double shear = 2 * state->mu[l], reduced = state->lambda[l] * shear / (open * state->lambda[l] + shear);
    lambda[l] = state->degradation[l] * state->lambda[l];
    closed_lambda[l] = (1 - state->degradation[l]) * reduced;
  }
  for (int k = 0; k < 3; k++)
    for (int i = 0; i < state->components; i++)
      EACH_LANE (l) closed[i][l] += principal->values[k][l] > 0 ? 0 : principal->modes[k][i][l];
  elastic_isotropic_tangent(state->components, lambda, none, tangent);
  principal_strains_add_tangent(state, principal, tangent);
  for (int i = 0; i < state->components; i++)
    for (int j = 0; j < state->components; j++)
      EACH_LANE (l) tangent[i][j][l] += closed_lambda[l] * closed[i][l] * closed[j][l];
}

VECTORISED static void respond(const ElasticState *state, ElasticResponse *response, ElasticTangent *tangent) {
  PrincipalStrains principal;
  principal_strains_find(state, &principal);
  Lanes strain[3], driving[3], stress[3], opening = {0}, kept_energy = {0}, driving_energy = {0};
  for (int k = 0; k < 3; k++)
    EACH_LANE (l) strain[k][l] = principal.values[k][l];
  shift_values(state, &principal);
  for (int k = 0; k < 3; k++)
    EACH_LANE (l) opening[l] += principal.values[k][l] > 0 ? principal.values[k][l] : 0;
  for (int k = 0; k < 3; k++)
    EACH_LANE (l) {
      const double value = principal.values[k][l], open = value > 0 ? value : 0;
      const double kept = 2 * state->mu[l] * (value - open);
      driving[k][l] = state->lambda[l] * opening[l] + 2 * state->mu[l] * open;
      stress[k][l] = state->degradation[l] * driving[k][l] + kept;
      driving_energy[l] += 0.5 * driving[k][l] * open;
      kept_energy[l] += 0.5 * kept * strain[k][l];
    }
  EACH_LANE (l) {
    response->driving_energy[l] = driving_energy[l];
    response->energy[l] = state->degradation[l] * driving_energy[l] + kept_energy[l];
  }
  principal_strains_compose(state, &principal, (const Lanes *)driving, response->driving_stress);
  principal_strains_compose(state, &principal, (const Lanes *)stress, response->stress);
  if (tangent) set_tangent(state, &principal, *tangent);
}

const EnergySplit split_no_tension = {.in_plane_stress = true, .respond = respond};
