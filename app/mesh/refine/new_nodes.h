// The nodes of a mesh that is being refined: its own, and then midpoints, each with its parents and its sets.
#pragma once

#include "app/mesh/refine/curves.h"
#include "app/mesh/refine/set_rules.h"

typedef struct {
  const Mesh *base; // borrowed
  int count, room;
  double *points;                  // [count][3]
  MeshCorners *parents, *carriers; // of each new node: those that it is the mean of, and those of the base that span it
  MeshSets sets;
  Curves *curves;
  SetRules *rules;
} NewNodes;

NewNodes new_nodes_create(const Mesh *base, double feature_angle);
void new_nodes_destroy(NewNodes *nodes);

// Adds the mean of the ends of an edge, or of the corners of a side or a cell. Gives the offset that would put it on a
// curved boundary, and returns whether there is any.
bool new_nodes_add(NewNodes *nodes, const MeshCorners *parents, double offset[3]);
// Gives an empty mesh these nodes, with their ids, parents and sets.
void new_nodes_export(const NewNodes *nodes, Mesh *mesh);

// Ids for `count` nodes or cells: the base's, then free ones. Release with free().
int64_t *new_nodes_extend_ids(const int64_t *ids, int base_count, int count);
