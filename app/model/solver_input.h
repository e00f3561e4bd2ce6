// The <Solver> block.
#pragma once

#include "app/domain/domain.h"
#include "app/input/input.h"
#include "solvers/solver.h"

extern const InputType solver_input_type;

// Collective. The problem's size decides between direct and multigrid solves where the user has not.
PetscErrorCode solver_input_settings(const InputItem *item, const Domain *domain, long node_count,
                                     SolverSettings *settings);
