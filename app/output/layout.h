// What the files of a run hold.
#pragma once

#include <string.h>

#include "app/mesh/refine/bisection.h"
#include "app/support/diagnostics.h"

typedef struct {
  int count;
  const char *const *names;
} NameList;

// -1 if it is not there.
static inline int name_list_find(NameList list, const char *name) {
  int index = list.count - 1;
  while (index >= 0 && strcmp(list.names[index], name) != 0) index--;
  return index;
}

// Borrowed for the call that opens the files only; but with a bisection, until they are closed.
typedef struct {
  const char *base;
  const Mesh *mesh;
  const Bisection *bisection; // NULL unless the mesh is its last export, and may be replaced by later ones
  NameList columns;           // of the CSV, after step and time; also the global variables
  NameList nodal, element;
  NameList state;      // the numbers, besides nodal fields, that a restart needs
  int unplotted_count; // the last nodal fields, which only a restart needs: the Exodus file leaves them out
  int unknown_count;   // the first nodal fields, which a run cannot be carried on without
  bool timed_by_step;  // the Exodus file has step numbers for times, since those may fall
  const char *resolved_input;
  const char *const *protected_files; // NULL-terminated: inputs that must never be overwritten
} ResultsLayout;

static inline NameList results_plotted_fields(const ResultsLayout *layout) {
  return (NameList){layout->nodal.count - layout->unplotted_count, layout->nodal.names};
}

// One finished load step, in the mesh's own numbering.
typedef struct {
  int step;
  double time;
  double *columns;
  double *state;
  double *nodal;   // [nodal.count][node_count]
  double *element; // [element.count][cell_count], or NULL if the step is left out of the Exodus file
} ResultsStep;
