#include "solvers/joint_step.h"
#include "solvers/reduced_step.h"
#include "solvers/stability.h"
#include "solvers/vectors.h"

// clang-format off
#define DISPLACEMENT_VECTORS(s) \
  {&(s)->force_weights, &(s)->displacement_step, &(s)->displacement_start, &(s)->saved_displacement, \
   &(s)->whole_step, NULL}
#define DAMAGE_VECTORS(s) \
  {&(s)->bounds.weights, &(s)->damage_minimizer, &(s)->minimizer_residual, &(s)->damage_work, &(s)->saved_damage, \
   &(s)->damage_step, &(s)->stability_mode, NULL}
// clang-format on

PetscErrorCode solver_create(Problem *problem, const SolverSettings *settings, Solver **solver) {
  PetscCall(PetscNew(solver));
  Solver *s = *solver;
  *s = (Solver){.problem = problem, .settings = *settings, .bounds = {problem->lower_bound, problem->upper_bound}};
  Vec *const of_displacement[] = DISPLACEMENT_VECTORS(s), *const of_damage[] = DAMAGE_VECTORS(s);
  PetscCall(vectors_create_like(problem->displacement, of_displacement));
  PetscCall(vectors_create_like(problem->damage, of_damage));
  PetscCall(settings->absolute ? VecSet(s->force_weights, 1) : VecCopy(problem->force_weights, s->force_weights));
  PetscCall(settings->absolute ? VecSet(s->bounds.weights, 1) : VecCopy(problem->damage_weights, s->bounds.weights));
  PetscCall(linear_solver_create(problem->stiffness, "elastic_", settings->linear, &s->elastic_solver));
  linear_solver_set_solid(s->elastic_solver, problem->solid);
  PetscCall(linear_solver_create(problem->damage_hessian, "damage_", settings->linear, &s->damage_solver));
  PetscInt size;
  PetscCall(VecGetLocalSize(problem->damage, &size));
  PetscCall(PetscMalloc2(size + 1, &s->inactive, size + 1, &s->zone));
  return active_set_create(problem->damage, &s->active_set);
}

PetscErrorCode solver_destroy(Solver **solver) {
  Solver *s = *solver;
  if (!s) return 0;
  Vec *const of_displacement[] = DISPLACEMENT_VECTORS(s), *const of_damage[] = DAMAGE_VECTORS(s);
  PetscCall(vectors_destroy(of_displacement));
  PetscCall(vectors_destroy(of_damage));
  PetscCall(VecDestroy(&s->dissipation_slope));
  PetscCall(VecDestroy(&s->goal_response));
  PetscCall(VecDestroy(&s->held_lower));
  PetscCall(VecDestroy(&s->held_upper));
  PetscCall(coupled_newton_destroy(&s->coupled_newton));
  PetscCall(joint_step_destroy(&s->joint_step));
  PetscCall(reduced_step_destroy(&s->reduced_step));
  PetscCall(row_product_destroy(&s->coupling_product));
  PetscCall(row_product_destroy(&s->hessian_product));
  PetscCall(linear_solver_destroy(&s->elastic_solver));
  PetscCall(linear_solver_destroy(&s->damage_solver));
  PetscCall(active_set_destroy(&s->active_set));
  PetscCall(PetscFree2(s->inactive, s->zone));
  return PetscFree(*solver);
}

PetscErrorCode solver_resume(Solver *solver, SolveReport *report) {
  static PetscErrorCode (*const algorithms[])(Solver *) = {[SOLVER_REDUCED_NEWTON] = reduced_newton_solve,
                                                           [SOLVER_AM] = alternate_solve,
                                                           [SOLVER_ORAM] = alternate_solve,
                                                           [SOLVER_ORAM_N] = oram_newton_solve};
  const LinearStatistics *elastic = linear_solver_statistics(solver->elastic_solver);
  const long setups = elastic->setups, iterations = solver_linear_statistics(solver).iterations;
  solver->report = *report;
  solver->report.reason = SOLVE_RUNNING;
  solver->first_iteration = report->iterations;
  double force_norm;
  PetscCall(convergence_force_norm(solver, &force_norm)); // for the unit factor
  PetscCall(algorithms[solver->settings.type](solver));
  const StabilityMode stability = solver->report.reason == SOLVE_CONVERGED ? solver->settings.stability : STABILITY_OFF;
  if (stability == STABILITY_ENFORCE) PetscCall(stability_enforce(solver, algorithms[solver->settings.type]));
  *report = solver->report;
  report->factorizations += (int)(elastic->setups - setups);
  report->linear_iterations += (int)(solver_linear_statistics(solver).iterations - iterations);
  // After the counts are taken, so that reporting changes no output but its own.
  return stability == STABILITY_REPORT ? stability_find_mode(solver, 0, &solver->stability_mode, &report->stability)
                                       : 0;
}

PetscErrorCode solver_solve(Solver *solver, SolveReport *report) {
  *report = (SolveReport){0};
  if (solver->settings.type == SOLVER_REDUCED_NEWTON) PetscCall(reduced_newton_predict(solver));
  return solver_resume(solver, report);
}

PetscErrorCode solver_equilibrate(Solver *solver, double reduction, bool *solved) {
  solver->report = (SolveReport){0};
  PetscCall(displacement_minimize(solver, reduction, false));
  *solved = solver->report.reason == SOLVE_RUNNING;
  return problem_evaluate(solver->problem, WANT_RESIDUALS);
}

PetscErrorCode solver_rehearse(Solver *solver) {
  double stability;
  solver->report = (SolveReport){0};
  solver->settings.monitor = NULL;
  solver->settings.max_newton_iterations = 1;
  PetscCall(convergence_measure(solver));
  PetscCall(alternate_iterate(solver, 1));
  if (solver->settings.type == SOLVER_ORAM_N) PetscCall(coupled_newton_solve(solver));
  return solver->settings.stability == STABILITY_OFF
             ? 0
             : stability_find_mode(solver, 0, &solver->stability_mode, &stability);
}

Vec solver_stability_mode(const Solver *solver) {
  return solver->stability_mode;
}

LinearStatistics solver_linear_statistics(const Solver *solver) {
  const LinearStatistics *a = linear_solver_statistics(solver->elastic_solver);
  const LinearStatistics *b = linear_solver_statistics(solver->damage_solver);
  return (LinearStatistics){a->setups + b->setups, a->solves + b->solves, a->iterations + b->iterations,
                            a->setup_seconds + b->setup_seconds, a->solve_seconds + b->solve_seconds};
}
