// Solves by a PETSc KSP: conjugate gradients with algebraic multigrid, or a parallel direct solver.
//
// A multigrid hierarchy outlives changes of the matrix. It is rebuilt once the iterations that its age has cost add up
// to the price of a new one, and at once if a whole crack has come or gone, or if a solve fails with it.
#include <float.h>
#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

#include "solvers/linear/kept_system.h"
#include "solvers/linear/ksp_methods.h"
#include "solvers/vectors.h"

// In iterations. Under MINRES an old hierarchy shows no rate of convergence, so each use is charged.
static const double OWN_SETUP_PRICE = 20, PETSC_SETUP_PRICE = 80, BLIND_USE_PRICE = 1;
enum { MAX_ITERATIONS_WHEN_OLD = 100 };

typedef struct {
  KSP ksp;
  LinearMethod method;
  char *prefix;
  PetscInt max_iterations;
  KeptSystem system;
  Preconditioner *own;
  Vec work[2];
  bool direct;       // this KSP only applies a factorisation
  bool old;          // the matrix has changed since the hierarchy was built
  double fresh_rate; // the logarithm of the residual's fall in one iteration, before that; 0 if not known
  int cycles;        // lent out since the last solve, whose rate they are taken to share
  double enough;     // the norm of the energy at which the present solve may stop, whatever its reduction
  double loss;       // in iterations
} Krylov;

static bool is_worn_out(const Krylov *k) {
  return k->loss > (k->own ? OWN_SETUP_PRICE : PETSC_SETUP_PRICE);
}

static PetscErrorCode drop_method(Krylov *k) {
  PetscCall(vectors_destroy((Vec *[]){&k->work[0], &k->work[1], NULL}));
  PetscCall(KSPDestroy(&k->ksp));
  return preconditioner_destroy(&k->own);
}

// Building a large hierarchy is the peak of a run's memory, so the old one goes first, and back to the system.
static PetscErrorCode drop_hierarchy(Krylov *k) {
  PetscCall(KSPDestroy(&k->ksp));
#ifdef __GLIBC__
  if (!k->system.rows) malloc_trim(0);
#endif
  return 0;
}

static PetscErrorCode set_up_own(const LinearSolver *solver, Krylov *k, bool *ready) {
  if (!k->own) PetscCall(preconditioner_create(k->system.matrix, &solver->solid, &k->own));
  if (!k->ksp) PetscCall(ksp_method_create(k->system.matrix, k->prefix, k->method, k->own, &k->ksp));
  return preconditioner_prepare(k->own, true, ready);
}

static PetscErrorCode set_up_of_petsc(LinearSolver *solver, Krylov *k, bool *ready) {
  PC pc;
  PCFailedReason failure;
  PetscBool factorises, applies_once;
  if (!k->direct) PetscCall(drop_hierarchy(k));
  if (!k->ksp) PetscCall(ksp_method_create(k->system.matrix, k->prefix, k->method, NULL, &k->ksp));
  PetscCall(KSPSetOperators(k->ksp, k->system.matrix,
                            k->system.matrix)); // or a KSP that is kept would not factor until it solves
  PetscCall(KSPGetPC(k->ksp, &pc));
  PetscCall(PetscObjectTypeCompareAny((PetscObject)pc, &factorises, PCLU, PCCHOLESKY, PCREDUNDANT, ""));
  PetscCall(PetscObjectTypeCompare((PetscObject)k->ksp, KSPPREONLY, &applies_once));
  PetscCall(KSPSetReusePreconditioner(k->ksp, PETSC_FALSE));
  PetscCall(KSPSetUp(k->ksp));
  PetscCall(KSPSetReusePreconditioner(k->ksp, PETSC_TRUE));
  PetscCall(PCGetFailedReason(pc, &failure));
  int failed = failure != PC_NOERROR;
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &failed, 1, MPI_INT, MPI_MAX, solver->comm));
  *ready = !failed;
  k->direct = factorises && !failed;
  solver->exact = factorises && applies_once;
  return 0;
}

static PetscErrorCode set_up(LinearSolver *solver, Krylov *k, bool *ready) {
  PetscCall(solver->own_multigrid ? set_up_own(solver, k, ready) : set_up_of_petsc(solver, k, ready));
  if (!k->max_iterations) PetscCall(KSPGetTolerances(k->ksp, NULL, NULL, NULL, &k->max_iterations));
  solver->product = solver->matrix;
  if (k->own && !k->system.rows) PetscCall(KSPGetOperators(k->ksp, &solver->product, NULL));
  k->old = false;
  k->fresh_rate = 0;
  k->loss = *ready ? 0 : INFINITY;
  solver->statistics.setups++;
  return 0;
}

static PetscErrorCode prepare(LinearSolver *solver, bool *ready) {
  Krylov *k = solver->context;
  bool renewed, drifted = false;
  PetscCall(kept_system_update(&k->system, solver, &renewed));
  if (renewed) PetscCall(drop_method(k));
  *ready = k->old = true;
  if (k->system.count == 0) return 0;
  if (k->own) PetscCall(preconditioner_has_drifted(k->own, &drifted));
  if (!k->ksp || k->direct || drifted || is_worn_out(k)) return set_up(solver, k, ready);
  return k->own ? preconditioner_prepare(k->own, false, ready) : 0;
}

static PetscErrorCode iterate(LinearSolver *solver, Krylov *k, double reduction, bool *solved) {
  KSPConvergedReason reason;
  PetscInt iterations, recorded;
  const PetscReal *norms;
  const PetscInt most = k->old ? PetscMin(k->max_iterations, MAX_ITERATIONS_WHEN_OLD) : k->max_iterations;
  PetscCall(KSPSetTolerances(k->ksp, PetscMax(reduction, 1e-13), k->enough, PETSC_DEFAULT, most));
  PetscCall(KSPSetResidualHistory(k->ksp, NULL, most + 1, PETSC_TRUE));
  PetscCall(k->own ? preconditioner_solve(k->own, k->ksp, k->system.rhs, k->system.solution)
                   : KSPSolve(k->ksp, k->system.rhs, k->system.solution));
  PetscCall(KSPGetConvergedReason(k->ksp, &reason));
  PetscCall(KSPGetIterationNumber(k->ksp, &iterations));
  PetscCall(KSPGetResidualHistory(k->ksp, &norms, &recorded));
  *solved = reason > 0;
  if (!solver->exact) solver->statistics.iterations += iterations;
  if (!*solved || recorded < 2 || !(norms[recorded - 1] > 0 && norms[recorded - 1] < norms[0])) return 0;
  const double fall = log(norms[0] / norms[recorded - 1]), rate = fall / (double)iterations;
  if (!k->old || k->fresh_rate == 0)
    k->fresh_rate = k->fresh_rate == 0 ? rate : (k->fresh_rate + rate) / 2;
  else
    k->loss = PetscMax(0, k->loss + (double)(iterations + k->cycles) * (1 - rate / k->fresh_rate));
  k->cycles = 0;
  return 0;
}

static PetscErrorCode iterate_or_renew(LinearSolver *solver, Krylov *k, double reduction, bool *solved) {
  *solved = false;
  if (!is_worn_out(k) || !k->old) PetscCall(iterate(solver, k, reduction, solved));
  if (*solved || !k->old) return 0;
  const double start = MPI_Wtime();
  PetscCall(set_up(solver, k, solved));
  solver->statistics.setup_seconds += MPI_Wtime() - start;
  return *solved ? iterate(solver, k, reduction, solved) : 0;
}

static PetscErrorCode apply_cycles(LinearSolver *solver, Krylov *k, int cycles) {
  PC pc;
  PetscCall(KSPGetPC(k->ksp, &pc));
  PetscCall(PCApply(pc, k->system.rhs, k->system.solution));
  k->cycles += cycles == 1;
  solver->statistics.iterations += cycles == 1 && solver->solid.points; // the damage's belong to the same iteration
  if (k->direct || cycles == 1) return 0;
  if (!k->work[0]) PetscCall(MatCreateVecs(k->system.matrix, &k->work[0], &k->work[1]));
  k->loss += k->old * BLIND_USE_PRICE;
  PetscCall(MatResidual(k->system.matrix, k->system.rhs, k->system.solution, k->work[0]));
  PetscCall(PCApply(pc, k->work[0], k->work[1]));
  return VecAXPY(k->system.solution, 1, k->work[1]);
}

// Scales the guess, takes its product from the right-hand side, and gives twice the energy that it releases.
static PetscErrorCode start_from_guess(const LinearSolver *solver, const Krylov *k, Vec guess, double *energy) {
  double products[2];
  PetscCall(MatMult(solver->product, guess, k->system.solution));
  PetscCall(VecMDot(guess, 2, (Vec[]){k->system.rhs, k->system.solution}, products));
  const double length = products[1] > 0 ? products[0] / products[1] : 0;
  *energy = length * products[0];
  PetscCall(VecScale(guess, length));
  return VecAXPY(k->system.rhs, -length, k->system.solution);
}

static PetscErrorCode solve(LinearSolver *solver, Vec rhs, Vec solution, LinearRequest request, bool *solved) {
  Krylov *k = solver->context;
  double size = 0, energy = 0;
  *solved = true;
  PetscCall(kept_system_set_rhs(&k->system, rhs));
  PetscCall(request.guessed ? start_from_guess(solver, k, solution, &energy) : VecZeroEntries(solution));
  PetscCall(VecNorm(k->system.rhs, NORM_INFINITY, &size));
  if (k->system.count == 0 || size == 0) return 0;
  size = ldexp(1, isfinite(size) ? PetscMax(ilogb(size), DBL_MIN_EXP) : 0); // any units then fit single precision
  PetscCall(VecScale(k->system.rhs, 1 / size));
  k->enough = request.reduction * sqrt(energy) / size;
  PetscCall(request.cycles ? apply_cycles(solver, k, request.cycles)
                           : iterate_or_renew(solver, k, request.reduction, solved));
  PetscCall(VecScale(k->system.solution, size));
  return kept_system_add_solution(&k->system, solution);
}

static PetscErrorCode destroy(LinearSolver *solver) {
  Krylov *k = solver->context;
  PetscCall(drop_method(k));
  PetscCall(kept_system_destroy(&k->system));
  PetscCall(PetscFree(k->prefix));
  return PetscFree(solver->context);
}

PetscErrorCode ksp_backend_attach(LinearSolver *solver, const char *prefix, LinearMethod method) {
  static const LinearBackend backend = {prepare, NULL, solve, destroy};
  Krylov *k;
  PetscCall(PetscNew(&k));
  bool chooses, tunes;
  PetscCall(ksp_method_has_options(prefix, "pc_", &chooses));
  PetscCall(ksp_method_has_options(prefix, "mg_", &tunes));
  solver->own_multigrid = method == LINEAR_MULTIGRID && !chooses && !tunes;
  k->method = method;
  solver->context = k;
  solver->backend = &backend;
  solver->exact = method != LINEAR_MULTIGRID;
  return PetscStrallocpy(prefix, &k->prefix);
}
