// Symmetric positive semidefinite matrices of order 6, for rigid motions and least squares. Smaller ones are padded
// with zeros. A subspace is held as the matrix that projects on to it.
#pragma once

enum { SMALL = 6 };

typedef struct {
  double at[SMALL][SMALL];
} SmallMatrix;

double small_dot(const double a[SMALL], const double b[SMALL]);
double small_length(const double vector[SMALL]);
double small_matrix_trace(const SmallMatrix *matrix);
// The two vectors may be the same.
void small_matrix_apply(const SmallMatrix *matrix, const double vector[SMALL], double product[SMALL]);
void small_matrix_add(SmallMatrix *matrix, double factor, const SmallMatrix *other);
// Adds weight times the vector times its transpose.
void small_matrix_add_square(SmallMatrix *matrix, double weight, const double vector[SMALL]);

// Gives the eigenvalues, and the eigenvectors as rows.
SmallMatrix small_matrix_diagonalise(SmallMatrix matrix, double values[SMALL]);
// The pseudo-inverse of the matrix as it acts within a subspace, which may be NULL for the whole space.
SmallMatrix small_matrix_invert(const SmallMatrix *matrix, const SmallMatrix *subspace);
// The part of a subspace in which the matrix is below that share of its trace.
SmallMatrix small_matrix_null_space(const SmallMatrix *matrix, const SmallMatrix *subspace, double share);
