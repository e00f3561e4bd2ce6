#include "solvers/linear/multigrid/diagonals.h"

#include "solvers/linear/multigrid/small_blocks.h"

// A pivot under this share of its entry counts as zero.
static const double NULL_PIVOT = 1e-6;

// Gauss-Jordan elimination in place.
INLINED bool invert(int n, Block block, double *inverse, double *springs) {
  double a[MAX_BLOCK][MAX_BLOCK], largest = 0;
  bool definite = true;
  EACH_ROW(r, n) EACH_ROW(c, n) a[r][c] = block.values[block.stride * r + c];
  EACH_ROW(r, n) largest = a[r][r] > largest ? a[r][r] : largest;
  EACH_ROW(p, n) {
    const double entry = block.values[(block.stride + 1) * p];
    definite &= a[p][p] >= -NULL_PIVOT * largest;
    springs[p] = a[p][p] > NULL_PIVOT * entry + 1e-20 * largest ? 0 : largest > 0 ? largest : 1;
    const double reciprocal = springs[p] > 0 ? 0 : 1 / a[p][p];
    a[p][p] = 1;
    EACH_ROW(c, n) a[p][c] *= reciprocal;
    EACH_ROW(r, n) {
      if (r == p) continue;
      const double factor = a[r][p];
      a[r][p] = 0;
      EACH_ROW(c, n) a[r][c] -= factor * a[p][c];
    }
  }
  EACH_ROW(r, n) EACH_ROW(c, n) inverse[n * r + c] = a[r][c];
  return definite;
}

bool diagonal_invert(int size, Block block, double *inverse, double *springs) {
  return FOR_SIZE(size, invert, block, inverse, springs);
}
