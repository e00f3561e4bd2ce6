// A kernel's random strength, as a factor on its mean in each cell.
#pragma once

#include "app/materials/materials.h"
#include "app/materials/random_strength.h"

typedef struct {
  const Domain *domain;
  bool random; // if not, every factor is 1
  RandomStrength field;
  double greatest;
} Scatter;

Scatter scatter_of_kernel(const Domain *domain, const InputItem *item);
double scatter_in_cell(const Scatter *scatter, int cell);
// The least factor that refining the cell is likely to find, given its length and its `own` factor.
double scatter_hidden_in_cell(const Scatter *scatter, int cell, double length, double own);
