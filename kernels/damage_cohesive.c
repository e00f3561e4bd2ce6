// Wu (2017): a band that opens as a cohesive crack does, whatever its length.
// w = 2d - d^2, and g = (1 - d)^p / ((1 - d)^p + a1 d (1 + a2 d + a3 d^2)).
#include <math.h>
#include <stddef.h>

#include "kernels/registry.h"

enum { SOFTENING };         // the parameters
enum { POWER, A1, A2, A3 }; // the constants

typedef struct {
  double power, a2, a3; // the power is 2 or 5/2
} Softening;

static const Softening softenings[] = {
    {.power = 2, .a2 = -0.5},
    {.power = 2.5, .a2 = 0.17480210393639894}, // 2^(5/3) - 3
    {.power = 2, .a2 = 1.3868, .a3 = 0.9106},
};

// Beyond it, damage would jump as it starts, for g is then not convex enough to outweigh w.
static double largest_strength_factor(const double *values) {
  const Softening *law = &softenings[(int)values[SOFTENING]];
  return 4 / (M_PI * (law->a2 + law->power + 0.5));
}

static void set_constants(const double *values, double strength_factor, double constants[DAMAGE_MAX_CONSTANTS]) {
  const Softening *law = &softenings[(int)values[SOFTENING]];
  constants[POWER] = law->power;
  constants[A1] = 4 / (M_PI * strength_factor);
  constants[A2] = law->a2;
  constants[A3] = law->a3;
}

VECTORISED static void respond(const Lanes damage, const Lanes *constants, DamageResponse *response) {
  EACH_LANE (l) {
    const double d = damage[l], sound = 1 - d, p = constants[POWER][l];
    const double a1 = constants[A1][l], a2 = constants[A2][l], a3 = constants[A3][l];
    // g = n / (n + q); a suffix counts derivatives.
    const double root = p > 2 ? sqrt(fabs(sound)) : 1;
    const double n = root * sound * sound, n1 = -p * root * sound, n2 = p * (p - 1) * root;
    const double q = a1 * d * (1 + d * (a2 + d * a3)), q1 = a1 * (1 + d * (2 * a2 + 3 * a3 * d));
    const double q2 = a1 * (2 * a2 + 6 * a3 * d), inverse = 1 / (n + q);
    const double slope = (n1 * q - n * q1) * inverse * inverse;
    response->degradation[0][l] = n * inverse;
    response->degradation[1][l] = slope;
    response->degradation[2][l] = ((n2 * q - n * q2) * inverse - 2 * slope * (n1 + q1)) * inverse;
    response->dissipation[0][l] = d * (2 - d);
    response->dissipation[1][l] = 2 * sound;
    response->dissipation[2][l] = -2;
  }
}

const DamageModel damage_cohesive = {
    .normalization = M_PI,
    .band_width = M_PI,
    .parameters =
        (const Parameter[]){
            {"softening", PARAMETER_CHOICE, .fallback = "linear",
             .choices = (const char *const[]){"linear", "exponential", "cornelissen", NULL},
             .help = "For cohesive: how the stress falls as a crack opens. cornelissen was measured on concrete."},
            {0},
        },
    .largest_strength_factor = largest_strength_factor,
    .set_constants = set_constants,
    .respond = respond,
};
