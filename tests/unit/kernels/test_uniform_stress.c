// Strengths against the closed forms of each split.
#include <math.h>

#include "kernels/registry.h"
#include "kernels/uniform_stress.h"
#include "tests/unit/unit.h"

static const double NU = 0.25, SHEAR[3] = {1, -1, 0}, BIAXIAL[3] = {1, 1, 0};

// Over that in tension with no split.
static double strength(const DamageModel *model, const EnergySplit *split, Formulation formulation,
                       const double stress[3]) {
  const Solid solid = {
      .split = split, .formulation = formulation, .youngs_modulus = 7, .poissons_ratio = NU, .compression = 2};
  const DamageLaw law = damage_law(model, NULL, model->strength_factor);
  return uniform_stress_strength(&solid, &law, 1 / model->normalization, stress) / sqrt(7 * model->strength_factor);
}

static void without_a_split_the_energy_decides(void) {
  for (int k = 0; k < 2; k++) {
    const DamageModel *model = k ? &damage_at2 : &damage_at1;
    ASSERT_CLOSE(strength(model, &split_none, SOLID, UNIT_COMPRESSION), 1, 1e-6);
    ASSERT_CLOSE(strength(model, &split_none, PLANE_STRAIN, UNIT_TENSION), 1 / sqrt(1 - NU * NU), 1e-6);
    ASSERT_CLOSE(strength(model, &split_none, PLANE_STRESS, SHEAR), 1 / sqrt(2 + 2 * NU), 1e-6);
    ASSERT_CLOSE(strength(model, &split_none, AXISYMMETRIC, BIAXIAL), 1 / sqrt(2 - 2 * NU), 1e-6);
  }
}

static void no_tension_is_rankine(void) {
  const double constrained = sqrt((1 - NU) / ((1 + NU) * (1 - 2 * NU)));
  ASSERT_CLOSE(strength(&damage_at1, &split_no_tension, SOLID, UNIT_TENSION), constrained, 1e-9);
  ASSERT_CLOSE(strength(&damage_at1, &split_no_tension, PLANE_STRAIN, (double[]){1, -3, 0}), constrained, 1e-9);
  ASSERT_CLOSE(strength(&damage_at1, &split_no_tension, PLANE_STRESS, SHEAR), 1 / sqrt(1 - NU * NU), 1e-9);
  CU_ASSERT(isinf(strength(&damage_at1, &split_no_tension, SOLID, UNIT_COMPRESSION)));
  CU_ASSERT(isinf(strength(&damage_at2, &split_no_tension, PLANE_STRESS, UNIT_COMPRESSION)));
}

static void other_splits_in_compression(void) {
  ASSERT_CLOSE(strength(&damage_at1, &split_volumetric_deviatoric, SOLID, UNIT_COMPRESSION), sqrt(3 / (2 + 2 * NU)),
               1e-9);
  ASSERT_CLOSE(strength(&damage_at1, &split_star_convex, SOLID, UNIT_COMPRESSION),
               sqrt(3 / (2 + 2 * NU - 2 * (1 - 2 * NU))), 1e-9);
  // It never peaks, so this is where damage starts.
  ASSERT_CLOSE(strength(&damage_at1, &split_spectral, SOLID, UNIT_COMPRESSION), sqrt((1 + NU) / 2) / NU, 1e-9);
}

const UnitTest unit_tests[] = {UNIT_TEST(without_a_split_the_energy_decides),
                               UNIT_TEST(no_tension_is_rankine),
                               UNIT_TEST(other_splits_in_compression),
                               {0}};
