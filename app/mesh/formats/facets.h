// Elements of lower dimension than the cells, by which many files mark their boundaries.
#pragma once

#include "app/mesh/mesh.h"
#include "app/support/diagnostics.h"

// What a file may hold: the cell types, and these.
enum { ELEMENT_POINT = CELL_TYPE_COUNT, ELEMENT_LINE, ELEMENT_KIND_COUNT };

int element_dimension(int kind);
int element_corner_count(int kind);

typedef struct {
  int count;
  int nodes[MAX_SIDE_NODES];
} Facet;

typedef struct {
  int64_t id;
  char *name;
  int dimension;
  bool sides_only; // the file has a node set of this name already
  int count;
  Facet *facets;
} FacetGroup;

// Starts zeroed.
typedef struct {
  int count;
  FacetGroup *groups;
} FacetGroups;

// The pointer holds until the next group is added.
FacetGroup *facet_groups_add(FacetGroups *groups, int64_t id, const char *name, int dimension);
void facet_group_append(FacetGroup *group, const int *nodes, int count);
void facet_groups_clear(FacetGroups *groups);

// The last step of every reader. Settles the geometry, repairs the connections, and makes each group a node set and,
// where its facets are sides of cells, a side set of the same id and name. Where ids clash, the mesh's own sets keep
// theirs, and then the groups of the highest dimension. Clears `groups`. Returns the mesh, or destroys it and returns
// NULL after adding an error.
Mesh *mesh_finish(Mesh *mesh, FacetGroups *groups, bool higher_order, Location file, Diagnostics *diagnostics);
