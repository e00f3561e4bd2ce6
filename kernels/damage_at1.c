// Linear dissipation: no damage below the strength, and a crack band 4 lengths wide.
#include "kernels/registry.h"

VECTORISED static void respond(const Lanes damage, const Lanes *constants, DamageResponse *response) {
  (void)constants;
  damage_quadratic_degradation(damage, response);
  EACH_LANE (l) {
    response->dissipation[0][l] = damage[l];
    response->dissipation[1][l] = 1;
    response->dissipation[2][l] = 0;
  }
}

const DamageModel damage_at1 = {
    .normalization = 8.0 / 3, .band_width = 4, .strength_factor = 3.0 / 8, .quadratic = true, .respond = respond};
