#include "app/stepping/stepping.h"

#include "app/model/solver_input.h"
#include "app/process/exit_status.h"
#include "app/process/runtime.h"
#include "app/review/collapse.h"

static Diagnostics *diagnostics_of(const Stepping *s) {
  return s->solver->source->diagnostics;
}

static double progress(const Stepping *s) {
  return (double)schedule_reached(s->schedule, s->history->time) / s->schedule->count;
}

static const char collapse_message[] =
    "the part has collapsed, for the forces on it are beyond what it can carry; end the "
    "run before this time, or prescribe displacements to follow the crack";

static void explain_failure(const Stepping *s, const SolveReport *report) {
  // An override may have made the block, but it is not the cause.
  const Location block = input_location(input_single(s->solver->source->root, &solver_input_type), NULL);
  const Location where = block.line > 0 ? block : input_location(s->solver->source->root, NULL);
  const int step = s->history->step + 1;
  const double time = s->solver->model->assembly.problem.time;
  const char *smaller = s->schedule->max_halvings > 0 ? "raise max_halvings in <Time>"
                                                      : "take smaller steps or set adaptive=\"on\" in <Time>";
  if (collapse_has_happened(&s->solver->model->assembly))
    diagnostics_error(diagnostics_of(s), where, "step %d (t = %g) did not converge: %s", step, time, collapse_message);
  else if (report->reason == SOLVE_STALLED)
    diagnostics_error(
        diagnostics_of(s), where,
        "step %d (t = %g) did not converge: the residual has stopped falling at %.2g, probably by round-off; "
        "set a tolerance above that in <Solver>, or raise residual_stiffness",
        step, time, report->residual);
  else if (report->reason == SOLVE_OUT_OF_ITERATIONS)
    diagnostics_error(diagnostics_of(s), where,
                      "step %d (t = %g) did not converge: after %d iterations the residual is %.2g, not %g; raise "
                      "max_iterations in <Solver>, %s, then run again with --recover",
                      step, time, report->iterations, report->residual, s->solver->model->settings.tolerance, smaller);
  else if (report->reason == SOLVE_LINEAR_FAILURE)
    diagnostics_error(diagnostics_of(s), where,
                      "step %d (t = %g) did not converge: a linear solve failed; check that no part hangs on a single "
                      "node or edge, raise residual_stiffness, or try linear=\"%s\" in <Solver>",
                      step, time, s->solver->model->settings.linear == LINEAR_DIRECT ? "amg" : "direct");
  else
    diagnostics_error(diagnostics_of(s), where,
                      "step %d (t = %g) did not converge: the energy is not finite; check the sizes and units of the "
                      "loads and materials",
                      step, time);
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
static PetscErrorCode solve_next_step(const Stepping *s, SolveReport *report) {
  Problem *problem = &s->solver->model->assembly.problem;
  const Schedule *schedule = s->schedule;
  const int most = s->history->step < 0 ? 0 : schedule->max_halvings;
  for (int halvings = PetscMin((int)s->history->state[STATE_HALVINGS], most);; halvings++) {
    const double time = schedule_next(schedule, s->history->time, halvings);
    double growth = 0;
    PetscCall(load_step_solve(s->solver, time, report));
    if (report->reason == SOLVE_RUNNING || report->reason == SOLVE_INTERRUPTED) return 0;
    if (most > 0) PetscCall(find_damage_growth(problem, &growth));
    const bool converged = report->reason == SOLVE_CONVERGED;
    if (halvings == most || (converged && growth <= schedule->max_damage_change)) {
      const bool easy = growth <= schedule->max_damage_change / 2;
      if (converged) s->history->state[STATE_HALVINGS] = easy ? schedule_relax(schedule, time, halvings) : halvings;
      return 0;
    }
    console_say(s->solver->console, "      halving the step to t = %g, which %s\n", time,
                converged ? "changed the damage too much" : "did not converge");
    PetscCall(problem_roll_back(problem));
  }
}

static PetscErrorCode accept_step(const Stepping *s, const SolveReport *report, bool *collapsed) {
  Model *model = s->solver->model;
  PetscCall(problem_evaluate(&model->assembly.problem, WANT_RESIDUALS));
  PetscCall(problem_commit(&model->assembly.problem));
  PetscCall(history_add_step(s->history, model, report));
  PetscCall(recorder_write(s->recorder, model, progress(s) == 1));
  console_step(s->solver->console, s->history, report, progress(s));
  if (*collapsed || s->recorder->status != RESULTS_OK || !collapse_has_happened(&model->assembly)) return 0;
  *collapsed = true;
  diagnostics_warning(diagnostics_of(s), WARNING_COLLAPSED, input_location(s->solver->source->root, NULL),
                      "at step %d (t = %g) %s", s->history->step, s->history->time, collapse_message);
  console_flush_diagnostics(s->solver->console, s->solver->source->comm, diagnostics_of(s));
  return 0;
}

// Gives the exit status.
static int stop_early(const Stepping *s, const SolveReport *report) {
  const int signal_number = runtime_stop_signal(s->solver->source->comm);
  if (signal_number > 0) {
    diagnostics_note(diagnostics_of(s), (Location){"fissura"},
                     "stopped by a signal before step %d; run again with --recover to carry on", s->history->step + 1);
    return EXIT_SIGNAL_BASE + signal_number;
  }
  if (report->reason == SOLVE_RUNNING) return EXIT_BAD_INPUT;
  explain_failure(s, report);
  return EXIT_NOT_CONVERGED;
}

PetscErrorCode stepping_run(const Stepping *s, int *exit_status) {
  bool complete = s->history->step < 0; // the Exodus file has the last finished step
  bool collapsed = false;               // the user has been told so
  if (progress(s) < 1)
    console_start_steps(s->solver->console, s->history, progress(s));
  else
    console_say(s->solver->console, "The run is already finished; give <Time> a later end to go on\n");
  while (progress(s) < 1 && s->recorder->status == RESULTS_OK && *exit_status == EXIT_DONE) {
    SolveReport report = {0};
    if (runtime_stop_signal(s->solver->source->comm) == 0) PetscCall(solve_next_step(s, &report));
    if (report.reason == SOLVE_CONVERGED)
      PetscCall(accept_step(s, &report, &collapsed));
    else
      *exit_status = stop_early(s, &report);
    complete = s->history->step < 0 || report.reason == SOLVE_CONVERGED;
  }
  if (complete || s->recorder->status != RESULTS_OK) return 0;
  console_flush_diagnostics(s->solver->console, s->solver->source->comm, diagnostics_of(s));
  PetscCall(model_revisit(s->solver->model));
  return recorder_complete(s->recorder, s->solver->model);
}
