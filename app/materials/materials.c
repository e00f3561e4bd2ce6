#include "app/materials/materials.h"

#include "app/materials/calibration.h"
#include "app/materials/mesh_correction.h"
#include "app/materials/pairings.h"
#include "app/support/memory.h"

static void allocate(int count, Materials *m) {
  m->split = NEW(unsigned char, count);
  m->model = NEW(unsigned char, count);
  m->correction = NEW(double, count);
  m->onset_energy = NEW(double, count);
  m->compression = NEW(double, count);
  m->constants = memory_zeroed((size_t)count, sizeof *m->constants);
}

static void choose_models(int count, Materials *m) {
  for (int c = 0; c < count; c++)
    if (m->damage[c])
      m->model[c] = c > 0 && m->damage[c] == m->damage[c - 1] ? m->model[c - 1]
                                                              : (unsigned char)input_choice(m->damage[c], "model");
}

static void resolve_damage(const Domain *domain, const InputItem *kernels, Materials *m) {
  const InputItem *first = input_first(kernels, &damage_input_type);
  m->toughness = domain_material_values(domain, m->damage, "toughness");
  m->residual_stiffness = domain_material_values(domain, m->damage, "residual_stiffness");
  m->length = domain_material_values(domain, m->damage, "length");
  const GivenStrengths given = {.tension = domain_material_values(domain, m->damage, "strength"),
                                .compression = domain_material_values(domain, m->damage, "compressive_strength")};
  for (const InputItem *item = first; item; item = input_next(item, &damage_input_type))
    pairings_check_attributes(domain, item);
  choose_models(domain->subdomain->cell_count, m);
  pairings_choose_splits(domain, m);
  const bool valid = domain_is_valid(domain);
  for (const InputItem *item = first; valid && item; item = input_next(item, &damage_input_type))
    calibration_apply(domain, item, &given, m);
  free(given.tension);
  free(given.compression);
}

PetscErrorCode materials_create(const Domain *domain, const InputItem *kernels, Materials *m) {
  *m = (Materials){.subdomain = domain->subdomain, .breakable = input_first(kernels, &damage_input_type) != NULL};
  allocate(domain->subdomain->cell_count, m);
  PetscCall(domain_assign_cells(domain, kernels, &elastic_input_type, true, &m->elastic));
  PetscCall(domain_assign_cells(domain, kernels, &damage_input_type, false, &m->damage));
  m->youngs_modulus = domain_material_values(domain, m->elastic, "youngs_modulus");
  m->poissons_ratio = domain_material_values(domain, m->elastic, "poissons_ratio");
  resolve_damage(domain, kernels, m);
  if (domain_is_valid(domain)) mesh_correction_apply(domain, m);
  return 0;
}

void materials_destroy(Materials *m) {
  void *const arrays[] = {(void *)m->elastic,    (void *)m->damage, m->split,        m->model,
                          m->youngs_modulus,     m->poissons_ratio, m->toughness,    m->length,
                          m->residual_stiffness, m->correction,     m->onset_energy, m->compression,
                          m->constants};
  for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) free(arrays[i]);
}
