// The element integrals of one batch: the energy and its first and second derivatives.
#pragma once

#include "app/assembly/batches.h"
#include "solvers/problem.h"

// Besides the solvers' Wanted: the values at the strain points, for output.
enum { WANT_SAMPLES = 1 << 8 };

typedef struct {
  int count;
  Lanes stress[MAX_POINTS][COMPONENTS_3D];
  Lanes elastic_energy[MAX_POINTS], driving_energy[MAX_POINTS]; // densities
  Lanes crack_surface[MAX_POINTS];
} BatchSamples;

// Nodal arrays cover owned nodes and ghosts; what is added at ghosts is incomplete.
typedef struct {
  Formulation formulation;
  bool pressurised; // some batch has a crack pressure
  const double *displacement, *damage;
  double *force, *damage_residual;
  MatrixValues stiffness, coupling, damage_hessian;
  const unsigned char *stiffness_rows, *coupling_rows; // flag the nodes whose rows are assembled; never a ghost
  double *integrity; // falls to the least degradation of a split cell at each node; may be NULL
  int owned_count;
  Lanes elastic_energy, dissipated_energy, load_energy;
  BatchSamples *samples;
} Integrals;

// Adds what is wanted to the integrals.
void integrate_batch(const Batch *batch, unsigned wanted, Integrals *integrals);
