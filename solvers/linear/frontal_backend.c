// Hands a distributed PETSc matrix to our Cholesky factorisation.
// A row that is coupled to a lower rank belongs to the interface, which separates the other rows of all ranks.
#include "solvers/linear/backend.h"
#include "solvers/linear/cholesky.h"
#include "solvers/linear/matrix_parts.h"

typedef struct {
  Cholesky *cholesky;
  MatrixParts matrix;
  int split; // entries in the first part
  int private_size, shared_size;
  int *unknown;         // of each local row, in the factorisation: private ones first, then the whole interface
  int *places;          // of each local row, in the factorisation's vector
  unsigned char *flags; // of each unknown
} Frontal;

typedef struct {
  PetscInt first_row, *interface; // the interface's global rows, ascending
} Numbering;

static PetscErrorCode number_unknowns(const LinearSolver *solver, Frontal *f, Numbering *rows) {
  int ranks, rank, own = 0, *counts, *offsets;
  PetscCallMPI(MPI_Comm_size(solver->comm, &ranks));
  PetscCallMPI(MPI_Comm_rank(solver->comm, &rank));
  for (int i = 0; i < solver->size; i++) {
    const bool shared = f->matrix.count > 1 && f->matrix.start[1][i] < f->matrix.start[1][i + 1] &&
                        f->matrix.ghost_columns[f->matrix.columns[1][f->matrix.start[1][i]]] < rows->first_row;
    f->unknown[i] = shared ? -++own : f->private_size++;
  }
  PetscCall(PetscMalloc2(ranks, &counts, ranks, &offsets));
  PetscCallMPI(MPI_Allgather(&own, 1, MPI_INT, counts, 1, MPI_INT, solver->comm));
  for (int r = 0; r < ranks; f->shared_size += counts[r++]) offsets[r] = f->shared_size;
  if (f->shared_size <= MAX_INTERFACE) {
    PetscCall(PetscMalloc1(f->shared_size + 1, &rows->interface));
    for (int i = 0; i < solver->size; i++) {
      if (f->unknown[i] >= 0) continue;
      const int index = offsets[rank] - f->unknown[i] - 1;
      rows->interface[index] = rows->first_row + i;
      f->unknown[i] = f->private_size + index;
    }
    PetscCallMPI(
        MPI_Allgatherv(MPI_IN_PLACE, 0, MPI_DATATYPE_NULL, rows->interface, counts, offsets, MPIU_INT, solver->comm));
  }
  return PetscFree2(counts, offsets);
}

// Lists each symmetric pair on one rank only: that of its private unknown if it has one, else that of its later one.
static PetscErrorCode list_entries(const LinearSolver *solver, const Frontal *f, const Numbering *rows,
                                   CholeskyEntry *entries, size_t *count) {
  for (int i = 0; i < solver->size; i++) {
    const int row = f->unknown[i];
    for (int part = 0; part < f->matrix.count; part++)
      for (PetscInt k = f->matrix.start[part][i]; k < f->matrix.start[part][i + 1]; k++) {
        PetscInt column = f->matrix.columns[part][k];
        if (part == 1)
          PetscCall(PetscFindInt(f->matrix.ghost_columns[column], f->shared_size, rows->interface, &column));
        if (column < 0) continue;
        column = part == 1 ? f->private_size + column : f->unknown[column];
        const bool row_shared = row >= f->private_size, column_shared = column >= f->private_size;
        if (row_shared == column_shared ? column <= row : column_shared)
          entries[(*count)++] = (CholeskyEntry){row, (int)column, (int)k + part * f->split};
      }
  }
  return 0;
}

// Of the private blocks; NULL if the matrix carries none.
static PetscErrorCode find_order(const LinearSolver *solver, const Frontal *f, int block_size, int **order) {
  IS given;
  const PetscInt *blocks;
  *order = NULL;
  PetscCall(PetscObjectQuery((PetscObject)solver->matrix, LINEAR_SOLVER_ORDER, (PetscObject *)&given));
  if (!given) return 0;
  PetscCall(PetscMalloc1(f->private_size / block_size + 1, order));
  PetscCall(ISGetIndices(given, &blocks));
  for (int i = 0, count = 0; i < solver->size / block_size; i++)
    if (f->unknown[block_size * blocks[i]] < f->private_size)
      (*order)[count++] = f->unknown[block_size * blocks[i]] / block_size;
  return ISRestoreIndices(given, &blocks);
}

static PetscErrorCode create_factorisation(const LinearSolver *solver, Frontal *f, const Numbering *rows) {
  PetscInt block_size;
  CholeskyEntry *entries;
  PetscCall(MatGetBlockSize(solver->matrix, &block_size));
  f->split = (int)f->matrix.start[0][solver->size];
  PetscCall(PetscMalloc1(f->split / 2 + solver->size + (f->matrix.count > 1 ? f->matrix.start[1][solver->size] : 0),
                         &entries));
  CholeskyPattern pattern = {f->private_size + f->shared_size, (int)block_size, f->shared_size, 0, entries};
  PetscCall(list_entries(solver, f, rows, entries, &pattern.entry_count));
  int *order;
  PetscCall(find_order(solver, f, (int)block_size, &order));
  pattern.order = order;
  PetscCall(cholesky_create(solver->comm, &pattern, &f->cholesky));
  PetscCall(PetscFree(order));
  for (int i = 0; i < solver->size; i++) f->places[i] = cholesky_places(f->cholesky)[f->unknown[i]];
  PetscCall(PetscCalloc1(pattern.size + 1, &f->flags));
  return PetscFree(entries);
}

static PetscErrorCode prepare(LinearSolver *solver, bool *ready) {
  Frontal *f = solver->context;
  if (solver->kept) {
    memset(f->flags + f->private_size, 0, (size_t)f->shared_size);
    for (int i = 0; i < solver->size; i++) f->flags[f->unknown[i]] = solver->kept[i];
    if (f->shared_size > 0)
      PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, f->flags + f->private_size, f->shared_size, MPI_UNSIGNED_CHAR, MPI_MAX,
                                 solver->comm));
    cholesky_focus(f->cholesky, f->flags);
  }
  const PetscScalar *values[2];
  PetscCall(matrix_parts_get_values(&f->matrix, values));
  PetscCall(cholesky_factor(f->cholesky, values[0], f->split, values[1], solver->kept ? f->flags : NULL, ready));
  PetscCall(matrix_parts_restore_values(&f->matrix, values));
  solver->statistics.setups++;
  return 0;
}

static void focus(LinearSolver *solver, const unsigned char *wanted) {
  const Frontal *f = solver->context;
  if (solver->kept) return;
  for (int i = 0; i < solver->size; i++) f->flags[f->unknown[i]] = wanted[i];
  cholesky_focus(f->cholesky, f->flags);
}

static PetscErrorCode solve(LinearSolver *solver, Vec rhs, Vec solution, LinearRequest request, bool *solved) {
  const Frontal *f = solver->context;
  const unsigned char *kept = solver->kept;
  const PetscScalar *b;
  PetscScalar *x;
  double *vector = cholesky_clear_vector(f->cholesky);
  PetscCall(VecGetArrayRead(rhs, &b));
  for (int i = 0; i < solver->size; i++) vector[f->places[i]] = !kept || kept[i] ? b[i] : 0;
  PetscCall(VecRestoreArrayRead(rhs, &b));
  PetscCall(cholesky_solve(f->cholesky, request.focused || kept));
  PetscCall(VecGetArrayWrite(solution, &x));
  for (int i = 0; i < solver->size; i++) x[i] = vector[f->places[i]];
  *solved = true;
  return VecRestoreArrayWrite(solution, &x);
}

static PetscErrorCode destroy(LinearSolver *solver) {
  Frontal *f = solver->context;
  PetscCall(cholesky_destroy(&f->cholesky));
  PetscCall(matrix_parts_release(&f->matrix));
  PetscCall(PetscFree2(f->unknown, f->places));
  PetscCall(PetscFree(f->flags));
  return PetscFree(solver->context);
}

PetscErrorCode frontal_backend_attach(LinearSolver *solver) {
  static const LinearBackend backend = {prepare, focus, solve, destroy};
  Frontal *f;
  Numbering rows = {0};
  PetscCall(PetscNew(&f));
  solver->context = f;
  PetscCall(matrix_parts_get(solver->matrix, &f->matrix));
  PetscCall(MatGetOwnershipRange(solver->matrix, &rows.first_row, NULL));
  PetscCall(PetscMalloc2(solver->size, &f->unknown, solver->size, &f->places));
  PetscCall(number_unknowns(solver, f, &rows));
  if (rows.interface) PetscCall(create_factorisation(solver, f, &rows));
  PetscCall(PetscFree(rows.interface));
  if (!f->cholesky) return destroy(solver);
  solver->backend = &backend;
  solver->exact = true;
  return 0;
}
