// The loads act on the undeformed shape. A part that bends far before it cracks carries them quite otherwise.
#include "app/review/checks.h"

// Of the part's size.
static const double MOST_DEFLECTION = 0.15;

void check_large_deflection(const Facts *f) {
  if (f->hot_spot_count == 0 || f->cells[f->hot_spots[0]].modulus < LEAST_REAL_MODULUS) return;
  double spread = 0, lower[3], upper[3];
  for (int axis = 0; axis < f->mesh->dimension; axis++) {
    double least = INFINITY, greatest = -INFINITY;
    for (const Face *face = f->skin.faces; face < f->skin.faces + f->skin.count; face++) {
      least = fmin(least, f->nodes[face->nodes[0]].displacement[axis]);
      greatest = fmax(greatest, f->nodes[face->nodes[0]].displacement[axis]);
    }
    spread = fmax(spread, greatest - least);
  }
  const double deflection = spread / sqrt(fmax(1, f->cells[f->hot_spots[0]].usage)),
               size = mesh_extent(f->mesh, lower, upper);
  if (deflection > MOST_DEFLECTION * size)
    diagnostics_warning(
        f->diagnostics, WARNING_LARGE_DEFLECTION, input_location(facts_kernel(f, f->hot_spots[0]), NULL),
        "the part is %.3g across and deflects by %.3g before it cracks, but Fissura assumes small "
        "displacements; check the units, or model only the piece round the crack, under the forces that it really has",
        size, deflection);
}
