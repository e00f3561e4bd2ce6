#include "app/stepping/stepping.h"

#include "app/process/exit_status.h"
#include "app/process/runtime.h"
#include "app/stepping/advice.h"
#include "app/stepping/overload.h"

static Diagnostics *diagnostics_of(const Stepping *s) {
  return s->solver->source->diagnostics;
}

static double progress(const Stepping *s) {
  return (double)schedule_reached(s->schedule, s->history->time) / s->schedule->count;
}

bool stepping_is_finished(const Stepping *s) {
  return progress(s) == 1 || history_has_collapsed(s->history);
}

static PetscErrorCode find_damage_growth(const Problem *problem, double *growth) {
  Vec change;
  PetscCall(VecDuplicate(problem->damage, &change));
  PetscCall(VecWAXPY(change, -1, problem->lower_bound, problem->damage));
  PetscCall(VecMax(change, NULL, growth));
  return VecDestroy(&change);
}

// Solves the next step, halving it as often as is needed and allowed. The report's reason stays SOLVE_RUNNING if the
// loads are not valid.
static PetscErrorCode solve_next_step(const Stepping *s, SolveReport *report, bool *collapsed) {
  Problem *problem = &s->solver->model->assembly.problem;
  const Schedule *schedule = s->schedule;
  const int most = s->history->step < 0 ? 0 : schedule->max_halvings;
  for (int halvings = PetscMin((int)s->history->state[STATE_HALVINGS], most);; halvings++) {
    const double time = schedule_next(schedule, s->history->time, halvings);
    double growth = 0;
    PetscCall(overload_solve_step(s->solver, time, report, collapsed));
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

static PetscErrorCode accept_step(const Stepping *s, const SolveReport *report, bool collapsed) {
  Model *model = s->solver->model;
  PetscCall(problem_evaluate(&model->assembly.problem, WANT_RESIDUALS));
  PetscCall(problem_commit(&model->assembly.problem));
  PetscCall(history_add_step(s->history, model, report, collapsed));
  PetscCall(recorder_write(s->recorder, model, stepping_is_finished(s)));
  console_step(s->solver->console, s->history, report, progress(s));
  s->after_step(s->context);
  return 0;
}

// Gives the exit status.
static int stop_early(const Stepping *s, const SolveReport *report) {
  const int signal_number = runtime_stop_signal(s->solver->source->comm);
  if (signal_number > 0) {
    diagnostics_note(diagnostics_of(s), (Location){"fissura"}, "stopped by a signal before step %d%s",
                     s->history->step + 1, s->history->step < 0 ? "" : "; run again with --recover to carry on");
    return EXIT_SIGNAL_BASE + signal_number;
  }
  if (report->reason == SOLVE_RUNNING) return EXIT_BAD_INPUT;
  advice_explain_failure(s->solver, s->schedule, s->history->step + 1, report);
  return EXIT_NOT_CONVERGED;
}

// A new mesh on which the input fails leaves no model to measure.
static PetscErrorCode complete_files(const Stepping *s) {
  console_flush_diagnostics(s->solver->console, s->solver->source->comm, diagnostics_of(s));
  if (!s->solver->model->solver) return 0;
  PetscCall(model_revisit(s->solver->model));
  return recorder_complete(s->recorder, s->solver->model);
}

PetscErrorCode stepping_run(const Stepping *s, int *exit_status) {
  bool complete = s->history->step < 0; // the Exodus file has the last finished step
  if (!stepping_is_finished(s))
    console_start_steps(s->solver->console, s->history, progress(s));
  else if (history_has_collapsed(s->history))
    console_say(s->solver->console, "The run is already finished, since the part has collapsed\n");
  else
    console_say(s->solver->console, "The run is already finished; give <Time> a later end to go on\n");
  while (!stepping_is_finished(s) && s->recorder->status == RESULTS_OK && *exit_status == EXIT_DONE) {
    SolveReport report = {0};
    bool collapsed = false;
    if (runtime_stop_signal(s->solver->source->comm) == 0) PetscCall(solve_next_step(s, &report, &collapsed));
    if (report.reason == SOLVE_CONVERGED)
      PetscCall(accept_step(s, &report, collapsed));
    else
      *exit_status = stop_early(s, &report);
    complete = s->history->step < 0 || report.reason == SOLVE_CONVERGED;
  }
  if (!complete && s->recorder->status == RESULTS_OK) PetscCall(complete_files(s));
  if (s->recorder->status == RESULTS_OK) recorder_publish(s->recorder);
  return 0;
}
