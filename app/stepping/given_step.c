#include "app/stepping/next_step.h"
#include "app/stepping/overload.h"

static PetscErrorCode find_damage_growth(const Problem *problem, double *growth) {
  Vec change;
  PetscCall(VecDuplicate(problem->damage, &change));
  PetscCall(VecWAXPY(change, -1, problem->lower_bound, problem->damage));
  PetscCall(VecMax(change, NULL, growth));
  return VecDestroy(&change);
}

PetscErrorCode given_step_solve(const Stepping *s, SolveReport *report, bool *collapsed) {
  Problem *problem = &s->solver->model->assembly.problem;
  const Schedule *schedule = s->schedule;
  const int most = s->history->step < 0 ? 0 : schedule->max_halvings;
  for (int halvings = PetscMin((int)s->history->state[STATE_HALVINGS], most);; halvings++) {
    const double time = schedule_next(schedule, s->history->time, halvings);
    double growth = 0;
    PetscCall(overload_solve_step(s->solver, NAN, time, report, collapsed));
    if (report->reason == SOLVE_RUNNING || report->reason == SOLVE_INTERRUPTED) return 0;
    if (most > 0) PetscCall(find_damage_growth(problem, &growth));
    const bool converged = report->reason == SOLVE_CONVERGED;
    if (halvings == most || (converged && !*collapsed && growth <= schedule->max_damage_change)) {
      const bool easy = growth <= schedule->max_damage_change / 2;
      if (converged) s->history->state[STATE_HALVINGS] = easy ? schedule_relax(schedule, time, halvings) : halvings;
      return 0;
    }
    console_say(s->solver->console, "      halving the step to t = %g, which %s\n", time,
                *collapsed  ? "broke the part"
                : converged ? "changed the damage too much"
                            : "did not converge");
    PetscCall(problem_roll_back(problem));
  }
}
