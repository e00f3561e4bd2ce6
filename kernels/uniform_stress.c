#include "kernels/uniform_stress.h"

#include <math.h>

// The energy is piecewise quadratic, so Newton's method ends once it has found the right piece.
enum { MAX_ITERATIONS = 20, ZOOMS = 3 };
// A driving energy under this share of the whole is round-off.
static const double NO_ENERGY = 1e-12;
static const double LAST_DAMAGE = 0.9;

const double UNIT_TENSION[3] = {1, 0, 0}, UNIT_COMPRESSION[3] = {-1, 0, 0};

// One step of Newton's method in one lane, by elimination. Returns whether the strain changed.
static bool correct_strain(int count, const double stress[3], const ElasticResponse *response, ElasticTangent tangent,
                           int l, ElasticState *state) {
  double miss[3], change = 0, size = 0;
  for (int i = 0; i < count; i++) miss[i] = stress[i] - response->stress[i][l];
  for (int pivot = 0; pivot < count; pivot++)
    for (int i = 0; i < count; i++) {
      const double factor = i == pivot ? 0 : tangent[i][pivot][l] / tangent[pivot][pivot][l];
      for (int j = 0; j < count; j++) tangent[i][j][l] -= factor * tangent[pivot][j][l];
      miss[i] -= factor * miss[pivot];
    }
  for (int i = 0; i < count; i++) {
    state->strain[i][l] += miss[i] / tangent[i][i][l];
    change += fabs(miss[i] / tangent[i][i][l]);
    size += fabs(state->strain[i][l]);
  }
  return change > 1e-12 * size;
}

static void find_driving_energies(const Solid *solid, const double stress[3], const Lanes degradation, Lanes energy) {
  const int count = solid->formulation == PLANE_STRESS || solid->formulation == PLANE_STRAIN ? 2 : 3;
  Lanes lambda, mu, compression;
  ElasticState state = {.components = COMPONENTS_2D, .lambda = lambda, .mu = mu, .compression = compression};
  ElasticResponse response;
  ElasticTangent tangent;
  for (int l = 0; l < LANES; l++) {
    elastic_lame_constants(solid->formulation, solid->youngs_modulus, solid->poissons_ratio, &lambda[l], &mu[l]);
    compression[l] = solid->compression;
    state.degradation[l] = degradation[l];
  }
  bool changed = true;
  for (int i = 0; changed && i < MAX_ITERATIONS; i++) {
    solid->split->respond(&state, &response, &tangent);
    changed = false;
    for (int l = 0; l < LANES; l++) changed |= correct_strain(count, stress, &response, tangent, l, &state);
  }
  for (int l = 0; l < LANES; l++)
    energy[l] = fabs(response.driving_energy[l]) > NO_ENERGY * response.energy[l] ? response.driving_energy[l] : 0;
}

double uniform_stress_driving_energy(const Solid *solid, const double stress[3], double degradation) {
  Lanes lanes, energy;
  EACH_LANE (l) lanes[l] = degradation;
  find_driving_energies(solid, stress, lanes, energy);
  return energy[0];
}

double uniform_stress_onset(const DamageLaw *law) {
  const Lanes damage = {law->model->peak_damage};
  DamageResponse response;
  damage_law_respond(law, damage, &response);
  return -response.dissipation[1][0] / response.degradation[1][0];
}

// The first lane after which the stress that keeps damage growing falls, and that stress squared over the local cost.
static int find_peak(const Solid *solid, const DamageLaw *law, const double stress[3], const Lanes damage,
                     double *peak) {
  DamageResponse response;
  Lanes energy;
  damage_law_respond(law, damage, &response);
  find_driving_energies(solid, stress, response.degradation[0], energy);
  *peak = 0;
  for (int l = 0; l < LANES; l++) {
    const double square =
        energy[l] > 0 ? -response.dissipation[1][l] / (response.degradation[1][l] * energy[l]) : INFINITY;
    if (square < *peak) return l - 1;
    *peak = square;
  }
  return LANES - 1;
}

double uniform_stress_strength(const Solid *solid, const DamageLaw *law, double local_cost, const double stress[3]) {
  const double sound = uniform_stress_driving_energy(solid, stress, 1);
  if (!(sound > 0)) return INFINITY;
  Lanes damage = {0};
  double peak;
  for (int l = 1; l < LANES; l++) damage[l] = ldexp(LAST_DAMAGE, l + 1 - LANES);
  int lane = find_peak(solid, law, stress, damage, &peak);
  if (lane == LANES - 1) return sqrt(local_cost * uniform_stress_onset(law) / sound);
  for (int zoom = 0; zoom < ZOOMS && lane > 0 && lane < LANES - 1; zoom++) {
    const double low = damage[lane - 1], high = damage[lane + 1];
    EACH_LANE (l) damage[l] = low + (high - low) * l / (LANES - 1);
    lane = find_peak(solid, law, stress, damage, &peak);
  }
  return sqrt(local_cost * peak);
}
