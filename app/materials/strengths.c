#include "app/materials/materials.h"

Solid materials_solid(const Domain *domain, const Materials *m, int cell) {
  return (Solid){.split = energy_splits[m->split[cell]],
                 .formulation = domain->formulation,
                 .youngs_modulus = m->youngs_modulus[cell],
                 .poissons_ratio = m->poissons_ratio[cell],
                 .compression = m->compression[cell]};
}

Strengths materials_strengths(const Domain *domain, const Materials *m, int cell) {
  const Solid solid = materials_solid(domain, m, cell);
  DamageLaw law = {.model = damage_models[m->model[cell]]};
  memcpy(law.constants, m->constants[cell], sizeof law.constants);
  const double cost = m->toughness[cell] / (law.model->normalization * m->length[cell]);
  const double tension = uniform_stress_strength(&solid, &law, cost, UNIT_TENSION);
  return (Strengths){.tension = tension,
                     .compression = uniform_stress_strength(&solid, &law, cost, UNIT_COMPRESSION),
                     .shear = uniform_stress_strength(&solid, &law, cost, (const double[]){1, -1, 0}),
                     .biaxial_tension = uniform_stress_strength(&solid, &law, cost, (const double[]){1, 1, 0}),
                     .characteristic_length = solid.youngs_modulus * m->toughness[cell] / (tension * tension)};
}
