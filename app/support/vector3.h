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

// Leaves zero as it is. Returns the length that it had.
static inline double vector3_normalise(double a[3]) {
  const double length = vector3_length(a);
  for (int d = 0; length > 0 && d < 3; d++) a[d] /= length;
  return length;
}

static inline void vector3_add_scaled(double sum[3], double factor, const double a[3]) {
  for (int d = 0; d < 3; d++) sum[d] += factor * a[d];
}

static inline void vector3_cross(const double a[3], const double b[3], double product[3]) {
  for (int d = 0; d < 3; d++) product[d] = a[(d + 1) % 3] * b[(d + 2) % 3] - a[(d + 2) % 3] * b[(d + 1) % 3];
}

// Takes out the part along a direction, which is of unit length or zero.
static inline void vector3_reject(double a[3], const double direction[3]) {
  vector3_add_scaled(a, -vector3_dot(a, direction), direction);
}
