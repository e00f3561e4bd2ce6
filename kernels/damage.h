// Damage models: the energy density is (g(d) + k) psi + toughness / c_w * (w(d) / length + length |grad d|^2).
#pragma once

#include "kernels/lanes.h"
#include "kernels/parameter.h"

enum { DAMAGE_MAX_PARAMETERS = 4, DAMAGE_MAX_CONSTANTS = 4 };

// Each array holds a function of damage, then its first and second derivatives.
typedef struct {
  Lanes degradation[3]; // g, from 1 when sound to 0 when broken
  Lanes dissipation[3]; // w, from 0 to 1
} DamageResponse;

// The peak stress of a uniform bar is sqrt(strength_factor * toughness * E / length). Either the model fixes that
// factor, or the user gives both length and strength, and the model shapes its functions to meet them.
typedef struct {
  double normalization;   // c_w: 4 times the integral of sqrt(w) from 0 to 1
  double band_width;      // of a crack, in lengths
  double strength_factor; // 0 if it is free
  double peak_damage;     // of that bar at its peak; 0 if it is elastic until then
  bool quadratic;         // g and w are polynomials of degree 2 at most, which spares reassembly

  // The model's own attributes of <Damage>, which are numbers or choices. The functions get their values in this order.
  const Parameter *parameters;
  double (*largest_strength_factor)(const double *values); // if it is free
  void (*set_constants)(const double *values, double strength_factor, double constants[DAMAGE_MAX_CONSTANTS]);

  void (*respond)(const Lanes damage, const Lanes *constants, DamageResponse *response);
} DamageModel;

// A model with the constants of one cell.
typedef struct {
  const DamageModel *model;
  double constants[DAMAGE_MAX_CONSTANTS];
} DamageLaw;

DamageLaw damage_law(const DamageModel *model, const double *values, double strength_factor);
void damage_law_respond(const DamageLaw *law, const Lanes damage, DamageResponse *response);

// The usual degradation, (1 - d)^2.
INLINED void damage_quadratic_degradation(const Lanes damage, DamageResponse *response) {
  EACH_LANE (l) {
    const double sound = 1 - damage[l];
    response->degradation[0][l] = sound * sound;
    response->degradation[1][l] = -2 * sound;
    response->degradation[2][l] = 2;
  }
}
