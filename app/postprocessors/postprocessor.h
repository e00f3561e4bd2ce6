// One number for every load step, measured on this rank's share of the mesh, and what its type must provide.
#pragma once

#include "app/assembly/assembly.h"

typedef struct Postprocessor Postprocessor;

typedef struct {
  InputType input;
  // Collective; adds errors for bad input. May be NULL.
  PetscErrorCode (*set_up)(const Assembly *assembly, Postprocessor *p);
  // This rank's share of the value, in the state last evaluated. All ranks call it together, and the shares are summed.
  double (*measure)(const Assembly *assembly, const Postprocessor *p);
} PostprocessorType;

// Each type uses the members that it needs. All are freed for it.
struct Postprocessor {
  const PostprocessorType *type;
  const InputItem *item;
  NodeList list;
  Region region;
  double *weights;
  double point[3], direction[3];
};

// clang-format off
#define COLUMN_PARAMETER {"name", PARAMETER_TEXT, .required = true, .help = "Its column in the CSV file."}
#define SUMMED_BLOCK_PARAMETER {"block", PARAMETER_NAMES, .help = "The blocks to sum over; all if left out."}
// clang-format on

// A set_up for sums over `block`: each cell's weight is 1 if this rank counts it, and else 0.
PetscErrorCode postprocessor_weigh_cells(const Assembly *assembly, Postprocessor *p);

// Collective. Reads a point into the postprocessor's. On one rank, adds the nodes of the cell round it to the list, and
// their shape functions times a factor to the weights. False after an error.
bool postprocessor_weigh_point(const Assembly *assembly, Postprocessor *p, const char *attribute, double factor);
