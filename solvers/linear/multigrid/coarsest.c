#include "solvers/linear/multigrid/coarsest.h"

#include "solvers/linear/multigrid/diagonals.h"
#include "solvers/linear/multigrid/small_blocks.h"

// The motions of small aggregates can depend on one another, which leaves pivots of round-off.
static const double SHIFT = 1e-12;

static void fill(const BlockMatrix *m, double scale, double *assembled) {
  const int n = m->size;
  for (int i = 0; i < m->count; i++) {
    double inverse[MAX_BLOCK * MAX_BLOCK], springs[MAX_BLOCK];
    for (int k = m->start[OWN][i]; k < m->start[OWN][i + 1]; k++) {
      const Block block = block_matrix_block(m, OWN, i, k);
      for (int r = 0; r < n; r++)
        for (int c = 0, column = n * m->columns[OWN][k]; c < n && column <= n * i + r; c++, column++)
          assembled[dense_offset(n * i + r, column)] = scale * block.values[block.stride * r + c];
    }
    diagonal_invert(n, block_matrix_diagonal(m, i), inverse, springs);
    for (int r = 0; r < n; r++) {
      double *entry = assembled + dense_offset(n * i + r, n * i + r);
      *entry += SHIFT * *entry + scale * springs[r];
    }
  }
}

PetscErrorCode coarsest_create(const BlockMatrix *m, double scale, Coarsest *c, bool *definite) {
  const int size = m->size * m->count, strips = (size + TILE - 1) / TILE;
  double *assembled;
  *c = (Coarsest){.size = m->size, .count = m->count, .front = {.pivots = strips}};
  if (size == 0) return 0;
  PetscCall(PetscCalloc2(dense_triangle_size(strips), &c->front.factor, TILE * strips, &c->vector));
  PetscCall(PetscCalloc1(dense_triangle_size(strips), &assembled));
  fill(m, scale, assembled);
  for (int i = size; i < TILE * strips; i++) assembled[dense_offset(i, i)] = 1;
  *definite &= dense_front_factor(&c->front, assembled);
  return PetscFree(assembled);
}

PetscErrorCode coarsest_destroy(Coarsest *c) {
  return PetscFree2(c->front.factor, c->vector);
}

void coarsest_solve(const Coarsest *c, const float *rhs, float *solution) {
  const int n = c->size, width = padded(n);
  if (c->count == 0) return;
  memset(c->vector, 0, sizeof(double) * TILE * c->front.pivots);
  for (int i = 0; i < c->count; i++)
    for (int r = 0; r < n; r++) c->vector[n * i + r] = rhs[width * i + r];
  dense_front_forward(&c->front, c->vector);
  dense_front_backward(&c->front, c->vector, NULL);
  for (int i = 0; i < c->count; i++)
    for (int r = 0; r < n; r++) solution[width * i + r] = (float)c->vector[n * i + r];
}
