// A model's whole state in the middle of a load step, as nodal fields on rank 0: all that must outlive the model when
// the mesh changes. Every function but the last is collective.
#pragma once

#include "app/model/model.h"

typedef struct {
  double time, committed_time;
  int field_count, node_count; // no nodes on the other ranks
  double *values;              // [field][node]; whoever changes the mesh interpolates them
} Snapshot;

// Needs the model's whole mesh.
PetscErrorCode snapshot_take(const Model *model, Snapshot *snapshot);
// Into a model that was just created. Its accepted state is the snapshot's, or before the first step its own initial
// one, and its present state is the snapshot's iterate under the loads of that time. False if those are not valid.
PetscErrorCode snapshot_restore(const Snapshot *snapshot, Model *model, bool *valid);
void snapshot_destroy(Snapshot *snapshot);
