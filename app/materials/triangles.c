#include "app/materials/triangles.h"

#include <stdlib.h>

#include "app/support/memory.h"
#include "app/support/vector3.h"

typedef struct {
  const Triangle *triangles;
  const double *point;
  double distance;
  bool near;
} Search;

void triangles_index(Triangles *t) {
  Box *boxes = NEW(Box, t->count);
  for (int k = 0; k < t->count; k++)
    for (int axis = 0; axis < 3; axis++) {
      const double a = t->items[k].corners[0][axis], b = t->items[k].corners[1][axis], c = t->items[k].corners[2][axis];
      boxes[k].low[axis] = fmin(a, fmin(b, c));
      boxes[k].high[axis] = fmax(a, fmax(b, c));
    }
  t->tree = box_tree_create(boxes, t->count);
  free(boxes);
}

static double square_distance_to_triangle(const Triangle *t, const double point[3]) {
  double edges[3][3], offset[3], normal[3], turn[3], least = INFINITY;
  for (int k = 0; k < 3; k++) vector3_subtract(t->corners[(k + 1) % 3], t->corners[k], edges[k]);
  vector3_cross(edges[0], edges[1], normal);
  bool over_face = true;
  for (int k = 0; k < 3; k++) {
    vector3_subtract(point, t->corners[k], offset);
    vector3_cross(edges[k], offset, turn);
    over_face &= vector3_dot(turn, normal) > 0;
    const double along = vector3_dot(offset, edges[k]);
    const double share = along > 0 ? fmin(along / vector3_dot(edges[k], edges[k]), 1) : 0;
    for (int axis = 0; axis < 3; axis++) offset[axis] -= share * edges[k][axis];
    least = fmin(least, vector3_dot(offset, offset));
  }
  return over_face ? pow(vector3_dot(offset, normal), 2) / vector3_dot(normal, normal) : least;
}

static void try_triangle(void *context, int index) {
  Search *s = context;
  s->near = s->near || square_distance_to_triangle(&s->triangles[index], s->point) < s->distance * s->distance;
}

bool triangles_are_near(const Triangles *t, const double point[3], double distance) {
  Search search = {.triangles = t->items, .point = point, .distance = distance};
  box_tree_visit(t->tree, box_round(point, distance), try_triangle, &search);
  return search.near;
}

void triangles_destroy(Triangles *t) {
  if (t->tree) box_tree_destroy(t->tree);
  free(t->items);
}
