// The <Solver> block.
#pragma once

#include "app/input/input.h"
#include "solvers/solver.h"

extern const InputType solver_input_type;

// The problem's size decides between direct and multigrid solves where the user has not.
SolverSettings solver_input_settings(const InputItem *item, int dimension, long node_count, int ranks);
