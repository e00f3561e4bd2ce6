#pragma once

#include <mpi.h>

// Collective. The memory that the ranks may take together, with a margin: that of their machines, or less under a
// control group or a limit on each process.
double memory_limit_bytes(MPI_Comm comm);
