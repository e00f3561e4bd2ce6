#include "kernels/damage.h"

DamageLaw damage_law(const DamageModel *model, const double *values, double strength_factor) {
  DamageLaw law = {.model = model};
  if (model->set_constants) model->set_constants(values, strength_factor, law.constants);
  return law;
}

void damage_law_respond(const DamageLaw *law, const Lanes damage, DamageResponse *response) {
  Lanes constants[DAMAGE_MAX_CONSTANTS];
  for (int k = 0; k < DAMAGE_MAX_CONSTANTS; k++)
    EACH_LANE (l) constants[k][l] = law->constants[k];
  law->model->respond(damage, (const Lanes *)constants, response);
}
