#include "app/materials/materials.h"

#include "app/materials/damage_kernel.h"
#include "app/materials/joints.h"
#include "app/materials/mesh_correction.h"
#include "app/materials/pairings.h"
#include "app/materials/values.h"
#include "app/support/memory.h"

const InputItem *materials_next_breakable(const InputItem *kernels, const InputItem *previous) {
  const InputItem *item = previous ? input_next(previous, NULL) : input_first(kernels, NULL);
  while (item && input_type(item) != &damage_input_type && input_type(item) != &interface_input_type)
    item = input_next(item, NULL);
  return item;
}

const char *materials_place(const InputItem *item) {
  if (input_type(item) == &damage_input_type) return input_text(item, "block");
  return input_text(item, input_given(item, "between") ? "between" : "boundary");
}

static void allocate(int count, Materials *m) {
  double **const arrays[] = {&m->youngs_modulus, &m->poissons_ratio, &m->residual_stiffness, &m->toughness,
                             &m->length,         &m->correction,     &m->onset_energy,       &m->compression};
  for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) *arrays[i] = NEW(double, count);
  m->split = NEW(unsigned char, count);
  m->model = NEW(unsigned char, count);
  m->constants = memory_zeroed((size_t)count, sizeof *m->constants);
}

static PetscErrorCode resolve_elastic(const Domain *domain, const InputItem *kernels, Materials *m) {
  for (const InputItem *item = input_first(kernels, &elastic_input_type); item;
       item = input_next(item, &elastic_input_type)) {
    material_values_check(domain, item);
    PetscCall(material_values_read(domain, m->elastic, item, "youngs_modulus", m->youngs_modulus));
    PetscCall(material_values_read(domain, m->elastic, item, "poissons_ratio", m->poissons_ratio));
  }
  return 0;
}

static PetscErrorCode resolve_damage(const Domain *domain, const InputItem *kernels, const GivenStrengths *given,
                                     Materials *m) {
  for (const InputItem *item = NULL; (item = materials_next_breakable(kernels, item));) {
    pairings_check_attributes(domain, item);
    material_values_check(domain, item);
  }
  pairings_choose_splits(domain, m);
  for (const InputItem *item = input_first(kernels, &damage_input_type); item;
       item = input_next(item, &damage_input_type))
    PetscCall(damage_kernel_apply(domain, item, 0, given, m));
  for (const InputItem *item = input_first(kernels, &interface_input_type); item;
       item = input_next(item, &interface_input_type))
    PetscCall(joints_apply(domain, item, given, m));
  pairings_check_auxetic(domain, m);
  return 0;
}

PetscErrorCode materials_create(const Domain *domain, const InputItem *kernels, Materials *m) {
  const int count = domain->subdomain->cell_count;
  *m = (Materials){.subdomain = domain->subdomain, .breakable = materials_next_breakable(kernels, NULL) != NULL};
  allocate(count, m);
  PetscCall(domain_assign_cells(domain, kernels, &elastic_input_type, true, &m->elastic));
  PetscCall(domain_assign_cells(domain, kernels, &damage_input_type, false, &m->damage));
  PetscCall(resolve_elastic(domain, kernels, m));
  const GivenStrengths given = {.tension = NEW(double, count), .compression = NEW(double, count)};
  const PetscErrorCode error = resolve_damage(domain, kernels, &given, m);
  free(given.tension);
  free(given.compression);
  if (!error && domain_is_valid(domain)) mesh_correction_apply(domain, m);
  return error;
}

void materials_destroy(Materials *m) {
  void *const arrays[] = {(void *)m->elastic,    (void *)m->damage, m->split,        m->model,
                          m->youngs_modulus,     m->poissons_ratio, m->toughness,    m->length,
                          m->residual_stiffness, m->correction,     m->onset_energy, m->compression,
                          m->constants};
  for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) free(arrays[i]);
}
