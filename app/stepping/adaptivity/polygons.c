#include "app/stepping/adaptivity/polygons.h"

#include <math.h>
#include <stddef.h>

#include "app/mesh/skin/skin.h"

// In degrees. Gmsh gives a circle seven sides unless it is told otherwise, and a hexagon may well be meant.
static const double MOST_TURN = 55, ALIKE = 0.1;

static bool are_alike(double a, double b) {
  return fabs(a - b) < ALIKE * a;
}

// The angle by which the boundary turns at both ends of a side that is like its neighbours; else 0.
static double regular_turn(const Skin *skin, const Face *side) {
  if (side->neighbours[0] < 0 || side->neighbours[1] < 0) return 0;
  const Face *before = &skin->faces[side->neighbours[0]], *after = &skin->faces[side->neighbours[1]];
  const double turn = skin_hollow_angle(side, before);
  const bool regular = are_alike(turn, skin_hollow_angle(side, after)) && are_alike(side->area, before->area) &&
                       are_alike(side->area, after->area);
  return regular ? turn * 180 / M_PI : 0;
}

void polygons_review(const Mesh *mesh, const InputItem *adaptivity, Diagnostics *diagnostics) {
  if (mesh->dimension != 2 || mesh->curved_edge_count > 0 || input_given(adaptivity, "feature_angle")) return;
  Skin skin = skin_create(mesh);
  for (const Face *side = skin.faces; side < skin.faces + skin.count; side++) {
    const double turn = regular_turn(&skin, side);
    if (turn <= input_real(adaptivity, "feature_angle") || turn > MOST_TURN) continue;
    diagnostics_warning(
        diagnostics, WARNING_COARSE_CURVE, input_location(adaptivity, NULL),
        "the boundary near (%g, %g) has only %.0f sides to a circle, so its nodes count as corners, which start cracks "
        "early; if it is round, give feature_angle=\"%.0f\", or mesh it with twelve (in Gmsh, "
        "Mesh.MeshSizeFromCurvature = 12)",
        side->centre[0], side->centre[1], 360 / turn, MOST_TURN);
    break;
  }
  skin_destroy(&skin);
}
