// The numbers that are reported of a stress.
#pragma once

#include "kernels/elastic.h"

// The components come first, from XX to ZX.
enum { VON_MISES = COMPONENTS_3D, MAX_PRINCIPAL, STRESS_MEASURE_COUNT };
#define STRESS_MEASURE_NAMES \
  "stress_xx", "stress_yy", "stress_zz", "stress_xy", "stress_yz", "stress_zx", "von_mises", "max_principal_stress"

double stress_measure(const double stress[COMPONENTS_3D], int measure);

static inline bool stress_has_measure(int dimension, int measure) {
  return dimension == 3 || (measure != YZ && measure != ZX);
}
