// What decides, while a load step is being solved, that the mesh must change, and changes it.
#pragma once

#include "app/model/snapshot.h"

typedef struct {
  void *context;
  // Collective, after each iteration and once more when the solve has converged. Gives the same answer on every rank.
  PetscErrorCode (*inspect)(void *context, Model *model, bool converged, bool *wants_change);
  // Collective. Changes the source's mesh, and the snapshot's fields with it. The model has been destroyed.
  PetscErrorCode (*change)(void *context, ModelSource *source, Snapshot *snapshot);
} MeshControl;
