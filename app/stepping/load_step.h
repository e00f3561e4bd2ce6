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
  // The solve is interrupted once the forces have moved the part this far. While it is 0, the first iteration sets it
  // to `motion_allowance` times its own motion.
  double motion_limit, motion_allowance;
  bool moved_too_far;
  // Asked after each iteration, unless it is NULL. A solve that is given up says that it was interrupted.
  bool (*gives_up)(void *context, const SolveReport *report);
  void *context;
  long node_limit; // a solve is given up rather than refine a mesh that has more; 0 if there is none
  bool given_up;
  DissipationGoal goal;
  int mesh_changes;
  double change_seconds;
  ModelCosts costs; // of the models that have been destroyed
} StepSolver;

// Creates the model's solver.
PetscErrorCode load_step_prepare(StepSolver *solver);

// Sets the whole loads of a time, with no limit on motion. False if errors in the input forbid it.
PetscErrorCode load_step_begin(StepSolver *solver, double time, bool *valid);
// The work of the whole forces on the displacement last evaluated; 0 unless they are what strains the part most.
double load_step_motion(const StepSolver *solver);

// Changes the mesh if the state last evaluated, which is in equilibrium, asks for that.
PetscErrorCode load_step_refine(StepSolver *solver, bool *changed);

// Starts the solve, or resumes it if the report has iterations. The report's reason stays SOLVE_RUNNING if errors in
// the input stop it.
PetscErrorCode load_step_solve(StepSolver *solver, SolveReport *report);
