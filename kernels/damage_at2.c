// Quadratic dissipation, after Ambrosio and Tortorelli: any strain causes some damage.
#include "kernels/registry.h"

VECTORISED static void respond(const Lanes damage, const Lanes *constants, DamageResponse *response) {
  (void)constants;
  damage_quadratic_degradation(damage, response);
  EACH_LANE (l) {
    response->dissipation[0][l] = damage[l] * damage[l];
    response->dissipation[1][l] = 2 * damage[l];
    response->dissipation[2][l] = 2;
  }
}

// The band has no edge; its width is that over which the damage is above 5%.
const DamageModel damage_at2 = {.normalization = 2,
                                .band_width = 6,
                                .strength_factor = 27.0 / 256,
                                .peak_damage = 0.25,
                                .quadratic = true,
                                .respond = respond};
