#include "app/materials/damage_kernel.h"

#include "app/materials/default_length.h"
#include "app/materials/values.h"

PetscErrorCode damage_kernel_apply(const Domain *domain, const InputItem *item, double default_length,
                                   const GivenStrengths *given, Materials *m) {
  const unsigned char model = (unsigned char)input_choice(item, "model");
  for (int cell = 0; cell < domain->subdomain->cell_count; cell++)
    if (m->damage[cell] == item) m->model[cell] = model;
  PetscCall(material_values_read(domain, m->damage, item, "toughness", m->toughness));
  PetscCall(material_values_read(domain, m->damage, item, "length", m->length));
  PetscCall(material_values_read(domain, m->damage, item, "strength", given->tension));
  PetscCall(material_values_read(domain, m->damage, item, "residual_stiffness", m->residual_stiffness));
  if (input_type(item) == &damage_input_type)
    PetscCall(material_values_read(domain, m->damage, item, "compressive_strength", given->compression));
  if (!domain_is_valid(domain)) return 0;
  if (default_length == 0 && damage_models[model]->strength_factor == 0 && !input_given(item, "length"))
    default_length = default_length_of_kernel(domain, m->damage, item);
  calibration_apply(domain, item, default_length, given, m);
  return 0;
}
