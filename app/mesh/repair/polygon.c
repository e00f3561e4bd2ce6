#include "app/mesh/repair/polygon.h"

#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

// Of a quadrilateral's area, for each of its triangles.
static const double LEAST_SHARE = 0.15;

typedef struct {
  const Mesh *mesh;
  const int *nodes;
  bool reversed;
  double area[3];
  Triangles *triangles;
} Loop;

int polygon_drop_repeats(int *nodes, int count) {
  int kept = 1;
  for (int i = 1; i < count; i++)
    if (nodes[i] != nodes[kept - 1]) nodes[kept++] = nodes[i];
  return kept - (kept > 1 && nodes[kept - 1] == nodes[0]);
}

void polygon_area(const Mesh *mesh, const int *nodes, int count, double vector[3]) {
  vector[0] = vector[1] = vector[2] = 0;
  for (int i = 2; i < count; i++) {
    double a[3], b[3], product[3];
    vector3_subtract(mesh_node_point(mesh, nodes[i - 1]), mesh_node_point(mesh, nodes[0]), a);
    vector3_subtract(mesh_node_point(mesh, nodes[i]), mesh_node_point(mesh, nodes[0]), b);
    vector3_cross(a, b, product);
    for (int axis = 0; axis < 3; axis++) vector[axis] += product[axis] / 2;
  }
}

// A triangle's part of the loop's area; negative if it runs the other way.
static double share_of(const Loop *loop, int first, int middle, int last) {
  double area[3];
  polygon_area(loop->mesh, (const int[]){loop->nodes[first], loop->nodes[middle], loop->nodes[last]}, 3, area);
  return vector3_dot(area, loop->area) / vector3_dot(loop->area, loop->area);
}

void triangles_add(Triangles *list, Triangle triangle) {
  if (list->count == list->room) list->triangles = RESIZE(Triangle, list->triangles, list->room = 2 * list->room + 16);
  list->triangles[list->count++] = triangle;
}

static void add_triangle(const Loop *loop, int first, int middle, int last) {
  const int *nodes = loop->nodes;
  triangles_add(loop->triangles, (Triangle){{nodes[first], nodes[loop->reversed ? last : middle],
                                             nodes[loop->reversed ? middle : last]}});
}

// Delaunay's choice, the node that sees the chord at the widest angle, never leaves a node on another chord.
static bool fill_beyond_chord(const Loop *loop, int first, int last) {
  if (last - first < 2) return true;
  int best = -1;
  double least_cotangent = INFINITY;
  for (int k = first + 1; k < last; k++) {
    double a[3], b[3];
    vector3_subtract(mesh_node_point(loop->mesh, loop->nodes[first]), mesh_node_point(loop->mesh, loop->nodes[k]), a);
    vector3_subtract(mesh_node_point(loop->mesh, loop->nodes[last]), mesh_node_point(loop->mesh, loop->nodes[k]), b);
    const double share = share_of(loop, first, k, last);
    if (!(share > 1e-9 && vector3_dot(a, b) / share < least_cotangent)) continue;
    least_cotangent = vector3_dot(a, b) / share;
    best = k;
  }
  if (best < 0) return false;
  add_triangle(loop, first, best, last);
  return fill_beyond_chord(loop, first, best) && fill_beyond_chord(loop, best, last);
}

static void reverse(int *nodes, int count) {
  for (int i = 0, j = count - 1; i < j; i++, j--) {
    const int node = nodes[i];
    nodes[i] = nodes[j];
    nodes[j] = node;
  }
}

static void start_at_lowest(int *nodes, int count) {
  int lowest = 0;
  for (int i = 1; i < count; i++)
    if (nodes[i] < nodes[lowest]) lowest = i;
  reverse(nodes, lowest);
  reverse(nodes + lowest, count - lowest);
  reverse(nodes, count);
}

bool polygon_triangulate(const Mesh *mesh, int *nodes, int count, Triangles *triangles) {
  if (count < 3) return true;
  Loop loop = {.mesh = mesh, .nodes = nodes, .reversed = !side_turn(nodes, count), .triangles = triangles};
  if (loop.reversed) reverse(nodes, count);
  start_at_lowest(nodes, count);
  polygon_area(mesh, nodes, count, loop.area);
  // With diagonals from the lowest nodes, a hexahedron or a wedge splits without a new node.
  if (count != 4 || !(fmin(share_of(&loop, 0, 1, 2), share_of(&loop, 0, 2, 3)) > LEAST_SHARE))
    return fill_beyond_chord(&loop, 0, count - 1);
  add_triangle(&loop, 0, 1, 2);
  add_triangle(&loop, 0, 2, 3);
  return true;
}
