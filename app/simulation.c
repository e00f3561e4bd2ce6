#include "app/simulation.h"

#include "app/language.h"
#include "app/mesh/mesh_input.h"
#include "app/model/solver_input.h"
#include "app/output/summary.h"
#include "app/process/exit_status.h"
#include "app/process/petsc_options.h"
#include "app/process/runtime.h"
#include "app/recovery.h"
#include "app/review/crack_growth.h"
#include "app/review/peak.h"
#include "app/review/review.h"
#include "app/stepping/adaptivity/first_mesh.h"
#include "app/stepping/goal.h"
#include "app/stepping/onset.h"
#include "app/stepping/stepping.h"

enum { SAMPLED_TIMES = 100 };
static const double SECONDS_BETWEEN_SUMMARIES = 2;

typedef struct {
  const CommandLine *command_line;
  MPI_Comm comm;
  Diagnostics diagnostics;
  WarningLog warnings;
  Console console;
  int exit_status;
  double start, summary_time; // by the clock

  Input *input;
  const InputItem *solver_item;
  Schedule schedule;
  History history;
  Recorder recorder;
  ModelSource source; // its mesh goes once the result files are open, unless it is needed
  Model model;
  Adaptivity adaptivity;
  StepSolver step_solver;
  Stepping stepping;
  Summary summary;
} Simulation;

// Prints the messages so far. Errors, unless something else has already failed, mean bad input.
static bool can_go_on(Simulation *s) {
  const bool clean = console_flush_diagnostics(&s->console, s->comm, &s->diagnostics);
  if (s->recorder.status == RESULTS_WRITE_FAILED) s->exit_status = EXIT_OUTPUT_FAILED;
  if (!clean && s->exit_status == EXIT_DONE) s->exit_status = EXIT_BAD_INPUT;
  return s->exit_status == EXIT_DONE;
}

static PetscErrorCode read_adaptive_mesh(Simulation *s, int rank) {
  Mesh *base = rank == 0 ? mesh_without_regions(input_single(s->source.root, &mesh_input_type), &s->diagnostics) : NULL;
  int found = base != NULL;
  PetscCallMPI(MPI_Bcast(&found, 1, MPI_INT, 0, s->comm));
  if (!found) return 0;
  PetscCall(adaptivity_create(&s->adaptivity, &s->source, base, &s->history.curve));
  s->step_solver.mesh_control = &s->adaptivity.control;
  bool stored = false;
  if (s->command_line->recover) PetscCall(recovery_restore_mesh(&s->adaptivity, s->command_line->input_path, &stored));
  return stored ? 0 : first_mesh_refine(&s->adaptivity);
}

// With a mesh, the model can be checked too, whatever else is wrong.
static PetscErrorCode read_input(Simulation *s, int *has_mesh) {
  const CommandLine *line = s->command_line;
  int rank;
  PetscCallMPI(MPI_Comm_rank(s->comm, &rank));
  s->console = console_create(line->level, rank);
  s->input =
      input_read(line->input_path, line->overrides, line->override_count, &simulation_input_type, &s->diagnostics);
  if (!can_go_on(s)) return 0;
  const InputItem *root = input_root(s->input);
  s->source = (ModelSource){.comm = s->comm, .root = root, .diagnostics = &s->diagnostics};
  s->solver_item = input_single(root, &solver_input_type);
  outputs_input_silence(input_single(root, &outputs_input_type), &s->diagnostics);
  s->schedule = schedule_create(root, &s->diagnostics);
  if (s->diagnostics.error_count > 0) s->schedule.count = 0;
  PetscCall(petsc_options_read(s->solver_item, &s->diagnostics));
  if (input_first(root, &adaptivity_input_type))
    PetscCall(read_adaptive_mesh(s, rank));
  else if (rank == 0)
    s->source.mesh = mesh_from_input(input_single(root, &mesh_input_type), &s->diagnostics);
  if (s->source.mesh && line->action == ACTION_CHECK && line->level != CONSOLE_QUIET)
    mesh_print_summary(stdout, s->source.mesh);
  *has_mesh = s->source.mesh != NULL;
  PetscCallMPI(MPI_Bcast(has_mesh, 1, MPI_INT, 0, s->comm));
  return 0;
}

static void announce(Simulation *s) {
  const Model *m = &s->model;
  int ranks;
  MPI_Comm_size(s->comm, &ranks);
  console_say(&s->console, "Fissura %s: %s\n", FISSURA_VERSION, s->command_line->input_path);
  console_say(&s->console, "%dD, %ld nodes, %ld unknowns; %s with %s solves on %d rank%s\n", m->subdomain.dimension,
              m->node_count, m->node_count * (m->subdomain.dimension + 1), input_text(s->solver_item, "type"),
              m->settings.linear == LINEAR_DIRECT ? "direct" : "multigrid", ranks, ranks == 1 ? "" : "s");
}

// A load that turns invalid late in a run should not cost the hours before it.
static PetscErrorCode check_loads(Simulation *s) {
  const InputItem *root = input_root(s->input);
  if (heat_is_transient(s->model.assembly.heat) && s->schedule.kind == STEPS_GIVEN && s->schedule.count == 1)
    diagnostics_error(&s->diagnostics, input_location(input_single(root, &kernels_input_type), NULL),
                      "heat_capacity makes conduction transient, but no time passes; add steps in a <Time> block");
  Diagnostics found = s->diagnostics;
  s->diagnostics = (Diagnostics){.log = found.log};
  // Once the run is lost, a sample of the times is enough to look for further mistakes.
  for (int k = 0, stride = 1; k < s->schedule.count; k += stride) {
    PetscCall(assembly_check_loads(&s->model.assembly, s->schedule.times[k]));
    if (!domain_is_valid(&s->model.assembly.domain)) stride = 1 + s->schedule.count / SAMPLED_TIMES;
    found.error_count = PetscMax(found.error_count, s->diagnostics.error_count);
    diagnostics_merge(&found, s->diagnostics.text);
    diagnostics_clear(&s->diagnostics);
  }
  s->diagnostics = found;
  return 0;
}

static PetscErrorCode build_model(Simulation *s) {
  PetscCall(model_create(&s->source, &s->model));
  announce(s);
  const HistoryOptions options = {.with_nodes = s->source.cells_per_length > 0,
                                  .needs_load = s->schedule.kind != STEPS_GIVEN,
                                  .follows_path = s->schedule.kind == STEPS_BY_CRACK,
                                  .start = s->schedule.count > 0 ? s->schedule.times[0] : 0};
  s->history = history_create(s->source.root, options, &s->diagnostics);
  PetscCall(check_loads(s));
  recorder_create(&s->recorder, s->command_line->input_path, s->input, &s->model, &s->history, s->source.bisection);
  return petsc_options_report_unused(s->solver_item, true, &s->diagnostics);
}

static PetscErrorCode review(Simulation *s) {
  s->summary.materials = implied_materials_find(&s->model.assembly, s->source.root);
  summary_print_materials(&s->console, s->summary.materials);
  PetscCall(load_step_prepare(&s->step_solver));
  if (s->schedule.kind != STEPS_GIVEN) PetscCall(onset_find(&s->step_solver, &s->schedule, false));
  if (!domain_is_valid(&s->model.assembly.domain)) return 0;
  PetscCall(review_model(&s->model, s->source.root, s->schedule.times, s->schedule.count));
  model_forget_costs(&s->model);
  return 0;
}

// On rank 0.
static bool write_summary(Simulation *s) {
  Summary *summary = &s->summary;
  summary->node_count = s->model.node_count;
  summary->costs.total = MPI_Wtime() - s->start;
  summary->mesh_changes = s->step_solver.mesh_changes;
  summary->costs.meshes = s->step_solver.change_seconds;
  summary->costs.output = s->recorder.seconds;
  summary->costs.models = s->step_solver.costs;
  model_add_costs(&s->model, &summary->costs.models);
  s->summary_time = MPI_Wtime();
  return s->recorder.rank > 0 || summary_write_json(summary, &s->diagnostics);
}

// So that a run that is killed, or that PETSc ends, leaves no older summary behind. A failure to write shows at the
// end.
static void keep_summary_current(void *context) {
  Simulation *s = context;
  if (MPI_Wtime() < s->summary_time + SECONDS_BETWEEN_SUMMARIES) return;
  const Diagnostics kept = s->diagnostics;
  s->diagnostics = (Diagnostics){0};
  write_summary(s);
  diagnostics_clear(&s->diagnostics);
  s->diagnostics = kept;
}

static PetscErrorCode open_results(Simulation *s) {
  if (s->command_line->recover) PetscCall(recovery_resume(&s->stepping));
  if (!s->command_line->recover || s->recorder.status == RESULTS_NOTHING_TO_RECOVER)
    recorder_start(&s->recorder, &s->model);
  if (!can_go_on(s)) return 0;
  if (s->history.step >= 0)
    console_say(&s->console, "Recovered step %d, at t = %g\n", s->history.step, s->history.time);
  s->summary.base = s->recorder.base;
  s->summary.dimension = s->model.subdomain.dimension;
  PetscCallMPI(MPI_Comm_size(s->comm, &s->summary.ranks));
  s->summary.costs.set_up = MPI_Wtime() - s->start - s->recorder.seconds;
  keep_summary_current(s);
  if (s->step_solver.mesh_control || thermal_strain_reads_file(s->model.assembly.thermal_strain)) return 0;
  mesh_destroy(s->source.mesh);
  s->model.assembly.domain.whole = s->source.mesh = NULL;
  return 0;
}

static PetscErrorCode review_results(Simulation *s) {
  const History *h = &s->history;
  if (s->exit_status == EXIT_DONE || s->exit_status == EXIT_NOT_CONVERGED)
    PetscCall(petsc_options_report_unused(s->solver_item, false, &s->diagnostics));
  if (h->step < 0 || !s->model.solver || !s->model.assembly.materials.breakable) return 0;
  s->summary.began_cracked = crack_was_given(&s->model.assembly);
  s->summary.resolution = crack_resolution_review(&s->model.assembly, s->source.root);
  if (s->exit_status != EXIT_DONE || goal_review(&s->schedule, h, s->source.root, &s->diagnostics)) return 0;
  if (h->force_column >= 0 && s->schedule.until != UNTIL_FIRST_CRACK)
    peak_review(&h->curve, h->names[h->force_column],
                input_location(input_single(s->source.root, &time_input_type), NULL), &s->diagnostics);
  return 0;
}

static PetscErrorCode conclude(Simulation *s) {
  Summary *summary = &s->summary;
  const bool stored = s->recorder.status == RESULTS_OK;
  if (stored) PetscCall(review_results(s));
  can_go_on(s);
  if (s->exit_status == EXIT_NOT_CONVERGED) summary->outcome = OUTCOME_NOT_CONVERGED;
  if (s->exit_status == EXIT_DONE)
    summary->outcome = history_has_collapsed(&s->history) ? OUTCOME_COLLAPSED : OUTCOME_FINISHED;
  summary->costs.peak_megabytes = runtime_peak_megabytes(s->comm, MPI_SUM);
  summary->costs.largest_megabytes = runtime_peak_megabytes(s->comm, MPI_MAX);
  int written = write_summary(s);
  PetscCallMPI(MPI_Bcast(&written, 1, MPI_INT, 0, s->comm));
  if (!stored) diagnostics_clear(&s->diagnostics); // the cause has been given
  if (!written) s->exit_status = EXIT_OUTPUT_FAILED;
  if (stored && written) summary_print(&s->console, summary);
  return 0;
}

static PetscErrorCode solve(Simulation *s) {
  runtime_catch_signals();
  PetscCall(open_results(s));
  if (!can_go_on(s)) return 0;
  PetscCall(stepping_run(&s->stepping, &s->exit_status));
  return conclude(s);
}

static void report_validity(Simulation *s) {
  if (s->schedule.kind == STEPS_GIVEN)
    console_say(&s->console, "The input is valid, with %d load step%s.\n", s->schedule.count,
                plural(s->schedule.count));
  else
    console_say(&s->console, "The input is valid. On this mesh its first step is to t = %.3g.\n", s->schedule.times[1]);
}

static PetscErrorCode clean_up(Simulation *s) {
  recorder_close(&s->recorder);
  can_go_on(s);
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

static void connect_parts(Simulation *s, const MeshControl *mesh_control) {
  s->diagnostics.log = &s->warnings;
  s->step_solver =
      (StepSolver){.source = &s->source, .model = &s->model, .mesh_control = mesh_control, .console = &s->console};
  s->stepping = (Stepping){.schedule = &s->schedule,
                           .solver = &s->step_solver,
                           .history = &s->history,
                           .recorder = &s->recorder,
                           .after_step = keep_summary_current,
                           .context = s};
  s->summary = (Summary){.input_path = s->command_line->input_path,
                         .history = &s->history,
                         .console = &s->console,
                         .warnings = &s->warnings,
                         .resolution = {.size = NAN, .toughness_error = NAN, .load_error = NAN}};
}

PetscErrorCode simulation_run(const CommandLine *command_line, const MeshControl *mesh_control, int *exit_status) {
  Simulation s = {
      .command_line = command_line, .comm = PETSC_COMM_WORLD, .start = MPI_Wtime(), .summary_time = -INFINITY};
  int has_mesh = false;
  connect_parts(&s, mesh_control);
  PetscCall(read_input(&s, &has_mesh));
  if (has_mesh) PetscCall(build_model(&s));
  if (can_go_on(&s)) PetscCall(review(&s));
  if (can_go_on(&s) && command_line->action == ACTION_RUN) PetscCall(solve(&s));
  if (can_go_on(&s) && command_line->action == ACTION_CHECK) report_validity(&s);
  PetscCall(clean_up(&s));
  *exit_status = s.exit_status;
  return 0;
}
