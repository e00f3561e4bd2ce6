#include "solvers/linear/band.h"

#include "solvers/linear/patch.h"
#include "solvers/linear/row_product.h"

// The band is chosen again once it lacks a node with less than the first share of its stiffness left, and then takes
// all with less than the second.
static const double MUST_JOIN = 0.005, MAY_JOIN = 0.01;

struct Band {
  unsigned char *members; // of each local node
  Patch *patch;
  RowProduct *product;
  Vec work;
};

static PetscErrorCode select_rows(const Band *b, PetscInt size, PetscInt block_size) {
  unsigned char *rows;
  PetscCall(PetscMalloc1(size + 1, &rows));
  for (PetscInt i = 0; i < size; i++) rows[i] = b->members[i / block_size];
  row_product_select(b->product, rows);
  return PetscFree(rows);
}

static PetscErrorCode create(Mat matrix, const LinearSolid *solid, Band **band) {
  PetscInt size, n;
  PetscCall(PetscNew(band));
  Band *b = *band;
  PetscCall(MatGetLocalSize(matrix, &size, NULL));
  PetscCall(MatGetBlockSize(matrix, &n));
  PetscCall(PetscMalloc1(size / n + 1, &b->members));
  for (PetscInt i = 0; i < size / n; i++) b->members[i] = solid->integrity[i] < MAY_JOIN;
  PetscCall(patch_create(matrix, solid->points, b->members, &b->patch));
  PetscCall(row_product_create(matrix, &b->product));
  PetscCall(select_rows(b, size, n));
  return MatCreateVecs(matrix, &b->work, NULL);
}

PetscErrorCode band_destroy(Band **band) {
  Band *b = *band;
  if (!b) return 0;
  PetscCall(VecDestroy(&b->work));
  PetscCall(row_product_destroy(&b->product));
  PetscCall(patch_destroy(&b->patch));
  PetscCall(PetscFree(b->members));
  return PetscFree(*band);
}

static PetscErrorCode lacks_a_node(const Band *b, Mat matrix, const LinearSolid *solid, int *lacks) {
  PetscInt size, n;
  PetscCall(MatGetLocalSize(matrix, &size, NULL));
  PetscCall(MatGetBlockSize(matrix, &n));
  *lacks = false;
  for (PetscInt i = 0; i < size / n; i++) *lacks |= solid->integrity[i] < MUST_JOIN && !(b && b->members[i]);
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, lacks, 1, MPI_INT, MPI_MAX, PetscObjectComm((PetscObject)matrix)));
  return 0;
}

PetscErrorCode band_prepare(Band **band, Mat matrix, const LinearSolid *solid, bool *ready) {
  int outgrown;
  *ready = true;
  PetscCall(lacks_a_node(*band, matrix, solid, &outgrown));
  if (outgrown) PetscCall(band_destroy(band));
  if (outgrown) PetscCall(create(matrix, solid, band));
  return *band ? patch_prepare((*band)->patch, ready) : 0;
}

PetscErrorCode band_relax(const Band *b, Vec rhs, Vec x) {
  PetscCall(row_product_multiply(b->product, x, b->work));
  PetscCall(VecAYPX(b->work, -1, rhs));
  return patch_add_solution(b->patch, b->work, x);
}

PetscErrorCode band_eliminate(const Band *b, Vec rhs, Vec x, Vec residual) {
  PetscCall(VecZeroEntries(x));
  PetscCall(patch_add_solution(b->patch, rhs, x));
  PetscCall(row_product_multiply_transposed(b->product, x, residual));
  return VecAYPX(residual, -1, rhs);
}
