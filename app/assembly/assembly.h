// The finite-element model of an input file, which is the solvers' Problem.
// Functions that return an error code are collective; bad input goes to the domain's diagnostics.
#pragma once

#include "app/assembly/confinement.h"
#include "app/assembly/heat.h"
#include "app/assembly/thermal_strain.h"
#include "app/conditions/loose_pieces.h"

typedef struct {
  Problem problem;
  Domain domain;
  Materials materials;
  Pattern pattern;
  Batches batches;
  Conditions conditions;
  LoosePieces loose_pieces;
  Heat *heat;
  ThermalStrain *thermal_strain;

  // Over this rank's nodes, ghosts included.
  Fields fields; // the state last evaluated
  double *force; // what holds the body in that state, on owned nodes: the applied forces and the reactions
  double *damage_residual, *committed_temperature;
  CellEnergies energies; // of this rank, in that state
  Confinement confinement;
  unsigned char *breakable, *began_broken;

  // A linear stiffness is reassembled only in the rows round damage or contacts that have changed.
  double *stiffness_damage;
  double *integrity; // see LinearSolid; NULL unless multigrid needs it
  ContactPoints stiffness_contacts;
  unsigned char *changed_nodes, *stiffness_rows, *coupling_rows;
  int held_count, *held_nodes; // owned nodes at or next to a prescribed displacement
} Assembly;

// Builds the model and its initial state, as far as the input is valid. `assembly` must stay where it is.
PetscErrorCode assembly_create(const Domain *domain, const InputItem *root, LinearMethod linear, Assembly *assembly);
PetscErrorCode assembly_destroy(Assembly *assembly);

// Evaluates every load at a time, to find its errors before the run.
PetscErrorCode assembly_check_loads(Assembly *assembly, double time);

// Makes the values in `fields` on owned nodes the accepted state at a time.
PetscErrorCode assembly_adopt_fields(Assembly *assembly, double time);

// The operations that problem_evaluate and problem_confine call.
PetscErrorCode assembly_evaluate(Problem *problem, unsigned wanted);
PetscErrorCode assembly_confine(Problem *problem, unsigned char *nodes);

// Stresses and energy densities in the state last evaluated.
void assembly_sample(const Assembly *assembly, const Batch *batch, BatchSamples *samples);
