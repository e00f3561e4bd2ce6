// The layout of BASE.restart, which docs/outputs.md describes: little-endian 64-bit words, as a header and two slots.
// Steps go to the slots in turn, so one of them is whole at every moment without renaming or waiting for the disk.
#pragma once

#include <stddef.h>

#include "app/output/exodus/exodus_file.h"

#define RESTART_SIGNATURE "FISSURA RESTART\n"

enum { RESTART_VERSION = 2, WORD_SIZE = 8 };

typedef enum { LIST_COLUMNS, LIST_STATE, LIST_NODAL, LIST_ELEMENT, LIST_COUNT } RestartList;

// The header's first words, after the signature. The names follow, and from version 2 the resolved input, each ending
// with a NUL; then a checksum.
enum {
  HEADER_VERSION = 2,
  HEADER_FINGERPRINT,
  HEADER_NODE_COUNT,
  HEADER_LIST_SIZES,
  HEADER_NAME_WORDS = HEADER_LIST_SIZES + LIST_COUNT,
  HEADER_NAMES
};

// From version 2 the number of bisections follows, or NO_BISECTIONS if the mesh cannot change, and then each one's
// words. A checksum ends the header.
#define NO_BISECTIONS UINT64_MAX
enum { BISECTION_ENDS, BISECTION_POINT = 2, BISECTION_WORDS = 5 };

// A slot's first words. The columns, the state and the nodal fields follow, then a checksum.
enum { SLOT_ROW_COUNT, SLOT_STEP, SLOT_TIME, SLOT_EXODUS_STEPS, SLOT_EXODUS_SIZE, SLOT_EXODUS_TIME, SLOT_VALUES };

// How far the other two files had come when a step was finished.
typedef struct {
  int64_t row_count;
  ExodusMark exodus;
} RestartMark;

// From the machine's byte order to the file's, and back.
static inline uint64_t restart_word(uint64_t word) {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  return __builtin_bswap64(word);
#else
  return word;
#endif
}

void restart_put_reals(uint64_t *words, const double *values, size_t count);
void restart_get_reals(const uint64_t *words, double *values, size_t count);
NameList restart_list(const ResultsLayout *layout, RestartList list);
// Of words in the file's byte order.
uint64_t restart_checksum(uint64_t seed, const uint64_t *words, size_t count);
// Of the sizes and the connectivity. The coordinates are compared with those in the Exodus file.
uint64_t restart_fingerprint(const Mesh *mesh);
