#include "app/mesh/repair/surface.h"

#include <stdlib.h>

#include "app/mesh/repair/polygon.h"
#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

// The cosine between normals. It leaves room for the pieces of a side that is warped or curved.
static const double OPPOSITE = -0.7;

// Returns false if the side has no size.
static bool measure_side(const Mesh *mesh, OuterSide *side) {
  double edge[3] = {0}, longest = 0;
  for (int i = side->count - 1; i >= 0; i--) {
    vector3_subtract(mesh_node_point(mesh, side->nodes[(i + 1) % side->count]), mesh_node_point(mesh, side->nodes[i]),
                     edge);
    longest = fmax(longest, vector3_length(edge));
  }
  if (mesh->dimension == 2)
    vector3_cross(edge, (const double[]){0, 0, 1}, side->normal);
  else
    polygon_area(mesh, side->nodes, side->count, side->normal);
  const double size = vector3_length(side->normal);
  if (!(size > 0)) return false;
  for (int axis = 0; axis < 3; axis++) side->normal[axis] /= size;
  side->width = mesh->dimension == 2 ? size : size / longest;
  return true;
}

static void add_side(Surface *surface, const MeshBlock *block, int cell, int number) {
  OuterSide side = {.cell = cell, .side = number};
  side.count = polygon_drop_repeats(side.nodes, mesh_side_nodes(block, cell, number, side.nodes));
  if (!measure_side(surface->mesh, &side)) return;
  GROW(OuterSide, surface->sides, surface->count);
  surface->sides[surface->count++] = side;
  for (int i = 0; i < side.count; i++) surface->starts[side.nodes[i]]++;
}

Surface surface_create(const Mesh *mesh) {
  Surface surface = {.mesh = mesh, .starts = NEW(int, mesh->node_count + 1)};
  unsigned char *masks = NEW(unsigned char, mesh->cell_count);
  mesh_mark_outer_sides(mesh, NULL, masks);
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block)
      for (int side = 0; masks[cell] >> side; side++)
        if (masks[cell] >> side & 1) add_side(&surface, block, cell, side);
  free(masks);
  for (int node = 0; node < mesh->node_count; node++) surface.starts[node + 1] += surface.starts[node];
  surface.at_nodes = NEW(int, surface.starts[mesh->node_count]);
  for (int s = 0; s < surface.count; s++)
    for (int i = 0; i < surface.sides[s].count; i++) surface.at_nodes[--surface.starts[surface.sides[s].nodes[i]]] = s;
  return surface;
}

void surface_destroy(Surface *surface) {
  free(surface->sides);
  free(surface->starts);
  free(surface->at_nodes);
}

static int compare_sides(const void *first, const void *second) {
  const OuterSide *a = first, *b = second;
  return a->cell != b->cell ? three_way(a->cell, b->cell) : three_way(a->side, b->side);
}

int surface_find(const Surface *surface, int cell, int side) {
  const OuterSide key = {.cell = cell, .side = side};
  const OuterSide *found = bsearch(&key, surface->sides, (size_t)surface->count, sizeof key, compare_sides);
  return found ? (int)(found - surface->sides) : -1;
}

bool side_has_node(const OuterSide *side, int node) {
  for (int i = 0; i < side->count; i++)
    if (side->nodes[i] == node) return true;
  return false;
}

bool sides_face_each_other(const OuterSide *first, const OuterSide *second) {
  return vector3_dot(first->normal, second->normal) < OPPOSITE && first->cell != second->cell;
}
