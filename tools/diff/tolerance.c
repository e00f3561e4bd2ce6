#include "tools/diff/tolerance.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

const char *const tolerance_kind_names[TOLERANCE_IGNORE + 1] = {"relative",       "absolute",       "combined",
                                                                "eigen_relative", "eigen_absolute", "eigen_combined",
                                                                "ulps_float",     "ulps_double",    "ignore"};

// A magnitude's place among the numbers of that precision.
static int64_t place_of(double number, bool single) {
  const double magnitude = fabs(number);
  const float rounded = (float)fmin(magnitude, FLT_MAX);
  int32_t among_floats;
  int64_t among_doubles;
  memcpy(&among_floats, &rounded, sizeof among_floats);
  memcpy(&among_doubles, &magnitude, sizeof among_doubles);
  return single ? among_floats : among_doubles;
}

static double numbers_between(double a, double b, bool single) {
  const int64_t first = place_of(a, single), second = place_of(b, single);
  return !signbit(a) == !signbit(b) ? fabs((double)(first - second)) : (double)first + (double)second;
}

static double measure(ToleranceKind kind, double a, double b) {
  const double larger = fmax(fabs(a), fabs(b));
  // clang-format off
  switch (kind) {
  case TOLERANCE_RELATIVE: return fabs(a - b) / larger;
  case TOLERANCE_ABSOLUTE: return fabs(a - b);
  case TOLERANCE_COMBINED: return fabs(a - b) / fmax(1, larger);
  case TOLERANCE_EIGEN_RELATIVE: return fabs(fabs(a) - fabs(b)) / larger;
  case TOLERANCE_EIGEN_ABSOLUTE: return fabs(fabs(a) - fabs(b));
  case TOLERANCE_EIGEN_COMBINED: return fabs(fabs(a) - fabs(b)) / fmax(1, larger);
  default: return numbers_between(a, b, kind == TOLERANCE_ULPS_FLOAT);
  }
  // clang-format on
}

double tolerance_difference(Tolerance tolerance, double a, double b) {
  if (tolerance.kind == TOLERANCE_IGNORE || (tolerance.passes_nans && (isnan(a) || isnan(b)))) return 0;
  if (!isfinite(a) || !isfinite(b)) return INFINITY;
  const bool floored = tolerance.old_floor ? fabs(a - b) < tolerance.floor : fmax(fabs(a), fabs(b)) <= tolerance.floor;
  return floored || a == b ? 0 : measure(tolerance.kind, a, b);
}

bool tolerance_is_exceeded(Tolerance tolerance, double difference) {
  if (tolerance.kind == TOLERANCE_COMBINED) return difference > 0 && difference >= tolerance.value;
  return difference > tolerance.value;
}

bool tolerance_allows(Tolerance tolerance, double a, double b) {
  return !tolerance_is_exceeded(tolerance, tolerance_difference(tolerance, a, b));
}

bool tolerance_parse_number(const char *word, double *number) {
  char *end = NULL;
  const double read = strtod(word, &end);
  if (end == word || *end || !isfinite(read)) return false;
  *number = read;
  return true;
}

bool tolerance_parse_amount(const char *word, double *amount) {
  double number = 0;
  if (!tolerance_parse_number(word, &number) || number < 0) return false;
  *amount = number;
  return true;
}
