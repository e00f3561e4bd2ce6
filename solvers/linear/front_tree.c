#include "solvers/linear/front_tree.h"

#include <metis.h>

#include "solvers/linear/held_signal.h"

// The elimination tree, indexed by position in the fill-reducing order, as its nodes are merged into fronts.
typedef struct {
  const FrontGraph *graph;
  int *node, *position;      // inverse permutations
  int *parent, *border;      // border: the count of later nodes in the factor's column
  int *pivots, *merged_into; // of the front that a node heads; the node's own position while it heads one
  int *child, *sibling;
} Elimination;

static PetscErrorCode order_by_dissection(Elimination *e) {
  const FrontGraph *graph = e->graph;
  idx_t count = graph->node_count - graph->shared_count, *start, *neighbours, *node, *position, edges = 0;
  PetscCall(PetscMalloc4(count + 1, &start, graph->start[count] + 1, &neighbours, count, &node, count, &position));
  for (int i = 0; i < count; i++) {
    start[i] = edges;
    for (int k = graph->start[i]; k < graph->start[i + 1]; k++)
      if (graph->neighbours[k] < count) neighbours[edges++] = graph->neighbours[k];
  }
  start[count] = edges;
  const HeldSignal held = held_signal_begin();
  const int status = edges > 0 ? METIS_NodeND(&count, start, neighbours, NULL, NULL, node, position) : METIS_OK;
  held_signal_end(&held);
  PetscCheck(status == METIS_OK, PETSC_COMM_SELF, PETSC_ERR_MEM, "METIS could not order the matrix");
  for (int i = 0; i < graph->node_count; i++) {
    e->node[i] = i < count && edges > 0 ? (int)node[i] : i;
    e->position[e->node[i]] = i;
  }
  return PetscFree4(start, neighbours, node, position);
}

// Row i of the factor holds the paths that climb from its earlier neighbours to i.
static void find_parents_and_borders(Elimination *e, int *visited_by) {
  const FrontGraph *graph = e->graph;
  for (int i = 0; i < graph->node_count; i++) {
    e->parent[i] = -1;
    e->border[i] = 0;
    visited_by[i] = i;
    for (int k = graph->start[e->node[i]]; k < graph->start[e->node[i] + 1]; k++)
      for (int j = e->position[graph->neighbours[k]]; j < i && visited_by[j] != i; j = e->parent[j]) {
        visited_by[j] = i;
        e->border[j]++;
        if (e->parent[j] < 0) e->parent[j] = i;
      }
  }
}

// The time that a front takes in a factorisation and a few solves, in units of one stored entry.
static double front_cost(const Elimination *e, int pivot_nodes, int border_nodes) {
  const int pivots = (pivot_nodes * e->graph->block_size + 3) & ~3;
  const double border = (border_nodes * e->graph->block_size + 3) & ~3;
  return 100 + 4 * border + pivots * (0.5 * pivots + border) + 0.15 * border * border +
         0.005 * pivots * (border + 0.5 * pivots) * (border + 0.5 * pivots);
}

// Merging a child into its parent stores more zeros but spares a front. Chains with nested columns always merge.
static void merge_fronts(Elimination *e) {
  const int count = e->graph->node_count, private_count = count - e->graph->shared_count;
  for (int i = 0; i < count; i++) {
    e->pivots[i] = 1;
    e->merged_into[i] = i < private_count ? i : count - 1;
  }
  for (int i = 0; i < private_count; i++) {
    const int parent = e->parent[i];
    if (parent < 0 || parent >= private_count) continue;
    const double apart =
        front_cost(e, e->pivots[i], e->border[i]) + front_cost(e, e->pivots[parent], e->border[parent]);
    if (front_cost(e, e->pivots[i] + e->pivots[parent], e->border[parent]) > apart) continue;
    e->pivots[parent] += e->pivots[i];
    e->merged_into[i] = parent;
  }
  if (private_count < count) e->pivots[count - 1] = e->graph->shared_count;
  for (int i = count - 1; i >= 0; i--) e->merged_into[i] = e->merged_into[e->merged_into[i]];
}

// Numbers the fronts so that each subtree is contiguous and ends with its root, which keeps solves local in memory.
static void number_fronts(Elimination *e, FrontTree *tree, int *front_of) {
  const int count = e->graph->node_count;
  int roots = -1;
  for (int i = 0; i < count; i++) e->child[i] = -1;
  for (int i = 0; i < count; i++) {
    if (e->merged_into[i] != i) continue;
    if (e->parent[i] >= 0) e->parent[i] = e->merged_into[e->parent[i]];
    int *first = e->parent[i] < 0 ? &roots : &e->child[e->parent[i]];
    e->sibling[i] = *first;
    *first = i;
  }
  int front = tree->front_count, end = count;
  for (int i = roots; i >= 0;) {
    front_of[i] = --front;
    end -= e->pivots[i];
    tree->fronts[front] = (Front){.first_pivot = end, .parent = e->parent[i] < 0 ? -1 : front_of[e->parent[i]]};
    tree->fronts[front].border_count = e->border[i];
    int next = e->child[i];
    for (; next < 0 && i >= 0; i = e->parent[i]) next = e->sibling[i];
    i = next;
  }
  for (int i = 0; i < count; i++) {
    Front *owner = &tree->fronts[front_of[e->merged_into[i]]];
    tree->position[e->node[i]] = owner->first_pivot + owner->pivot_count++;
  }
}

// Visits the rows in order, so that each border comes out sorted.
static PetscErrorCode collect_borders(const FrontGraph *graph, FrontTree *tree) {
  int *node, *front_at, *visited_by;
  size_t total = 0;
  PetscCall(PetscMalloc3(graph->node_count, &node, graph->node_count, &front_at, tree->front_count, &visited_by));
  for (int i = 0; i < graph->node_count; i++) node[tree->position[i]] = i;
  for (int f = 0; f < tree->front_count; f++) {
    Front *front = &tree->fronts[f];
    for (int i = 0; i < front->pivot_count; i++) front_at[front->first_pivot + i] = f;
    front->first_border = total;
    total += (size_t)front->border_count;
    front->border_count = 0;
    visited_by[f] = -1;
  }
  PetscCall(PetscMalloc1(total, &tree->borders));
  for (int i = 0; i < graph->node_count; i++)
    for (int k = graph->start[node[i]]; k < graph->start[node[i] + 1]; k++) {
      int f = front_at[tree->position[graph->neighbours[k]]];
      for (; f < front_at[i] && visited_by[f] != i; f = tree->fronts[f].parent) {
        visited_by[f] = i;
        tree->borders[tree->fronts[f].first_border + (size_t)tree->fronts[f].border_count++] = i;
      }
    }
  return PetscFree3(node, front_at, visited_by);
}

PetscErrorCode front_tree_build(const FrontGraph *graph, FrontTree *tree) {
  const int count = graph->node_count;
  Elimination e = {.graph = graph};
  int *scratch;
  PetscCall(PetscMalloc5(count, &e.node, count, &e.position, count, &e.parent, count, &e.border, count, &scratch));
  PetscCall(PetscMalloc4(count, &e.pivots, count, &e.merged_into, count, &e.child, count, &e.sibling));
  for (int i = 0; graph->order && i < count; i++)
    e.position[e.node[i] = i < count - graph->shared_count ? graph->order[i] : i] = i;
  if (!graph->order) PetscCall(order_by_dissection(&e));
  find_parents_and_borders(&e, scratch);
  merge_fronts(&e);
  *tree = (FrontTree){0};
  for (int i = 0; i < count; i++) tree->front_count += e.merged_into[i] == i;
  PetscCall(PetscMalloc1(tree->front_count, &tree->fronts));
  PetscCall(PetscMalloc1(count, &tree->position));
  number_fronts(&e, tree, scratch);
  PetscCall(PetscFree4(e.pivots, e.merged_into, e.child, e.sibling));
  PetscCall(PetscFree5(e.node, e.position, e.parent, e.border, scratch));
  return collect_borders(graph, tree);
}

PetscErrorCode front_tree_destroy(FrontTree *tree) {
  PetscCall(PetscFree(tree->fronts));
  PetscCall(PetscFree(tree->position));
  return PetscFree(tree->borders);
}
