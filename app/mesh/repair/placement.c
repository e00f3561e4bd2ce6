#include "app/mesh/repair/placement.h"

#include "app/support/vector3.h"

// A share of the width, one of the distance from the origin for files with six digits, and a limit to their sum.
static const double LEAST_TOLERANCE = 1e-3, ROUNDING = 1e-5, MOST_TOLERANCE = 0.02;
// A curved face may bulge in its middle by this much of what its edges do, and the mesh does not keep that.
static const double HIDDEN_BULGE = 0.25;

enum { NEWTON_STEPS = 6 };

// A side as a map from the unit line, triangle or square.
typedef struct {
  int count;
  double corners[MAX_SIDE_NODES][3], bulges[MAX_SIDE_NODES][3];
  double slack; // off the surface, for bulges
} Shape;

static Shape shape_of(const Mesh *mesh, const OuterSide *side, const double *origin) {
  Shape shape = {.count = side->count};
  for (int i = 0; i < side->count; i++) {
    const int next = side->nodes[(i + 1) % side->count];
    const double *from = mesh_node_point(mesh, side->nodes[i]), *to = mesh_node_point(mesh, next);
    const MeshEdge *curve = mesh_curved_edge(mesh, side->nodes[i], next);
    vector3_subtract(from, origin, shape.corners[i]);
    for (int axis = 0; curve && axis < 3; axis++)
      shape.bulges[i][axis] = curve->middle[axis] - (from[axis] + to[axis]) / 2;
    if (side->count == 4) shape.slack = fmax(shape.slack, HIDDEN_BULGE * vector3_length(shape.bulges[i]));
  }
  return shape;
}

static void point_at(const Shape *shape, double u, double v, double point[3]) {
  const double s = 1 - u, t = 1 - v, w = 1 - u - v;
  const double linear[][MAX_SIDE_NODES] = {[2] = {s, u}, [3] = {w, u, v}, [4] = {s * t, u * t, u * v, s * v}};
  const double bubbles[][MAX_SIDE_NODES] = {
      [2] = {s * u}, [3] = {w * u, u * v, v * w}, [4] = {s * u * t, u * v * t, s * u * v, s * v * t}};
  for (int axis = 0; axis < 3; axis++) {
    point[axis] = 0;
    for (int i = 0; i < shape->count; i++)
      point[axis] +=
          linear[shape->count][i] * shape->corners[i][axis] + 4 * bubbles[shape->count][i] * shape->bulges[i][axis];
  }
}

// Along each coordinate the map is quadratic, so a wide central difference is exact.
static void tangent_at(const Shape *shape, const double at[2], int direction, double tangent[3]) {
  const double du = direction == 0 ? 0.5 : 0, dv = 0.5 - du;
  double behind[3];
  point_at(shape, at[0] + du, at[1] + dv, tangent);
  point_at(shape, at[0] - du, at[1] - dv, behind);
  vector3_subtract(tangent, behind, tangent);
}

// Finds the point nearest to the origin by Gauss and Newton, and returns its distance.
static double approach_origin(const Shape *shape, double at[2]) {
  double point[3], a[3], b[3];
  at[0] = at[1] = 0.4;
  for (int step = 0; step < NEWTON_STEPS; step++) {
    point_at(shape, at[0], at[1], point);
    tangent_at(shape, at, 0, a);
    tangent_at(shape, at, 1, b);
    const double aa = vector3_dot(a, a), ab = vector3_dot(a, b), bb = shape->count == 2 ? 1 : vector3_dot(b, b);
    const double pa = vector3_dot(point, a), pb = vector3_dot(point, b), determinant = aa * bb - ab * ab;
    at[0] -= (bb * pa - ab * pb) / determinant;
    at[1] -= (aa * pb - ab * pa) / determinant;
  }
  point_at(shape, at[0], at[1], point);
  return vector3_length(point);
}

double side_tolerance(const Mesh *mesh, const OuterSide *side) {
  const double remoteness = vector3_length(mesh_node_point(mesh, side->nodes[0])) / side->width;
  return fmin(LEAST_TOLERANCE + ROUNDING * remoteness, MOST_TOLERANCE);
}

bool side_place_node(const Mesh *mesh, const OuterSide *large, int node, double depths[MAX_SIDE_NODES]) {
  const Shape shape = shape_of(mesh, large, mesh_node_point(mesh, node));
  const double tolerance = side_tolerance(mesh, large);
  double at[2];
  bool within = approach_origin(&shape, at) <= tolerance * large->width + shape.slack;
  const double u = at[0], v = at[1];
  const double all[][MAX_SIDE_NODES] = {[2] = {u, 1 - u}, [3] = {v, 1 - u - v, u}, [4] = {v, 1 - u, 1 - v, u}};
  for (int i = 0; i < large->count; i++) {
    depths[i] = all[large->count][i];
    within &= depths[i] >= -tolerance;
  }
  return within;
}

bool side_place(const Mesh *mesh, const OuterSide *large, const OuterSide *small, Placement *placement) {
  *placement = (Placement){0};
  for (int i = 0; i < small->count; i++)
    if (!side_place_node(mesh, large, small->nodes[i], placement->depths[i])) return false;
  const int u = large->count - 1, v = 0; // the depths that are the coordinates
  double twice = 0;
  for (int i = 0; i < small->count; i++) {
    const double *from = placement->depths[i], *to = placement->depths[(i + 1) % small->count];
    twice += from[u] * to[v] - from[v] * to[u];
  }
  placement->share = large->count == 2 ? fabs(placement->depths[1][0] - placement->depths[0][0])
                                       : fabs(twice) / (large->count == 4 ? 2 : 1);
  return true;
}
