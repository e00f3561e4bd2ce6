// The forces that hold or drive a postprocessor's boundary: those of prescribed displacements, pins and contacts, and
// of a Force.
#pragma once

#include "app/postprocessors/postprocessor.h"

// clang-format off
#define SUPPORT_PARAMETERS \
  {"boundary", PARAMETER_NAMES, .required = true, .help = "The sets to sum over."}, \
  {"condition", PARAMETER_TEXT, .help = "The name of the one condition to count, where several share the boundary."}
// clang-format on

// Collective. Selects the nodes, and the conditions that count for forces along the flagged axes. Warns if none does.
PetscErrorCode support_forces_set_up(const Assembly *assembly, Postprocessor *p, const bool axes[3]);

// This rank's share of their resultant along those axes, and of its moment about the postprocessor's point.
void support_forces_sum(const Assembly *assembly, const Postprocessor *p, double force[3], double moment[3]);
