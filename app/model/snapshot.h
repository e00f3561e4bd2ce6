// A model's whole state in the middle of a load step, as nodal fields on rank 0: all that must outlive the model when
// the mesh changes. Functions that return an error code are collective.
#pragma once

#include "app/model/model.h"

typedef struct {
  double time, committed_time;
  int dimension, field_count, node_count; // no nodes on the other ranks
  double *values;                         // [field][node]; whoever changes the mesh interpolates them
} Snapshot;

// Needs the model's whole mesh.
PetscErrorCode snapshot_take(const Model *model, Snapshot *snapshot);
// Into a model that was just created. Its accepted state is the snapshot's, or before the first step its own initial
// one, and its present state is the snapshot's iterate under the loads of that time. False if those are not valid.
PetscErrorCode snapshot_restore(const Snapshot *snapshot, Model *model, bool *valid);

// On rank 0. The iterate's damage at each node, or the accepted state's.
const double *snapshot_damage(const Snapshot *snapshot, bool accepted);
// On rank 0. Gives the nodes that a refined mesh has gained the means of their parents' values.
void snapshot_interpolate(Snapshot *snapshot, const Mesh *mesh);
void snapshot_destroy(Snapshot *snapshot);
