// The Elastic, Damage and Interface kernels, resolved cell by cell.
#pragma once

#include "app/domain/domain.h"
#include "kernels/damage_input.h"
#include "kernels/registry.h"
#include "kernels/uniform_stress.h"

// Values are those at the cell's centre. Each array is over this rank's cells; those of damage are 0 where the solid is
// unbreakable.
typedef struct {
  const Subdomain *subdomain;
  const InputItem **elastic, **damage; // the second is a Damage, an Interface, or NULL where the solid is unbreakable
  unsigned char *split, *model;        // indices into the registry
  double *youngs_modulus, *poissons_ratio, *residual_stiffness;
  double *toughness, *length; // nominal: before the mesh correction
  double *correction;         // which multiplies both, and so keeps the strength
  // The driving energy density at which damage starts, or with AT2 at which a bar peaks. With a random strength, a cell
  // that is yet to be refined has that of the weakest spot that it may hide.
  double *onset_energy;
  double *compression;                       // the constant of a split that takes a compressive strength
  double (*constants)[DAMAGE_MAX_CONSTANTS]; // the model's
  bool breakable;                            // the input has a Damage or an Interface
} Materials;

// The peak stresses of a uniform solid, all positive, and infinite where it never fails. In plane strain the strain out
// of the plane is zero in each.
typedef struct {
  double tension, compression, shear, biaxial_tension;
  double characteristic_length; // E Gc / tension^2
} Strengths;

// The one formulation that all Elastic kernels must share. Adds errors if there is none.
Formulation materials_formulation(const Domain *domain, const InputItem *kernels);

// Collective.
PetscErrorCode materials_create(const Domain *domain, const InputItem *kernels, Materials *materials);
void materials_destroy(Materials *materials);

// The Damage and Interface kernels, in the order of the input: the first if `previous` is NULL, and NULL after the
// last.
const InputItem *materials_next_breakable(const InputItem *kernels, const InputItem *previous);

// The names that say where such a kernel applies; NULL for everywhere.
const char *materials_place(const InputItem *item);

static inline bool materials_is_joint(const Materials *m, int cell) {
  return m->damage[cell] && input_type(m->damage[cell]) == &interface_input_type;
}

// The rest are for breakable cells.

// The full width of a crack.
static inline double materials_band_width(const Materials *m, int cell) {
  return damage_models[m->model[cell]]->band_width * m->length[cell];
}

// The size that the mesh's excess goes by: the shortest edge, since cells are stretched along cracks and not across.
double materials_cell_size(const Subdomain *subdomain, int cell);
// By what share of its nominal toughness a crack is too tough on cells of that size, after the cell's correction.
double materials_excess(const Materials *materials, int cell, double size);

Solid materials_solid(const Domain *domain, const Materials *materials, int cell);
// Takes tens of microseconds.
Strengths materials_strengths(const Domain *domain, const Materials *materials, int cell);
