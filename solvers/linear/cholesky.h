// Multifrontal Cholesky factorisation for a matrix that changes only near a crack.
//
// Every front keeps the update that it passes on, so a refactorisation redoes only the fronts with a changed entry and
// their ancestors, and a solve visits only the fronts that its right-hand side reaches and its result needs. That
// condenses the rest of the body on to the process zone, wherever the zone moves.
//
// Ranks share their last unknowns, the interface: each eliminates its own, and all factor the sum of what is left.
// Every function but the first and the last is collective.
#pragma once

#include <petscsys.h>
#include <stdbool.h>

typedef struct Cholesky Cholesky;

typedef struct {
  int row, column; // either triangle; a symmetric pair is listed once
  int source;      // of the value, in the array given to cholesky_factor
} CholeskyEntry;

typedef struct {
  int size, block_size;
  int shared_size; // the last unknowns, the same on every rank; their entries add up over the ranks
  size_t entry_count;
  const CholeskyEntry *entries;
  const int *order; // of eliminating the blocks that are not shared; may be NULL
} CholeskyPattern;

PetscErrorCode cholesky_create(MPI_Comm comm, const CholeskyPattern *pattern, Cholesky **cholesky);

// Where an unknown lies in the vector that cholesky_solve works on.
const int *cholesky_places(const Cholesky *cholesky);
// That vector, zeroed for a new right-hand side. On shared unknowns the ranks' values add up.
double *cholesky_clear_vector(Cholesky *cholesky);

// Sources from `split` on count into `more_values`. Unknowns whose flag in `kept` is 0 get the identity's row and
// column; NULL keeps them all.
PetscErrorCode cholesky_factor(Cholesky *cholesky, const double *values, int split, const double *more_values,
                               const unsigned char *kept, bool *positive);

// Chooses the unknowns that a focused solve must get right: those whose flag is set, and the shared ones.
void cholesky_focus(Cholesky *cholesky, const unsigned char *wanted);
PetscErrorCode cholesky_solve(Cholesky *cholesky, bool focused);

PetscErrorCode cholesky_destroy(Cholesky **cholesky);
