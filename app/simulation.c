#include "app/simulation.h"

#include "app/conclusion.h"
#include "app/preparation.h"
#include "app/process/runtime.h"
#include "app/recovery.h"

static PetscErrorCode open_results(Run *s) {
  if (s->command_line->recover) PetscCall(recovery_resume(&s->stepping));
  if (!s->command_line->recover || s->recorder.status == RESULTS_NOTHING_TO_RECOVER)
    recorder_start(&s->recorder, &s->model);
  if (!run_can_go_on(s)) return 0;
  if (s->history.step >= 0)
    console_say(&s->console, "Recovered step %d, at t = %g\n", s->history.step, s->history.time);
  s->summary.base = s->recorder.base;
  s->summary.dimension = s->model.subdomain.dimension;
  PetscCallMPI(MPI_Comm_size(s->comm, &s->summary.ranks));
  s->summary.costs.set_up = MPI_Wtime() - s->start - s->recorder.seconds;
  conclusion_keep_current(s);
  if (s->step_solver.mesh_control || thermal_strain_reads_file(s->model.assembly.thermal_strain)) return 0;
  mesh_destroy(s->source.mesh);
  s->model.assembly.domain.whole = s->source.mesh = NULL;
  return 0;
}

static PetscErrorCode solve(Run *s) {
  runtime_catch_signals();
  PetscCall(open_results(s));
  if (!run_can_go_on(s)) return 0;
  PetscCall(stepping_run(&s->stepping, &s->exit_status));
  return conclusion_report(s);
}

static void report_validity(Run *s) {
  if (s->schedule.kind == STEPS_GIVEN)
    console_say(&s->console, "The input is valid, with %d load step%s.\n", s->schedule.count,
                plural(s->schedule.count));
  else
    console_say(&s->console, "The input is valid. On this mesh its first step is to t = %.3g.\n", s->schedule.times[1]);
}

static PetscErrorCode clean_up(Run *s) {
  recorder_close(&s->recorder);
  run_can_go_on(s);
  history_destroy(&s->history);
  PetscCall(model_destroy(&s->model));
  adaptivity_destroy(&s->adaptivity);
  mesh_destroy(s->source.mesh);
  schedule_destroy(&s->schedule);
  input_destroy(s->input);
  warning_log_clear(&s->warnings);
  free(s->summary.materials.items);
  return 0;
}

static void connect_parts(Run *s, const MeshControl *mesh_control) {
  s->diagnostics.log = &s->warnings;
  s->step_solver =
      (StepSolver){.source = &s->source, .model = &s->model, .mesh_control = mesh_control, .console = &s->console};
  s->stepping = (Stepping){.schedule = &s->schedule,
                           .solver = &s->step_solver,
                           .history = &s->history,
                           .recorder = &s->recorder,
                           .after_step = conclusion_keep_current,
                           .context = s};
  s->summary = (Summary){.input_path = s->command_line->input_path,
                         .history = &s->history,
                         .console = &s->console,
                         .warnings = &s->warnings,
                         .resolution = {.size = NAN, .toughness_error = NAN, .load_error = NAN}};
}

PetscErrorCode simulation_run(const CommandLine *command_line, const MeshControl *mesh_control, int *exit_status) {
  Run s = {.command_line = command_line, .comm = PETSC_COMM_WORLD, .start = MPI_Wtime(), .summary_time = -INFINITY};
  connect_parts(&s, mesh_control);
  PetscCall(preparation_run(&s));
  if (run_can_go_on(&s) && command_line->action == ACTION_RUN) PetscCall(solve(&s));
  if (run_can_go_on(&s) && command_line->action == ACTION_CHECK) report_validity(&s);
  PetscCall(clean_up(&s));
  *exit_status = s.exit_status;
  return 0;
}
