// Union-find over an array in which each entry starts as its own index.
#pragma once

#include "app/support/memory.h"

// Release with free().
static inline int *disjoint_sets_create(int count) {
  int *parents = NEW(int, count);
  for (int i = 0; i < count; i++) parents[i] = i;
  return parents;
}

static inline int disjoint_sets_root(int *parents, int member) {
  while (parents[member] != member) member = parents[member] = parents[parents[member]];
  return member;
}

// The lower root stays.
static inline void disjoint_sets_join(int *parents, int first, int second) {
  const int a = disjoint_sets_root(parents, first), b = disjoint_sets_root(parents, second);
  parents[a > b ? a : b] = a > b ? b : a;
}
