// When two numbers differ, by exodiff's definitions.
#pragma once

#include <stdbool.h>

// The eigen kinds compare magnitudes, and the ulps kinds count the representable numbers between two.
typedef enum {
  TOLERANCE_RELATIVE,
  TOLERANCE_ABSOLUTE,
  TOLERANCE_COMBINED,
  TOLERANCE_EIGEN_RELATIVE,
  TOLERANCE_EIGEN_ABSOLUTE,
  TOLERANCE_EIGEN_COMBINED,
  TOLERANCE_ULPS_FLOAT,
  TOLERANCE_ULPS_DOUBLE,
  TOLERANCE_IGNORE
} ToleranceKind;

extern const char *const tolerance_kind_names[TOLERANCE_IGNORE + 1];

typedef struct {
  ToleranceKind kind;
  double value;
  double floor;     // pairs with both magnitudes at or under this are equal
  bool old_floor;   // instead, pairs that are closer than the floor are
  bool passes_nans; // a NaN equals anything
} Tolerance;

// The difference in the tolerance's own measure: infinite if either number is not finite.
double tolerance_difference(Tolerance tolerance, double a, double b);
bool tolerance_is_exceeded(Tolerance tolerance, double difference);
bool tolerance_allows(Tolerance tolerance, double a, double b);

// Reads a whole word as a finite number, or as one that is not negative either. Both leave the number alone on failure.
bool tolerance_parse_number(const char *word, double *number);
bool tolerance_parse_amount(const char *word, double *amount);
