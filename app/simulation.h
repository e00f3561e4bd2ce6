// One run, from the input file to the last load step.
#pragma once

#include "app/command_line.h"
#include "app/stepping/mesh_control.h"

// Collective. `mesh_control` may be NULL.
PetscErrorCode simulation_run(const CommandLine *command_line, const MeshControl *mesh_control, int *exit_status);
