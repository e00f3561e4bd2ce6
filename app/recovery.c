#include "app/recovery.h"

#include "app/language.h"
#include "app/review/changed_input.h"

// On rank 0. Returns whether anything has changed.
static bool compare_inputs(const Stepping *s, bool finished) {
  const ModelSource *source = s->solver->source;
  const char *text = results_earlier_input(s->recorder->results);
  if (text && strcmp(text, input_resolved_text(s->recorder->input)) == 0) return false;
  Input *earlier = text ? input_read_resolved(text, &simulation_input_type) : NULL;
  Location where = {s->recorder->base, 0};
  char *changes =
      earlier ? changed_input_find(source->root, input_root(earlier), source->mesh, &s->history->curve, &where) : NULL;
  if (!earlier)
    diagnostics_warning(source->diagnostics, WARNING_CHANGED_INPUT, where,
                        "the stored run's input cannot be read, perhaps since a table's file has gone; make sure "
                        "yourself that the materials and the earlier loads are the same");
  else if (changes && finished)
    diagnostics_error(source->diagnostics, where,
                      "cannot recover: the stored run is finished, and its answer is for another input, which differs "
                      "in %s; run without --recover to start afresh",
                      changes);
  else if (changes)
    diagnostics_warning(source->diagnostics, WARNING_CHANGED_INPUT, where,
                        "the steps up to t = %g were solved with another input, which differs in %s; the result will "
                        "mix the two, so run without --recover unless that is meant",
                        s->history->time, changes);
  const bool changed = changes != NULL;
  free(changes);
  input_destroy(earlier);
  return changed;
}

PetscErrorCode recovery_resume(const Stepping *s) {
  const ModelSource *source = s->solver->source;
  double *changed_time = &s->history->state[STATE_CHANGED_INPUT_TIME];
  PetscCall(recorder_recover(s->recorder, s->solver->model));
  if (s->recorder->status == RESULTS_NOTHING_TO_RECOVER)
    diagnostics_note(source->diagnostics, (Location){s->recorder->base, 0},
                     "there is nothing to recover; starting afresh");
  if (s->recorder->status != RESULTS_OK) return 0;
  if (!isnan(*changed_time))
    diagnostics_warning(source->diagnostics, WARNING_CHANGED_INPUT, (Location){s->recorder->base, 0},
                        "the stored run's materials or loads were changed after t = %g, so it mixes two models; run "
                        "without --recover unless that is meant",
                        *changed_time);
  if (s->recorder->rank == 0 && compare_inputs(s, stepping_is_finished(s))) *changed_time = s->history->time;
  PetscCallMPI(MPI_Bcast(changed_time, 1, MPI_DOUBLE, 0, source->comm));
  return 0;
}

PetscErrorCode recovery_restore_mesh(const Adaptivity *adaptivity, const char *input_path, bool *stored) {
  ModelSource *source = adaptivity->source;
  char *base = outputs_input_base(input_single(source->root, &outputs_input_type), input_path);
  int status =
      source->bisection ? (int)results_recover_mesh(base, source->bisection, source->diagnostics) : RESULTS_REFUSED;
  free(base);
  if (status == RESULTS_OK && !adaptivity_export(adaptivity)) {
    mesh_destroy(source->mesh);
    source->mesh = NULL;
  }
  PetscCallMPI(MPI_Bcast(&status, 1, MPI_INT, 0, source->comm));
  *stored = status != RESULTS_NOTHING_TO_RECOVER;
  return 0;
}
