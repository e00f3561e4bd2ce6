// Solves one load step, on as many meshes as that takes. Every function is collective.
#pragma once

#include "app/output/console.h"
#include "app/stepping/mesh_control.h"

// It must stay where it is.
typedef struct {
  ModelSource *source;
  Model *model;
  const MeshControl *mesh_control; // NULL if the mesh never changes
  Console *console;
  bool wants_new_mesh;
  ModelCosts costs; // of the models that have been destroyed
} StepSolver;

// Creates the model's solver.
PetscErrorCode load_step_prepare(StepSolver *solver);

// From the accepted state. The report's reason stays SOLVE_RUNNING if errors in the input stop the solve.
PetscErrorCode load_step_solve(StepSolver *solver, double time, SolveReport *report);
