#include "app/materials/materials.h"
#include "kernels/registry.h"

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
    else if (choice == PLANE_STRESS && !energy_splits[input_choice(item, "split")]->in_plane_stress)
      diagnostics_error(
          domain->diagnostics, input_location(item, "split"),
          "a split cannot be used in plane stress, unless it is no_tension, for the strain through the "
          "thickness would depend on the damage; use no_tension, plane_strain, or a 3D mesh one cell thick");
    if (shared < 0) shared = choice;
  }
  if (!solid && shared == AXISYMMETRIC) check_axis(domain, first);
  return solid || shared < 0 ? SOLID : (Formulation)shared;
}
