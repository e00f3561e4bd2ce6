// Loops and small helpers that the files of this folder share.
#pragma once

#include <stdlib.h>
#include <string.h>

#include "app/mesh/mesh.h"
#include "app/support/memory.h"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names being declared
#define EACH_BLOCK(block, mesh) \
  for (const MeshBlock *block = (mesh)->blocks; block < (mesh)->blocks + (mesh)->block_count; block++)
#define EACH_CELL(cell, block) \
  for (int cell = (block)->first_cell; cell < (block)->first_cell + (block)->cell_count; cell++)
// NOLINTEND(bugprone-macro-parentheses)

// Makes room for item number `count` in an array that only ever grows by one, doubling it at each power of two.
#define GROW(type, array, count) \
  ((array) = ((count) & ((count)-1)) == 0 ? RESIZE(type, array, 2 * (size_t)(count) + 1) : (array))

// -1, 0 or 1, for qsort.
static inline int three_way(int64_t a, int64_t b) {
  return (a > b) - (a < b);
}

// Sorts the few nodes of a cell or a side.
static inline void sort_corners(int *nodes, int count) {
  for (int i = 1; i < count; i++) {
    const int node = nodes[i];
    int j = i;
    for (; j > 0 && nodes[j - 1] > node; j--) nodes[j] = nodes[j - 1];
    nodes[j] = node;
  }
}

// Sorts an array, closes it up so that equal items stand once, and returns their count.
static inline int sort_distinct(void *items, int count, size_t size, int (*compare)(const void *, const void *)) {
  if (count == 0) return 0;
  char *first = items, *last = first;
  qsort(items, (size_t)count, size, compare);
  for (const char *item = first + size; item < first + (size_t)count * size; item += size)
    if (compare(last, item) != 0) memmove(last += size, item, size);
  return (int)((size_t)(last - first) / size) + 1;
}

// The SplitMix64 finaliser (Steele, Lea and Flood 2014): the same well-mixed bits on every platform.
static inline uint64_t mix_bits(uint64_t bits) {
  bits += 0x9e3779b97f4a7c15U;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
  return bits ^ (bits >> 31);
}
