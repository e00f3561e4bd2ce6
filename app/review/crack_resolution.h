// How fine the cells are that really broke.
#pragma once

#include "app/assembly/assembly.h"

// Means over the cracks that grew in the run. All are NaN if there are none.
typedef struct {
  double size;            // of the cells, in lengths
  double toughness_error; // as a share of the toughness that was asked for
  double load_error;      // of a load that a crack's growth limits, which goes with the root of the toughness
} CrackResolution;

// Collective, on the state last evaluated. Warns if the cells are too coarse.
CrackResolution crack_resolution_review(const Assembly *assembly, const InputItem *root);
