// The process: MPI, PETSc, threads and signals.
#pragma once

#include <petscsys.h>
#include <stdbool.h>

// Before this, only one process of an MPI job should print.
bool runtime_is_first_process(void);

// Starts MPI and PETSc. After it, an error inside PETSc prints one line and ends every rank.
PetscErrorCode runtime_start(int argc, char **argv);
void runtime_stop(void);

// From now on SIGINT and SIGTERM only ask the run to stop; a second SIGINT ends it at once.
void runtime_catch_signals(void);
// Collective. The signal that some rank has caught, or 0.
int runtime_stop_signal(MPI_Comm comm);

// Collective. The ranks' peaks, combined by `operation`.
double runtime_peak_megabytes(MPI_Comm comm, MPI_Op operation);
