// A solid under uniform stress, by its split's own function: what drives its damage, and the stress that it can bear.
// A stress is given by its principal values. In the plane formulations the third is not read: the strain there is zero.
#pragma once

#include "kernels/damage.h"
#include "kernels/elastic.h"

typedef struct {
  const EnergySplit *split;
  Formulation formulation;
  double youngs_modulus, poissons_ratio, compression;
} Solid;

extern const double UNIT_TENSION[3], UNIT_COMPRESSION[3];

// The driving energy at one degradation.
double uniform_stress_driving_energy(const Solid *solid, const double stress[3], double degradation);

// The multiple of the stress at the first peak, as the solid damages evenly. If it hardens to the end, the multiple at
// which the sound solid has the driving energy of a bar's peak. Infinite if nothing drives damage.
// `local_cost` is toughness / (c_w length).
double uniform_stress_strength(const Solid *solid, const DamageLaw *law, double local_cost, const double stress[3]);

// The driving energy of a bar at its peak, over the local cost.
double uniform_stress_onset(const DamageLaw *law);
