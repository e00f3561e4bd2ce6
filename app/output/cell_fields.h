// The element variables of the Exodus file.
#pragma once

#include "app/assembly/assembly.h"
#include "app/postprocessors/stress.h"

typedef struct {
  int count, measures[STRESS_MEASURE_COUNT];
  const char *names[STRESS_MEASURE_COUNT];
} CellFields;

CellFields cell_fields_choose(int dimension, bool with_principal_stress);
// Collective. Their values in the state last evaluated, as [variable][cell_count] on rank 0.
PetscErrorCode cell_fields_gather(const CellFields *fields, const Assembly *assembly, int cell_count, double *whole);
