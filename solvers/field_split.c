#include "solvers/field_split.h"

#include <petscksp.h>

#include "solvers/coupled_vectors.h"
#include "solvers/newton_system.h"
#include "solvers/reduced_hessian.h"

enum { MAX_ITERATIONS = 200 };
// Of rhs . solution from one iteration to the next; far above round-off.
static const double TELLING_FALL = 1e-3;

#if PETSC_VERSION_GE(3, 24, 0)
typedef PetscCtxDestroyFn TestDestructor;
#else
typedef PetscErrorCode TestDestructor(void *);
#endif

// The KSP's own convergence test, as the options left it. Ours calls it.
typedef struct {
  PetscErrorCode (*run)(KSP, PetscInt, PetscReal, KSPConvergedReason *, void *);
  void *context;
  TestDestructor *destroy;
} ConvergenceTest;

struct FieldSplit {
  NewtonSystem system;
  const NewtonSystemForm *form;
  KSP minres;
  ConvergenceTest test; // zero if the options chose another method
  Vec rhs, solution;    // in the space that MINRES runs in
  double descent;       // their product
};

static PetscErrorCode multiply(Mat matrix, Vec x, Vec y) {
  FieldSplit *s;
  PetscCall(MatShellGetContext(matrix, &s));
  return s->form->multiply(&s->system, x, y);
}

static PetscErrorCode precondition(PC pc, Vec x, Vec y) {
  FieldSplit *s;
  PetscCall(PCShellGetContext(pc, &s));
  return s->form->precondition(&s->system, x, y);
}

// With a positive definite matrix rhs . solution rises in every iteration of MINRES, so a fall proves it indefinite.
static PetscErrorCode test_convergence(KSP minres, PetscInt iteration, PetscReal norm, KSPConvergedReason *reason,
                                       void *context) {
  FieldSplit *s = context;
  const double before = s->descent;
  Vec solution;
  PetscCall(s->test.run(minres, iteration, norm, reason, s->test.context));
  PetscCall(KSPBuildSolution(minres, NULL, &solution));
  PetscCall(VecDot(s->rhs, solution, &s->descent));
  if (iteration > 0 && s->descent < (1 - TELLING_FALL) * before) *reason = KSP_DIVERGED_INDEFINITE_MAT;
  return 0;
}

// This must follow the options: PETSc drops those of its default test once another test is installed.
static PetscErrorCode extend_test(FieldSplit *s) {
  PetscBool still_minres;
  PetscCall(PetscObjectTypeCompare((PetscObject)s->minres, KSPMINRES, &still_minres));
  if (!still_minres) return 0;
  PetscCall(KSPGetAndClearConvergenceTest(s->minres, &s->test.run, &s->test.context, &s->test.destroy));
  return KSPSetConvergenceTest(s->minres, test_convergence, s, NULL);
}

static PetscErrorCode create_minres(FieldSplit *s) {
  MPI_Comm comm = s->system.solver->problem->comm;
  PetscInt size;
  Mat matrix;
  PC pc;
  PetscCall(VecGetLocalSize(s->rhs, &size));
  PetscCall(MatCreateShell(comm, size, size, PETSC_DETERMINE, PETSC_DETERMINE, s, &matrix));
  PetscCall(MatShellSetOperation(matrix, MATOP_MULT, (void (*)(void))multiply));
  PetscCall(KSPCreate(comm, &s->minres));
  PetscCall(KSPSetOptionsPrefix(s->minres, "newton_"));
  PetscCall(KSPSetType(s->minres, KSPMINRES));
  PetscCall(KSPSetOperators(s->minres, matrix, matrix));
  PetscCall(KSPSetTolerances(s->minres, PETSC_DEFAULT, 0, PETSC_DEFAULT, MAX_ITERATIONS));
  PetscCall(KSPGetPC(s->minres, &pc));
  PetscCall(PCSetType(pc, PCSHELL));
  PetscCall(PCShellSetContext(pc, s));
  PetscCall(PCShellSetApply(pc, precondition));
  PetscCall(KSPSetFromOptions(s->minres));
  PetscCall(extend_test(s));
  return MatDestroy(&matrix);
}

PetscErrorCode field_split_create(Solver *solver, FieldSplit **split) {
  const Problem *problem = solver->problem;
  PetscCall(PetscNew(split));
  FieldSplit *s = *split;
  s->system.solver = solver;
  s->form = linear_solver_is_exact(solver->elastic_solver) ? &newton_system_eliminated : &newton_system_coupled;
  PetscCall(VecDuplicateVecs(problem->displacement, 2, &s->system.u));
  PetscCall(VecDuplicateVecs(problem->damage, 2, &s->system.a));
  PetscCall(s->form->create_vector(problem, &s->rhs));
  PetscCall(VecDuplicate(s->rhs, &s->solution));
  return create_minres(s);
}

PetscErrorCode field_split_destroy(FieldSplit **split) {
  FieldSplit *s = *split;
  if (!s) return 0;
  // The KSP gets its test back, since only it knows how this release of PETSc calls the destructor.
  if (s->test.run) PetscCall(KSPSetConvergenceTest(s->minres, s->test.run, s->test.context, s->test.destroy));
  PetscCall(KSPDestroy(&s->minres));
  PetscCall(VecDestroy(&s->rhs));
  PetscCall(VecDestroy(&s->solution));
  PetscCall(VecDestroyVecs(2, &s->system.u));
  PetscCall(VecDestroyVecs(2, &s->system.a));
  return PetscFree(*split);
}

// PETSc's MINRES tests for breakdown with absolute thresholds, so the right-hand side is scaled to about unit energy.
static PetscErrorCode run_minres(const FieldSplit *s, double reduction, bool *solved) {
  KSPConvergedReason reason;
  PetscInt iterations;
  double size;
  PetscCall(s->form->set_rhs(&s->system, s->rhs, &size));
  *solved = isfinite(size);
  if (!*solved || size == 0) return VecZeroEntries(s->solution);
  PetscCall(VecScale(s->rhs, 1 / size));
  PetscCall(KSPSetTolerances(s->minres, reduction, PETSC_DEFAULT, PETSC_DEFAULT, PETSC_DEFAULT));
  PetscCall(KSPSolve(s->minres, s->rhs, s->solution));
  PetscCall(KSPGetConvergedReason(s->minres, &reason));
  PetscCall(KSPGetIterationNumber(s->minres, &iterations));
  s->system.solver->report.krylov_iterations += (int)iterations;
  *solved = reason > 0;
  return VecScale(s->solution, size);
}

PetscErrorCode field_split_solve(FieldSplit *s, double reduction, Vec step, bool *solved) {
  const NewtonSystem *system = &s->system;
  Solver *solver = system->solver;
  PetscCall(problem_evaluate(solver->problem, WANT_RESIDUALS | WANT_STIFFNESS | WANT_DAMAGE_HESSIAN));
  PetscCall(linear_solver_prepare(solver->elastic_solver, NULL, solved));
  if (*solved) PetscCall(reduced_hessian_prepare(solver, NULL, solved));
  if (*solved) PetscCall(run_minres(s, reduction, solved));
  if (!*solved) return 0;
  PetscCall(s->form->expand(system, s->solution));
  PetscCall(VecPointwiseMult(system->u[1], system->u[1], solver->problem->movable));
  return coupled_vector_join(system->u[1], system->a[1], step);
}
