#include "app/materials/materials.h"

#include "app/domain/quadrature.h"
#include "app/materials/calibration.h"
#include "app/materials/mesh_correction.h"
#include "app/materials/pairings.h"
#include "app/support/memory.h"

// Meshes are often fine only along the crack's path, so a small share of fine cells is enough.
static const double COARSEST_CELL_IN_LENGTHS = 0.55, LEAST_FINE_SHARE = 0.02;

static void warn_if_coarse(const Domain *domain, const InputItem *item, const Materials *m) {
  enum { CELLS, FINE_CELLS, SIZE, LENGTH, TOUGHNESS, EXCESS, SUM_COUNT };
  const Subdomain *s = domain->subdomain;
  double sums[SUM_COUNT] = {0};
  for (int c = 0; c < s->cell_count; c++) {
    if (m->damage[c] != item || !subdomain_owns_cell(s, c)) continue;
    Quadrature q;
    quadrature_of_cell(domain, c, &q);
    const double terms[] = {1,
                            q.size <= COARSEST_CELL_IN_LENGTHS * m->length[c],
                            q.size,
                            m->length[c],
                            m->toughness[c],
                            materials_excess(m, c, materials_cell_size(s, c))};
    for (int k = 0; k < SUM_COUNT; k++) sums[k] += terms[k];
  }
  MPI_Allreduce(MPI_IN_PLACE, sums, SUM_COUNT, MPI_DOUBLE, MPI_SUM, s->comm);
  if (sums[FINE_CELLS] >= LEAST_FINE_SHARE * sums[CELLS]) return;
  const double size = sums[SIZE] / sums[CELLS], length = sums[LENGTH] / sums[CELLS];
  const double toughness = sums[TOUGHNESS] / sums[CELLS];
  diagnostics_warning(
      domain->diagnostics, WARNING_COARSE_CRACK, input_location(item, "length"),
      "cells of size %.3g are too coarse for the length %.3g, so cracks will have an effective toughness "
      "of about %.3g, not %.3g; refine to %.3g or less where they run",
      size, length, toughness * (1 + sums[EXCESS] / sums[CELLS]), toughness, length / 2);
}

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
  if (!domain_is_valid(domain)) return 0;
  mesh_correction_apply(domain, m);
  for (const InputItem *item = input_first(kernels, &damage_input_type); item;
       item = input_next(item, &damage_input_type))
    warn_if_coarse(domain, item, m);
  return 0;
}

void materials_destroy(Materials *m) {
  void *const arrays[] = {(void *)m->elastic,    (void *)m->damage, m->split,        m->model,
                          m->youngs_modulus,     m->poissons_ratio, m->toughness,    m->length,
                          m->residual_stiffness, m->correction,     m->onset_energy, m->compression,
                          m->constants};
  for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) free(arrays[i]);
}
