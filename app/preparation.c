#include "app/preparation.h"

#include "app/language.h"
#include "app/mesh/mesh_input.h"
#include "app/model/solver_input.h"
#include "app/process/petsc_options.h"
#include "app/recovery.h"
#include "app/review/review.h"
#include "app/stepping/adaptivity/first_mesh.h"
#include "app/stepping/onset.h"

enum { SAMPLED_TIMES = 100 };
// A run that finds its own steps is reviewed under a load that does some damage.
static const double PAST_ONSET = 1.25;

static PetscErrorCode read_adaptive_mesh(Run *s, int rank) {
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
static PetscErrorCode read_input(Run *s, int *has_mesh) {
  const CommandLine *line = s->command_line;
  int rank;
  PetscCallMPI(MPI_Comm_rank(s->comm, &rank));
  s->console = console_create(line->level, rank);
  s->input =
      input_read(line->input_path, line->overrides, line->override_count, &simulation_input_type, &s->diagnostics);
  if (!run_can_go_on(s)) return 0;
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

static void announce(Run *s) {
  const Model *m = &s->model;
  int ranks;
  MPI_Comm_size(s->comm, &ranks);
  console_say(&s->console, "Fissura %s: %s\n", FISSURA_VERSION, s->command_line->input_path);
  console_say(&s->console, "%dD, %ld nodes, %ld unknowns; %s with %s solves on %d rank%s\n", m->subdomain.dimension,
              m->node_count, m->node_count * (m->subdomain.dimension + 1), input_text(s->solver_item, "type"),
              m->settings.linear == LINEAR_DIRECT ? "direct" : "multigrid", ranks, ranks == 1 ? "" : "s");
}

// A load that turns invalid late in a run should not cost the hours before it.
static PetscErrorCode check_loads(Run *s) {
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

static PetscErrorCode build_model(Run *s) {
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

static PetscErrorCode review(Run *s) {
  s->summary.materials = implied_materials_find(&s->model.assembly, s->source.root);
  summary_print_materials(&s->console, s->summary.materials);
  PetscCall(load_step_prepare(&s->step_solver));
  if (s->schedule.kind != STEPS_GIVEN) PetscCall(onset_find(&s->step_solver, &s->schedule, false));
  if (!domain_is_valid(&s->model.assembly.domain)) return 0;
  const Schedule *steps = &s->schedule;
  if (steps->kind == STEPS_GIVEN) {
    PetscCall(review_model(&s->model, s->source.root, steps->times, steps->count));
  } else {
    const double start = steps->times[0], past_onset = start + PAST_ONSET * (steps->times[1] - start);
    PetscCall(review_model(&s->model, s->source.root, (double[]){start, fmin(past_onset, steps->cap)}, 2));
  }
  model_forget_costs(&s->model);
  return 0;
}

PetscErrorCode preparation_run(Run *s) {
  int has_mesh = false;
  PetscCall(read_input(s, &has_mesh));
  if (has_mesh) PetscCall(build_model(s));
  return run_can_go_on(s) ? review(s) : 0;
}
