#include "app/simulation.h"

#include "app/conclusion.h"
#include "app/preparation.h"
#include "app/process/runtime.h"
#include "app/recovery.h"

static PetscErrorCode open_results(Run *run) {
  if (run->command_line->recover) PetscCall(recovery_resume(&run->stepping));
  if (!run->command_line->recover || run->recorder.status == RESULTS_NOTHING_TO_RECOVER)
    recorder_start(&run->recorder, &run->model);
  if (!run_can_go_on(run)) return 0;
  if (run->history.step >= 0)
    console_say(&run->console, "Recovered step %d, at t = %g\n", run->history.step, run->history.time);
  run->summary.base = run->recorder.base;
  run->summary.dimension = run->model.subdomain.dimension;
  PetscCallMPI(MPI_Comm_size(run->comm, &run->summary.ranks));
  run->summary.costs.set_up = MPI_Wtime() - run->start - run->recorder.seconds;
  conclusion_keep_current(run);
  if (run->step_solver.mesh_control || thermal_strain_reads_file(run->model.assembly.thermal_strain)) return 0;
  mesh_destroy(run->source.mesh);
  run->model.assembly.domain.whole = run->source.mesh = NULL;
  return 0;
}

static PetscErrorCode solve(Run *run) {
  runtime_catch_signals();
  PetscCall(open_results(run));
  if (!run_can_go_on(run)) return 0;
  PetscCall(stepping_run(&run->stepping, &run->exit_status));
  return conclusion_report(run);
}

static void report_validity(Run *run) {
  if (run->schedule.kind == STEPS_GIVEN)
    console_say(&run->console, "The input is valid, with %d load step%s.\n", run->schedule.count,
                plural(run->schedule.count));
  else
    console_say(&run->console, "The input is valid. On this mesh its first step is to t = %.3g.\n",
                run->schedule.times[1]);
}

static PetscErrorCode clean_up(Run *run) {
  recorder_close(&run->recorder);
  run_can_go_on(run);
  history_destroy(&run->history);
  PetscCall(model_destroy(&run->model));
  adaptivity_destroy(&run->adaptivity);
  mesh_destroy(run->source.mesh);
  schedule_destroy(&run->schedule);
  input_destroy(run->input);
  warning_log_clear(&run->warnings);
  free(run->summary.materials.items);
  return 0;
}

static void connect_parts(Run *run, const MeshControl *mesh_control) {
  run->diagnostics.log = &run->warnings;
  run->step_solver = (StepSolver){
      .source = &run->source, .model = &run->model, .mesh_control = mesh_control, .console = &run->console};
  run->stepping = (Stepping){.schedule = &run->schedule,
                             .solver = &run->step_solver,
                             .history = &run->history,
                             .recorder = &run->recorder,
                             .after_step = conclusion_keep_current,
                             .context = run};
  run->summary = (Summary){.input_path = run->command_line->input_path,
                           .history = &run->history,
                           .console = &run->console,
                           .warnings = &run->warnings,
                           .resolution = {.size = NAN, .toughness_error = NAN, .load_error = NAN}};
}

PetscErrorCode simulation_run(const CommandLine *command_line, const MeshControl *mesh_control, int *exit_status) {
  Run run = {.command_line = command_line, .comm = PETSC_COMM_WORLD, .start = MPI_Wtime(), .summary_time = -INFINITY};
  connect_parts(&run, mesh_control);
  PetscCall(preparation_run(&run));
  if (run_can_go_on(&run) && command_line->action == ACTION_RUN) PetscCall(solve(&run));
  if (run_can_go_on(&run) && command_line->action == ACTION_CHECK) report_validity(&run);
  PetscCall(clean_up(&run));
  *exit_status = run.exit_status;
  return 0;
}
