#include "app/mesh/repair/repeats.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/traversal.h"

enum { BATCH = 64 }; // cells whose slots are fetched from memory together

typedef struct {
  uint32_t hash;
  int number; // the cell's plus one
} Slot;

static uint64_t hash_of(const MeshBlock *block, int cell) {
  const int count = cell_shapes[block->type].node_count, *nodes = mesh_cell_nodes(block, cell);
  uint64_t hash = 0;
  for (int i = 0; i < count; i++) hash += mix_bits((uint64_t)nodes[i]);
  return hash;
}

static bool have_same_nodes(const Mesh *mesh, int first, int second) {
  int nodes[2][MAX_CELL_NODES] = {{0}}, counts[2];
  for (int i = 0; i < 2; i++) {
    const MeshBlock *block = mesh_cell_block(mesh, i ? second : first);
    counts[i] = cell_shapes[block->type].node_count;
    memcpy(nodes[i], mesh_cell_nodes(block, i ? second : first), (size_t)counts[i] * sizeof(int));
    sort_corners(nodes[i], counts[i]);
  }
  return counts[0] == counts[1] && memcmp(nodes[0], nodes[1], sizeof nodes[0]) == 0;
}

static size_t home_of(uint64_t hash, size_t slot_count) {
  return (hash >> 32) * slot_count >> 32;
}

static int find_or_enter(const Mesh *mesh, Slot *slots, size_t slot_count, int cell, uint64_t hash) {
  size_t at = home_of(hash, slot_count);
  for (; slots[at].number; at = at + 1 < slot_count ? at + 1 : 0)
    if (slots[at].hash == (uint32_t)hash && have_same_nodes(mesh, slots[at].number - 1, cell))
      return slots[at].number - 1;
  slots[at] = (Slot){.hash = (uint32_t)hash, .number = cell + 1};
  return cell;
}

int blocks_find_repeats(const MeshBlock *blocks, int block_count, int *original) {
  const Mesh mesh = {.block_count = block_count, .blocks = (MeshBlock *)blocks};
  const size_t slot_count = 2 * (size_t)(blocks[block_count - 1].first_cell + blocks[block_count - 1].cell_count) + 1;
  Slot *slots = NEW(Slot, slot_count);
  int repeats = 0;
  EACH_BLOCK (block, &mesh)
    for (int first = block->first_cell, end = first + block->cell_count; first < end; first += BATCH) {
      const int count = end - first < BATCH ? end - first : BATCH;
      uint64_t hashes[BATCH];
      for (int i = 0; i < count; i++) {
        hashes[i] = hash_of(block, first + i);
        __builtin_prefetch(&slots[home_of(hashes[i], slot_count)]);
      }
      for (int i = 0; i < count; i++) {
        original[first + i] = find_or_enter(&mesh, slots, slot_count, first + i, hashes[i]);
        repeats += original[first + i] != first + i;
      }
    }
  free(slots);
  return repeats;
}
