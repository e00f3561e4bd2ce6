#include "app/postprocessors/stress.h"

#include <math.h>

static double von_mises(const double stress[COMPONENTS_3D]) {
  double sum = 0;
  for (int i = 0; i < 3; i++) {
    const double difference = stress[i] - stress[(i + 1) % 3];
    sum += 0.5 * difference * difference + 3 * stress[XY + i] * stress[XY + i];
  }
  return sqrt(sum);
}

// From the mean stress, the von Mises stress and Lode's angle.
static double max_principal(const double stress[COMPONENTS_3D]) {
  const double mean = (stress[XX] + stress[YY] + stress[ZZ]) / 3, size = von_mises(stress);
  if (size == 0) return mean;
  double s[COMPONENTS_3D];
  for (int i = 0; i < COMPONENTS_3D; i++) s[i] = (stress[i] - (i < XY) * mean) / size;
  const double determinant = s[XX] * s[YY] * s[ZZ] + 2 * s[XY] * s[YZ] * s[ZX] - s[XX] * s[YZ] * s[YZ] -
                             s[YY] * s[ZX] * s[ZX] - s[ZZ] * s[XY] * s[XY];
  return mean + 2 * size / 3 * cos(acos(fmax(-1, fmin(1, 13.5 * determinant))) / 3);
}

double stress_measure(const double stress[COMPONENTS_3D], int measure) {
  return measure == VON_MISES ? von_mises(stress) : measure == MAX_PRINCIPAL ? max_principal(stress) : stress[measure];
}
