#pragma once

#include "solvers/linear/multigrid/transfer.h"

// Collective. The coarse matrix P^T A P. Rank r is to own its nodes from starts[r] to starts[r + 1].
PetscErrorCode galerkin_product(const BlockMatrix *fine, const Transfer *transfer, const PetscInt *starts,
                                BlockMatrix *coarse);
