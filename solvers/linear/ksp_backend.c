// Solves by a PETSc KSP: conjugate gradients with algebraic multigrid, or a parallel direct solver.
//
// A multigrid hierarchy outlives changes of the matrix. It is rebuilt once the iterations that its age has cost add up
// to the price of a new one, and at once if a whole crack has come or gone, or if a solve fails with it.
#include <float.h>
#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

#include "solvers/linear/backend.h"
#include "solvers/linear/ksp_methods.h"
#include "solvers/vectors.h"

// In iterations. Under MINRES an old hierarchy shows no rate of convergence, so each use is charged.
static const double OWN_SETUP_PRICE = 20, PETSC_SETUP_PRICE = 80, BLIND_USE_PRICE = 1;
enum { MAX_ITERATIONS_WHEN_OLD = 100 };

typedef struct {
  KSP ksp;
  LinearMethod method;
  char *prefix;
  IS kept; // NULL while all are
  PetscInt kept_count, max_iterations;
  Mat system;
  Preconditioner *own;
  Vec rhs, solution, work[2];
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

static PetscErrorCode drop_system(Krylov *k) {
  Vec *const vectors[] = {&k->rhs, &k->solution, &k->work[0], &k->work[1], NULL};
  PetscCall(vectors_destroy(vectors));
  PetscCall(KSPDestroy(&k->ksp));
  PetscCall(preconditioner_destroy(&k->own));
  PetscCall(ISDestroy(&k->kept));
  return MatDestroy(&k->system);
}

static PetscErrorCode list_kept(const LinearSolver *solver, IS *kept) {
  PetscInt first, count = 0, *rows;
  PetscCall(MatGetOwnershipRange(solver->matrix, &first, NULL));
  PetscCall(PetscMalloc1(solver->size, &rows));
  for (PetscInt i = 0; i < solver->size; i++)
    if (solver->kept[i]) rows[count++] = first + i;
  return ISCreateGeneral(solver->comm, count, rows, PETSC_OWN_POINTER, kept);
}

// Keeps the KSP for as long as the same unknowns are kept.
static PetscErrorCode update_system(const LinearSolver *solver, Krylov *k) {
  IS kept = NULL;
  PetscBool same = k->system && !solver->kept && !k->kept;
  if (solver->kept) PetscCall(list_kept(solver, &kept));
  if (kept && k->kept) PetscCall(ISEqual(kept, k->kept, &same));
  if (same) {
    if (kept) PetscCall(MatCreateSubMatrix(solver->matrix, k->kept, k->kept, MAT_REUSE_MATRIX, &k->system));
    return ISDestroy(&kept);
  }
  PetscCall(drop_system(k));
  k->kept = kept;
  if (kept) {
    PetscCall(MatCreateSubMatrix(solver->matrix, kept, kept, MAT_INITIAL_MATRIX, &k->system));
  } else {
    PetscCall(PetscObjectReference((PetscObject)solver->matrix));
    k->system = solver->matrix;
  }
  PetscCall(MatGetSize(k->system, &k->kept_count, NULL));
  return MatCreateVecs(k->system, &k->solution, &k->rhs);
}

// Building a large hierarchy is the peak of a run's memory, so the old one goes first, and back to the system.
static PetscErrorCode drop_hierarchy(Krylov *k) {
  PetscCall(KSPDestroy(&k->ksp));
#ifdef __GLIBC__
  if (!k->kept) malloc_trim(0);
#endif
  return 0;
}

static PetscErrorCode set_up_own(const LinearSolver *solver, Krylov *k, bool *ready) {
  if (!k->own) PetscCall(preconditioner_create(k->system, &solver->solid, &k->own));
  if (!k->ksp) PetscCall(ksp_method_create(k->system, k->prefix, k->method, k->own, &k->ksp));
  return preconditioner_prepare(k->own, true, ready);
}

static PetscErrorCode set_up_of_petsc(LinearSolver *solver, Krylov *k, bool *ready) {
  PC pc;
  PCFailedReason failure;
  PetscBool factorises, applies_once;
  if (!k->direct) PetscCall(drop_hierarchy(k));
  if (!k->ksp) PetscCall(ksp_method_create(k->system, k->prefix, k->method, NULL, &k->ksp));
  PetscCall(KSPSetOperators(k->ksp, k->system, k->system)); // or a KSP that is kept would not factor until it solves
  PetscCall(KSPGetPC(k->ksp, &pc));
  PetscCall(PetscObjectTypeCompareAny((PetscObject)pc, &factorises, PCLU, PCCHOLESKY, PCREDUNDANT, ""));
  PetscCall(PetscObjectTypeCompare((PetscObject)k->ksp, KSPPREONLY, &applies_once));
  PetscCall(KSPSetUp(k->ksp));
  PetscCall(KSPSetReusePreconditioner(k->ksp, !factorises));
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
  if (!k->kept) PetscCall(KSPGetOperators(k->ksp, &solver->product, NULL));
  k->old = false;
  k->fresh_rate = 0;
  k->loss = *ready ? 0 : INFINITY;
  solver->statistics.setups++;
  return 0;
}

static PetscErrorCode prepare(LinearSolver *solver, bool *ready) {
  Krylov *k = solver->context;
  PetscCall(update_system(solver, k));
  *ready = k->old = true;
  if (k->kept_count == 0) return 0;
  bool drifted = false;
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
  PetscCall(k->own ? preconditioner_solve(k->own, k->ksp, k->rhs, k->solution) : KSPSolve(k->ksp, k->rhs, k->solution));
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
  PetscCall(PCApply(pc, k->rhs, k->solution));
  if (cycles == 1) k->cycles++;
  if (cycles == 1 && solver->solid.points) solver->statistics.iterations++;
  if (k->direct || cycles == 1) return 0;
  if (!k->work[0]) PetscCall(MatCreateVecs(k->system, &k->work[0], &k->work[1]));
  k->loss += k->old * BLIND_USE_PRICE;
  PetscCall(MatResidual(k->system, k->rhs, k->solution, k->work[0]));
  PetscCall(PCApply(pc, k->work[0], k->work[1]));
  return VecAXPY(k->solution, 1, k->work[1]);
}

// Scales the guess, takes its product from the right-hand side, and gives twice the energy that it releases.
static PetscErrorCode start_from_guess(const LinearSolver *solver, const Krylov *k, Vec guess, double *energy) {
  double products[2];
  PetscCall(MatMult(solver->product, guess, k->solution));
  PetscCall(VecMDot(guess, 2, (Vec[]){k->rhs, k->solution}, products));
  const double length = products[1] > 0 ? products[0] / products[1] : 0;
  *energy = length * products[0];
  PetscCall(VecScale(guess, length));
  return VecAXPY(k->rhs, -length, k->solution);
}

static PetscErrorCode solve(LinearSolver *solver, Vec rhs, Vec solution, LinearRequest request, bool *solved) {
  Krylov *k = solver->context;
  double size = 0, energy = 0;
  *solved = true;
  PetscCall(k->kept ? VecISCopy(rhs, k->kept, SCATTER_REVERSE, k->rhs) : VecCopy(rhs, k->rhs));
  PetscCall(request.guessed ? start_from_guess(solver, k, solution, &energy) : VecZeroEntries(solution));
  PetscCall(VecNorm(k->rhs, NORM_INFINITY, &size));
  if (k->kept_count == 0 || size == 0) return 0;
  size = ldexp(1, isfinite(size) ? PetscMax(ilogb(size), DBL_MIN_EXP) : 0); // any units then fit single precision
  PetscCall(VecScale(k->rhs, 1 / size));
  k->enough = request.reduction * sqrt(energy) / size;
  PetscCall(request.cycles ? apply_cycles(solver, k, request.cycles)
                           : iterate_or_renew(solver, k, request.reduction, solved));
  PetscCall(VecScale(k->solution, size));
  return k->kept ? VecISCopy(solution, k->kept, SCATTER_FORWARD, k->solution) : VecAXPY(solution, 1, k->solution);
}

static PetscErrorCode destroy(LinearSolver *solver) {
  Krylov *k = solver->context;
  PetscCall(drop_system(k));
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
