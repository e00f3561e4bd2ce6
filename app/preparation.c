#include "app/preparation.h"

#include "app/language.h"
#include "app/mesh/mesh_input.h"
#include "app/model/solver_input.h"
#include "app/process/petsc_options.h"
#include "app/recovery.h"
#include "app/review/review.h"
#include "app/stepping/adaptivity/first_mesh.h"
#include "app/stepping/adaptivity/platens.h"
#include "app/stepping/onset.h"

enum { SAMPLED_TIMES = 100 };
// A run that finds its own steps is reviewed under a load that does some damage.
static const double PAST_ONSET = 1.25;

static PetscErrorCode read_adaptive_mesh(Run *run, int rank) {
  Mesh *base =
      rank == 0 ? mesh_without_regions(input_single(run->source.root, &mesh_input_type), &run->diagnostics) : NULL;
  int found = base != NULL;
  PetscCallMPI(MPI_Bcast(&found, 1, MPI_INT, 0, run->comm));
  if (!found) return 0;
  if (base) platens_review(base, run->source.root, run->schedule.kind == STEPS_GIVEN, &run->diagnostics);
  PetscCall(adaptivity_create(&run->adaptivity, &run->source, base, &run->history.curve));
  run->step_solver.mesh_control = &run->adaptivity.control;
  bool stored = false;
  if (run->command_line->recover)
    PetscCall(recovery_restore_mesh(&run->adaptivity, run->command_line->input_path, &stored));
  return stored ? 0 : first_mesh_refine(&run->adaptivity);
}

// With a mesh, the model can be checked too, whatever else is wrong.
static PetscErrorCode read_input(Run *run, int *has_mesh) {
  const CommandLine *line = run->command_line;
  int rank;
  PetscCallMPI(MPI_Comm_rank(run->comm, &rank));
  run->console = console_create(line->level, rank);
  run->input =
      input_read(line->input_path, line->overrides, line->override_count, &simulation_input_type, &run->diagnostics);
  if (!run_can_go_on(run)) return 0;
  const InputItem *root = input_root(run->input);
  run->source = (ModelSource){.comm = run->comm, .root = root, .diagnostics = &run->diagnostics};
  run->solver_item = input_single(root, &solver_input_type);
  outputs_input_silence(input_single(root, &outputs_input_type), &run->diagnostics);
  run->schedule = schedule_create(root, &run->diagnostics);
  if (run->diagnostics.error_count > 0) run->schedule.count = 0;
  PetscCall(petsc_options_read(run->solver_item, &run->diagnostics));
  if (input_first(root, &adaptivity_input_type))
    PetscCall(read_adaptive_mesh(run, rank));
  else if (rank == 0)
    run->source.mesh = mesh_from_input(input_single(root, &mesh_input_type), &run->diagnostics);
  if (run->source.mesh && line->action == ACTION_CHECK && line->level != CONSOLE_QUIET)
    mesh_print_summary(stdout, run->source.mesh);
  *has_mesh = run->source.mesh != NULL;
  PetscCallMPI(MPI_Bcast(has_mesh, 1, MPI_INT, 0, run->comm));
  return 0;
}

static void announce(Run *run) {
  const Model *m = &run->model;
  int ranks;
  MPI_Comm_size(run->comm, &ranks);
  console_say(&run->console, "Fissura %s: %s\n", FISSURA_VERSION, run->command_line->input_path);
  console_say(&run->console, "%dD, %ld nodes, %ld unknowns; %s with %s solves on %d rank%s\n", m->subdomain.dimension,
              m->node_count, m->node_count * (m->subdomain.dimension + 1), input_text(run->solver_item, "type"),
              m->settings.linear == LINEAR_DIRECT ? "direct" : "multigrid", ranks, ranks == 1 ? "" : "s");
}

// A load that turns invalid late in a run should not cost the hours before it.
static PetscErrorCode check_loads(Run *run) {
  const InputItem *root = input_root(run->input);
  if (heat_is_transient(run->model.assembly.heat) && run->schedule.kind == STEPS_GIVEN && run->schedule.count == 1)
    diagnostics_error(&run->diagnostics, input_location(input_single(root, &kernels_input_type), NULL),
                      "heat_capacity makes conduction transient, but no time passes; add steps in a <Time> block");
  Diagnostics found = run->diagnostics;
  run->diagnostics = (Diagnostics){.log = found.log};
  // Once the run is lost, a sample of the times is enough to look for further mistakes.
  for (int k = 0, stride = 1; k < run->schedule.count; k += stride) {
    PetscCall(assembly_check_loads(&run->model.assembly, run->schedule.times[k]));
    if (!domain_is_valid(&run->model.assembly.domain)) stride = 1 + run->schedule.count / SAMPLED_TIMES;
    found.error_count = PetscMax(found.error_count, run->diagnostics.error_count);
    diagnostics_merge(&found, run->diagnostics.text);
    diagnostics_clear(&run->diagnostics);
  }
  run->diagnostics = found;
  return 0;
}

static PetscErrorCode build_model(Run *run) {
  PetscCall(model_create(&run->source, &run->model));
  announce(run);
  const HistoryOptions options = {.with_nodes = run->source.cells_per_length > 0,
                                  .needs_load = run->schedule.kind != STEPS_GIVEN,
                                  .follows_path = run->schedule.kind == STEPS_BY_CRACK,
                                  .start = run->schedule.count > 0 ? run->schedule.times[0] : 0};
  run->history = history_create(run->source.root, options, &run->diagnostics);
  PetscCall(check_loads(run));
  recorder_create(&run->recorder, run->command_line->input_path, run->input, &run->model, &run->history,
                  run->source.bisection);
  return petsc_options_report_unused(run->solver_item, true, &run->diagnostics);
}

static PetscErrorCode review(Run *run) {
  run->summary.materials = implied_materials_find(&run->model.assembly, run->source.root);
  summary_print_materials(&run->console, run->summary.materials);
  PetscCall(load_step_prepare(&run->step_solver));
  if (run->schedule.kind != STEPS_GIVEN) PetscCall(onset_find(&run->step_solver, &run->schedule, false));
  if (!domain_is_valid(&run->model.assembly.domain)) return 0;
  const Schedule *steps = &run->schedule;
  if (steps->kind == STEPS_GIVEN) {
    PetscCall(review_model(&run->model, run->source.root, run->summary.materials, steps->times, steps->count));
  } else {
    const double start = steps->times[0], past_onset = start + PAST_ONSET * (steps->times[1] - start);
    PetscCall(review_model(&run->model, run->source.root, run->summary.materials,
                           (double[]){start, fmin(past_onset, steps->cap)}, 2));
  }
  model_forget_costs(&run->model);
  return 0;
}

PetscErrorCode preparation_run(Run *run) {
  int has_mesh = false;
  PetscCall(read_input(run, &has_mesh));
  if (has_mesh) PetscCall(build_model(run));
  return run_can_go_on(run) ? review(run) : 0;
}
