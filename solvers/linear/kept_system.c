#include "solvers/linear/kept_system.h"

static PetscErrorCode list_kept(const LinearSolver *solver, IS *kept) {
  PetscInt first, count = 0, *rows;
  PetscCall(MatGetOwnershipRange(solver->matrix, &first, NULL));
  PetscCall(PetscMalloc1(solver->size, &rows));
  for (PetscInt i = 0; i < solver->size; i++)
    if (solver->kept[i]) rows[count++] = first + i;
  return ISCreateGeneral(solver->comm, count, rows, PETSC_OWN_POINTER, kept);
}

PetscErrorCode kept_system_update(KeptSystem *s, const LinearSolver *solver, bool *renewed) {
  IS rows = NULL;
  PetscBool same = s->matrix && !solver->kept && !s->rows;
  if (solver->kept) PetscCall(list_kept(solver, &rows));
  if (rows && s->rows) PetscCall(ISEqual(rows, s->rows, &same));
  *renewed = !same;
  if (same) {
    if (rows) PetscCall(MatCreateSubMatrix(solver->matrix, s->rows, s->rows, MAT_REUSE_MATRIX, &s->matrix));
    return ISDestroy(&rows);
  }
  PetscCall(kept_system_destroy(s));
  s->rows = rows;
  if (rows) {
    PetscCall(MatCreateSubMatrix(solver->matrix, rows, rows, MAT_INITIAL_MATRIX, &s->matrix));
  } else {
    PetscCall(PetscObjectReference((PetscObject)solver->matrix));
    s->matrix = solver->matrix;
  }
  PetscCall(MatGetSize(s->matrix, &s->count, NULL));
  return MatCreateVecs(s->matrix, &s->solution, &s->rhs);
}

PetscErrorCode kept_system_destroy(KeptSystem *s) {
  PetscCall(VecDestroy(&s->rhs));
  PetscCall(VecDestroy(&s->solution));
  PetscCall(ISDestroy(&s->rows));
  return MatDestroy(&s->matrix);
}

PetscErrorCode kept_system_set_rhs(const KeptSystem *s, Vec whole) {
  return s->rows ? VecISCopy(whole, s->rows, SCATTER_REVERSE, s->rhs) : VecCopy(whole, s->rhs);
}

PetscErrorCode kept_system_add_solution(const KeptSystem *s, Vec whole) {
  return s->rows ? VecISCopy(whole, s->rows, SCATTER_FORWARD, s->solution) : VecAXPY(whole, 1, s->solution);
}
