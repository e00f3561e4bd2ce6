// What a Gmsh file holds, whatever its version, before it is sorted into blocks and sets.
#pragma once

#include "app/mesh/formats/curved_edges.h"
#include "app/mesh/formats/facets.h"
#include "app/mesh/formats/gmsh/gmsh_scanner.h"

typedef struct {
  int group, entity;
} GmshOrigin;

typedef struct {
  int count;
  int *nodes; // [count][corners]
  int64_t *ids;
  GmshOrigin *origins; // in format 2.2 only
  bool higher_order;
} GmshElements;

// Consecutive elements of one kind that belong to one physical group.
typedef struct {
  int64_t tag;
  int kind, first, count;
} GmshRun;

typedef struct {
  int dimension;
  int64_t tag;
  char *name;
} GmshName;

// Starts zeroed.
typedef struct {
  int version; // 2 or 4
  int node_count;
  double *coordinates;
  int64_t *node_ids;
  GmshElements elements[ELEMENT_KIND_COUNT];
  CurvedEdges curved[2]; // of the elements of 2D and of 3D
  int run_count, name_count;
  GmshRun *runs;
  GmshName *names;
} GmshContents;

// Reads the sections after $MeshFormat.
void gmsh_read_sections(GmshScanner *scanner, GmshContents *contents);
// Takes the nodes out of `contents`, and makes blocks and sets of its physical groups.
Mesh *gmsh_build_mesh(GmshContents *contents, Location file, Diagnostics *diagnostics);
