// Every model of the registry against finite differences and against its own constants.
#include <math.h>
#include <stdlib.h>

#include "kernels/registry.h"
#include "tests/unit/unit.h"

static const double STEP = 1e-6, LAMBDA = 1.7, MU = 0.9;

// [0] is the degradation, [1] the dissipation, each with its two derivatives.
typedef struct {
  double of[2][3];
} DamagePoint;

static DamagePoint damage_at(const DamageLaw *law, double damage) {
  static int lane;
  Lanes lanes = {0};
  DamageResponse response;
  DamagePoint point;
  lane = (lane + 1) % LANES;
  lanes[lane] = damage;
  damage_law_respond(law, lanes, &response);
  for (int order = 0; order < 3; order++) {
    point.of[0][order] = response.degradation[order][lane];
    point.of[1][order] = response.dissipation[order][lane];
  }
  return point;
}

typedef void LawCheck(const DamageLaw *law, double strength_factor);

// Every model, with each choice of its first parameter, and at a free strength factor's bound and well under it.
static void check_laws(LawCheck *check) {
  for (const DamageModel *const *each = damage_models; *each; each++) {
    const DamageModel *model = *each;
    const Parameter *rows = model->parameters;
    double values[DAMAGE_MAX_PARAMETERS] = {0};
    for (int k = 0; rows && rows[k].name; k++) values[k] = rows[k].choices ? 0 : strtod(rows[k].fallback, NULL);
    do
      for (int divisor = 1; divisor <= 10; divisor += 9) {
        const double fixed = model->strength_factor;
        const double factor = fixed > 0 ? fixed : model->largest_strength_factor(values) / divisor;
        const DamageLaw law = damage_law(model, values, factor);
        check(&law, factor);
      }
    while (rows && rows->choices && rows->choices[(int)++values[0]]);
  }
}

static void check_law_derivatives(const DamageLaw *law, double strength_factor) {
  (void)strength_factor;
  for (int k = 0; k <= 20; k++) {
    const double damage = STEP + 0.999 * k / 20;
    const DamagePoint at = damage_at(law, damage), below = damage_at(law, damage - STEP),
                      above = damage_at(law, damage + STEP);
    for (int f = 0; f < 2; f++)
      for (int order = 0; order < 2; order++)
        ASSERT_CLOSE(at.of[f][order + 1], (above.of[f][order] - below.of[f][order]) / (2 * STEP),
                     1e-7 * (1 + fabs(at.of[f][order + 1])));
  }
}

static void check_law_ends(const DamageLaw *law, double strength_factor) {
  (void)strength_factor;
  for (int end = 0; end < 2; end++) {
    ASSERT_CLOSE(damage_at(law, end).of[0][0], 1 - end, 1e-15);
    ASSERT_CLOSE(damage_at(law, end).of[1][0], end, 1e-15);
  }
}

// A uniform bar at damage d has g' E e^2 / 2 + Gc w' / (c_w length) = 0, and the stress g E e. Its strain must rise
// with its damage. Across a crack, length * d' = sqrt(w).
static void check_law_constants(const DamageLaw *law, double strength_factor) {
  enum { SAMPLES = 20000 };
  const DamageModel *model = law->model;
  const DamagePoint sound = damage_at(law, 0);
  double integral = 0, width = 0, peak = 0, peak_damage = 0, bend = 0, strain = 0, fall = 0;
  for (int k = 0; k < SAMPLES; k++) {
    const double damage = (double)k / SAMPLES, root = sqrt(damage_at(law, (k + 0.5) / SAMPLES).of[1][0]);
    const DamagePoint p = damage_at(law, damage);
    const double square = -2 * p.of[1][1] / (p.of[0][1] * model->normalization);
    integral += root / SAMPLES;
    width += model->peak_damage == 0 || damage >= 0.05 ? 2 / (root * SAMPLES) : 0;
    if (square * p.of[0][0] * p.of[0][0] > peak) peak_damage = damage;
    peak = fmax(peak, square * p.of[0][0] * p.of[0][0]);
    bend = fmax(bend, fabs(p.of[0][2] - sound.of[0][2]) + fabs(p.of[1][2] - sound.of[1][2]));
    fall = fmax(fall, strain - square);
    strain = square;
  }
  ASSERT_CLOSE(model->normalization, 4 * integral, 1e-6);
  ASSERT_CLOSE(model->band_width, width, 0.02);
  ASSERT_CLOSE(strength_factor, peak, 1e-6);
  ASSERT_CLOSE(model->peak_damage, peak_damage, 1e-4);
  ASSERT_CLOSE(fall, 0, 1e-12);
  if (model->quadratic || model->strength_factor > 0) CU_ASSERT_EQUAL(model->quadratic, bend < 1e-12);
}

static void damage_derivatives_match_differences(void) {
  check_laws(check_law_derivatives);
}

static void damage_runs_from_sound_to_broken(void) {
  check_laws(check_law_ends);
}

static void damage_constants_follow_from_the_functions(void) {
  check_laws(check_law_constants);
}

typedef struct {
  const EnergySplit *split;
  int components;
  double degradation, strain[COMPONENTS_3D];
} Probe;

// [0] is the response, [1] its derivative by the degradation.
typedef struct {
  double energy[2], stress[2][COMPONENTS_3D], tangent[COMPONENTS_3D][COMPONENTS_3D];
} SplitPoint;

// Each call takes another lane, and the others hold another material, so that lanes cannot leak unseen.
static SplitPoint respond(Probe probe) {
  static int lane;
  Lanes lambda, mu, compression;
  ElasticState state = {.components = probe.components, .lambda = lambda, .mu = mu, .compression = compression};
  ElasticResponse response;
  ElasticTangent tangent;
  lane = (lane + 1) % LANES;
  for (int l = 0; l < LANES; l++) {
    lambda[l] = l == lane ? LAMBDA : 5;
    mu[l] = l == lane ? MU : 3;
    compression[l] = l == lane ? 0.4 : 2;
    state.degradation[l] = l == lane ? probe.degradation : 0.5;
    for (int i = 0; i < probe.components; i++) state.strain[i][l] = l == lane ? probe.strain[i] : i - l;
  }
  probe.split->respond(&state, &response, &tangent);
  SplitPoint point = {{response.energy[lane], response.driving_energy[lane]}};
  for (int i = 0; i < probe.components; i++) {
    point.stress[0][i] = response.stress[i][lane];
    point.stress[1][i] = response.driving_stress[i][lane];
    for (int j = 0; j < probe.components; j++) point.tangent[i][j] = tangent[i][j][lane];
  }
  return point;
}

static Probe strained(Probe probe, int component, double change) {
  probe.strain[component] += change;
  return probe;
}

static Probe compressed(Probe probe, double strain) {
  for (int i = XX; i <= ZZ; i++) probe.strain[i] -= strain;
  return probe;
}

// Adds value * n n, where n is column k of a rotation about z and then, in 3D, about x.
static void add_principal_strain(Probe *probe, int k, double value, double angle) {
  const double c = cos(angle), s = sin(angle), tilt = probe->components == COMPONENTS_3D ? 1.7 * angle : 0;
  const double flat[3][3] = {{c, s, 0}, {-s, c, 0}, {0, 0, 1}}, *m = flat[k];
  const double n[3] = {m[0], cos(tilt) * m[1] - sin(tilt) * m[2], sin(tilt) * m[1] + cos(tilt) * m[2]};
  for (int i = 0; i < 3; i++) {
    probe->strain[i] += value * n[i] * n[i];
    probe->strain[XY + i] += 2 * value * n[i] * n[(i + 1) % 3];
  }
}

typedef void Check(Probe probe, const double principal[3]);

// Distinct, repeated, nearly repeated and zero principal strains, along the axes and askew.
static void check_everywhere(Check *check) {
  static const double angles[] = {0, M_PI / 4, 0.6, 2.5};
  static const double states[][3] = {
      {0.3, 0.2, 0.1},   {0.5, -0.2, 0.1},  {0.2, -0.6, 0.1}, {-0.3, -0.2, -0.1},     {0.2, 0.2, -0.1},
      {-0.3, -0.3, 0.2}, {0.4, -0.1, -0.1}, {0.2, 0.2, 0.2},  {-0.2, -0.2, -0.2},     {0.2, 0.2 + 1e-13, -0.7},
      {0, 0, 0},         {0.3, 0, 0},       {-0.3, 0, 0},     {0.3, 0.3 + 1e-8, 0.3}, {0.3, -0.3, 0}};
  for (const EnergySplit *const *split = energy_splits; *split; split++)
    for (int components = COMPONENTS_2D; components <= COMPONENTS_3D; components += 2)
      for (size_t state = 0; state < sizeof states / sizeof *states; state++)
        for (int turn = 0; turn < 4; turn++) {
          Probe probe = {*split, components, 0.3};
          for (int k = 0; k < 3; k++) add_principal_strain(&probe, k, states[state][k], angles[turn]);
          check(probe, states[state]);
        }
}

// The energy has a first derivative everywhere. Across a kink its differences are first-order in the step.
static void check_stress(Probe probe, const double principal[3]) {
  (void)principal;
  const SplitPoint at = respond(probe);
  for (int i = 0; i < probe.components; i++) {
    const SplitPoint above = respond(strained(probe, i, STEP)), below = respond(strained(probe, i, -STEP));
    for (int k = 0; k < 2; k++)
      ASSERT_CLOSE(at.stress[k][i], (above.energy[k] - below.energy[k]) / (2 * STEP), 2 * STEP);
  }
  probe.degradation += 0.25;
  const SplitPoint stiffer = respond(probe);
  ASSERT_CLOSE(at.energy[1], (stiffer.energy[0] - at.energy[0]) / 0.25, 1e-13);
  for (int i = 0; i < probe.components; i++)
    ASSERT_CLOSE(at.stress[1][i], (stiffer.stress[0][i] - at.stress[0][i]) / 0.25, 1e-13);
}

// On a kink the tangent is that of the compressed side, so the differences are taken just inside it. Rounding
// decides the side of a kink that lies askew, so there the tangent is taken inside too.
static void check_tangent(Probe probe, const double principal[3]) {
  const double offset = 1e-6, step = 1e-8;
  const bool kink = principal[2] == 0, askew = probe.strain[XY] != 0;
  const Probe inside = compressed(probe, kink ? offset : 0);
  const SplitPoint at = respond(askew ? inside : probe);
  for (int j = 0; j < probe.components; j++) {
    const SplitPoint above = respond(strained(inside, j, step)), below = respond(strained(inside, j, -step));
    for (int i = 0; i < probe.components; i++)
      ASSERT_CLOSE(at.tangent[i][j], (above.stress[0][i] - below.stress[0][i]) / (2 * step), kink ? 1e-5 : 1e-7);
  }
}

static void check_sound_and_isotropic(Probe probe, const double principal[3]) {
  const Probe aligned = {probe.split, probe.components, probe.degradation, {principal[0], principal[1], principal[2]}};
  ASSERT_CLOSE(respond(probe).energy[1], respond(aligned).energy[1], 1e-14);
  probe.degradation = 1;
  const SplitPoint sound = respond(probe);
  const double trace = principal[0] + principal[1] + principal[2];
  for (int i = 0; i < probe.components; i++)
    ASSERT_CLOSE(sound.stress[0][i], i < XY ? LAMBDA * trace + 2 * MU * probe.strain[i] : MU * probe.strain[i], 1e-14);
  CU_ASSERT(sound.energy[1] >= 0 || probe.split->takes_compressive_strength);
  CU_ASSERT(sound.energy[1] <= sound.energy[0] + 1e-14);
}

static void split_stresses_match_differences(void) {
  check_everywhere(check_stress);
}

static void split_tangents_match_differences(void) {
  check_everywhere(check_tangent);
}

static void splits_are_isotropic_and_obey_hooke_when_sound(void) {
  check_everywhere(check_sound_and_isotropic);
}

static void linear_splits_are_those_with_one_tangent(void) {
  for (const EnergySplit *const *split = energy_splits; *split; split++) {
    const Probe rest = {*split, COMPONENTS_3D, 0.3};
    const double change = respond(compressed(rest, 1)).tangent[XX][XX] - respond(compressed(rest, -1)).tangent[XX][XX];
    CU_ASSERT_EQUAL((*split)->linear, fabs(change) < 1e-12);
  }
}

const UnitTest unit_tests[] = {
    UNIT_TEST(damage_derivatives_match_differences),       UNIT_TEST(damage_runs_from_sound_to_broken),
    UNIT_TEST(damage_constants_follow_from_the_functions), UNIT_TEST(split_stresses_match_differences),
    UNIT_TEST(split_tangents_match_differences),           UNIT_TEST(splits_are_isotropic_and_obey_hooke_when_sound),
    UNIT_TEST(linear_splits_are_those_with_one_tangent),   {0},
};
