// The options that users hand to PETSc: on the command line, in <Solver>, or through PETSC_OPTIONS and .petscrc.
#pragma once

#include <petscsys.h>

#include "app/input/input.h"

// Adds the options of the <Solver> item, under those of the command line, and errors for what PETSc would refuse later.
PetscErrorCode petsc_options_read(const InputItem *solver, Diagnostics *diagnostics);

// Before the run, adds an error for each option of this run that nothing can read; after it, a warning for each option
// that nothing did.
PetscErrorCode petsc_options_report_unused(const InputItem *solver, bool before_run, Diagnostics *diagnostics);

// Whether any option has the prefix of a solver.
bool petsc_options_steer_solvers(void);
