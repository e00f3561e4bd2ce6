#include "solvers/linear/multigrid/transfer.h"

#include "solvers/linear/multigrid/small_blocks.h"

static PetscErrorCode link_entries(Transfer *t, MPI_Comm comm, int coarse_count) {
  const int width = padded(t->coarse_size);
  PetscInt *entries;
  PetscCall(PetscMalloc1(width * t->column_count + 1, &entries));
  for (int k = 0; k < width * t->column_count; k++) entries[k] = width * t->numbers[k / width] + k % width;
  PetscCall(block_matrix_link(comm, width * coarse_count, width * t->column_count, entries, &t->link));
  return PetscFree(entries);
}

PetscErrorCode transfer_connect(Transfer *t, MPI_Comm comm, int coarse_count) {
  const int width = padded(t->coarse_size);
  int ranks;
  PetscCallMPI(MPI_Comm_size(comm, &ranks));
  if (ranks == 1) return 0;
  PetscCall(PetscMalloc3(width * t->column_count + 1, &t->coarse, width * t->column_count + 1, &t->sums[0],
                         width * coarse_count + 1, &t->sums[1]));
  return link_entries(t, comm, coarse_count);
}

PetscErrorCode transfer_destroy(Transfer *t) {
  PetscCall(PetscFree(t->columns));
  PetscCall(PetscFree(t->values));
  PetscCall(PetscFree(t->numbers));
  PetscCall(PetscFree3(t->coarse, t->sums[0], t->sums[1]));
  return PetscSFDestroy(&t->link);
}

INLINED void restrict_rows(int n, int modes, const Transfer *t, const float *fine, float *coarse) {
  const PetscInt *columns = t->columns;
  const float *values = t->values;
  const int reach = t->reach;
  for (int i = 0; i < t->count; i++, columns += reach, values += reach * n * modes) {
    float residual[MAX_BLOCK];
    EACH_ROW(r, n) residual[r] = fine[padded(n) * i + r];
    for (int c = 0; c < reach; c++) // unused blocks are zero, and cost less than a branch
      scatter_block(n, modes, values + n * modes * c, residual, coarse + padded(modes) * PetscMax(columns[c], 0));
  }
}

INLINED void prolong_rows(int n, int modes, const Transfer *t, const float *coarse, float *fine) {
  const PetscInt *columns = t->columns;
  const float *values = t->values;
  const int reach = t->reach;
  for (int i = 0; i < t->count; i++, columns += reach, values += reach * n * modes) {
    Row sums[MAX_BLOCK];
    EACH_ROW(r, n) sums[r] = (Row){0};
    for (int c = 0; c < reach; c++)
      gather_block(n, modes, values + n * modes * c, coarse + padded(modes) * PetscMax(columns[c], 0), sums);
    EACH_ROW(r, n) fine[padded(n) * i + r] += row_total(modes, sums[r]);
  }
}

VECTORISED static void multiply(const Transfer *t, bool transposed, const float *x, float *y) {
  if (t->column_count == 0) return;
  if (transposed)
    FOR_SIZES(t->size, t->coarse_size, restrict_rows, t, x, y);
  else
    FOR_SIZES(t->size, t->coarse_size, prolong_rows, t, x, y);
}

PetscErrorCode transfer_restrict(const Transfer *t, const float *fine, int coarse_count, float *coarse) {
  const int width = padded(t->coarse_size);
  float *local = t->link ? t->coarse : coarse;
  memset(local, 0, (size_t)width * t->column_count * sizeof *local);
  multiply(t, true, fine, local);
  if (!t->link) return 0;
  for (int k = 0; k < width * t->column_count; k++) t->sums[0][k] = local[k];
  memset(t->sums[1], 0, (size_t)width * coarse_count * sizeof(double));
  PetscCall(PetscSFReduceBegin(t->link, MPIU_REAL, t->sums[0], t->sums[1], MPIU_SUM));
  PetscCall(PetscSFReduceEnd(t->link, MPIU_REAL, t->sums[0], t->sums[1], MPIU_SUM));
  for (int k = 0; k < width * coarse_count; k++) coarse[k] = (float)t->sums[1][k];
  return 0;
}

PetscErrorCode transfer_prolong(const Transfer *t, const float *coarse, float *fine) {
  if (t->link) PetscCall(block_matrix_send(t->link, sizeof *coarse, coarse, t->coarse));
  multiply(t, false, t->link ? t->coarse : coarse, fine);
  return 0;
}
