#include "app/conclusion.h"

#include "app/process/petsc_options.h"
#include "app/process/runtime.h"
#include "app/review/crack_growth.h"
#include "app/review/peak.h"
#include "app/stepping/goal.h"

static const double SECONDS_BETWEEN_SUMMARIES = 2;

// On rank 0.
static bool write_summary(Run *s) {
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
void conclusion_keep_current(void *context) {
  Run *s = context;
  if (MPI_Wtime() < s->summary_time + SECONDS_BETWEEN_SUMMARIES) return;
  const Diagnostics kept = s->diagnostics;
  s->diagnostics = (Diagnostics){0};
  write_summary(s);
  diagnostics_clear(&s->diagnostics);
  s->diagnostics = kept;
}

static PetscErrorCode review_results(Run *s) {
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

PetscErrorCode conclusion_report(Run *s) {
  Summary *summary = &s->summary;
  const bool stored = s->recorder.status == RESULTS_OK;
  if (stored) PetscCall(review_results(s));
  run_can_go_on(s);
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
