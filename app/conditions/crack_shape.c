#include "app/conditions/crack_shape.h"

#include <string.h>

#include "app/support/vector3.h"

double crack_facet_height(const CrackFacet *facet, const double point[3]) {
  double offset[3];
  vector3_subtract(point, facet->origin, offset);
  return vector3_dot(offset, facet->normal);
}

// By the angle that the polygon's outline turns through, seen from the point; on the outline it is half a turn.
bool crack_facet_covers(const CrackFacet *facet, const double point[3]) {
  double from[3], to[3], area[3], angle = 0;
  vector3_subtract(point, facet->origin, from);
  if (vector3_length(from) > facet->radius * (1 + CRACK_TOLERANCE)) return false;
  for (int k = 0; k < facet->corner_count; k++) {
    vector3_subtract(facet->corners + 3 * k, point, from);
    vector3_subtract(facet->corners + 3 * ((k + 1) % facet->corner_count), point, to);
    vector3_cross(from, to, area);
    const double sine = vector3_dot(area, facet->normal), slack = CRACK_TOLERANCE * facet->radius * facet->radius;
    if (fabs(sine) <= slack && vector3_dot(from, to) <= slack) return true;
    angle += atan2(sine, vector3_dot(from, to));
  }
  return facet->corner_count == 0 || fabs(angle) > M_PI;
}

// The normal points the same way however the user lists the corners, and so the same layer of cells breaks.
static bool normalise(CrackFacet *facet) {
  double *n = facet->normal;
  const double leading = fabs(n[0]) > fmax(fabs(n[1]), fabs(n[2])) ? n[0] : fabs(n[1]) >= fabs(n[2]) ? n[1] : n[2];
  const double length = copysign(vector3_length(n), leading);
  for (int d = 0; length != 0 && d < 3; d++) n[d] /= length;
  return length != 0;
}

static const char *read_polygon(const double *points, int count, CrackFacet *facet) {
  if (count % 3 != 0 || count < 9) return "a crack in 3D needs x, y and z of three corners or more; complete points";
  *facet = (CrackFacet){{points[0], points[1], points[2]}, .corner_count = count / 3, .corners = points};
  for (int k = 1; k < facet->corner_count; k++) {
    double from[3], to[3], area[3];
    vector3_subtract(points + 3 * (k - 1), points, from);
    vector3_subtract(points + 3 * k, points, to);
    vector3_cross(from, to, area);
    for (int d = 0; d < 3; d++) facet->normal[d] += area[d];
    facet->radius = fmax(facet->radius, vector3_length(to));
  }
  if (!normalise(facet)) return "the crack's polygon has no area; list its corners in order round it";
  for (int k = 1; k < facet->corner_count; k++)
    if (fabs(crack_facet_height(facet, points + 3 * k)) > 1e-4 * facet->radius)
      return "the crack's corners are not in one plane; give one <Crack> for each flat part";
  return NULL;
}

static const char *read_disc(const InputItem *item, CrackFacet *facet) {
  *facet = (CrackFacet){.radius = input_real(item, "radius")};
  memcpy(facet->origin, input_reals(item, "center", NULL), sizeof facet->origin);
  memcpy(facet->normal, input_reals(item, "normal", NULL), sizeof facet->normal);
  return normalise(facet) ? NULL : "the disc's normal is zero; give the direction across the crack";
}

// A segment of no length has no normal, and cuts nothing.
bool crack_shape_facet(const InputItem *item, int dimension, int number, CrackFacet *facet, const char **fault) {
  int count = 0;
  const double *p = input_reals(item, "points", &count);
  const int disc_parts = input_given(item, "center") + input_given(item, "normal") + input_given(item, "radius");
  if (dimension == 3) {
    *fault = disc_parts != (count > 0 ? 0 : 3) ? "<Crack> needs one shape; give points, or center, normal and radius"
             : count > 0                       ? read_polygon(p, count, facet)
                                               : read_disc(item, facet);
    return number == 0 && !*fault;
  }
  *fault =
      count == 0 || count % 2 != 0 || disc_parts > 0 ? "a crack in 2D is a polyline; give points as x y x y ..." : NULL;
  if (*fault || 2 * number + 3 >= count) return false;
  p += 2 * number;
  *facet = (CrackFacet){.origin = {(p[0] + p[2]) / 2, (p[1] + p[3]) / 2}, .normal = {p[1] - p[3], p[2] - p[0]}};
  facet->radius = vector3_length(facet->normal) / 2;
  normalise(facet);
  return true;
}

static double distance_to_facet(const CrackFacet *facet, const double point[3]) {
  const double height = crack_facet_height(facet, point);
  double foot[3] = {point[0], point[1], point[2]}, aside = INFINITY;
  vector3_add_scaled(foot, -height, facet->normal);
  if (crack_facet_covers(facet, foot)) return fabs(height);
  if (facet->corner_count == 0) aside = vector3_distance(foot, facet->origin) - facet->radius;
  for (int k = 0; k < facet->corner_count; k++) {
    double edge[3], offset[3];
    vector3_subtract(facet->corners + 3 * ((k + 1) % facet->corner_count), facet->corners + 3 * k, edge);
    vector3_subtract(foot, facet->corners + 3 * k, offset);
    vector3_add_scaled(offset, -fmax(0, fmin(1, vector3_dot(offset, edge) / vector3_dot(edge, edge))), edge);
    aside = fmin(aside, vector3_length(offset));
  }
  return hypot(height, aside);
}

double crack_shape_distance(const InputItem *item, int dimension, const double point[3]) {
  CrackFacet facet;
  const char *fault;
  double distance = INFINITY;
  for (int k = 0; crack_shape_facet(item, dimension, k, &facet, &fault); k++)
    distance = fmin(distance, distance_to_facet(&facet, point));
  return distance;
}
