// The diagonal blocks of a level. Those of a coarse level may be singular, where an aggregate's nodes lie in a line or
// are held; a spring on such a motion changes nothing, since the motion moves no node.
#pragma once

#include "solvers/linear/multigrid/block_matrix.h"

// Inverts a block, with those motions held, and gives a spring for each. Returns false if it is indefinite.
bool diagonal_invert(int size, Block block, double *inverse, double *springs);
