// All the postprocessors of an input, in its order. Every function but the last is collective.
#pragma once

#include "app/postprocessors/registry.h"

typedef struct {
  int count;
  Postprocessor *items;
} Postprocessors;

PetscErrorCode postprocessors_create(const Assembly *assembly, const InputItem *root, Postprocessors *all);
void postprocessors_measure(const Assembly *assembly, const Postprocessors *all, double *values);
void postprocessors_destroy(Postprocessors *all);
