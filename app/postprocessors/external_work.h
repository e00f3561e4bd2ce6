// The work of the supports, the applied forces and the crack pressure, by the trapezoidal rule over load steps.
#pragma once

#include "app/assembly/assembly.h"

// The previous step's forces and displacements, and its cells' pressures and crack volumes. All start at zero.
typedef struct {
  double *force, *displacement, *pressure, *volume;
} ExternalWork;

void external_work_create(const Assembly *assembly, ExternalWork *work);
void external_work_destroy(ExternalWork *work);

// Collective. The work done since the last call, in the state last evaluated.
double external_work_advance(const Assembly *assembly, const ExternalWork *work);
