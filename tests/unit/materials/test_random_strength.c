// The random strength against Weibull's distribution and its stated correlation.
#include <math.h>

#include "app/materials/random_strength.h"
#include "tests/unit/unit.h"

enum { SAMPLES = 20000 };

// Far apart, and anywhere within the lattice.
static double sample(const RandomStrength *field, int k, const double offset[3]) {
  const double point[3] = {7.31 * (k % 100) - 300 + offset[0], 8.77 * k / 100 + offset[1], -3.3 * (k % 37) + offset[2]};
  return random_strength_at(field, point);
}

static void values_follow_weibull(void) {
  for (int dimension = 2; dimension <= 3; dimension++) {
    const RandomStrength field = {.dimension = dimension, .weibull_modulus = 5, .correlation_length = 2, .seed = 1};
    double mean = 0, below[3] = {0};
    for (int k = 0; k < SAMPLES; k++) {
      const double value = sample(&field, k, (double[3]){0});
      mean += value / SAMPLES;
      for (int i = 0; i < 3; i++) below[i] += value < 0.4 * (i + 1);
      CU_ASSERT(value > 0 && value <= random_strength_quantile(&field, 1));
    }
    ASSERT_CLOSE(mean, 1, 0.006);
    for (int i = 0; i < 3; i++) {
      const double share = 1 - exp(-pow(0.4 * (i + 1) * 0.918169, 5));
      ASSERT_CLOSE(below[i] / SAMPLES, share, 4 * sqrt(share * (1 - share) / SAMPLES));
    }
  }
}

static double correlation(const RandomStrength *a, const RandomStrength *b, const double offset[3]) {
  double product = 0, square = 0;
  for (int k = 0; k < SAMPLES; k++) {
    const double first = sample(a, k, (double[3]){0}) - 1;
    product += first * (sample(b, k, offset) - 1);
    square += first * first;
  }
  return product / square;
}

static void correlation_falls_over_its_length(void) {
  const RandomStrength field = {.dimension = 3, .weibull_modulus = 5, .correlation_length = 2, .seed = 1};
  RandomStrength other = field;
  other.seed = 2;
  ASSERT_CLOSE(correlation(&field, &field, (double[]){0, 0, 2}), exp(-1), 0.05);
  ASSERT_CLOSE(correlation(&field, &field, (double[]){1.155, 1.155, 1.155}), exp(-1), 0.05);
  ASSERT_CLOSE(correlation(&field, &field, (double[]){0, 6, 0}), 0, 0.03);
  ASSERT_CLOSE(correlation(&field, &other, (double[3]){0}), 0, 0.03);
}

const UnitTest unit_tests[] = {UNIT_TEST(values_follow_weibull), UNIT_TEST(correlation_falls_over_its_length), {0}};
