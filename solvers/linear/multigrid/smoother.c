#include "solvers/linear/multigrid/smoother.h"

#include "solvers/linear/multigrid/diagonals.h"
#include "solvers/linear/multigrid/small_blocks.h"

PetscErrorCode smoother_create(const BlockMatrix *m, Smoother *s) {
  const size_t n = (size_t)m->size, width = (size_t)padded(m->size), nodes = (size_t)m->count + m->ghost_count + 1;
  const size_t lower = (size_t)(m->start[OWN][m->count] - m->count) / 2;
  *s = (Smoother){.matrix = m};
  PetscCall(PetscCalloc4(m->count + 1, &s->start, lower + 1, &s->columns, n * n * lower + MAX_WIDTH, &s->values[OWN],
                         n * n * m->start[GHOST][m->count] + MAX_WIDTH, &s->values[GHOST]));
  PetscCall(PetscCalloc5(n * width * nodes, &s->inverses, nodes, &s->weights, width * nodes, &s->rhs, width * nodes,
                         &s->solution, width * nodes, &s->residual));
  for (int i = 0, slot = 0; i < m->count; s->start[++i] = slot)
    for (int k = m->start[OWN][i]; k < m->start[OWN][i + 1]; k++)
      if (m->columns[OWN][k] < i) s->columns[slot++] = m->columns[OWN][k];
  return 0;
}

PetscErrorCode smoother_destroy(Smoother *s) {
  PetscCall(PetscFree4(s->start, s->columns, s->values[OWN], s->values[GHOST]));
  return PetscFree5(s->inverses, s->weights, s->rhs, s->solution, s->residual);
}

INLINED void copy_rows(int n, const Smoother *s, double scale, bool *definite) {
  const BlockMatrix *m = s->matrix;
  float *next[PARTS] = {s->values[OWN], s->values[GHOST]};
  for (int i = 0; i < m->count; i++) {
    double inverse[MAX_BLOCK * MAX_BLOCK], springs[MAX_BLOCK];
    EACH_BLOCK (part, k, m, i) {
      if (part == OWN && m->columns[OWN][k] >= i) continue;
      const Block block = block_matrix_block(m, part, i, k);
      EACH_ROW(r, n) EACH_ROW(c, n) next[part][n * r + c] = (float)(scale * block.values[block.stride * r + c]);
      next[part] += n * n;
    }
    *definite &= diagonal_invert(n, block_matrix_diagonal(m, i), inverse, springs);
    EACH_ROW(r, n)
    EACH_ROW(c, n) s->inverses[padded(n) * ((size_t)n * i + r) + c] = (float)(inverse[n * r + c] / scale);
  }
}

// The norm of a block between two nodes, each scaled by the root of its diagonal.
static double coupling(int n, const float *row_inverse, const float *block, const float *column_inverse) {
  double trace = 0;
  for (int r = 0; r < n; r++)
    for (int c = 0; c < n; c++) {
      double left = 0, right = 0;
      for (int j = 0; j < n; j++) {
        left += (double)row_inverse[padded(n) * r + j] * block[n * j + c];
        right += (double)block[n * r + j] * column_inverse[padded(n) * j + c];
      }
      trace += left * right;
    }
  return sqrt(fabs(trace));
}

// A sweep converges, and so the cycle is positive definite, if 2 / weight - 1 exceeds a node's coupling to its ghosts.
static void choose_weights(const Smoother *s) {
  const BlockMatrix *m = s->matrix;
  const size_t n = (size_t)m->size, area = n * padded(m->size);
  for (int i = 0; i < m->count; i++) {
    double sum = 0;
    for (int k = m->start[GHOST][i]; k < m->start[GHOST][i + 1]; k++)
      sum += coupling(m->size, s->inverses + area * i, s->values[GHOST] + n * n * k,
                      s->inverses + area * m->columns[GHOST][k]);
    s->weights[i] = (float)PetscMin(1, 2 / (1.1 + sum));
  }
}

VECTORISED static void copy(const Smoother *s, double scale, bool *definite) {
  FOR_SIZE(s->matrix->size, copy_rows, s, scale, definite);
}

PetscErrorCode smoother_refresh(Smoother *s, double scale, bool *definite) {
  const BlockMatrix *m = s->matrix;
  copy(s, scale, definite);
  PetscCall(block_matrix_update_ghosts(m, sizeof(float) * m->size * padded(m->size), s->inverses));
  choose_weights(s);
  return 0;
}

// Relaxes one node, and passes its new value on to the earlier ones. Going forward they take it as their residual, and
// going backward as their right-hand side.
INLINED void relax(int n, bool forward, const Smoother *s, int i) {
  const int width = padded(n), begin = s->start[i], end = s->start[i + 1], *columns = s->columns;
  const float *values = s->values[OWN], weight = s->weights[i], *inverse = s->inverses + (size_t)n * width * i;
  float *solution = s->solution, *residual = s->residual, factors[MAX_BLOCK];
  Row sums[MAX_BLOCK], relaxed = {0};
  EACH_ROW(r, n) sums[r] = (Row){0};
  __builtin_prefetch(values + (size_t)n * n * begin + (forward ? 512 : -512));
  for (int k = begin; k < end; k++) {
    if (n > 1) __builtin_prefetch(values + (size_t)n * n * k + (forward ? 768 : -768));
    if (n > 3) __builtin_prefetch(values + (size_t)n * n * k + (forward ? 784 : -752));
    gather_block(n, n, values + (size_t)n * n * k, solution + (size_t)width * columns[k], sums);
  }
  EACH_ROW(r, n) {
    const float rest = (forward ? s->rhs : residual)[width * i + r] - row_total(n, sums[r]);
    relaxed = row_add_scaled(relaxed, row_load(n, inverse + width * r), weight * rest);
    if (forward) residual[width * i + r] = (1 - weight) * rest;
  }
  if (!forward) relaxed = row_add_scaled(relaxed, row_load(n, solution + width * i), 1 - weight);
  row_store(n, relaxed, solution + width * i);
  EACH_ROW(r, n) factors[r] = -row_entry(n, relaxed, r);
  for (int k = begin; k < end; k++)
    scatter_block(n, n, values + (size_t)n * n * k, factors, residual + (size_t)width * columns[k]);
}

INLINED void sweep_rows(int n, const Smoother *smoother, bool forward) {
  const Smoother s = *smoother; // which no store can then alias
  const int count = s.matrix->count;
  if (forward)
    for (int i = 0; i < count; i++) relax(n, true, &s, i);
  else
    for (int i = count - 1; i >= 0; i--) relax(n, false, &s, i);
}

VECTORISED static void sweep(const Smoother *s, bool forward) {
  FOR_SIZE(s->matrix->size, sweep_rows, s, forward);
}

INLINED void subtract_ghost_rows(int n, const Smoother *s) {
  const BlockMatrix *m = s->matrix;
  for (int i = 0; i < m->count; i++) {
    if (m->start[GHOST][i] == m->start[GHOST][i + 1]) continue;
    Row sums[MAX_BLOCK];
    EACH_ROW(r, n) sums[r] = (Row){0};
    for (int k = m->start[GHOST][i]; k < m->start[GHOST][i + 1]; k++)
      gather_block(n, n, s->values[GHOST] + (size_t)n * n * k, s->solution + (size_t)padded(n) * m->columns[GHOST][k],
                   sums);
    EACH_ROW(r, n) s->residual[padded(n) * i + r] -= row_total(n, sums[r]);
  }
}

VECTORISED static PetscErrorCode subtract_ghosts(const Smoother *s) {
  const BlockMatrix *m = s->matrix;
  PetscCall(block_matrix_update_ghosts(m, sizeof(float) * padded(m->size), s->solution));
  if (m->ghost_count > 0) FOR_SIZE(m->size, subtract_ghost_rows, s);
  return 0;
}

PetscErrorCode smoother_descend(const Smoother *s) {
  sweep(s, true);
  return subtract_ghosts(s);
}

PetscErrorCode smoother_ascend(const Smoother *s) {
  memcpy(s->residual, s->rhs, sizeof(float) * padded(s->matrix->size) * s->matrix->count);
  PetscCall(subtract_ghosts(s));
  sweep(s, false);
  return 0;
}
