// The element variables of the Exodus file.
#pragma once

#include "app/assembly/assembly.h"
#include "app/output/layout.h"

NameList cell_fields_names(int dimension);
// Collective. Their values in the state last evaluated, as [variable][cell_count] on rank 0.
PetscErrorCode cell_fields_gather(const Assembly *assembly, int cell_count, double *whole);
