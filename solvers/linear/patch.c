#include "solvers/linear/patch.h"

#include "solvers/linear/backend.h"

// Each cut between ranks adds to the dense front that they all factor.
enum { MAX_RANKS = 4, LEAST_SHARE = 300 };

struct Patch {
  IS rows; // that this rank factors, which need not be its own
  Mat whole, matrix;
  bool copied; // the matrix has not yet been factored since it was made
  LinearSolver solver;
  VecScatter scatter;
  Vec rhs, solution;
};

typedef struct {
  double point[3], key;
  PetscInt node;
} Member;

static int compare_members(const void *a, const void *b) {
  const Member *p = a, *q = b;
  return p->key != q->key ? (p->key > q->key) - (p->key < q->key) : (p->node > q->node) - (p->node < q->node);
}

static void sort_along_longest_axis(Member *members, int count) {
  double longest = -1;
  for (int axis = 0; axis < 3; axis++) {
    double low = INFINITY, high = -INFINITY;
    for (int i = 0; i < count; i++) {
      low = fmin(low, members[i].point[axis]);
      high = fmax(high, members[i].point[axis]);
    }
    for (int i = 0; high - low > longest && i < count; i++) members[i].key = members[i].point[axis];
    longest = fmax(longest, high - low);
  }
  qsort(members, (size_t)count, sizeof *members, compare_members);
}

static PetscErrorCode gather_members(Mat matrix, const double *points, const unsigned char *flags, Member **all,
                                     int *total) {
  MPI_Comm comm = PetscObjectComm((PetscObject)matrix);
  PetscInt first, end, n;
  int rank, ranks, own = 0, *lengths, *offsets;
  PetscCallMPI(MPI_Comm_rank(comm, &rank));
  PetscCallMPI(MPI_Comm_size(comm, &ranks));
  PetscCall(MatGetOwnershipRange(matrix, &first, &end));
  PetscCall(MatGetBlockSize(matrix, &n));
  for (PetscInt i = 0; i < (end - first) / n; i++) own += flags[i] * (int)sizeof(Member);
  PetscCall(PetscCalloc2(ranks, &lengths, ranks + 1, &offsets));
  PetscCallMPI(MPI_Allgather(&own, 1, MPI_INT, lengths, 1, MPI_INT, comm));
  for (int r = 0; r < ranks; r++) offsets[r + 1] = offsets[r] + lengths[r];
  *total = offsets[ranks] / (int)sizeof(Member);
  PetscCall(PetscCalloc1(*total + 1, all));
  Member *next = *all + offsets[rank] / sizeof(Member);
  for (PetscInt i = 0; i < (end - first) / n; i++) {
    if (!flags[i]) continue;
    memcpy(next->point, points + 3 * i, sizeof next->point);
    next++->node = i + first / n;
  }
  PetscCallMPI(MPI_Allgatherv(MPI_IN_PLACE, 0, MPI_DATATYPE_NULL, *all, lengths, offsets, MPI_BYTE, comm));
  return PetscFree2(lengths, offsets);
}

// The mesh's own partition may cut a band lengthwise, or leave it to one rank. So it is shared out anew, in slices.
static PetscErrorCode choose_rows(Mat matrix, const double *points, const unsigned char *members, int most_slices,
                                  IS *rows) {
  MPI_Comm comm = PetscObjectComm((PetscObject)matrix);
  Member *all;
  PetscInt n, *nodes;
  int rank, ranks, total = 0;
  PetscCallMPI(MPI_Comm_rank(comm, &rank));
  PetscCallMPI(MPI_Comm_size(comm, &ranks));
  PetscCall(MatGetBlockSize(matrix, &n));
  PetscCall(gather_members(matrix, points, members, &all, &total));
  const int slices = PetscMin(PetscMin(ranks, most_slices), 1 + total / LEAST_SHARE);
  const int first = (int)((long)total * PetscMin(rank, slices) / slices),
            count = (int)((long)total * PetscMin(rank + 1, slices) / slices) - first;
  if (slices > 1 && count > 0) sort_along_longest_axis(all, total);
  PetscCall(PetscMalloc1(count + 1, &nodes));
  for (int i = 0; i < count; i++) nodes[i] = all[first + i].node;
  PetscCall(PetscFree(all));
  PetscCall(PetscSortInt(count, nodes));
  return ISCreateBlock(comm, n, count, nodes, PETSC_OWN_POINTER, rows);
}

static PetscErrorCode analyse(Patch *p, const double *points, const unsigned char *members, int most_slices) {
  PetscCall(ISDestroy(&p->rows));
  PetscCall(MatDestroy(&p->matrix));
  PetscCall(choose_rows(p->whole, points, members, most_slices, &p->rows));
  PetscCall(MatCreateSubMatrix(p->whole, p->rows, p->rows, MAT_INITIAL_MATRIX, &p->matrix));
  p->solver = (LinearSolver){.matrix = p->matrix, .comm = PetscObjectComm((PetscObject)p->matrix)};
  PetscCall(ISGetLocalSize(p->rows, &p->solver.size));
  return frontal_backend_attach(&p->solver);
}

PetscErrorCode patch_create(Mat matrix, const double *points, const unsigned char *members, Patch **patch) {
  Vec model;
  PetscCall(PetscNew(patch));
  Patch *p = *patch;
  *p = (Patch){.whole = matrix, .copied = true};
  PetscCall(analyse(p, points, members, MAX_RANKS));
  if (!p->solver.backend) PetscCall(analyse(p, points, members, 1)); // the cuts were too large
  PetscCall(MatCreateVecs(p->matrix, &p->solution, &p->rhs));
  PetscCall(MatCreateVecs(matrix, &model, NULL));
  PetscCall(VecScatterCreate(model, p->rows, p->rhs, NULL, &p->scatter));
  return VecDestroy(&model);
}

PetscErrorCode patch_destroy(Patch **patch) {
  Patch *p = *patch;
  if (!p) return 0;
  PetscCall(VecScatterDestroy(&p->scatter));
  PetscCall(VecDestroy(&p->rhs));
  PetscCall(VecDestroy(&p->solution));
  PetscCall(p->solver.backend->destroy(&p->solver));
  PetscCall(MatDestroy(&p->matrix));
  PetscCall(ISDestroy(&p->rows));
  return PetscFree(*patch);
}

PetscErrorCode patch_prepare(Patch *p, bool *ready) {
  if (!p->copied) PetscCall(MatCreateSubMatrix(p->whole, p->rows, p->rows, MAT_REUSE_MATRIX, &p->matrix));
  p->copied = false;
  return p->solver.backend->prepare(&p->solver, ready);
}

PetscErrorCode patch_add_solution(Patch *p, Vec rhs, Vec x) {
  bool solved;
  PetscCall(VecScatterBegin(p->scatter, rhs, p->rhs, INSERT_VALUES, SCATTER_FORWARD));
  PetscCall(VecScatterEnd(p->scatter, rhs, p->rhs, INSERT_VALUES, SCATTER_FORWARD));
  PetscCall(p->solver.backend->solve(&p->solver, p->rhs, p->solution, (LinearRequest){0}, &solved));
  PetscCall(VecScatterBegin(p->scatter, p->solution, x, ADD_VALUES, SCATTER_REVERSE));
  return VecScatterEnd(p->scatter, p->solution, x, ADD_VALUES, SCATTER_REVERSE);
}
