#include "app/output/restart/restart_format.h"

typedef union {
  double real;
  uint64_t word;
} RealBits;

void restart_put_reals(uint64_t *words, const double *values, size_t count) {
  for (size_t i = 0; i < count; i++) words[i] = restart_word((RealBits){.real = values[i]}.word);
}

void restart_get_reals(const uint64_t *words, double *values, size_t count) {
  for (size_t i = 0; i < count; i++) values[i] = (RealBits){.word = restart_word(words[i])}.real;
}

NameList restart_list(const ResultsLayout *layout, RestartList list) {
  const NameList lists[LIST_COUNT] = {layout->columns, layout->state, layout->nodal, layout->element};
  return lists[list];
}

// One-to-one in either argument, so a change to one word always changes the sum.
static uint64_t mix(uint64_t sum, uint64_t word) {
  const uint64_t product = (sum ^ word) * UINT64_C(0x9E3779B97F4A7C15);
  return product ^ (product >> 32U);
}

uint64_t restart_checksum(uint64_t seed, const uint64_t *words, size_t count) {
  for (size_t i = 0; i < count; i++) seed = mix(seed, restart_word(words[i]));
  return seed;
}

uint64_t restart_fingerprint(const Mesh *mesh) {
  uint64_t sum = mix(mix(0, (uint64_t)mesh->dimension), (uint64_t)mesh->node_count);
  for (const MeshBlock *block = mesh->blocks; block < mesh->blocks + mesh->block_count; block++) {
    const size_t cell_count = (size_t)block->cell_count, corner_count = (size_t)cell_shapes[block->type].node_count;
    sum = mix(mix(mix(sum, (uint64_t)block->id), cell_count), corner_count);
    for (size_t i = 0; i < cell_count * corner_count; i++) sum = mix(sum, (uint64_t)block->nodes[i]);
  }
  return sum;
}
