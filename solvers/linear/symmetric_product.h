// Products with a copy of a symmetric matrix's lower triangle, which halves the memory traffic. All are collective.
#pragma once

#include "solvers/linear/multigrid/block_matrix.h"

typedef struct {
  const BlockMatrix *matrix; // borrowed, with blocks of up to three rows
  int *start, *columns;      // of the triangle
  double *values;            // its diagonal blocks are halved, since they count twice
  double *x, *y;             // padded
} SymmetricProduct;

PetscErrorCode symmetric_product_create(const BlockMatrix *matrix, SymmetricProduct *product);
PetscErrorCode symmetric_product_destroy(SymmetricProduct *product);

// Copies the matrix's values. Not collective.
void symmetric_product_refresh(const SymmetricProduct *product);
PetscErrorCode symmetric_product_multiply(const SymmetricProduct *product, Vec x, Vec result);
