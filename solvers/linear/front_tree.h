// The symbolic analysis of a multifrontal Cholesky factorisation: which unknowns are eliminated together, and when.
#pragma once

#include <petscsys.h>

// A dense step of the elimination, in nodes of the ordered graph.
typedef struct {
  int first_pivot, pivot_count;
  int border_count;
  size_t first_border; // into FrontTree.borders
  int parent;          // a later front, or -1
} Front;

typedef struct {
  int front_count;
  Front *fronts;
  int *position; // of each node in the order of elimination
  int *borders;  // positions of the later nodes that each front is coupled to, ascending
} FrontTree;

// The graph is symmetric and has no loops; a node stands for `block_size` unknowns.
typedef struct {
  int node_count, block_size;
  int shared_count; // the last nodes, which make up the last front by themselves, in their given order
  const int *start, *neighbours;
  const int *order; // of eliminating the other nodes; NULL leaves it to METIS
} FrontGraph;

PetscErrorCode front_tree_build(const FrontGraph *graph, FrontTree *tree);
PetscErrorCode front_tree_destroy(FrontTree *tree);
