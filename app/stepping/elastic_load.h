// The load that the accepted damage would carry at another time, on the present mesh.
#pragma once

#include "app/stepping/stepping.h"

// Gives its size, or NaN if it cannot be solved for. Keeps the state and its time. Collective.
PetscErrorCode elastic_load_find(const Stepping *stepping, double time, double *load);
