#include "app/mesh/mesh.h"

#include <math.h>
#include <stdlib.h>

#include "app/mesh/traversal.h"
#include "app/support/memory.h"

const CellShape cell_shapes[CELL_TYPE_COUNT] = {
    [CELL_TRI3] = {"TRI3", 2, 3, 3, {2, 2, 2}, {{0, 1}, {1, 2}, {2, 0}}},
    [CELL_QUAD4] = {"QUAD4", 2, 4, 4, {2, 2, 2, 2}, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}},
    [CELL_TET4] = {"TETRA4", 3, 4, 4, {3, 3, 3, 3}, {{0, 1, 3}, {1, 2, 3}, {0, 3, 2}, {0, 2, 1}}},
    [CELL_HEX8] = {"HEX8",
                   3,
                   8,
                   6,
                   {4, 4, 4, 4, 4, 4},
                   {{0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {0, 4, 7, 3}, {0, 3, 2, 1}, {4, 5, 6, 7}}},
    [CELL_WEDGE6] =
        {"WEDGE6", 3, 6, 5, {4, 4, 4, 3, 3}, {{0, 1, 4, 3}, {1, 2, 5, 4}, {0, 3, 5, 2}, {0, 2, 1}, {3, 4, 5}}},
};

void mesh_sets_destroy(MeshSets *sets) {
  for (int s = 0; s < sets->count; s++) {
    free(sets->sets[s].name);
    free(sets->sets[s].members);
    free(sets->sets[s].sides);
  }
  free(sets->sets);
}

void mesh_destroy(Mesh *mesh) {
  if (!mesh) return;
  for (int b = 0; b < mesh->block_count; b++) {
    free(mesh->blocks[b].name);
    free(mesh->blocks[b].nodes);
  }
  mesh_sets_destroy(&mesh->node_sets);
  mesh_sets_destroy(&mesh->side_sets);
  mesh_sets_destroy(&mesh->cell_sets);
  free(mesh->blocks);
  free(mesh->coordinates);
  free(mesh->node_ids);
  free(mesh->cell_ids);
  free(mesh->cell_keys);
  free(mesh->curved_edges);
  free(mesh->centres);
  for (char **file = mesh->included_files; file && *file; file++) free(*file);
  free((void *)mesh->included_files);
  free(mesh);
}

int64_t *mesh_numbers_from_one(int count) {
  int64_t *numbers = NEW(int64_t, count);
  for (int i = 0; i < count; i++) numbers[i] = i + 1;
  return numbers;
}

const MeshBlock *mesh_cell_block(const Mesh *mesh, int cell) {
  int low = 0, high = mesh->block_count - 1;
  while (low < high) {
    const int middle = (low + high + 1) / 2;
    if (mesh->blocks[middle].first_cell <= cell)
      low = middle;
    else
      high = middle - 1;
  }
  return &mesh->blocks[low];
}

int *mesh_cell_nodes(const MeshBlock *block, int cell) {
  return block->nodes + (size_t)(cell - block->first_cell) * cell_shapes[block->type].node_count;
}

double *mesh_node_point(const Mesh *mesh, int node) {
  return mesh->coordinates + 3 * (size_t)node;
}

int mesh_side_nodes(const MeshBlock *block, int cell, int side, int nodes[MAX_SIDE_NODES]) {
  const CellShape *shape = &cell_shapes[block->type];
  const int *corners = mesh_cell_nodes(block, cell);
  for (int i = 0; i < shape->side_node_count[side]; i++) nodes[i] = corners[shape->side_nodes[side][i]];
  return shape->side_node_count[side];
}

unsigned char *mesh_used_nodes(const Mesh *mesh) {
  unsigned char *used = NEW(unsigned char, mesh->node_count);
  for (const MeshBlock *block = mesh->blocks; block < mesh->blocks + mesh->block_count; block++) {
    const size_t count = (size_t)block->cell_count * cell_shapes[block->type].node_count;
    for (size_t i = 0; i < count; i++) used[block->nodes[i]] = 1;
  }
  return used;
}

double mesh_extent(const Mesh *mesh, double lower[3], double upper[3]) {
  unsigned char *used = mesh_used_nodes(mesh);
  double longest = 0;
  for (int axis = 0; axis < 3; axis++) {
    lower[axis] = INFINITY;
    upper[axis] = -INFINITY;
    for (int node = 0; node < mesh->node_count; node++) {
      const double value = mesh_node_point(mesh, node)[axis];
      if (used[node] && value < lower[axis]) lower[axis] = value;
      if (used[node] && value > upper[axis]) upper[axis] = value;
    }
    longest = fmax(longest, upper[axis] - lower[axis]);
  }
  free(used);
  return longest;
}

int mesh_compare_edges(const void *first, const void *second) {
  const int *a = ((const MeshEdge *)first)->ends, *b = ((const MeshEdge *)second)->ends;
  return a[0] != b[0] ? a[0] - b[0] : a[1] - b[1];
}

const MeshEdge *mesh_curved_edge(const Mesh *mesh, int first, int second) {
  if (mesh->curved_edge_count == 0) return NULL;
  const MeshEdge key = {.ends = {first < second ? first : second, first < second ? second : first}};
  return bsearch(&key, mesh->curved_edges, (size_t)mesh->curved_edge_count, sizeof key, mesh_compare_edges);
}

void mesh_cell_centre(const Mesh *mesh, const MeshBlock *block, int cell, double centre[3]) {
  const int count = cell_shapes[block->type].node_count, *nodes = mesh_cell_nodes(block, cell);
  for (int axis = 0; axis < 3; axis++) {
    double sum = 0;
    for (int i = 0; i < count; i++) sum += mesh_node_point(mesh, nodes[i])[axis];
    centre[axis] = sum / count;
  }
}

uint64_t mesh_corners_key(const int *nodes, int count) {
  uint64_t key = 0;
  for (int a = 0; a < count; a++) key += mix_bits((uint64_t)nodes[a]);
  return key;
}

uint64_t mesh_cell_key(const Mesh *mesh, const MeshBlock *block, int cell) {
  return mesh->cell_keys ? mesh->cell_keys[cell]
                         : mesh_corners_key(mesh_cell_nodes(block, cell), cell_shapes[block->type].node_count);
}
