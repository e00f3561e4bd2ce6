#pragma once

#include <math.h>

#include "kernels/elastic.h"

// Mode XX is n1 n1, YY is n2 n2, ZZ is n3 n3, and XY, YZ, ZX are the symmetric parts of n1 n2, n2 n3 and n3 n1,
// where the n are the principal directions. Each mode holds plain tensor components, as a stress does.
typedef struct {
  Lanes values[3];
  Lanes modes[COMPONENTS_3D][COMPONENTS_3D];
} PrincipalStrains;

// Fills as many modes and components as the state has. The directions are orthonormal at repeated values too.
void principal_strains_find(const ElasticState *state, PrincipalStrains *principal);

// The slope of max(x, 0) between two strains. It cancels nothing, so it is exact when they are close or equal.
INLINED double principal_strains_tensile_share(double a, double b) {
  const double tension = (a > 0 ? a : 0) + (b > 0 ? b : 0);
  return tension > 0 ? tension / (fabs(a) + fabs(b)) : 0;
}

// Adds the tangent of the energy mu * sum of value^2, in which the positive values are degraded.
INLINED void principal_strains_add_tangent(const ElasticState *state, const PrincipalStrains *principal,
                                           ElasticTangent tangent) {
  for (int mode = 0; mode < state->components; mode++) {
    const double *a = principal->values[mode % 3], *b = principal->values[mode < XY ? mode : (mode + 1) % 3];
    const double pairs = mode < XY ? 1 : 2;
    const Lanes *shape = principal->modes[mode];
    Lanes stiffness;
    EACH_LANE (l) {
      const double share = principal_strains_tensile_share(a[l], b[l]);
      stiffness[l] = 2 * pairs * state->mu[l] * (share * state->degradation[l] + (1 - share));
    }
    for (int i = 0; i < state->components; i++)
      for (int j = 0; j < state->components; j++)
        EACH_LANE (l) tangent[i][j][l] += stiffness[l] * shape[i][l] * shape[j][l];
  }
}

// The components of the stress that has these principal values along the strain's directions.
INLINED void principal_strains_compose(const ElasticState *state, const PrincipalStrains *principal,
                                       const Lanes values[3], Lanes *stress) {
  for (int i = 0; i < state->components; i++)
    EACH_LANE (l)
      stress[i][l] = values[0][l] * principal->modes[XX][i][l] + values[1][l] * principal->modes[YY][i][l] +
                     values[2][l] * principal->modes[ZZ][i][l];
}
