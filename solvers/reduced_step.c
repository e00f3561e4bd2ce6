#include "solvers/reduced_step.h"

#include "solvers/reduced_hessian.h"
#include "solvers/vectors.h"

enum { MAX_ITERATIONS = 30 };
// For iterative solves inside a product. As the residual falls, the products add less to the step and may be rougher.
static const double INNER_REDUCTION = 0.03, ROUGHEST_REDUCTION = 0.3;

struct ReducedStep {
  Vec residual, preconditioned, direction, product;
};

PetscErrorCode reduced_step_create(const Problem *problem, ReducedStep **method) {
  PetscCall(PetscNew(method));
  ReducedStep *m = *method;
  PetscCall(MatCreateVecs(problem->damage_hessian, &m->residual, &m->preconditioned));
  return MatCreateVecs(problem->damage_hessian, &m->direction, &m->product);
}

PetscErrorCode reduced_step_destroy(ReducedStep **method) {
  ReducedStep *m = *method;
  if (!m) return 0;
  Vec *const vectors[] = {&m->residual, &m->preconditioned, &m->direction, &m->product, NULL};
  PetscCall(vectors_destroy(vectors));
  return PetscFree(*method);
}

// Shortens `length` so that no entry of step + length * direction passes the radius.
static PetscErrorCode limit_length(Vec step, Vec direction, double radius, double *length) {
  const PetscScalar *s, *d;
  PetscInt size;
  PetscCall(VecGetLocalSize(step, &size));
  PetscCall(VecGetArrayRead(step, &s));
  PetscCall(VecGetArrayRead(direction, &d));
  double longest = *length;
  for (PetscInt i = 0; i < size; i++) {
    const double room = radius - copysign(1, d[i]) * s[i];
    if (room < longest * fabs(d[i])) longest = room / fabs(d[i]);
  }
  PetscCall(VecRestoreArrayRead(step, &s));
  PetscCall(VecRestoreArrayRead(direction, &d));
  PetscCallMPI(MPI_Allreduce(&longest, length, 1, MPI_DOUBLE, MPI_MIN, PetscObjectComm((PetscObject)step)));
  return 0;
}

PetscErrorCode reduced_step_advance(Solver *solver, Vec direction, double descent, double curvature, double radius,
                                    Vec step, double *length, bool *at_radius) {
  const double best = curvature > 0 ? descent / curvature : PETSC_MAX_REAL;
  *length = best;
  PetscCall(limit_length(step, direction, radius, length));
  *at_radius = *length < best;
  solver->report.krylov_iterations++;
  return VecAXPY(step, *length, direction);
}

PetscErrorCode reduced_step_prepare(Solver *solver, Vec step, bool *ready) {
  PetscCall(
      bounds_find_inactive(&solver->bounds, solver->damage_minimizer, solver->minimizer_residual, solver->inactive));
  PetscCall(reduced_hessian_prepare(solver, step, ready));
  return *ready && dissipation_goal_is_set(solver) ? dissipation_goal_prepare(solver) : 0;
}

static PetscErrorCode follow_direction(Solver *solver, double descent, double inner_reduction, double radius, Vec step,
                                       bool *at_radius) {
  const ReducedStep *m = solver->reduced_step;
  double curvature, length;
  PetscCall(reduced_hessian_multiply(solver, m->direction, inner_reduction, m->product));
  PetscCall(VecDot(m->direction, m->product, &curvature));
  PetscCall(reduced_step_advance(solver, m->direction, descent, curvature, radius, step, &length, at_radius));
  return VecAXPY(m->residual, -length, m->product);
}

PetscErrorCode reduced_step_extend(Solver *solver, double radius, double reduction, Vec step, bool *at_radius) {
  const ReducedStep *m = solver->reduced_step;
  bool ready;
  *at_radius = false;
  PetscCall(reduced_step_prepare(solver, step, &ready));
  if (!ready) return 0;
  // The force that an inexact displacement leaves is taken up along with that of the step.
  PetscCall(reduced_hessian_softening(solver, step, solver->problem->force_residual, INNER_REDUCTION, m->residual));
  PetscCall(VecAXPY(m->residual, -1, solver->minimizer_residual));
  PetscCall(VecZeroEntries(m->direction));
  double first = 0, previous = INFINITY;
  for (int i = 0; i < MAX_ITERATIONS && !*at_radius && solver->report.reason == SOLVE_RUNNING; i++) {
    double descent;
    PetscCall(linear_solver_approximate(solver->damage_solver, m->residual, m->preconditioned));
    if (dissipation_goal_is_set(solver)) PetscCall(dissipation_goal_project(solver, m->residual, m->preconditioned));
    PetscCall(VecDot(m->residual, m->preconditioned, &descent));
    if (i == 0) first = descent;
    if (!(descent > reduction * reduction * first)) break;
    PetscCall(VecAYPX(m->direction, descent / previous, m->preconditioned));
    const double inner_reduction = fmin(INNER_REDUCTION * sqrt(first / descent), ROUGHEST_REDUCTION);
    PetscCall(follow_direction(solver, descent, inner_reduction, radius, step, at_radius));
    previous = descent;
  }
  return 0;
}
