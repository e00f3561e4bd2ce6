// The Elastic and Damage kernels, resolved cell by cell.
#pragma once

#include "app/domain/domain.h"
#include "kernels/damage.h"

// Values are those at the cell's centre. Each array is over this rank's cells.
typedef struct {
  const InputItem **elastic, **damage; // damage is NULL where the solid is unbreakable
  unsigned char *split, *model;        // indices into the registry
  double *youngs_modulus, *poissons_ratio, *toughness, *length, *residual_stiffness;
  bool breakable; // the input has a Damage kernel
} Materials;

// The one formulation that all Elastic kernels must share. Adds errors if there is none.
Formulation materials_formulation(const Domain *domain, const InputItem *kernels);

// Collective. Warns where the mesh is too coarse for the length.
PetscErrorCode materials_create(const Domain *domain, const InputItem *kernels, Materials *materials);
void materials_destroy(Materials *materials);
