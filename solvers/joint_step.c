#include "solvers/joint_step.h"

#include "solvers/reduced_hessian.h"
#include "solvers/reduced_step.h"
#include "solvers/vectors.h"

enum { MAX_ITERATIONS = 100 };

typedef struct {
  Vec u, d; // displacement and damage
} Pair;

struct JointStep {
  Pair residual, preconditioned, direction, product, work;
  Vec release; // B^T times the preconditioned displacement
  Vec correction;
};

// clang-format off
#define FIELD_VECTORS(m, field) \
  &(m)->residual.field, &(m)->preconditioned.field, &(m)->direction.field, &(m)->product.field, &(m)->work.field
// clang-format on

static PetscErrorCode create(const Problem *problem, JointStep **method) {
  PetscCall(PetscNew(method));
  JointStep *m = *method;
  PetscCall(vectors_create_like(problem->displacement, (Vec *[]){FIELD_VECTORS(m, u), NULL}));
  return vectors_create_like(problem->damage, (Vec *[]){FIELD_VECTORS(m, d), &m->release, &m->correction, NULL});
}

PetscErrorCode joint_step_destroy(JointStep **method) {
  JointStep *m = *method;
  if (!m) return 0;
  PetscCall(vectors_destroy((Vec *[]){FIELD_VECTORS(m, u), FIELD_VECTORS(m, d), &m->release, &m->correction, NULL}));
  return PetscFree(*method);
}

static PetscErrorCode dot(Pair a, Pair b, double *product) {
  double of_u, of_d;
  PetscCall(VecDotBegin(a.u, b.u, &of_u));
  PetscCall(VecDotBegin(a.d, b.d, &of_d));
  PetscCall(VecDotEnd(a.u, b.u, &of_u));
  PetscCall(VecDotEnd(a.d, b.d, &of_d));
  *product = of_u + of_d;
  return 0;
}

static PetscErrorCode relax_damage(Solver *solver, Vec residual, Vec change) {
  if (!dissipation_goal_is_set(solver)) return linear_solver_cycle(solver->damage_solver, residual, change);
  PetscCall(linear_solver_approximate(solver->damage_solver, residual, change));
  return dissipation_goal_project(solver, residual, change);
}

// Block Gauss-Seidel: the damage, the displacement, and the damage again.
static PetscErrorCode precondition(Solver *solver) {
  const JointStep *m = solver->joint_step;
  const Pair r = m->residual, z = m->preconditioned;
  PetscCall(relax_damage(solver, r.d, z.d));
  PetscCall(row_product_multiply(solver->coupling_product, z.d, m->work.u));
  PetscCall(VecAYPX(m->work.u, -1, r.u));
  PetscCall(linear_solver_cycle(solver->elastic_solver, m->work.u, z.u));
  PetscCall(row_product_multiply_transposed(solver->coupling_product, z.u, m->release));
  PetscCall(row_product_multiply(solver->hessian_product, z.d, m->work.d));
  PetscCall(VecAXPBYPCZ(m->work.d, 1, -1, -1, r.d, m->release));
  PetscCall(relax_damage(solver, m->work.d, m->correction));
  return VecAXPY(z.d, 1, m->correction);
}

// Sets the next direction and its product with the Hessian. The damage's part of that follows the same recurrence.
static PetscErrorCode turn(Solver *solver, double kept) {
  const JointStep *m = solver->joint_step;
  PetscCall(VecAYPX(m->direction.u, kept, m->preconditioned.u));
  PetscCall(VecAYPX(m->direction.d, kept, m->preconditioned.d));
  PetscCall(row_product_multiply(solver->hessian_product, m->preconditioned.d, m->work.d));
  PetscCall(VecAXPBYPCZ(m->product.d, 1, 1, kept, m->work.d, m->release));
  PetscCall(linear_solver_multiply(solver->elastic_solver, m->direction.u, m->product.u));
  PetscCall(row_product_multiply(solver->coupling_product, m->direction.d, m->work.u));
  return VecAXPY(m->product.u, 1, m->work.u);
}

static PetscErrorCode follow_direction(Solver *solver, double descent, double radius, Vec step, bool *at_radius) {
  const JointStep *m = solver->joint_step;
  double curvature, length;
  PetscCall(dot(m->direction, m->product, &curvature));
  PetscCall(reduced_step_advance(solver, m->direction.d, descent, curvature, radius, step, &length, at_radius));
  PetscCall(VecAXPY(solver->displacement_step, length, m->direction.u));
  PetscCall(VecAXPY(m->residual.u, -length, m->product.u));
  return VecAXPY(m->residual.d, -length, m->product.d);
}

static PetscErrorCode start(Solver *solver, Vec step) {
  if (!solver->joint_step) PetscCall(create(solver->problem, &solver->joint_step));
  const JointStep *m = solver->joint_step;
  PetscCall(row_product_multiply(solver->coupling_product, step, m->residual.u));
  PetscCall(VecAXPBY(m->residual.u, -1, -1, solver->problem->force_residual));
  PetscCall(VecAXPBY(m->residual.d, -1, 0, solver->minimizer_residual));
  PetscCall(VecZeroEntries(m->direction.u));
  PetscCall(VecZeroEntries(m->direction.d));
  return VecZeroEntries(m->product.d);
}

PetscErrorCode joint_step_extend(Solver *solver, double radius, double reduction, Vec step, bool *at_radius) {
  bool ready;
  *at_radius = false;
  PetscCall(VecZeroEntries(solver->displacement_step));
  PetscCall(reduced_step_prepare(solver, step, &ready));
  if (!ready) return 0;
  PetscCall(start(solver, step));
  double first = 0, previous = INFINITY;
  // The direction that shows the residual to be small enough has been paid for, so it is followed too.
  for (int i = 0; i < MAX_ITERATIONS && !*at_radius && previous > reduction * reduction * first; i++) {
    double descent;
    PetscCall(precondition(solver));
    PetscCall(dot(solver->joint_step->residual, solver->joint_step->preconditioned, &descent));
    if (i == 0) first = descent;
    if (!(descent > 0)) break;
    PetscCall(turn(solver, descent / previous));
    PetscCall(follow_direction(solver, descent, radius, step, at_radius));
    previous = descent;
  }
  return 0;
}
