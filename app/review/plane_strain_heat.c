// Plane strain holds the part at its length out of the plane, which a free part that is heated or cooled is not.
#include "app/review/checks.h"
#include "kernels/thermal.h"

// Of the stress out of the plane, over the largest in it; and of the greatest usage.
static const double DOMINANT = 1.5, LEAST_SHARE = 0.5;

static double largest_in_plane(const float *stress) {
  return fabs(0.5 * (stress[XX] + stress[YY])) + hypot(0.5 * (stress[XX] - stress[YY]), stress[XY]);
}

void check_plane_strain_heat(const Facts *f) {
  const InputItem *kernels = input_single(f->root, &kernels_input_type);
  if (f->domain->formulation != PLANE_STRAIN || !input_first(kernels, &thermal_strain_input_type) ||
      f->hot_spot_count == 0)
    return;
  int worst = -1;
  double most = fmin(1, LEAST_SHARE * f->cells[f->hot_spots[0]].usage);
  for (int cell = 0; cell < f->mesh->cell_count; cell++) {
    const CellFacts *c = &f->cells[cell];
    if (c->usage > most && fabsf(c->stress[ZZ]) > DOMINANT * largest_in_plane(c->stress))
      most = f->cells[worst = cell].usage;
  }
  if (worst < 0) return;
  diagnostics_warning(f->diagnostics, WARNING_PLANE_STRAIN_HEAT,
                      input_location(input_first(kernels, &elastic_input_type), "formulation"),
                      "in plane strain the part cannot expand or shrink along z, and at %s that stress (%.3g, against "
                      "%.3g in the plane) will drive "
                      "the damage; unless its ends are really held, use plane_stress or a 3D mesh",
                      facts_cell_text(f, worst).text, f->cells[worst].stress[ZZ],
                      largest_in_plane(f->cells[worst].stress));
}
