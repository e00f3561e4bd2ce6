// Exact solves on the band of nodes round the cracks, with the rest of the body held. The band is a thin sheet, so it
// factors as cheaply as a plane problem. Every function is collective.
#pragma once

#include "solvers/linear/linear_solver.h"

typedef struct Band Band;

// Follows the matrix's values and the solid's weak nodes. `band` is NULL at first, and for as long as no node is weak.
PetscErrorCode band_prepare(Band **band, Mat matrix, const LinearSolid *solid, bool *ready);
PetscErrorCode band_destroy(Band **band);

// Changes x on the band so that matrix * x equals the right-hand side there.
PetscErrorCode band_relax(const Band *band, Vec rhs, Vec x);
// Solves on the band from zero, and gives the residual that this leaves, which is zero on the band.
PetscErrorCode band_eliminate(const Band *band, Vec rhs, Vec x, Vec residual);
