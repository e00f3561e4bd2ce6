// From the strengths that the user gives to the length and the constants with which the model and the split meet them.
#pragma once

#include "app/materials/materials.h"

// By cell; 0 where none is given.
typedef struct {
  double *tension, *compression;
} GivenStrengths;

// Collective. Sets `length`, `onset_energy`, `compression` and `constants` in the cells of one kernel. Under a
// model whose length fixes its strength, a random strength changes `toughness`.
void calibration_apply(const Domain *domain, const InputItem *item, double default_length, const GivenStrengths *given,
                       Materials *materials);
