#include "solvers/linear/symmetric_product.h"

#include "solvers/linear/multigrid/small_blocks.h"

enum { AHEAD = 512 }; // entries are fetched from memory so far ahead of their use

PetscErrorCode symmetric_product_create(const BlockMatrix *m, SymmetricProduct *p) {
  const size_t lower = (size_t)(m->start[OWN][m->count] + m->count) / 2,
               length = (size_t)padded(m->size) * (m->count + m->ghost_count + 1);
  *p = (SymmetricProduct){.matrix = m};
  PetscCall(PetscCalloc5(m->count + 1, &p->start, lower + 1, &p->columns, lower * m->size * m->size + MAX_WIDTH,
                         &p->values, length, &p->x, length, &p->y));
  for (int i = 0, slot = 0; i < m->count; p->start[++i] = slot)
    for (int k = m->start[OWN][i]; k < m->start[OWN][i + 1] && m->columns[OWN][k] <= i; k++)
      p->columns[slot++] = m->columns[OWN][k];
  return 0;
}

PetscErrorCode symmetric_product_destroy(SymmetricProduct *p) {
  return PetscFree5(p->start, p->columns, p->values, p->x, p->y);
}

INLINED void copy_rows(int n, const SymmetricProduct *p) {
  const BlockMatrix *m = p->matrix;
  double *next = p->values;
  for (int i = 0; i < m->count; i++) {
    const Block row = block_matrix_block(m, OWN, i, m->start[OWN][i]);
    for (int k = 0; k < p->start[i + 1] - p->start[i]; k++, next += n * n)
      EACH_ROW(r, n) EACH_ROW(c, n) next[n * r + c] = row.values[row.stride * r + n * k + c];
    for (int k = 1; k <= n * n; k++) next[-k] /= 2;
  }
}

VECTORISED static void copy(const SymmetricProduct *p) {
  FOR_DIMENSION(p->matrix->size, copy_rows, p);
}

void symmetric_product_refresh(const SymmetricProduct *p) {
  copy(p);
}

INLINED void multiply_scalars(const SymmetricProduct *p) {
  for (int i = 0; i < p->matrix->count; i++) {
    const double own = p->x[i];
    double sum = p->y[i] = 0;
    for (int k = p->start[i]; k < p->start[i + 1]; k++) {
      sum += p->values[k] * p->x[p->columns[k]];
      p->y[p->columns[k]] += p->values[k] * own;
    }
    p->y[i] += sum;
  }
}

INLINED void multiply_blocks(int n, const SymmetricProduct *p) {
  const int count = p->matrix->count, *start = p->start, *columns = p->columns;
  const double *block = p->values;
  FourDoubles *x = (FourDoubles *)p->x, *y = (FourDoubles *)p->y;
  for (int i = 0; i < count; i++) {
    const FourDoubles own = x[i];
    FourDoubles sums[3] = {{0}}, total = y[i] = (FourDoubles){0};
    for (int k = start[i], end = start[i + 1]; k < end; k++, block += n * n) {
      const FourDoubles other = x[columns[k]];
      FourDoubles mirrored = y[columns[k]];
      __builtin_prefetch(block + AHEAD);
      EACH_ROW(r, n) {
        const FourDoubles row = *(const FourDoubles *)(block + n * r);
        sums[r] += row * other;
        mirrored += row * own[r];
      }
      y[columns[k]] = mirrored;
    }
    EACH_ROW(r, n) EACH_ROW(c, n) total[r] += sums[r][c];
    y[i] += total;
  }
}

INLINED void spread(int n, const SymmetricProduct *p, const double *x) {
  for (int i = 0; i < p->matrix->count; i++) EACH_ROW(r, n) p->x[padded(n) * i + r] = x[n * i + r];
}

INLINED void multiply_rows(int n, const SymmetricProduct *p, double *result) {
  const BlockMatrix *m = p->matrix;
  if (n == 1)
    multiply_scalars(p);
  else
    multiply_blocks(n, p);
  for (int i = 0; i < m->count; i++) {
    double sums[3];
    EACH_ROW(r, n) sums[r] = p->y[padded(n) * i + r];
    for (int k = m->start[GHOST][i]; k < m->start[GHOST][i + 1]; k++) {
      const Block block = block_matrix_block(m, GHOST, i, k);
      EACH_ROW(r, n)
      EACH_ROW(c, n) sums[r] += block.values[block.stride * r + c] * p->x[padded(n) * m->columns[GHOST][k] + c];
    }
    EACH_ROW(r, n) result[n * i + r] = sums[r];
  }
}

VECTORISED static PetscErrorCode multiply(const SymmetricProduct *p, const double *x, double *result) {
  const int size = p->matrix->size;
  FOR_DIMENSION(size, spread, p, x);
  PetscCall(block_matrix_update_ghosts(p->matrix, sizeof(double) * padded(size), p->x));
  FOR_DIMENSION(size, multiply_rows, p, result);
  return 0;
}

PetscErrorCode symmetric_product_multiply(const SymmetricProduct *p, Vec x, Vec result) {
  const PetscScalar *in;
  PetscScalar *out;
  PetscCall(VecGetArrayRead(x, &in));
  PetscCall(VecGetArrayWrite(result, &out));
  PetscCall(multiply(p, in, out));
  PetscCall(VecRestoreArrayWrite(result, &out));
  return VecRestoreArrayRead(x, &in);
}
