// Which cells must be refined, and how far. Every function is collective, on the state last evaluated.
#pragma once

#include "app/stepping/adaptivity/cell_sizes.h"

// Sent to rank 0, so all are floats.
typedef struct {
  float wanted, finest;
  float length;  // 0 if it is unbreakable
  float damaged; // 1 if it is damaged though still coarse
} CellMark;

typedef struct {
  const Assembly *assembly;
  const CellSizes *sizes;
  double toughness_factor; // by which the solver has raised the toughness; 1 or more
  bool damage_alone;       // whether only damage in a coarse cell is urgent, which is quicker to see
  double allowed_error;    // an energy; 0 leaves the elastic error alone
} Marking;

// Says whether the mesh can no longer wait. If so, marks all the cells that want refining, which are many more.
PetscErrorCode marking_inspect(const Marking *marking, CellMark *marks, bool *urgent);
// Marks that ask for nothing.
void marking_clear(const Marking *marking, CellMark *marks);
