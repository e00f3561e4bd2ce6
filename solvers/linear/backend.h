// The ways of solving behind a LinearSolver.
#pragma once

#include "solvers/linear/linear_solver.h"

// Every rank factors the dense interface between the ranks; beyond this size a parallel direct solver does better.
enum { MAX_INTERFACE = 3000 };

typedef struct {
  double reduction;
  bool focused, guessed;
  int cycles; // of the preconditioner alone, or 0 to solve
} LinearRequest;

typedef struct {
  PetscErrorCode (*prepare)(LinearSolver *solver, bool *ready);
  void (*focus)(LinearSolver *solver, const unsigned char *wanted); // may be NULL
  PetscErrorCode (*solve)(LinearSolver *solver, Vec rhs, Vec solution, LinearRequest request, bool *solved);
  PetscErrorCode (*destroy)(LinearSolver *solver);
} LinearBackend;

struct LinearSolver {
  const LinearBackend *backend;
  void *context;
  Mat matrix, product; // the second is borrowed, and multiplies as the first does
  LinearSolid solid;
  MPI_Comm comm;
  PetscInt size; // local
  bool exact, own_multigrid;
  unsigned char *kept; // NULL while all are
  LinearStatistics statistics;
};

// Our own Cholesky factorisation. Leaves `backend` NULL if the ranks' interface is too large to share.
PetscErrorCode frontal_backend_attach(LinearSolver *solver);
PetscErrorCode ksp_backend_attach(LinearSolver *solver, const char *prefix, LinearMethod method);
