#include "app/review/trial.h"

enum { MOST_TRIED_TIMES = 200 };

// Heat is conducted from the first time on.
static PetscErrorCode set_load(Problem *problem, double first_time, double time, bool *valid) {
  PetscCall(problem_roll_back(problem));
  problem->committed_time = first_time;
  PetscCall(problem_set_load(problem, time, valid));
  problem->committed_time = NAN;
  return 0;
}

PetscErrorCode trial_load(Model *model, const double *times, int time_count, bool *loaded) {
  Problem *problem = &model->assembly.problem;
  bool valid = true;
  *loaded = false;
  for (int k = time_count - 1; k >= 0 && valid && !*loaded; k -= 1 + time_count / MOST_TRIED_TIMES) {
    double force;
    PetscCall(set_load(problem, times[0], times[k], &valid));
    PetscCall(problem_evaluate(problem, WANT_ENERGY | WANT_FORCE_RESIDUAL));
    PetscCall(VecNorm(problem->force_residual, NORM_INFINITY, &force));
    *loaded = valid && (force > 0 || problem->energy.elastic > 0);
  }
  return 0;
}

PetscErrorCode trial_end(Model *model) {
  Problem *problem = &model->assembly.problem;
  problem->time = NAN;
  return problem_roll_back(problem);
}
