// The sparsity of every matrix, by nodes, and direct access to the values of PETSc's matrices with that sparsity.
#pragma once

#include <petscmat.h>

#include "app/mesh/parallel/subdomain.h"

// Like PETSc, we keep the columns of owned nodes (part 0) apart from those of ghosts (part 1).
// A slot numbers a pair of nodes, through both parts.
typedef struct {
  const Subdomain *subdomain;
  int *start[2]; // the first slot of each owned row, and the end; part 1 begins where part 0 ends
  int *columns;  // of each slot, as a local node
} Pattern;

// The values of a matrix with `rows` by `columns` entries for each slot, while it is open.
typedef struct {
  const Pattern *pattern;
  int rows, columns;
  double *parts[2];
} MatrixValues;

void pattern_create(const Subdomain *subdomain, Pattern *pattern);
void pattern_destroy(Pattern *pattern);
// The row must be owned.
int pattern_slot(const Pattern *pattern, int row, int column);

// Flags the owned nodes that share a cell with a flagged node, which may be a ghost.
void pattern_flag_neighbours(const Pattern *pattern, const unsigned char *flags, unsigned char *neighbours);

// The slots of a row start here, in the part that holds the column.
static inline int pattern_row_start(const Pattern *pattern, int row, int column) {
  return pattern->start[column >= pattern->subdomain->owned_count][row];
}

// The slot, counted from there.
static inline uint16_t pattern_place(const Pattern *pattern, int row, int column) {
  return (uint16_t)(pattern_slot(pattern, row, column) - pattern_row_start(pattern, row, column));
}

// These three are collective.
PetscErrorCode pattern_create_matrix(const Pattern *pattern, int rows, int columns, Mat *matrix);
PetscErrorCode pattern_open_matrix(const Pattern *pattern, Mat matrix, MatrixValues *values);
PetscErrorCode pattern_close_matrix(Mat matrix, MatrixValues *values);

// Zeroes the rows of the flagged nodes, or all if `flags` is NULL.
void matrix_values_clear(const MatrixValues *values, const unsigned char *flags);

// The first entry of a slot's block, whose rows lie `stride` apart.
static inline double *matrix_values_block(const MatrixValues *values, int node, int slot, int *stride) {
  const Pattern *pattern = values->pattern;
  const int part = slot >= pattern->start[1][0], *start = pattern->start[part];
  const size_t rows_before = (size_t)values->rows * (size_t)(start[node] - start[0]);
  *stride = values->columns * (start[node + 1] - start[node]);
  return values->parts[part] + (size_t)values->columns * (rows_before + (size_t)(slot - start[node]));
}
