#include "app/stepping/stepping.h"

#include "app/process/exit_status.h"
#include "app/process/runtime.h"
#include "app/review/broken_contact.h"
#include "app/stepping/advice.h"
#include "app/stepping/goal.h"
#include "app/stepping/next_step.h"
#include "app/stepping/onset.h"

static Diagnostics *diagnostics_of(const Stepping *s) {
  return s->solver->source->diagnostics;
}

// Unknown, and so 0, unless the steps are given.
static double progress(const Stepping *s) {
  return s->schedule->kind == STEPS_GIVEN ? (double)schedule_reached(s->schedule, s->history->time) / s->schedule->count
                                          : 0;
}

bool stepping_is_finished(const Stepping *s) {
  if (history_has_collapsed(s->history)) return true;
  if (s->schedule->kind == STEPS_GIVEN) return progress(s) == 1;
  return goal_is_reached(s->schedule, s->history) || s->history->time >= goal_cap(s->schedule, s->history);
}

static bool has_passed_a_peak(const History *h) {
  return !isnan(h->state[STATE_DISSIPATION_STEP]) ||
         (h->step > 1 && load_curve_slope(&h->curve, h->step) < 0 &&
          h->curve.points[h->step].dissipated_energy > h->curve.points[h->step - 1].dissipated_energy);
}

static PetscErrorCode solve_next_step(const Stepping *s, SolveReport *report, bool *collapsed) {
  const int step = s->history->step + 1;
  if (s->schedule->kind == STEPS_GIVEN || step == 0) return given_step_solve(s, report, collapsed);
  if (step == 1) PetscCall(onset_find(s->solver, s->schedule, true));
  if (!domain_is_valid(&s->solver->model->assembly.domain)) return 0;
  if (s->schedule->kind == STEPS_BY_CRACK && has_passed_a_peak(s->history))
    return crack_step_solve(s, report, collapsed);
  return searched_step_solve(s, report, collapsed);
}

static PetscErrorCode accept_step(const Stepping *s, const SolveReport *report, bool collapsed) {
  Model *model = s->solver->model;
  PetscCall(problem_evaluate(&model->assembly.problem, WANT_RESIDUALS));
  PetscCall(problem_commit(&model->assembly.problem));
  PetscCall(history_add_step(s->history, model, report, collapsed));
  if (load_curve_peak(&s->history->curve).index == s->history->step)
    broken_contact_review(&model->assembly, s->solver->source->root);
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
  else if (goal_is_reached(s->schedule, s->history))
    console_say(s->solver->console, "The run is already finished, since it has reached its goal\n");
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
