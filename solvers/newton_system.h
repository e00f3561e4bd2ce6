// The forms in which MINRES can be given the inactive part of the Newton system. Every function is collective.
#pragma once

#include "solvers/workspace.h"

typedef struct {
  Solver *solver;
  Vec *u, *a; // two work vectors of each field
} NewtonSystem;

typedef struct {
  PetscErrorCode (*create_vector)(const Problem *problem, Vec *vector);
  // `size` is the root of the energy that one Jacobi sweep on that right-hand side would release.
  PetscErrorCode (*set_rhs)(const NewtonSystem *system, Vec rhs, double *size);
  PetscErrorCode (*multiply)(const NewtonSystem *system, Vec x, Vec y);
  PetscErrorCode (*precondition)(const NewtonSystem *system, Vec x, Vec y);
  // Leaves the step of both fields in u[1] and a[1].
  PetscErrorCode (*expand)(const NewtonSystem *system, Vec solution);
} NewtonSystemForm;

// On both fields, for any inner solvers; and on the damage alone, for an exact displacement solver.
extern const NewtonSystemForm newton_system_coupled, newton_system_eliminated;
