// How large this rank's cells are, and how small they may become. It holds for one model.
#pragma once

#include "app/assembly/assembly.h"

// Each is by cell.
typedef struct {
  float *size;
  float *finest; // an unbreakable cell has the least of the breakable ones'
  int batch_count;
  const Batch **batches; // those with a cell that is not yet finest
} CellSizes;

// A cell is as fine as it need be if it is within this factor, so that rounding never decides.
#define SIZE_SLACK 1.0001F

// Collective. Needs only the assembly's domain and materials, and then has no batches.
CellSizes cell_sizes_create(const Assembly *assembly);
void cell_sizes_destroy(CellSizes *sizes);

static inline bool cell_is_coarse(const CellSizes *sizes, int cell) {
  return sizes->size[cell] > SIZE_SLACK * sizes->finest[cell];
}
