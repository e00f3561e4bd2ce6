#include "app/conclusion.h"

#include "app/process/petsc_options.h"
#include "app/process/runtime.h"
#include "app/review/crack_growth.h"
#include "app/review/peak.h"
#include "app/stepping/goal.h"

static const double SECONDS_BETWEEN_SUMMARIES = 2;

// On rank 0.
static bool write_summary(Run *run) {
  Summary *summary = &run->summary;
  summary->node_count = run->model.node_count;
  summary->costs.total = MPI_Wtime() - run->start;
  summary->mesh_changes = run->step_solver.mesh_changes;
  summary->costs.meshes = run->step_solver.change_seconds;
  summary->costs.output = run->recorder.seconds;
  summary->costs.models = run->step_solver.costs;
  model_add_costs(&run->model, &summary->costs.models);
  run->summary_time = MPI_Wtime();
  return run->recorder.rank > 0 || summary_write_json(summary, &run->diagnostics);
}

// So that a run that is killed, or that PETSc ends, leaves no older summary behind. A failure to write shows at the
// end.
void conclusion_keep_current(void *context) {
  Run *run = context;
  if (MPI_Wtime() < run->summary_time + SECONDS_BETWEEN_SUMMARIES) return;
  const Diagnostics kept = run->diagnostics;
  run->diagnostics = (Diagnostics){0};
  write_summary(run);
  diagnostics_clear(&run->diagnostics);
  run->diagnostics = kept;
}

static PetscErrorCode review_results(Run *run) {
  const History *h = &run->history;
  if (run->exit_status == EXIT_DONE || run->exit_status == EXIT_NOT_CONVERGED)
    PetscCall(petsc_options_report_unused(run->solver_item, false, &run->diagnostics));
  if (h->step < 0 || !run->model.solver || !run->model.assembly.materials.breakable) return 0;
  run->summary.began_cracked = crack_was_given(&run->model.assembly);
  run->summary.resolution = crack_resolution_review(&run->model.assembly, run->source.root);
  if (run->exit_status != EXIT_DONE || goal_review(&run->schedule, h, run->source.root, &run->diagnostics)) return 0;
  if (h->force_column >= 0 && run->schedule.until != UNTIL_FIRST_CRACK)
    peak_review(&h->curve, h->names[h->force_column],
                input_location(input_single(run->source.root, &time_input_type), NULL), &run->diagnostics);
  return 0;
}

PetscErrorCode conclusion_report(Run *run) {
  Summary *summary = &run->summary;
  const bool stored = run->recorder.status == RESULTS_OK;
  if (stored) PetscCall(review_results(run));
  run_can_go_on(run);
  if (run->exit_status == EXIT_NOT_CONVERGED) summary->outcome = OUTCOME_NOT_CONVERGED;
  if (run->exit_status == EXIT_DONE)
    summary->outcome = history_has_collapsed(&run->history) ? OUTCOME_COLLAPSED : OUTCOME_FINISHED;
  summary->costs.peak_megabytes = runtime_peak_megabytes(run->comm, MPI_SUM);
  summary->costs.largest_megabytes = runtime_peak_megabytes(run->comm, MPI_MAX);
  int written = write_summary(run);
  PetscCallMPI(MPI_Bcast(&written, 1, MPI_INT, 0, run->comm));
  if (!stored) diagnostics_clear(&run->diagnostics); // the cause has been given
  if (!written) run->exit_status = EXIT_OUTPUT_FAILED;
  if (stored && written) summary_print(&run->console, summary);
  return 0;
}
