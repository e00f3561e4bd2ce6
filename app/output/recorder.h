// Carries each step from the ranks to the result files, and back for a recovery.
// Every function is collective, and leaves `status` the same on every rank.
#pragma once

#include "app/model/nodal_fields.h"
#include "app/output/cell_fields.h"
#include "app/output/history.h"
#include "app/output/outputs_input.h"
#include "app/output/results.h"

// It lasts for the run, and keeps nothing of a model.
typedef struct {
  const Input *input;
  History *history;
  const Bisection *bisection; // on rank 0, if the mesh can change
  Diagnostics *diagnostics;
  MPI_Comm comm;
  int rank;
  char *base;
  int interval;
  bool with_stability_mode;
  CellFields cell_fields;
  int field_count, unplotted_count;
  const char *field_names[MAX_NODAL_FIELDS];
  int node_count, cell_count; // of the whole mesh, on rank 0
  double *nodal;
  Results *results;
  ResultsStatus status;
  double seconds;
} Recorder;

// Checks that the files can be written as asked, and touches none.
void recorder_create(Recorder *recorder, const char *input_path, const Input *input, const Model *model,
                     History *history, const Bisection *bisection);
// Starts the files afresh. A whole mesh that cannot change is not needed after this, or after a recovery.
void recorder_start(Recorder *recorder, const Model *model);
// Makes the last finished step of an earlier run the model's accepted state and the history's last step.
PetscErrorCode recorder_recover(Recorder *recorder, Model *model);
// Records the history's last step, which must be the state last evaluated. A `final` step is never left out.
PetscErrorCode recorder_write(Recorder *recorder, const Model *model, bool final);
// Adds that step to the Exodus file if the interval left it out.
PetscErrorCode recorder_complete(Recorder *recorder, const Model *model);
// Brings the Exodus file of a mesh that can change up to date.
void recorder_publish(Recorder *recorder);
void recorder_close(Recorder *recorder);
