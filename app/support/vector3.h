#pragma once

#include <math.h>

static inline double vector3_dot(const double a[3], const double b[3]) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static inline double vector3_length(const double a[3]) {
  return sqrt(vector3_dot(a, a));
}

static inline void vector3_subtract(const double a[3], const double b[3], double difference[3]) {
  for (int d = 0; d < 3; d++) difference[d] = a[d] - b[d];
}

static inline double vector3_distance(const double a[3], const double b[3]) {
  double difference[3];
  vector3_subtract(a, b, difference);
  return vector3_length(difference);
}

static inline void vector3_cross(const double a[3], const double b[3], double product[3]) {
  for (int d = 0; d < 3; d++) product[d] = a[(d + 1) % 3] * b[(d + 2) % 3] - a[(d + 2) % 3] * b[(d + 1) % 3];
}
