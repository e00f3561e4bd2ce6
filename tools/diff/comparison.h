// One comparison under way, and its report.
#pragma once

#include <stdio.h>

#include "tools/diff/pairing.h"

enum { NO_STEP = -1 };

// A step of the gold file, and the result's at the same time: `weight` of the way from its step to the next.
typedef struct {
  int gold, result;
  double weight;
} StepPair;

typedef struct {
  const DiffSettings *settings;
  FILE *out;
  Database gold, result;
  Pairing pairing;
  int step_count;
  StepPair *steps;
  bool different;
  long long value_count; // of variables, compared so far
  double worst_excess;   // the largest ratio of a difference to its tolerance
  char *worst;           // the line that reported it, or NULL
} Comparison;

// The worst of the pairs of numbers seen for one quantity.
typedef struct {
  Tolerance tolerance;
  long long count, failures;
  double difference, gold, result;
  int step, entry; // in the gold file; the step may be NO_STEP
} Tally;

Tally tally_start(const Comparison *comparison, Tolerance tolerance);
void tally_add(Tally *tally, double gold, double result, int step, int entry);

// Records that the files differ, and says how. Returns false.
bool comparison_differs(Comparison *comparison, const char *format, ...) __attribute__((format(printf, 2, 3)));
// Reports a tally that has failures. Its entry is of the given kind.
void comparison_report(Comparison *comparison, const char *label, const char *name, VariableKind kind,
                       const Tally *tally);
// "node 7 at (0.5, 1)", of the gold file. The caller frees it.
char *comparison_place(const Comparison *comparison, VariableKind kind, int entry);

// These three run in turn. The first pairs the meshes, and returns false if they are too unlike to go on. The second
// pairs the steps. The third returns false after adding an error.
bool compare_meshes(Comparison *comparison);
void compare_steps(Comparison *comparison);
bool compare_variables(Comparison *comparison, Diagnostics *errors);
