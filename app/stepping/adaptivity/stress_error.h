// The error of linear cells, as the energy of the difference between their stress and a smoothed one (Zienkiewicz and
// Zhu, 1987).
#pragma once

#include "app/assembly/assembly.h"

// By cell, in the state last evaluated.
typedef struct {
  float *error;  // an energy
  float *energy; // the elastic one
} StressErrors;

// Collective.
PetscErrorCode stress_errors_create(const Assembly *assembly, StressErrors *errors);
void stress_errors_destroy(StressErrors *errors);
