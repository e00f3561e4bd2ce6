#include "app/mesh/triangle_tree.h"

#include <stdlib.h>

#include "app/support/memory.h"
#include "app/support/vector3.h"

static Box bound(const Triangle *triangles, int count) {
  Box box = {.lower = {INFINITY, INFINITY, INFINITY}, .upper = {-INFINITY, -INFINITY, -INFINITY}};
  for (const Triangle *t = triangles; t < triangles + count; t++)
    for (int corner = 0; corner < 3; corner++)
      for (int axis = 0; axis < 3; axis++) {
        const double x = t->corners[corner][axis];
        if (x < box.lower[axis]) box.lower[axis] = x;
        if (x > box.upper[axis]) box.upper[axis] = x;
      }
  return box;
}

static int compare_along(int axis, const Triangle *a, const Triangle *b) {
  return (a->corners[0][axis] > b->corners[0][axis]) - (a->corners[0][axis] < b->corners[0][axis]);
}

static int compare_x(const void *a, const void *b) {
  return compare_along(0, a, b);
}

static int compare_y(const void *a, const void *b) {
  return compare_along(1, a, b);
}

static int compare_z(const void *a, const void *b) {
  return compare_along(2, a, b);
}

static void split(Triangle *triangles, Box *boxes, int count) {
  static int (*const comparisons[])(const void *, const void *) = {compare_x, compare_y, compare_z};
  if (count == 0) return;
  const int middle = count / 2;
  const Box box = boxes[middle] = bound(triangles, count);
  int longest = 0;
  for (int axis = 1; axis < 3; axis++)
    if (box.upper[axis] - box.lower[axis] > box.upper[longest] - box.lower[longest]) longest = axis;
  qsort(triangles, (size_t)count, sizeof *triangles, comparisons[longest]);
  split(triangles, boxes, middle);
  split(triangles + middle + 1, boxes + middle + 1, count - middle - 1);
}

TriangleTree triangle_tree_create(int count, Triangle *triangles) {
  const TriangleTree tree = {.count = count, .triangles = triangles, .boxes = NEW(Box, count)};
  split(triangles, tree.boxes, count);
  return tree;
}

void triangle_tree_destroy(TriangleTree *tree) {
  free(tree->triangles);
  free(tree->boxes);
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

static double square_distance_to_box(const Box *box, const double point[3]) {
  double sum = 0;
  for (int axis = 0; axis < 3; axis++) {
    const double below = box->lower[axis] - point[axis], above = point[axis] - box->upper[axis];
    sum += below > 0 ? below * below : above > 0 ? above * above : 0;
  }
  return sum;
}

static bool search(const Triangle *triangles, const Box *boxes, int count, const double point[3], double square) {
  const int middle = count / 2;
  return count > 0 && square_distance_to_box(&boxes[middle], point) < square &&
         (square_distance_to_triangle(&triangles[middle], point) < square ||
          search(triangles, boxes, middle, point, square) ||
          search(triangles + middle + 1, boxes + middle + 1, count - middle - 1, point, square));
}

bool triangle_tree_is_near(const TriangleTree *tree, const double point[3], double distance) {
  return search(tree->triangles, tree->boxes, tree->count, point, distance * distance);
}
