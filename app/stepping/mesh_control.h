// What decides, while a load step is being solved, that the mesh must change, and changes it. Every function is
// collective, and gives the same answer on every rank.
#pragma once

#include "app/model/snapshot.h"

typedef struct {
  void *context;
  // After each iteration, and once more when the report says that the solve has converged.
  PetscErrorCode (*inspect)(void *context, Model *model, const SolveReport *report, bool *wants_change);
  // While the model still stands. It may find that nothing changes after all, or add an error.
  PetscErrorCode (*plan)(void *context, const Model *model, const Snapshot *snapshot, bool *changed);
  // Once the model has been destroyed: changes the mesh of its source, and the snapshot's fields with it.
  PetscErrorCode (*change)(void *context, Snapshot *snapshot);
} MeshControl;
