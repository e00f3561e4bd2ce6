// Arithmetic on the blocks of one node. Sizes are constants where these are inlined, so a row is one vector register.
//
// A node's values are padded to that width. The rows of a stored block are not: loading one takes in the start of the
// next, which only ever reaches the padding of a result.
#pragma once

#include "solvers/linear/multigrid/block_matrix.h"
#include "solvers/vectorised.h"

enum { MAX_WIDTH = 8 };

#define VECTOR_OF(count, type) \
  type __attribute__((vector_size((count) * sizeof(type)), aligned(sizeof(type)), may_alias))
typedef VECTOR_OF(4, float) FourFloats;
typedef VECTOR_OF(8, float) EightFloats;
typedef VECTOR_OF(2, double) TwoDoubles;
typedef VECTOR_OF(4, double) FourDoubles;

#ifdef __clang__
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a declared name
#define EACH_ROW(row, size) _Pragma("clang loop unroll(full)") for (int row = 0; (row) < (size); (row)++)
#else
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a declared name
#define EACH_ROW(row, size) _Pragma("GCC unroll 6") for (int row = 0; (row) < (size); (row)++)
#endif

// These call an inlined function with constants: a block size of the first level, that of any level, and also that of
// the next.
#define FOR_DIMENSION(size, function, ...) \
  ((size) == 1 ? function(1, __VA_ARGS__) : (size) == 2 ? function(2, __VA_ARGS__) : function(3, __VA_ARGS__))
#define FOR_SIZE(size, function, ...) \
  ((size) == 6 ? function(6, __VA_ARGS__) : FOR_DIMENSION(size, function, __VA_ARGS__))
#define FOR_SIZES(size, coarse_size, function, ...)   \
  ((size) == 1          ? function(1, 1, __VA_ARGS__) \
   : (size) == 2        ? function(2, 3, __VA_ARGS__) \
   : (size) == 6        ? function(6, 6, __VA_ARGS__) \
   : (coarse_size) == 3 ? function(3, 3, __VA_ARGS__) \
                        : function(3, 6, __VA_ARGS__))

INLINED int padded(int size) {
  return size == 1 ? 1 : size <= 4 ? 4 : MAX_WIDTH;
}

typedef struct {
  EightFloats eight;
  FourFloats four;
  float one;
} Row; // only the member that suits the size is used

INLINED Row row_load(int size, const float *values) {
  if (size == 1) return (Row){.one = *values};
  return size <= 4 ? (Row){.four = *(const FourFloats *)values} : (Row){.eight = *(const EightFloats *)values};
}

INLINED void row_store(int size, Row row, float *values) {
  if (size == 1)
    *values = row.one;
  else if (size <= 4)
    *(FourFloats *)values = row.four;
  else
    *(EightFloats *)values = row.eight;
}

INLINED Row row_add_scaled(Row sum, Row row, float factor) {
  return (Row){
      .eight = sum.eight + row.eight * factor, .four = sum.four + row.four * factor, .one = sum.one + row.one * factor};
}

INLINED Row row_add_product(Row sum, Row a, Row b) {
  return (Row){
      .eight = sum.eight + a.eight * b.eight, .four = sum.four + a.four * b.four, .one = sum.one + a.one * b.one};
}

INLINED float row_entry(int size, Row row, int index) {
  return size == 1 ? row.one : size <= 4 ? row.four[index] : row.eight[index];
}

INLINED float row_total(int size, Row row) {
  float total = row_entry(size, row, 0);
  EACH_ROW(c, size - 1) total += row_entry(size, row, c + 1);
  return total;
}

// sums[r] gathers, entry by entry, row r of a stored block times x.
INLINED void gather_block(int rows, int columns, const float *block, const float *x, Row *sums) {
  const Row values = row_load(columns, x);
  EACH_ROW(r, rows) sums[r] = row_add_product(sums[r], row_load(columns, block + columns * r), values);
}

// Adds the block's transpose times `factors` to y.
INLINED void scatter_block(int rows, int columns, const float *block, const float *factors, float *y) {
  Row sum = row_load(columns, y);
  EACH_ROW(r, rows) sum = row_add_scaled(sum, row_load(columns, block + columns * r), factors[r]);
  row_store(columns, sum, y);
}

// Adds a multiple of `size` doubles to as many others.
INLINED void add_doubles(int size, double factor, const double *from, double *to) {
  if (size >= 4) *(FourDoubles *)to += factor * *(const FourDoubles *)from;
  if (size >= 2) *(TwoDoubles *)(to + size / 4 * 4) += factor * *(const TwoDoubles *)(from + size / 4 * 4);
  if (size % 2) to[size - 1] += factor * from[size - 1];
}
