#include "app/stepping/elastic_load.h"

static const double REDUCTION = 1e-4;

static PetscErrorCode solve_at(const Stepping *s, double time, double *load) {
  Model *model = s->solver->model;
  bool valid, solved = false;
  PetscCall(problem_roll_back(&model->assembly.problem));
  PetscCall(load_step_begin(s->solver, time, &valid));
  if (valid) PetscCall(solver_equilibrate(model->solver, REDUCTION, &solved));
  *load = solved ? fabs(history_measure_load(s->history, model)) : NAN;
  return 0;
}

PetscErrorCode elastic_load_find(const Stepping *s, double time, double *load) {
  Problem *problem = &s->solver->model->assembly.problem;
  const double present = problem->time;
  Vec displacement, damage;
  bool valid;
  PetscCall(VecDuplicate(problem->displacement, &displacement));
  PetscCall(VecDuplicate(problem->damage, &damage));
  PetscCall(problem_copy_state(problem, displacement, damage));
  PetscCall(solve_at(s, time, load));
  PetscCall(problem_roll_back(problem));
  PetscCall(load_step_begin(s->solver, present, &valid));
  PetscCall(problem_set_state(problem, displacement, damage));
  PetscCall(VecDestroy(&displacement));
  PetscCall(VecDestroy(&damage));
  return problem_evaluate(problem, WANT_RESIDUALS);
}
