#include "app/materials/materials.h"

#include "app/domain/quadrature.h"
#include "app/support/memory.h"
#include "kernels/registry.h"

// Meshes are often fine only along the crack's path, so a small share of fine cells is enough.
static const double COARSEST_CELL_IN_LENGTHS = 0.55, LEAST_FINE_SHARE = 0.02;

static void check_axis(const Domain *domain, const InputItem *item) {
  const Subdomain *s = domain->subdomain;
  double least = 0, most = 0;
  for (int i = 0; i < s->node_count; i++) {
    least = fmin(least, s->coordinates[3 * i]);
    most = fmax(most, s->coordinates[3 * i]);
  }
  if (least < -1e-9 * most)
    diagnostics_error(domain->diagnostics, input_location(item, "formulation"),
                      "in axisymmetry x is the radius, but the mesh reaches x = %g; move it to x >= 0", least);
}

Formulation materials_formulation(const Domain *domain, const InputItem *kernels) {
  const InputItem *first = input_first(kernels, &elastic_input_type);
  const bool solid = domain->subdomain->dimension == 3;
  int shared = -1;
  for (const InputItem *item = first; item; item = input_next(item, &elastic_input_type)) {
    const int choice = input_choice(item, "formulation");
    const Location where = input_location(item, "formulation");
    if (solid && choice >= 0)
      diagnostics_error(domain->diagnostics, where, "formulation is for 2D meshes, and this one is 3D; remove it");
    else if (!solid && choice < 0)
      diagnostics_error(domain->diagnostics, where,
                        "a 2D mesh needs a formulation; add formulation=\"plane_stress\", \"plane_strain\" or "
                        "\"axisymmetric\" to <Elastic>");
    else if (shared >= 0 && choice != shared)
      diagnostics_error(domain->diagnostics, where, "this formulation differs from an earlier one; use one throughout");
    else if (choice == PLANE_STRESS && !energy_splits[input_choice(item, "split")]->linear)
      diagnostics_error(domain->diagnostics, input_location(item, "split"),
                        "a split cannot be used in plane stress, where the strain through the thickness would depend "
                        "on the damage; use plane_strain, or a 3D mesh one cell thick");
    if (shared < 0) shared = choice;
  }
  if (!solid && shared == AXISYMMETRIC) check_axis(domain, first);
  return solid || shared < 0 ? SOLID : (Formulation)shared;
}

static unsigned char *choose(int count, const InputItem *const *items, const char *attribute) {
  unsigned char *choices = NEW(unsigned char, count);
  for (int c = 0; c < count; c++)
    if (items[c])
      choices[c] =
          c > 0 && items[c] == items[c - 1] ? choices[c - 1] : (unsigned char)input_choice(items[c], attribute);
  return choices;
}

static void set_lengths(const Domain *domain, const InputItem *kernels, Materials *m) {
  for (const InputItem *item = input_first(kernels, &damage_input_type); item;
       item = input_next(item, &damage_input_type))
    if (input_given(item, "length") == input_given(item, "strength"))
      diagnostics_error(domain->diagnostics, input_location(item, "strength"),
                        "<Damage> needs either length or strength, since each fixes the other; give exactly one");
  m->length = domain_material_values(domain, m->damage, "length");
  double *strength = domain_material_values(domain, m->damage, "strength");
  for (int c = 0; c < domain->subdomain->cell_count; c++)
    if (strength[c] > 0)
      m->length[c] =
          damage_length_from_strength(damage_models[m->model[c]], m->toughness[c], m->youngs_modulus[c], strength[c]);
  free(strength);
}

static void check_convexity(const Domain *domain, const Materials *m) {
  for (int c = 0; c < domain->subdomain->cell_count; c++)
    if (m->damage[c] && m->poissons_ratio[c] < 0 && energy_splits[m->split[c]]->refuses_auxetic) {
      diagnostics_error(domain->diagnostics, input_location(m->elastic[c], "split"),
                        "the %s split has no convex energy where poissons_ratio is negative; choose another split",
                        energy_split_names[m->split[c]]);
      return;
    }
}

static void warn_if_coarse(const Domain *domain, const InputItem *item, const Materials *m) {
  enum { CELLS, FINE_CELLS, SIZE, LENGTH, TOUGHNESS, SUM_COUNT };
  const Subdomain *s = domain->subdomain;
  double sums[SUM_COUNT] = {0};
  for (int c = 0; c < s->cell_count; c++) {
    if (m->damage[c] != item || !subdomain_owns_cell(s, c)) continue;
    Quadrature q;
    quadrature_of_cell(domain, c, &q);
    const double terms[] = {1, q.size <= COARSEST_CELL_IN_LENGTHS * m->length[c], q.size, m->length[c],
                            m->toughness[c]};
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
      size, length, damage_effective_toughness(damage_models[input_choice(item, "model")], toughness, length, size),
      toughness, length / 2);
}

PetscErrorCode materials_create(const Domain *domain, const InputItem *kernels, Materials *m) {
  const int count = domain->subdomain->cell_count;
  *m = (Materials){.breakable = input_first(kernels, &damage_input_type) != NULL};
  PetscCall(domain_assign_cells(domain, kernels, &elastic_input_type, true, &m->elastic));
  PetscCall(domain_assign_cells(domain, kernels, &damage_input_type, false, &m->damage));
  m->split = choose(count, m->elastic, "split");
  m->model = choose(count, m->damage, "model");
  m->youngs_modulus = domain_material_values(domain, m->elastic, "youngs_modulus");
  m->poissons_ratio = domain_material_values(domain, m->elastic, "poissons_ratio");
  m->toughness = domain_material_values(domain, m->damage, "toughness");
  m->residual_stiffness = domain_material_values(domain, m->damage, "residual_stiffness");
  set_lengths(domain, kernels, m);
  check_convexity(domain, m);
  if (!domain_is_valid(domain)) return 0;
  for (const InputItem *item = input_first(kernels, &damage_input_type); item;
       item = input_next(item, &damage_input_type))
    warn_if_coarse(domain, item, m);
  return 0;
}

void materials_destroy(Materials *m) {
  void *const arrays[] = {(void *)m->elastic, (void *)m->damage, m->split,
                          m->model,           m->youngs_modulus, m->poissons_ratio,
                          m->toughness,       m->length,         m->residual_stiffness};
  for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) free(arrays[i]);
}
