// The least stable changes of damage. SLEPc solves B^T A^-1 B v = share C v for the greatest share, which is one minus
// the value wanted. The shares crowd at zero and few are large, so Lanczos needs few steps on any mesh.
// Where C can be indefinite its convexified form stands in, and the difference joins the left side.
#include <slepceps.h>

#include "solvers/reduced_hessian.h"
#include "solvers/stability.h"
#include "solvers/vectors.h"

enum { BASIS_SIZE = 10, MAX_RESTARTS = 1000 };
// Of the eigenvector's residual. The error of the value goes as its square.
static const double TOLERANCE = 1e-4;
// Iterative linear solves must be this much more accurate.
static const double INNER_SHARE = 1e-2;
// Added to every share, because SLEPc stops with an error if the operator turns a vector into zero.
static const double SHIFT = 1e-6;
// Extremes of a mode that are this close are equal by symmetry.
static const double TIE = 1e-2;

// SLEPc's vectors hold the free damages only, which are often few.
typedef struct {
  Solver *solver;
  IS free;
  Mat softening, hessian, concavity; // the last is that difference, or NULL
  Vec start, mode, work;
  Vec whole, whole_result; // over all damages
  double reduction;
  bool failed; // a linear solve has; harmless operators then let SLEPc run out
} Pencil;

// A damage is held if the energy presses it against a bound by more than the solver can tell from zero.
static PetscErrorCode flag_free(const Solver *solver, IS *free) {
  const Problem *problem = solver->problem;
  enum { DAMAGE, RESIDUAL, WEIGHT, LOWER, UPPER, COUNT };
  const Vec vectors[COUNT] = {problem->damage, problem->damage_residual, solver->bounds.weights, solver->bounds.lower,
                              solver->bounds.upper};
  const PetscScalar *a[COUNT];
  PetscInt first, end, count = 0, *rows;
  PetscCall(VecGetOwnershipRange(problem->damage, &first, &end));
  PetscCall(PetscMalloc1(end - first, &rows));
  for (int v = 0; v < COUNT; v++) PetscCall(VecGetArrayRead(vectors[v], &a[v]));
  for (PetscInt i = 0; i < end - first; i++) {
    const double pressure = a[WEIGHT][i] * a[RESIDUAL][i];
    const double gap = pressure > 0 ? a[DAMAGE][i] - a[LOWER][i] : a[UPPER][i] - a[DAMAGE][i];
    solver->inactive[i] =
        a[LOWER][i] < a[UPPER][i] &&
        fabs(pressure) <= PetscMax(gap / a[WEIGHT][i], solver->settings.tolerance / solver->unit_factor);
    if (solver->inactive[i]) rows[count++] = first + i;
  }
  for (int v = 0; v < COUNT; v++) PetscCall(VecRestoreArrayRead(vectors[v], &a[v]));
  return ISCreateGeneral(problem->comm, count, rows, PETSC_OWN_POINTER, free);
}

static PetscErrorCode expand(const Pencil *p, Vec compact, Vec whole) {
  return VecISCopy(whole, p->free, SCATTER_FORWARD, compact);
}

static PetscErrorCode compress(const Pencil *p, Vec whole, Vec compact) {
  return VecISCopy(whole, p->free, SCATTER_REVERSE, compact);
}

static PetscErrorCode apply_softening(Mat matrix, Vec x, Vec result) {
  Pencil *p;
  PetscCall(MatShellGetContext(matrix, &p));
  PetscCall(MatMult(p->hessian, x, result));
  PetscCall(VecScale(result, SHIFT));
  if (p->concavity) PetscCall(MatMultAdd(p->concavity, x, result, result));
  if (p->failed) return 0;
  PetscCall(expand(p, x, p->whole));
  PetscCall(reduced_hessian_softening(p->solver, p->whole, NULL, p->reduction, p->whole_result));
  p->failed = p->solver->report.reason == SOLVE_LINEAR_FAILURE;
  PetscCall(compress(p, p->whole_result, p->work));
  return p->failed ? 0 : VecAXPY(result, 1, p->work);
}

static PetscErrorCode invert_hessian(PC preconditioner, Vec x, Vec result) {
  Pencil *p;
  bool solved = false;
  PetscCall(PCShellGetContext(preconditioner, &p));
  PetscCall(expand(p, x, p->whole));
  if (!p->failed)
    PetscCall(linear_solver_solve(p->solver->damage_solver, p->whole, p->whole_result, p->reduction, &solved));
  p->failed = !solved;
  return p->failed ? VecCopy(x, result) : compress(p, p->whole_result, result);
}

// Between -1/2 and 1/2, by the mixing function of Steele, Lea and Flood's SplitMix.
static double noise(uint64_t key) {
  key = (key + 1) * 0x9e3779b97f4a7c15U;
  key = (key ^ (key >> 30)) * 0xbf58476d1ce4e5b9U;
  key = (key ^ (key >> 27)) * 0x94d049bb133111ebU;
  return (double)((key ^ (key >> 31)) >> 11) * 0x1p-53 - 0.5;
}

// Has no symmetry, so that it misses no mode, and is the same on any number of ranks. Each mode needs its own, or the
// second of a repeated value would be missed.
static PetscErrorCode fill_start(const Pencil *p, int known) {
  const Problem *problem = p->solver->problem;
  PetscInt first, end, count = 0;
  PetscScalar *values;
  PetscCall(VecGetOwnershipRange(problem->damage, &first, &end));
  PetscCall(VecGetArrayWrite(p->start, &values));
  for (PetscInt i = 0; i < end - first; i++)
    if (p->solver->inactive[i])
      values[count++] = noise((uint64_t)known << 32 | (problem->node_numbers ? problem->node_numbers[i] : first + i));
  return VecRestoreArrayWrite(p->start, &values);
}

static PetscErrorCode extract_hessian(Pencil *p, bool *ready) {
  Problem *problem = p->solver->problem;
  if (!problem->quadratic_damage) {
    PetscCall(problem_evaluate(problem, WANT_DAMAGE_HESSIAN));
    PetscCall(MatCreateSubMatrix(problem->damage_hessian, p->free, p->free, MAT_INITIAL_MATRIX, &p->concavity));
    PetscCall(problem_evaluate_convex_hessian(problem));
    PetscCall(linear_solver_prepare(p->solver->damage_solver, p->solver->inactive, ready));
  }
  PetscCall(MatCreateSubMatrix(problem->damage_hessian, p->free, p->free, MAT_INITIAL_MATRIX, &p->hessian));
  return p->concavity ? MatAYPX(p->concavity, -1, p->hessian, SAME_NONZERO_PATTERN) : 0;
}

static PetscErrorCode create_operators(Pencil *p) {
  const Problem *problem = p->solver->problem;
  PetscInt size;
  PetscCall(ISGetLocalSize(p->free, &size));
  PetscCall(MatCreateShell(problem->comm, size, size, PETSC_DETERMINE, PETSC_DETERMINE, p, &p->softening));
  PetscCall(MatShellSetOperation(p->softening, MATOP_MULT, (void (*)(void))apply_softening));
  PetscCall(MatCreateVecs(p->hessian, &p->start, &p->mode));
  PetscCall(VecDuplicate(p->mode, &p->work));
  PetscCall(MatCreateVecs(problem->damage_hessian, &p->whole, &p->whole_result));
  return VecZeroEntries(p->whole);
}

static PetscErrorCode release(Pencil *p) {
  Vec *const vectors[] = {&p->start, &p->mode, &p->work, &p->whole, &p->whole_result, NULL};
  PetscCall(vectors_destroy(vectors));
  PetscCall(MatDestroy(&p->softening));
  PetscCall(MatDestroy(&p->hessian));
  PetscCall(MatDestroy(&p->concavity));
  return ISDestroy(&p->free);
}

static PetscErrorCode use_damage_solver(Pencil *p, EPS eigensolver) {
  ST transformation;
  KSP krylov;
  PC preconditioner;
  PetscCall(EPSGetST(eigensolver, &transformation));
  PetscCall(STGetKSP(transformation, &krylov));
  PetscCall(KSPSetType(krylov, KSPPREONLY));
  PetscCall(KSPGetPC(krylov, &preconditioner));
  PetscCall(PCSetType(preconditioner, PCSHELL));
  PetscCall(PCShellSetContext(preconditioner, p));
  return PCShellSetApply(preconditioner, invert_hessian);
}

static PetscErrorCode create_eigensolver(Pencil *p, PetscInt dimension, EPS *eigensolver) {
  PetscReal tolerance;
  PetscCall(EPSCreate(p->solver->problem->comm, eigensolver));
  EPS e = *eigensolver;
  PetscCall(EPSSetOptionsPrefix(e, "stability_"));
  PetscCall(EPSSetOperators(e, p->softening, p->hessian));
  PetscCall(EPSSetProblemType(e, EPS_GHEP));
  PetscCall(EPSSetWhichEigenpairs(e, EPS_LARGEST_REAL));
  PetscCall(EPSSetDimensions(e, 1, PetscMin(dimension, BASIS_SIZE), PETSC_DEFAULT));
  PetscCall(EPSSetTolerances(e, TOLERANCE, MAX_RESTARTS));
  PetscCall(EPSSetConvergenceTest(e, EPS_CONV_ABS));
  PetscCall(EPSSetPurify(e, PETSC_FALSE));
  PetscCall(use_damage_solver(p, e));
  PetscCall(EPSSetFromOptions(e));
  PetscCall(EPSGetTolerances(e, &tolerance, NULL));
  p->reduction = INNER_SHARE * tolerance;
  return EPSSetInitialSpace(e, 1, &p->start);
}

static PetscErrorCode leave_out(const Pencil *p, int known, const Vec *modes, EPS eigensolver) {
  Vec *compact;
  PetscCall(VecDuplicateVecs(p->mode, known, &compact));
  for (int k = 0; k < known; k++) PetscCall(compress(p, modes[k], compact[k]));
  PetscCall(EPSSetDeflationSpace(eigensolver, known, compact));
  return VecDestroyVecs(known, &compact);
}

// The greater extreme becomes 1. Between equal ones the start vector decides, since round-off must not.
static PetscErrorCode normalise(const Pencil *p) {
  double high, low, along_start;
  PetscCall(VecMax(p->mode, NULL, &high));
  PetscCall(VecMin(p->mode, NULL, &low));
  PetscCall(VecDot(p->mode, p->start, &along_start));
  const bool upright = fabs(high + low) > TIE * (high - low) / 2 ? high + low > 0 : along_start > 0;
  return VecScale(p->mode, 1 / (upright ? high : low));
}

static PetscErrorCode solve_pencil(Pencil *p, PetscInt dimension, int known, const Vec *modes, double *value) {
  EPS eigensolver;
  PetscInt converged;
  PetscScalar share;
  PetscCall(create_operators(p));
  PetscCall(fill_start(p, known));
  // Here, and not at start-up, so that runs without stability do not pay for it.
  PetscCall(SlepcInitializeNoArguments());
  PetscCall(create_eigensolver(p, dimension, &eigensolver));
  if (known > 0) PetscCall(leave_out(p, known, modes, eigensolver));
  PetscCall(EPSSolve(eigensolver));
  PetscCall(EPSGetConverged(eigensolver, &converged));
  *value = NAN;
  if (converged > 0 && !p->failed) {
    PetscCall(EPSGetEigenpair(eigensolver, 0, &share, NULL, p->mode, NULL));
    *value = 1 - PetscMax(share - SHIFT, 0);
  }
  if (*value < 1) {
    PetscCall(normalise(p));
    PetscCall(expand(p, p->mode, modes[known]));
  }
  PetscCall(EPSDestroy(&eigensolver));
  return SlepcFinalize();
}

// The algorithms leave the stiffness as it was before their last change of damage.
static PetscErrorCode prepare(Solver *solver, bool *ready) {
  PetscCall(problem_evaluate(solver->problem, WANT_STIFFNESS | WANT_DAMAGE_HESSIAN));
  PetscCall(linear_solver_prepare(solver->elastic_solver, NULL, ready));
  return *ready ? reduced_hessian_prepare(solver, NULL, ready) : 0;
}

PetscErrorCode stability_find_mode(Solver *solver, int known, const Vec *modes, double *value) {
  const SolveReport report = solver->report;
  Pencil pencil = {solver};
  PetscInt free_count;
  bool ready = false;
  PetscCall(VecZeroEntries(modes[known]));
  PetscCall(problem_evaluate(solver->problem, WANT_RESIDUALS));
  PetscCall(flag_free(solver, &pencil.free));
  PetscCall(ISGetSize(pencil.free, &free_count));
  *value = free_count > known ? NAN : 1;
  if (free_count > known) PetscCall(prepare(solver, &ready));
  if (ready) PetscCall(extract_hessian(&pencil, &ready));
  if (ready) PetscCall(solve_pencil(&pencil, free_count - known, known, modes, value));
  solver->report = report;
  return release(&pencil);
}
