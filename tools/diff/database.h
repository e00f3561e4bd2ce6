// An Exodus II file of any element types, opened for comparison. Indices start at 0.
#pragma once

#include <stdint.h>

#include "tools/diff/settings.h"

enum { LONGEST_NAME = 255 };

// The nodes or the elements.
typedef struct {
  int count;
  int64_t *ids;
  double *positions; // [count][3]: coordinates, or centroids
} Entities;

// A block or a set: a run of its grouping's entries.
typedef struct {
  int64_t id;
  char name[LONGEST_NAME + 1];
  int first, count;
  // Of a block only
  char type[LONGEST_NAME + 1];
  int corner_count, attribute_count;
  int *nodes; // [count][corner_count]
} Group;

// The blocks, whose entries are the elements, or all the sets of one kind, whose entries are their members in turn.
typedef struct {
  int count, entry_count;
  Group *groups;
  int *group_of; // each entry
  int *members;  // in sets, each entry's node or element
  int *sides;    // in side sets
} Grouping;

typedef struct {
  int count;
  char **names;
  int *numbers; // [group][variable]: by which Exodus knows it there, or 0 if the group lacks it
} Variables;

typedef struct {
  const char *path;
  int id; // negative if not open
  int dimension, step_count;
  bool from_fissura;
  Entities nodes, elements;
  Grouping blocks, node_sets, side_sets;
  double *times;
  Variables variables[VARIABLE_KIND_COUNT];
} Database;

// Reads all but the variables' values. Close the database whether this succeeds or not.
bool database_open(Database *database, const char *path, Diagnostics *errors);
void database_close(Database *database);

// An element's block, and its nodes, of which there are as many as the block's corner_count.
const Group *database_block(const Database *database, int element);
const int *database_corners(const Database *database, int element);
