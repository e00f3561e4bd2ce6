// While only a few nodes move, the integrals are those of the batches that touch them, plus a constant rest.
#pragma once

#include "app/assembly/integrator.h"

typedef struct {
  double elastic, dissipated, loads;
} CellEnergies;

typedef struct {
  bool active;
  int count, *batches;
  unsigned char *nodes;            // that move, ghosts included
  double *force, *damage_residual; // the rest
  CellEnergies energies;
  double *rows; // of the stiffness, as they were before
} Confinement;

void confinement_create(const Subdomain *subdomain, const Batches *batches, Confinement *confinement);

// Of the batches that have been integrated, and while confined of the others too.
CellEnergies confinement_energies(const Confinement *confinement, const Integrals *integrals);

// Collective. Adds their neighbours to the flagged owned nodes, and confines to all these. `whole` has the present
// state and its residuals.
PetscErrorCode confinement_begin(Confinement *confinement, const Pattern *pattern, const Batches *batches,
                                 const Integrals *whole, CellEnergies energies, unsigned char *nodes);
// Collective. Stores the moving nodes' rows of the stiffness, or puts them back.
PetscErrorCode confinement_copy_rows(Confinement *confinement, const Pattern *pattern, Mat stiffness, bool back);
void confinement_destroy(Confinement *confinement);
