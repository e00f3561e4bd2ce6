// The reduced-space active-set method of Benson and Munson, the paper's Algorithm 4.
// PETSc has it too, but cannot stop on the Fischer-Burmeister norm, search on the energy or keep a symbolic
// factorisation.
#pragma once

#include <stdbool.h>

#include "solvers/bounds.h"
#include "solvers/problem.h"

typedef struct ActiveSet ActiveSet;

typedef struct {
  void *context;
  Bounds bounds;
  // Sets f, which is the gradient of the energy that the line search lowers.
  PetscErrorCode (*residual)(void *context, Vec x, Vec f);
  // The next two use the Jacobian J at the last x given to `residual`.
  // Solves J step = f on the inactive set, and zeroes the rest of the step.
  PetscErrorCode (*newton_step)(void *context, const unsigned char *inactive, Vec f, double norm, Vec step,
                                bool *solved);
  // For steepest descent where Newton's step fails. If it is NULL, the method ends there.
  PetscErrorCode (*diagonal)(void *context, Vec diagonal);
  // The energy at that x. If it is NULL, the energy is taken to be nearly quadratic.
  const Energy *energy;
  // Makes the next newton_step use a positive definite stand-in for J. May be NULL.
  void (*convexify)(void *context);
} Complementarity;

typedef struct {
  bool converged;
  int iterations, descents; // the steps taken, and those of them that were of steepest descent
  double change;            // of the energy
} ActiveSetResult;

PetscErrorCode active_set_create(Vec model, ActiveSet **method);
PetscErrorCode active_set_destroy(ActiveSet **method);

// Improves a feasible x, whose residual is f, until the norm is at most `tolerance`. Both end at the best point found.
PetscErrorCode active_set_solve(ActiveSet *method, const Complementarity *problem, Vec x, Vec f, double tolerance,
                                int max_iterations, ActiveSetResult *result);
