#include "app/mesh/sets/nearest.h"

#include <math.h>
#include <string.h>

#include "app/mesh/traversal.h"

// In diameters of a cell. The centre of a regular tetrahedron is 0.61 from its corners.
static const double HALF_A_CELL = 0.62;
// Relative: a tie must not be decided by rounding, which differs between units.
static const double TIE = 1e-9;

static double distance(const double *a, const double *b) {
  const double x = a[0] - b[0], y = a[1] - b[1], z = a[2] - b[2];
  return sqrt(x * x + y * y + z * z);
}

static double diameter(const Mesh *mesh, const MeshBlock *block, int cell) {
  const int *nodes = mesh_cell_nodes(block, cell);
  double longest = 0;
  for (int i = 0; i < cell_shapes[block->type].node_count; i++)
    for (int j = 0; j < i; j++)
      longest = fmax(longest, distance(mesh_node_point(mesh, nodes[i]), mesh_node_point(mesh, nodes[j])));
  return longest;
}

// How far the point is beyond the plane of a side; negative on the cell's side of it.
static double beyond_side(const Mesh *mesh, const MeshBlock *block, int cell, int side, const double *point) {
  int nodes[MAX_SIDE_NODES];
  const int count = mesh_side_nodes(block, cell, side, nodes);
  double u[3], v[3] = {0, 0, 1}, offset[3] = {0}, along = 0, length = 0;
  for (int a = 0; a < 3; a++) {
    u[a] = mesh_node_point(mesh, nodes[count == 2 ? 1 : 2])[a] - mesh_node_point(mesh, nodes[0])[a];
    if (count > 2) v[a] = mesh_node_point(mesh, nodes[3 % count])[a] - mesh_node_point(mesh, nodes[1])[a];
    for (int i = 0; i < count; i++) offset[a] += (point[a] - mesh_node_point(mesh, nodes[i])[a]) / count;
  }
  for (int a = 0; a < 3; a++) {
    const double normal = u[(a + 1) % 3] * v[(a + 2) % 3] - u[(a + 2) % 3] * v[(a + 1) % 3];
    along += normal * offset[a];
    length += normal * normal;
  }
  return along / sqrt(length);
}

Nearest mesh_nearest_cell(const Mesh *mesh, const double point[3]) {
  Nearest nearest = {0};
  double least = INFINITY;
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block) {
      double outside = mesh->dimension == 2 ? fabs(point[2]) : 0;
      for (int side = 0; side < cell_shapes[block->type].side_count && outside < least; side++)
        outside = fmax(outside, beyond_side(mesh, block, cell, side, point));
      if (outside >= least) continue;
      const double size = diameter(mesh, block, cell);
      least = outside - TIE * size;
      nearest = (Nearest){.index = cell, .close = outside <= size / 2};
    }
  mesh_cell_centre(mesh, mesh_cell_block(mesh, nearest.index), nearest.index, nearest.point);
  return nearest;
}

Nearest mesh_nearest_node(const Mesh *mesh, const double point[3]) {
  Nearest nearest = {0};
  double least = INFINITY;
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block)
      for (int i = 0; i < cell_shapes[block->type].node_count; i++) {
        const int node = mesh_cell_nodes(block, cell)[i];
        const double away = distance(mesh_node_point(mesh, node), point);
        if (away < least * (1 - TIE)) {
          least = away;
          nearest = (Nearest){.index = node};
        }
        if (node == nearest.index) nearest.close |= away <= HALF_A_CELL * diameter(mesh, block, cell);
      }
  memcpy(nearest.point, mesh_node_point(mesh, nearest.index), sizeof nearest.point);
  return nearest;
}
