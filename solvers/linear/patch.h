// Exact solves on some of a solid's nodes, with the others held. Every function is collective.
#pragma once

#include "solvers/linear/linear_solver.h"

typedef struct Patch Patch;

// `members` flags local nodes, and `points` is [node][3]. The matrix is borrowed.
PetscErrorCode patch_create(Mat matrix, const double *points, const unsigned char *members, Patch **patch);
PetscErrorCode patch_destroy(Patch **patch);

// Factors the matrix's present values. Only the members' rows are read.
PetscErrorCode patch_prepare(Patch *patch, bool *ready);
// Adds to x the solution for the members' part of a right-hand side.
PetscErrorCode patch_add_solution(Patch *patch, Vec rhs, Vec x);
