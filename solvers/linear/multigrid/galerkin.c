#include "solvers/linear/multigrid/galerkin.h"

#include "solvers/linear/multigrid/block_sums.h"
#include "solvers/linear/multigrid/small_blocks.h"

// One node's rows of A P.
typedef struct {
  int count;
  int *columns, *slot_of; // inverse maps; the second is -1 for a column that the rows lack
  double *values;
} Products;

INLINED void add_product(int n, int modes, Block block, const float *prolongation, double *sum) {
  double rows[MAX_BLOCK][MAX_BLOCK];
  EACH_ROW(j, n) EACH_ROW(c, modes) rows[j][c] = prolongation[modes * j + c];
  EACH_ROW(r, n) EACH_ROW(j, n) add_doubles(modes, block.values[block.stride * r + j], rows[j], sum + modes * r);
}

INLINED void multiply_row(int n, int modes, const BlockMatrix *m, const Transfer *t, int node, Products *p) {
  EACH_BLOCK (part, k, m, node) {
    const size_t first = (size_t)t->reach * m->columns[part][k];
    for (size_t c = first; c < first + t->reach && t->columns[c] >= 0; c++) {
      int *slot = &p->slot_of[t->columns[c]];
      if (*slot < 0) {
        p->columns[ *slot = p->count++] = (int)t->columns[c];
        memset(p->values + n * modes * *slot, 0, (size_t)n * modes * sizeof(double));
      }
      add_product(n, modes, block_matrix_block(m, part, node, k), t->values + c * n * modes,
                  p->values + n * modes * *slot);
    }
  }
}

INLINED PetscErrorCode add_node(int n, int modes, const BlockMatrix *m, const Transfer *t, int node, Products *p,
                                BlockSums *sums) {
  multiply_row(n, modes, m, t, node, p);
  for (size_t c = (size_t)t->reach * node; c < (size_t)t->reach * (node + 1) && t->columns[c] >= 0; c++) {
    double weights[MAX_BLOCK * MAX_BLOCK], *sum;
    for (int k = 0; k < n * modes; k++) weights[k] = t->values[c * n * modes + k];
    for (int slot = 0; slot < p->count; slot++) {
      const BlockPlace place = {.row = t->numbers[t->columns[c]], .column = t->numbers[p->columns[slot]]};
      if (place.column > place.row) continue;
      PetscCall(block_sums_find(sums, place, &sum));
      EACH_ROW(r, modes) {
        double row[MAX_BLOCK] = {0};
        EACH_ROW(j, n) add_doubles(modes, weights[modes * j + r], p->values + modes * (n * slot + j), row);
        add_doubles(modes, 1, row, sum + modes * r);
      }
    }
  }
  while (p->count > 0) p->slot_of[p->columns[--p->count]] = -1;
  return 0;
}

VECTORISED static PetscErrorCode add_nodes(const BlockMatrix *m, const Transfer *t, Products *p, BlockSums *sums) {
  for (int node = 0; node < m->count; node++)
    PetscCall(FOR_SIZES(t->size, t->coarse_size, add_node, m, t, node, p, sums));
  return 0;
}

PetscErrorCode galerkin_product(const BlockMatrix *fine, const Transfer *t, const PetscInt *starts,
                                BlockMatrix *coarse) {
  const size_t most = (size_t)t->column_count + 1;
  Products p = {0};
  BlockSums sums = {.size = t->coarse_size};
  PetscCall(PetscMalloc3(most, &p.columns, most, &p.slot_of, most * t->size * t->coarse_size, &p.values));
  memset(p.slot_of, -1, most * sizeof *p.slot_of);
  PetscCall(add_nodes(fine, t, &p, &sums));
  PetscCall(PetscFree3(p.columns, p.slot_of, p.values));
  return block_sums_finish(&sums, fine->comm, starts, coarse);
}
