#include "app/mesh/repair/split.h"

#include <inttypes.h>

#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

// A corner may be the apex of a triangle if it is this high over it, compared with the cell's centre.
static const double LEAST_HEIGHT = 0.1;

typedef int Outline[MAX_SIDE_NODES * MOST_NODES_ON_EDGE];

static int trace_outline(const Split *split, const int *corners, int corner_count, Outline outline) {
  int count = 0;
  for (int i = 0; i < corner_count; i++) {
    outline[count++] = corners[i];
    count += lines_between(split->lines, corners[i], corners[(i + 1) % corner_count], outline + count);
  }
  return polygon_drop_repeats(outline, count);
}

static bool add_polygon(Split *split, const int *corners, int count) {
  Outline outline;
  return polygon_triangulate(split->mesh, outline, trace_outline(split, corners, count, outline), &split->skin);
}

static Cover cover_of(const Split *split, int cell, int side) {
  const int number = surface_find(split->surface, cell, side);
  return number < 0 ? (Cover){0} : split->covers->of_sides[number];
}

static bool add_face(Split *split, const MeshBlock *block, int cell, int side) {
  const Cover cover = cover_of(split, cell, side);
  int nodes[MAX_SIDE_NODES];
  if (cover.count == 0) return add_polygon(split, nodes, mesh_side_nodes(block, cell, side, nodes));
  for (int t = 0; t < cover.count; t++) {
    const OuterSide *tile = &split->surface->sides[split->covers->tiles[cover.first + t]];
    for (int i = 0; i < tile->count; i++) nodes[i] = tile->nodes[tile->count - 1 - i];
    if (!add_polygon(split, nodes, tile->count)) return false;
  }
  return true;
}

void split_side(Split *split, int cell, int side) {
  const MeshBlock *block = mesh_cell_block(split->mesh, cell);
  split->skin.count = 0;
  if (split->mesh->dimension == 3) {
    add_face(split, block, cell, side);
    return;
  }
  Outline outline;
  mesh_side_nodes(block, cell, side, outline);
  const int end = outline[1], count = 1 + lines_between(split->lines, outline[0], end, outline + 1);
  outline[count] = end;
  for (int i = 0; i < count; i++) triangles_add(&split->skin, (Triangle){{outline[i], outline[i + 1]}});
}

static bool must_split(const Split *split, const MeshBlock *block, int cell) {
  const CellShape *shape = &cell_shapes[block->type];
  if (block->type == CELL_HEX8 || block->type == CELL_WEDGE6 || (split->everywhere && block->type == CELL_QUAD4))
    return true;
  const int *nodes = mesh_cell_nodes(block, cell);
  for (int i = 0; i < shape->node_count; i++)
    for (int j = 0; j < i; j++)
      if (lines_between(split->lines, nodes[i], nodes[j], NULL) > 0) return true;
  for (int side = 0; side < shape->side_count; side++)
    if (cover_of(split, cell, side).count > 0) return true;
  return false;
}

static void add_simplex(Split *split, Simplex simplex) {
  GROW(Simplex, split->simplices, split->simplex_count);
  split->simplices[split->simplex_count++] = simplex;
}

// Each edge of a closed skin is run once each way.
static bool is_closed(const Triangles *skin) {
  uint64_t sum = 0;
  for (int t = 0; t < skin->count; t++)
    for (int i = 0; i < 3; i++) {
      const uint64_t from = (uint64_t)skin->triangles[t].nodes[i], to = (uint64_t)skin->triangles[t].nodes[(i + 1) % 3];
      sum += mix_bits(from << 32 | to) - mix_bits(to << 32 | from);
    }
  return sum == 0;
}

static bool holds(const int *nodes, int count, int node) {
  for (int i = 0; i < count; i++)
    if (nodes[i] == node) return true;
  return false;
}

static double volume_under(const Mesh *mesh, const Triangle *triangle, const double apex[3]) {
  double area[3], offset[3];
  polygon_area(mesh, triangle->nodes, 3, area);
  vector3_subtract(mesh_node_point(mesh, triangle->nodes[0]), apex, offset);
  return vector3_dot(area, offset) / 3;
}

// The triangles of its own faces must all meet at the corner. `ends` tells where each face's triangles end.
static bool can_be_apex(const Split *split, const MeshBlock *block, int cell, const int *ends, int node) {
  double centre[3];
  mesh_cell_centre(split->mesh, block, cell, centre);
  for (int side = 0, t = 0; side < cell_shapes[block->type].side_count; side++) {
    int corners[MAX_SIDE_NODES];
    const bool own = holds(corners, mesh_side_nodes(block, cell, side, corners), node);
    for (; t < ends[side]; t++) {
      const Triangle *triangle = &split->skin.triangles[t];
      if (own ? !holds(triangle->nodes, 3, node)
              : volume_under(split->mesh, triangle, mesh_node_point(split->mesh, node)) <=
                    LEAST_HEIGHT * fabs(volume_under(split->mesh, triangle, centre)))
        return false;
    }
  }
  return true;
}

// Returns the new node, or -1 if the centre cannot see the whole skin.
static int add_centre(Split *split, const MeshBlock *block, int cell) {
  double centre[3];
  mesh_cell_centre(split->mesh, block, cell, centre);
  for (int t = 0; t < split->skin.count; t++)
    if (!(volume_under(split->mesh, &split->skin.triangles[t], centre) > 0)) return -1;
  GROW(MeshCorners, split->centres, split->centre_count);
  MeshCorners *corners = &split->centres[split->centre_count];
  corners->count = cell_shapes[block->type].node_count;
  memcpy(corners->nodes, mesh_cell_nodes(block, cell), (size_t)corners->count * sizeof(int));
  return split->mesh->node_count + split->centre_count++;
}

// Joins the triangles of the cell's skin to one apex: a corner if one will do, and else a new node.
static bool split_solid(Split *split, const MeshBlock *block, int cell) {
  const CellShape *shape = &cell_shapes[block->type];
  int ends[MAX_CELL_SIDES] = {0}, apex = -1;
  for (int side = 0; side < shape->side_count; side++) {
    if (!add_face(split, block, cell, side)) return false;
    ends[side] = split->skin.count;
  }
  if (!is_closed(&split->skin)) return false;
  for (int i = 0; i < shape->node_count && apex < 0; i++)
    if (can_be_apex(split, block, cell, ends, mesh_cell_nodes(block, cell)[i])) apex = mesh_cell_nodes(block, cell)[i];
  if (apex < 0) apex = add_centre(split, block, cell);
  for (int t = 0; apex >= 0 && t < split->skin.count; t++) {
    const int *nodes = split->skin.triangles[t].nodes;
    if (!holds(nodes, 3, apex)) add_simplex(split, (Simplex){{nodes[0], nodes[2], nodes[1], apex}});
  }
  return apex >= 0;
}

static bool split_flat(Split *split, const MeshBlock *block, int cell) {
  if (!add_polygon(split, mesh_cell_nodes(block, cell), cell_shapes[block->type].node_count)) return false;
  for (int t = 0; t < split->skin.count; t++) {
    const int *nodes = split->skin.triangles[t].nodes;
    add_simplex(split, (Simplex){{nodes[0], nodes[1], nodes[2]}});
  }
  return true;
}

int split_cell(Split *split, const MeshBlock *block, int cell) {
  if (!must_split(split, block, cell)) return 0;
  const int before = split->simplex_count;
  split->skin.count = 0;
  const bool done = (split->mesh->dimension == 2 ? split_flat : split_solid)(split, block, cell);
  return done && split->simplex_count > before ? split->simplex_count - before : -1;
}

char *split_cells(Split *split, int *counts) {
  EACH_BLOCK (block, split->mesh)
    EACH_CELL (cell, block) {
      counts[cell] = split_cell(split, block, cell);
      if (counts[cell] < 0)
        return memory_format("cell %" PRId64 " is too distorted to be split, or has gaps between its neighbours",
                             split->mesh->cell_ids[cell]);
      if (split->simplex_count > MESH_MAX_CELLS - split->mesh->cell_count)
        return memory_format("the split would pass the limit of %d cells", MESH_MAX_CELLS);
    }
  return NULL;
}

void split_destroy(Split *split) {
  free(split->simplices);
  free(split->centres);
  free(split->skin.triangles);
}
