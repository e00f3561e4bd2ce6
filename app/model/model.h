// All that belongs to one mesh: its distribution, the equations on it, their solver and what is measured from them.
// It can be destroyed and built again from a Snapshot at any moment. Every function is collective.
#pragma once

#include "app/mesh/refine/bisection.h"
#include "app/postprocessors/external_work.h"
#include "app/postprocessors/postprocessors.h"
#include "solvers/solver.h"

// What a model is built from. It lasts for the run.
typedef struct {
  MPI_Comm comm;
  const InputItem *root;
  Mesh *mesh;              // on rank 0
  Bisection *bisection;    // on rank 0, if the mesh refines itself
  double cells_per_length; // on every rank; 0 if it does not
  Diagnostics *diagnostics;
} ModelSource;

// What models have cost so far, besides building them.
typedef struct {
  double assembly_seconds;
  LinearStatistics linear;
} ModelCosts;

// It must stay where it is. Starts zeroed.
typedef struct {
  Subdomain subdomain;
  long node_count; // over all ranks
  Assembly assembly;
  Postprocessors postprocessors;
  ExternalWork work;
  SolverSettings settings;
  Solver *solver;
  ModelCosts set_up_costs; // which do not count as those of solving
} Model;

// The first part of the next: only the subdomain, the settings and the assembly's domain.
PetscErrorCode model_distribute(const ModelSource *source, Model *model);
// Builds the model in its initial state, as far as the input is valid, but not yet its solver.
PetscErrorCode model_create(const ModelSource *source, Model *model);
// The caller may first put a monitor in the settings.
PetscErrorCode model_create_solver(Model *model);
PetscErrorCode model_destroy(Model *model);

// Evaluates the accepted state under its own loads, for what is measured from it.
PetscErrorCode model_revisit(Model *model);
// Lets only this share of the applied forces and crack pressures act, until the loads are next set.
void model_share_forces(Model *model, double share);
static inline double model_force_share(const Model *model) {
  return model->assembly.conditions.force_share;
}
void model_add_costs(const Model *model, ModelCosts *costs);
// Puts those so far down to the set-up.
void model_forget_costs(Model *model);
