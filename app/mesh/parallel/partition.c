#include "app/mesh/parallel/partition.h"

#include <petscmat.h>
#include <stdbool.h>

#include "app/mesh/parallel/node_graph.h"
#include "app/support/memory.h"
#include "solvers/linear/held_signal.h"

enum { CURVE_BITS = 20, FEWEST_NODES_A_PART = 8 };

typedef struct {
  uint64_t key;
  int index;
} Ranked;

static int compare_ranked(const void *left, const void *right) {
  const Ranked *a = left, *b = right;
  return a->key != b->key ? (a->key > b->key) - (a->key < b->key) : a->index - b->index;
}

static void list_cells(const Mesh *mesh, Partition *p) {
  for (int b = 0; b < mesh->block_count; b++)
    p->stride = PetscMax(p->stride, cell_shapes[mesh->blocks[b].type].node_count);
  p->cell_types = NEW(unsigned char, mesh->cell_count);
  int *row = p->cell_nodes = NEW(int, (size_t)mesh->cell_count * p->stride);
  for (const MeshBlock *block = mesh->blocks; block < mesh->blocks + mesh->block_count; block++) {
    const int count = cell_shapes[block->type].node_count;
    for (int c = 0; c < block->cell_count; c++, row += p->stride) {
      p->cell_types[block->first_cell + c] = (unsigned char)block->type;
      for (int a = 0; a < p->stride; a++) row[a] = block->nodes[(size_t)c * count + (a < count ? a : 0)];
    }
  }
}

// Morton's curve. The odd scale keeps the nodes of regular grids off its seams, where round-off would decide.
static void set_curve_keys(const Mesh *mesh, Ranked *nodes, int count) {
  double low[3] = {INFINITY, INFINITY, INFINITY}, extent = 0;
  for (int i = 0; i < count; i++)
    for (int d = 0; d < 3; d++) low[d] = PetscMin(low[d], mesh->coordinates[3 * nodes[i].index + d]);
  for (int i = 0; i < count; i++)
    for (int d = 0; d < 3; d++) extent = PetscMax(extent, mesh->coordinates[3 * nodes[i].index + d] - low[d]);
  for (int i = 0; i < count; i++)
    for (int d = 0; d < mesh->dimension; d++) {
      const double fraction = (mesh->coordinates[3 * nodes[i].index + d] - low[d]) / extent;
      const uint64_t place = (uint64_t)(0.5 + fraction * 0.987654321 * (1 << CURVE_BITS));
      for (int bit = 0; bit < CURVE_BITS; bit++) nodes[i].key |= (place >> bit & 1) << (3 * bit + d);
    }
}

// Puts the nodes in the order of their keys.
static void renumber(const Mesh *mesh, Partition *p, Ranked *nodes, int count) {
  int *number = NEW(int, mesh->node_count), *original = NEW(int, count);
  qsort(nodes, (size_t)count, sizeof *nodes, compare_ranked);
  for (int i = 0; i < count; i++) {
    number[nodes[i].index] = i;
    original[i] = p->original ? p->original[nodes[i].index] : nodes[i].index;
  }
  for (size_t k = 0; k < (size_t)mesh->cell_count * p->stride; k++) p->cell_nodes[k] = number[p->cell_nodes[k]];
  free(p->original);
  free(number);
  p->original = original;
}

static PetscErrorCode create_adjacency(const Mesh *mesh, const Partition *p, int count, Mat *adjacency) {
  NodeGraph graph = node_graph_create(count, count, mesh->cell_count, p->stride, p->cell_nodes);
  PetscInt *start, *neighbours, edges = 0;
  PetscCall(PetscMalloc1(count + 1, &start));
  PetscCall(PetscMalloc1(graph.start[count], &neighbours));
  for (int i = 0; i < count; i++) {
    start[i] = edges;
    for (int k = graph.start[i]; k < graph.start[i + 1]; k++)
      if (graph.neighbours[k] != i) neighbours[edges++] = graph.neighbours[k];
  }
  start[count] = edges;
  node_graph_destroy(&graph);
  return MatCreateMPIAdj(PETSC_COMM_SELF, count, count, start, neighbours, NULL, adjacency);
}

// Sets each key to a rank. Without a partitioner, or with too few nodes for one, the curve is cut into equal pieces.
static PetscErrorCode set_rank_keys(const Mesh *mesh, const Partition *p, int ranks, Ranked *nodes, int count) {
  for (int i = 0; i < count; i++) nodes[i] = (Ranked){(uint64_t)i * (uint64_t)ranks / (uint64_t)count, i};
  if (!(PetscDefined(HAVE_PARMETIS) || PetscDefined(HAVE_PTSCOTCH)) || count < FEWEST_NODES_A_PART * ranks) return 0;
  // With threads, Scotch gives another partition in every run.
  setenv("SCOTCH_PTHREAD_NUMBER", "1", 0);
  Mat adjacency;
  MatPartitioning partitioner;
  IS parts;
  const PetscInt *part;
  PetscCall(create_adjacency(mesh, p, count, &adjacency));
  PetscCall(MatPartitioningCreate(PETSC_COMM_SELF, &partitioner));
  PetscCall(MatPartitioningSetAdjacency(partitioner, adjacency));
  PetscCall(MatPartitioningSetNParts(partitioner, ranks));
  PetscCall(MatPartitioningSetType(partitioner,
                                   PetscDefined(HAVE_PARMETIS) ? MATPARTITIONINGPARMETIS : MATPARTITIONINGPTSCOTCH));
  PetscCall(MatPartitioningSetFromOptions(partitioner));
  const HeldSignal held = held_signal_begin();
  PetscCall(MatPartitioningApply(partitioner, &parts));
  held_signal_end(&held);
  PetscCall(ISGetIndices(parts, &part));
  for (int i = 0; i < count; i++) nodes[i].key = (uint64_t)part[i];
  PetscCall(ISRestoreIndices(parts, &part));
  PetscCall(ISDestroy(&parts));
  PetscCall(MatPartitioningDestroy(&partitioner));
  return MatDestroy(&adjacency);
}

// A cell is filed under its lowest node on each rank that it touches.
static bool is_lowest_on_its_rank(const int *cell, int stride, int corner, const Ranked *nodes) {
  for (int a = 0; a < stride; a++)
    if (nodes[cell[a]].key == nodes[cell[corner]].key &&
        (cell[a] < cell[corner] || (cell[a] == cell[corner] && a < corner)))
      return false;
  return true;
}

static void share_cells(const Mesh *mesh, Partition *p, int ranks, const Ranked *nodes, int count) {
  int *first = NEW(int, count + 2);
  for (int pass = 0; pass < 2; pass++) {
    for (int c = 0; c < mesh->cell_count; c++) {
      const int *cell = p->cell_nodes + (size_t)c * p->stride;
      for (int a = 0; a < p->stride; a++) {
        if (!is_lowest_on_its_rank(cell, p->stride, a, nodes)) continue;
        if (p->cells)
          p->cells[first[cell[a] + 1]++] = c;
        else
          first[cell[a] + 2]++;
      }
    }
    if (p->cells) break;
    for (int i = 0; i < count; i++) first[i + 2] += first[i + 1];
    p->cells = NEW(int, first[count + 1]);
  }
  p->first_cell = NEW(int, ranks + 1);
  for (int r = 0; r <= ranks; r++) p->first_cell[r] = first[p->first_node[r]];
  free(first);
}

PetscErrorCode partition_create(const Mesh *mesh, int ranks, Partition *p) {
  *p = (Partition){.first_node = NEW(int, ranks + 1)};
  list_cells(mesh, p);
  Ranked *nodes = NEW(Ranked, mesh->node_count);
  bool *used = NEW(bool, mesh->node_count);
  int count = 0;
  for (size_t k = 0; k < (size_t)mesh->cell_count * p->stride; k++) used[p->cell_nodes[k]] = true;
  for (int i = 0; i < mesh->node_count; i++)
    if (used[i]) nodes[count++].index = i;
  free(used);
  set_curve_keys(mesh, nodes, count);
  renumber(mesh, p, nodes, count);
  for (int i = 0; i < count; i++) nodes[i].key = 0;
  const PetscErrorCode error = ranks > 1 ? set_rank_keys(mesh, p, ranks, nodes, count) : 0;
  if (ranks > 1) renumber(mesh, p, nodes, count);
  for (int i = 0; i < count; i++) p->first_node[nodes[i].key + 1]++;
  for (int r = 0; r < ranks; r++) p->first_node[r + 1] += p->first_node[r];
  share_cells(mesh, p, ranks, nodes, count);
  free(nodes);
  return error;
}

void partition_destroy(Partition *p) {
  free(p->first_node);
  free(p->original);
  free(p->cell_types);
  free(p->cell_nodes);
  free(p->first_cell);
  free(p->cells);
}
