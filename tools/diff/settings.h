// What to compare and how closely: the command line and the command file both fill this in.
#pragma once

#include "app/support/diagnostics.h"
#include "tools/diff/steps.h"
#include "tools/diff/tolerance.h"

// An element attribute is a variable that is the same at every step.
typedef enum {
  VARIABLE_GLOBAL,
  VARIABLE_NODAL,
  VARIABLE_ELEMENT,
  VARIABLE_NODE_SET,
  VARIABLE_SIDE_SET,
  VARIABLE_ATTRIBUTE,
  VARIABLE_KIND_COUNT
} VariableKind;

// PAIR_WHERE_BOTH_ARE goes by position too, but leaves out what only one mesh has.
typedef enum { PAIR_BY_ID, PAIR_BY_POSITION, PAIR_WHERE_BOTH_ARE, PAIR_BY_ORDER } PairingRule;

extern const char *const variable_kind_names[VARIABLE_KIND_COUNT];

typedef struct {
  char *name;
  Tolerance tolerance; // of kind TOLERANCE_IGNORE for an excluded variable
} VariableRule;

typedef struct {
  Tolerance others; // for the variables that no rule names
  int count;
  VariableRule *rules;
} VariableRules;

typedef struct {
  const char *files[2]; // gold and result; borrowed, like the two below
  const char *command_file;
  const char *skipped; // comma-separated names, left out unless a rule names them
  bool skips_counts;   // and so are Fissura's solver counts
  Tolerance standard, coordinates, times, final_time;
  VariableRules variables[VARIABLE_KIND_COUNT];
  StepSelection steps;
  double time_scale, time_offset; // of the gold file's times
  PairingRule pairing;
  bool match_by_name, ignore_maps, whole_types, allow_permutation, pedantic;
  bool old_floor, ignore_nans, ignore_attributes;
  bool case_sensitive, allow_name_mismatch, allow_extra_names;
  bool quiet, ignore_status, help, version;
} DiffSettings;

DiffSettings settings_default(void);
void settings_clear(DiffSettings *settings);
bool settings_same_name(const DiffSettings *settings, const char *a, const char *b);
bool settings_pair_by_position(const DiffSettings *settings);

// Adds what the flags say of all tolerances.
Tolerance settings_complete(const DiffSettings *settings, Tolerance tolerance);
// A variable must meet each rule that names it. Gives the one with this index, or kind TOLERANCE_IGNORE past the last.
Tolerance settings_tolerance(const DiffSettings *settings, VariableKind kind, const char *name, int index);

// These return false after adding an error. The first reads the command file too, if there is one.
bool settings_parse_arguments(DiffSettings *settings, int count, const char *const *arguments, Diagnostics *errors);
bool settings_parse_commands(DiffSettings *settings, const char *path, const char *text, Diagnostics *errors);
