// The parts of the Exodus II reader. Of the file's element blocks, only those of the highest dimension are cells.
#pragma once

#include "app/mesh/formats/curved_edges.h"
#include "app/mesh/formats/exodus/netcdf_file.h"
#include "app/mesh/formats/facets.h"

typedef struct {
  int number; // in the file, from 1
  int kind, node_count;
  bool shell; // its sides 1 and 2 are its faces, and its edges follow
  int first_element, element_count;
  int first_cell; // -1 if it is of a lower dimension
} ExodusBlock;

typedef struct {
  NetcdfFile *file;
  Mesh *mesh;
  int block_count, element_count; // empty blocks are left out
  ExodusBlock *blocks;
  FacetGroups facets;
  CurvedEdges curved;
  bool higher_order;
  int trimmed_sets; // side sets with entries that are not sides of cells
  int64_t first_trimmed_set;
} ExodusReader;

// Needs the mesh's nodes.
void exodus_read_blocks(ExodusReader *reader);
// Needs the blocks.
void exodus_read_sets(ExodusReader *reader);
