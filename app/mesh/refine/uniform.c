// A child's node is known by the corners of its parent that it is the mean of, as bits.
#include "app/mesh/refine/uniform.h"

#include <stdlib.h>
#include <string.h>

#include "app/mesh/refine/children.h"
#include "app/mesh/refine/new_nodes.h"
#include "app/mesh/skin/skin.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

enum { MAX_CHILDREN = 8 };
// Of the thinnest cell round it, by which a node may move on to a curve.
static const double LARGEST_OFFSET = 0.3;

typedef unsigned char Pattern[MAX_CHILDREN][MAX_CELL_NODES];

static const Pattern of_triangle = {{1, 3, 5}, {3, 2, 6}, {5, 6, 4}, {6, 5, 3}};
// Cut from the corner that faces the longest edge, if its angle is blunt. The children are then about as good as their
// parent, favour no direction, and are the cells that bisection gives.
static const double BLUNT_COSINE = 0.26;
static const Pattern of_blunt_triangle[3] = {{{1, 3, 6}, {3, 2, 6}, {5, 6, 4}, {1, 6, 5}},
                                             {{1, 3, 5}, {3, 2, 5}, {5, 6, 4}, {2, 6, 5}},
                                             {{1, 3, 5}, {3, 2, 6}, {3, 6, 4}, {3, 4, 5}}};
static const Pattern of_quadrilateral = {{1, 3, 15, 9}, {3, 2, 6, 15}, {15, 6, 4, 12}, {9, 15, 12, 8}};
// The octahedron in the middle is cut along one of its three diagonals.
static const Pattern of_tetrahedron[3] = {{{1, 3, 5, 9},
                                           {3, 2, 6, 10},
                                           {5, 6, 4, 12},
                                           {9, 10, 12, 8},
                                           {3, 12, 5, 9},
                                           {3, 12, 9, 10},
                                           {3, 12, 10, 6},
                                           {3, 12, 6, 5}},
                                          {{1, 3, 5, 9},
                                           {3, 2, 6, 10},
                                           {5, 6, 4, 12},
                                           {9, 10, 12, 8},
                                           {5, 10, 9, 3},
                                           {5, 10, 3, 6},
                                           {5, 10, 6, 12},
                                           {5, 10, 12, 9}},
                                          {{1, 3, 5, 9},
                                           {3, 2, 6, 10},
                                           {5, 6, 4, 12},
                                           {9, 10, 12, 8},
                                           {9, 6, 3, 5},
                                           {9, 6, 5, 12},
                                           {9, 6, 12, 10},
                                           {9, 6, 10, 3}}};

typedef struct {
  int first; // in `entries`, counting from 1
  double thickness;
} Corner;

typedef struct {
  uint64_t key;
  int node, next;
} Entry;

typedef struct {
  const Mesh *old;
  NewNodes *nodes;
  Corner *corners; // of each old node
  int entry_count;
  Entry *entries;
} Level;

static double diagonal_length(const Mesh *mesh, const int *nodes, int which) {
  double diagonal[3] = {0};
  for (int k = 0; k < 4; k++)
    vector3_add_scaled(diagonal, k == 0 || k == which + 1 ? 1 : -1, mesh_node_point(mesh, nodes[k]));
  return vector3_length(diagonal);
}

static const Pattern *triangle_pattern(const Mesh *mesh, const int *nodes) {
  const Pattern *pattern = &of_triangle;
  double least = BLUNT_COSINE;
  for (int k = 0; k < 3; k++) {
    double edges[2][3];
    for (int e = 0; e < 2; e++) {
      vector3_subtract(mesh_node_point(mesh, nodes[(k + 1 + e) % 3]), mesh_node_point(mesh, nodes[k]), edges[e]);
      vector3_normalise(edges[e]);
    }
    if (vector3_dot(edges[0], edges[1]) < least) pattern = &of_blunt_triangle[k];
    least = fmin(least, vector3_dot(edges[0], edges[1]));
  }
  return pattern;
}

static void find_pattern(const Mesh *mesh, const MeshBlock *block, int cell, Pattern pattern) {
  int shortest = 0;
  for (int k = 1; block->type == CELL_TET4 && k < 3; k++)
    if (diagonal_length(mesh, mesh_cell_nodes(block, cell), k) <
        0.999 * diagonal_length(mesh, mesh_cell_nodes(block, cell), shortest))
      shortest = k;
  const bool triangular = block->type == CELL_TRI3 || block->type == CELL_WEDGE6;
  memcpy(pattern,
         block->type == CELL_TET4   ? of_tetrahedron[shortest]
         : block->type == CELL_TRI3 ? *triangle_pattern(mesh, mesh_cell_nodes(block, cell))
         : triangular               ? of_triangle
                                    : of_quadrilateral,
         sizeof(Pattern));
  // A prism's children are those of its base, in two layers.
  const int layer = triangular ? 3 : 4;
  for (int child = 0; (block->type == CELL_HEX8 || block->type == CELL_WEDGE6) && child < 4; child++)
    for (int k = 0; k < layer; k++) {
      const unsigned bottom = pattern[child][k], top = bottom << layer;
      pattern[child][layer + k] = pattern[child + 4][k] = (unsigned char)(bottom | top);
      pattern[child + 4][layer + k] = (unsigned char)top;
    }
}

static unsigned corners_of_side(const CellShape *shape, int side) {
  unsigned bits = 0;
  for (int k = 0; k < shape->side_node_count[side]; k++) bits |= 1U << shape->side_nodes[side][k];
  return bits;
}

// Those of a side come in their order round it.
static MeshCorners list_parents(const MeshBlock *block, int cell, unsigned bits) {
  const CellShape *shape = &cell_shapes[block->type];
  MeshCorners parents = {0};
  for (int side = 0; side < shape->side_count && parents.count == 0; side++)
    if (corners_of_side(shape, side) == bits) parents.count = mesh_side_nodes(block, cell, side, parents.nodes);
  for (int k = parents.count > 0 ? MAX_CELL_NODES : 0; k < shape->node_count; k++)
    if (bits >> k & 1) parents.nodes[parents.count++] = mesh_cell_nodes(block, cell)[k];
  return parents;
}

// A collapsed cell repeats nodes, which count once.
static int find_node(Level *level, const MeshCorners *parents) {
  MeshCorners distinct = {0};
  uint64_t key = 0;
  int lowest = parents->nodes[0];
  for (int k = 0; k < parents->count; k++) {
    bool repeated = false;
    for (int j = 0; j < k; j++) repeated |= parents->nodes[j] == parents->nodes[k];
    if (!repeated) key += mix_bits((uint64_t)(distinct.nodes[distinct.count++] = parents->nodes[k]));
    if (parents->nodes[k] < lowest) lowest = parents->nodes[k];
  }
  if (distinct.count == 1) return lowest;
  Corner *corner = &level->corners[lowest];
  for (int i = corner->first; level->entries && i > 0; i = level->entries[i - 1].next)
    if (level->entries[i - 1].key == key) return level->entries[i - 1].node;
  double offset[3];
  const int node = level->nodes->count;
  if (new_nodes_add(level->nodes, &distinct, offset))
    vector3_add_scaled(level->nodes->points + 3 * (size_t)node,
                       fmin(1, LARGEST_OFFSET * corner->thickness / vector3_length(offset)), offset);
  GROW(Entry, level->entries, level->entry_count);
  level->entries[level->entry_count] = (Entry){.key = key, .node = node, .next = corner->first};
  corner->first = ++level->entry_count;
  return node;
}

static void measure_thicknesses(const Level *level) {
  for (int node = 0; node < level->old->node_count; node++) level->corners[node].thickness = INFINITY;
  EACH_BLOCK (block, level->old)
    EACH_CELL (cell, block) {
      const int count = cell_shapes[block->type].node_count;
      double centre[3], thickness = INFINITY, offset[3];
      mesh_cell_centre(level->old, block, cell, centre);
      for (int side = 0; side < cell_shapes[block->type].side_count; side++) {
        const Face face = skin_face(level->old, cell, side);
        vector3_subtract(face.centre, centre, offset);
        if (face.area > 0)
          thickness = fmin(thickness, fabs(vector3_dot(offset, face.normal)) * count / (count - face.node_count));
      }
      for (int k = 0; k < count; k++) {
        double *own = &level->corners[mesh_cell_nodes(block, cell)[k]].thickness;
        *own = fmin(*own, thickness);
      }
    }
}

static unsigned sides_on(const void *context, int base_cell, int child, int base_side) {
  const Mesh *old = context;
  const MeshBlock *block = mesh_cell_block(old, base_cell);
  const CellShape *shape = &cell_shapes[block->type];
  Pattern pattern;
  unsigned sides = 0;
  find_pattern(old, block, base_cell, pattern);
  for (int side = 0; side < shape->side_count; side++) {
    unsigned bits = 0;
    for (int k = 0; k < shape->side_node_count[side]; k++)
      bits |= pattern[child % (1 << old->dimension)][shape->side_nodes[side][k]];
    sides |= (unsigned)((bits & ~corners_of_side(shape, base_side)) == 0) << side;
  }
  return sides;
}

static void fill_cells(Level *level, Mesh *mesh) {
  const int count = 1 << mesh->dimension;
  int64_t *ids = new_nodes_extend_ids(level->old->cell_ids, level->old->cell_count, mesh->cell_count);
  mesh->cell_ids = NEW(int64_t, mesh->cell_count);
  EACH_BLOCK (block, level->old)
    EACH_CELL (cell, block) {
      Pattern pattern;
      find_pattern(level->old, block, cell, pattern);
      for (int child = 0; child < count; child++) {
        int *nodes = mesh_cell_nodes(&mesh->blocks[block - level->old->blocks], count * cell + child);
        mesh->cell_ids[count * cell + child] = ids[(size_t)child * level->old->cell_count + cell];
        for (int k = 0; k < cell_shapes[block->type].node_count; k++) {
          const MeshCorners parents = list_parents(block, cell, pattern[child][k]);
          nodes[k] = find_node(level, &parents);
        }
      }
    }
  free(ids);
}

static Mesh *halve_edges(const Mesh *old, NewNodes *nodes) {
  Level level = {.old = old, .nodes = nodes, .corners = NEW(Corner, old->node_count)};
  Mesh *mesh = NEW(Mesh, 1);
  int *first = NEW(int, old->cell_count + 1);
  for (int cell = 0; cell <= old->cell_count; cell++) first[cell] = cell << old->dimension;
  mesh->dimension = old->dimension;
  children_export(old, &(Children){.first = first, .sides_on = sides_on, .context = old}, mesh);
  measure_thicknesses(&level);
  fill_cells(&level, mesh);
  new_nodes_export(nodes, mesh);
  free(first);
  free(level.corners);
  free(level.entries);
  return mesh;
}

Mesh *mesh_refine_uniformly(Mesh *base, int times) {
  if (times == 0) return base;
  NewNodes nodes = new_nodes_create(base, USUAL_FEATURE_ANGLE);
  Mesh *mesh = halve_edges(base, &nodes);
  while (--times > 0) {
    Mesh *finer = halve_edges(mesh, &nodes);
    mesh_destroy(mesh);
    mesh = finer;
  }
  new_nodes_destroy(&nodes);
  mesh_destroy(base);
  return mesh;
}
