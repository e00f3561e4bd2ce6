#include "solvers/linear/backend.h"
#include "solvers/linear/ksp_methods.h"

PetscErrorCode linear_solver_is_redundant(const char *prefix, long interface_size, bool *redundant) {
  bool customised, chosen;
  PetscCall(ksp_method_has_options(prefix, "", &customised));
  PetscCall(ksp_method_has_options(prefix, "pc_type", &chosen));
  *redundant = !HAS_PARALLEL_FACTORISATION && !chosen && interface_size > (customised ? 0 : MAX_INTERFACE);
  return 0;
}

PetscErrorCode linear_solver_create(Mat matrix, const char *prefix, LinearMethod method, LinearSolver **solver) {
  bool customised = false;
  PetscCall(ksp_method_has_options(prefix, "", &customised));
  PetscCall(PetscNew(solver));
  LinearSolver *s = *solver;
  s->matrix = s->product = matrix;
  PetscCall(PetscObjectGetComm((PetscObject)matrix, &s->comm));
  PetscCall(MatGetLocalSize(matrix, &s->size, NULL));
  const double start = MPI_Wtime();
  if (method == LINEAR_DIRECT && !customised) PetscCall(frontal_backend_attach(s));
  if (!s->backend) PetscCall(ksp_backend_attach(s, prefix, method));
  s->statistics.setup_seconds = MPI_Wtime() - start;
  return 0;
}

PetscErrorCode linear_solver_destroy(LinearSolver **solver) {
  if (!*solver) return 0;
  PetscCall((*solver)->backend->destroy(*solver));
  PetscCall(PetscFree((*solver)->kept));
  return PetscFree(*solver);
}

void linear_solver_set_solid(LinearSolver *solver, LinearSolid solid) {
  solver->solid = solid;
}

PetscErrorCode linear_solver_prepare(LinearSolver *solver, const unsigned char *kept, bool *ready) {
  const double start = MPI_Wtime();
  if (kept && !solver->kept) PetscCall(PetscMalloc1(solver->size + 1, &solver->kept));
  if (kept)
    memcpy(solver->kept, kept, (size_t)solver->size);
  else
    PetscCall(PetscFree(solver->kept));
  PetscCall(solver->backend->prepare(solver, ready));
  solver->statistics.setup_seconds += MPI_Wtime() - start;
  return 0;
}

static PetscErrorCode solve(LinearSolver *solver, Vec rhs, Vec solution, LinearRequest request, bool *solved) {
  const double start = MPI_Wtime(), setup_before = solver->statistics.setup_seconds;
  PetscCall(solver->backend->solve(solver, rhs, solution, request, solved));
  solver->statistics.solves++;
  solver->statistics.solve_seconds += MPI_Wtime() - start - (solver->statistics.setup_seconds - setup_before);
  return 0;
}

PetscErrorCode linear_solver_solve(LinearSolver *solver, Vec rhs, Vec solution, double reduction, bool *solved) {
  return solve(solver, rhs, solution, (LinearRequest){.reduction = reduction}, solved);
}

PetscErrorCode linear_solver_improve(LinearSolver *solver, Vec rhs, Vec solution, double reduction, bool *solved) {
  const bool guessed = solver->own_multigrid && !solver->kept;
  return solve(solver, rhs, solution, (LinearRequest){.reduction = reduction, .guessed = guessed}, solved);
}

void linear_solver_focus(LinearSolver *solver, const unsigned char *wanted) {
  if (solver->backend->focus) solver->backend->focus(solver, wanted);
}

PetscErrorCode linear_solver_solve_focused(LinearSolver *solver, Vec rhs, Vec solution, double reduction,
                                           bool *solved) {
  return solve(solver, rhs, solution, (LinearRequest){.reduction = reduction, .focused = true}, solved);
}

PetscErrorCode linear_solver_approximate(LinearSolver *solver, Vec rhs, Vec solution) {
  bool solved;
  return solve(solver, rhs, solution, (LinearRequest){.cycles = 2}, &solved);
}

bool linear_solver_has_cycle(const LinearSolver *solver) {
  return solver->own_multigrid;
}

PetscErrorCode linear_solver_cycle(LinearSolver *solver, Vec rhs, Vec solution) {
  bool solved;
  return solve(solver, rhs, solution, (LinearRequest){.cycles = 1}, &solved);
}

PetscErrorCode linear_solver_multiply(LinearSolver *solver, Vec x, Vec result) {
  const double start = MPI_Wtime();
  PetscCall(MatMult(solver->product, x, result));
  solver->statistics.solve_seconds += MPI_Wtime() - start;
  return 0;
}

bool linear_solver_is_exact(const LinearSolver *solver) {
  return solver->exact;
}

const LinearStatistics *linear_solver_statistics(const LinearSolver *solver) {
  return &solver->statistics;
}
