// A strength that scatters: Weibull's distribution at each point, and smooth in space. It depends on the position and
// the seed alone, so every mesh and every number of ranks sees the same field.
#pragma once

#include <stdint.h>

typedef struct {
  int dimension;
  double weibull_modulus;
  double correlation_length; // at which the correlation has fallen to about 1/e
  uint64_t seed;
} RandomStrength;

// The factor on the strength at a point. Its mean is 1.
double random_strength_at(const RandomStrength *field, const double point[3]);
// The factor that this share of all points is under. That of 1 is finite, since the strongest 0.1% are cut off.
double random_strength_quantile(const RandomStrength *field, double share);
