#include "app/materials/random_strength.h"

#include <math.h>

#include "app/mesh/traversal.h"

// The strongest points decide nothing, but would bound the length of a cohesive model.
static const double GREATEST_SHARE = 0.999;

// By Box and Muller's method.
static double normal_deviate(uint64_t bits) {
  const double radius = ((double)(bits >> 32) + 0.5) * 0x1p-32, turn = (double)(bits & 0xffffffffU) * 0x1p-32;
  return sqrt(-2 * log(radius)) * cos(2 * M_PI * turn);
}

// Independent normal deviates on a lattice, blended by quadratic B-splines and scaled back to unit variance.
static double normal_field(const RandomStrength *field, const double point[3]) {
  double nearest[3], weights[3][3], sum = 0, variance = 0;
  for (int axis = 0; axis < field->dimension; axis++) {
    const double x = point[axis] / field->correlation_length, offset = x - round(x);
    nearest[axis] = fmod(round(x), 0x1p52);
    weights[axis][0] = 0.5 * (0.5 - offset) * (0.5 - offset);
    weights[axis][1] = 0.75 - offset * offset;
    weights[axis][2] = 0.5 * (0.5 + offset) * (0.5 + offset);
  }
  for (int site = 0; site < (field->dimension == 2 ? 9 : 27); site++) {
    uint64_t bits = mix_bits(field->seed);
    double weight = 1;
    for (int axis = 0, digits = site; axis < field->dimension; axis++, digits /= 3) {
      bits = mix_bits(bits + (uint64_t)((int64_t)nearest[axis] + digits % 3));
      weight *= weights[axis][digits % 3];
    }
    sum += weight * normal_deviate(bits);
    variance += weight * weight;
  }
  return sum / sqrt(variance);
}

double random_strength_quantile(const RandomStrength *field, double share) {
  const double power = 1 / field->weibull_modulus;
  return pow(-log1p(-fmin(share, GREATEST_SHARE)), power) / tgamma(1 + power);
}

double random_strength_at(const RandomStrength *field, const double point[3]) {
  return random_strength_quantile(field, 0.5 * erfc(-M_SQRT1_2 * normal_field(field, point)));
}
