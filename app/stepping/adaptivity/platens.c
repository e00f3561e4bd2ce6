// A part gives way under a platen by about a thousandth of its radius, so errors of its shape that are harmless
// elsewhere decide how the platen bears on it.
#include "app/stepping/adaptivity/platens.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "app/conditions/registry.h"
#include "app/mesh/refine/normals.h"
#include "app/stepping/adaptivity/adaptivity.h"
#include "app/support/vector3.h"

// In degrees: between a face and the surface at its corners, which is 20 sides to a circle; and between the platen and
// the surface at the nearest node.
static const double MOST_BULGE = 9, MOST_TILT = 1;

typedef struct {
  const double *point;
  double height, bulge, tilt;
} Touch;

static double degrees_between(const double a[3], const double b[3]) {
  return acos(fmin(1, fabs(vector3_dot(a, b)))) * 180 / M_PI;
}

// The node that the platen meets first; none if a flat face lies there.
static Touch find_touch(const Skin *skin, const FaceNormals *normals, const double push[3]) {
  Touch touch = {.height = INFINITY};
  bool flat = false;
  for (int f = 0; f < skin->count; f++)
    for (int k = 0; vector3_dot(skin->faces[f].normal, push) < -0.5 && k < skin->faces[f].node_count; k++) {
      const double *point = mesh_node_point(skin->mesh, skin->faces[f].nodes[k]), height = vector3_dot(point, push);
      if (height < touch.height) {
        touch = (Touch){.point = point, .height = height};
        flat = false;
      }
      if (point != touch.point) continue;
      flat |= !normals[f].curved;
      touch.bulge = fmax(touch.bulge, degrees_between(normals[f].at[k], skin->faces[f].normal));
      touch.tilt = fmax(touch.tilt, degrees_between(normals[f].at[k], push));
    }
  return flat ? (Touch){0} : touch;
}

static bool review_platen(const Skin *skin, const FaceNormals *normals, const InputItem *platen, bool steps_given,
                          Diagnostics *diagnostics) {
  int count;
  double push[3] = {0};
  const double *given = input_reals(platen, "normal", &count);
  memcpy(push, given, (size_t)count * sizeof *push);
  vector3_normalise(push);
  const Touch touch = find_touch(skin, normals, push);
  if (!touch.point) return false;
  const bool lumpy = skin->mesh->dimension == 3 && skin->mesh->curved_edge_count == 0 && touch.bulge > MOST_BULGE;
  const bool late = steps_given && touch.tilt > MOST_TILT;
  if (lumpy)
    diagnostics_warning(diagnostics, WARNING_COARSE_CURVE, input_location(platen, NULL),
                        "the curved surface near (%g, %g, %g) must be guessed from few faces, so this platen will bear "
                        "on lumps, and break the part early; mesh it with mid-side nodes (in Gmsh, -order 2)",
                        touch.point[0], touch.point[1], touch.point[2]);
  else if (late)
    diagnostics_warning(diagnostics, WARNING_COARSE_CURVE, input_location(platen, NULL),
                        "the mesh has no node where this platen meets the curve, so the force will stay at zero for "
                        "too long, and then jump; put a node there, or use until=\"failure\" in <Time>");
  return lumpy || late;
}

void platens_review(const Mesh *mesh, const InputItem *root, bool steps_given, Diagnostics *diagnostics) {
  const InputItem *contact = input_first(input_single(root, &conditions_input_type), &contact_type.input);
  if (!contact) return;
  const double feature_angle = input_real(input_single(root, &adaptivity_input_type), "feature_angle");
  Skin skin = skin_create(mesh);
  FaceNormals *normals = normals_estimate(&skin, feature_angle);
  for (; contact; contact = input_next(contact, &contact_type.input))
    if (input_given(contact, "normal") && review_platen(&skin, normals, contact, steps_given, diagnostics)) break;
  free(normals);
  skin_destroy(&skin);
}
