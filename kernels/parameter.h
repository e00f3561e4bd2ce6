// Parameter tables. One row per attribute drives reading, error messages, --describe, the schema and the reference.
#pragma once

#include <stdbool.h>

typedef enum {
  PARAMETER_REAL,      // an expression of the parameters
  PARAMETER_INTEGER,   // the same, with a whole value
  PARAMETER_REALS,     // a list of such expressions
  PARAMETER_MATERIAL,  // an expression that may also use x y z
  PARAMETER_LOAD,      // an expression that may also use x y z t
  PARAMETER_CONDITION, // an expression of x y z, true where it is not zero
  PARAMETER_CHOICE,    // one word of `choices`
  PARAMETER_NAMES,     // a list of set names or ids
  PARAMETER_PATH,      // a file to read, relative to the file that names it
  PARAMETER_TEXT,
} ParameterKind;

typedef enum { LIMIT_NONE, LIMIT_INCLUSIVE, LIMIT_EXCLUSIVE } LimitKind;

typedef struct {
  LimitKind kind;
  double value;
} Limit;

#define ABOVE(limit) .lower = {LIMIT_EXCLUSIVE, limit}
#define AT_LEAST(limit) .lower = {LIMIT_INCLUSIVE, limit}
#define BELOW(limit) .upper = {LIMIT_EXCLUSIVE, limit}
#define AT_MOST(limit) .upper = {LIMIT_INCLUSIVE, limit}

// A macro's value as a fallback.
#define PARAMETER_TEXT_OF(macro) PARAMETER_QUOTED(macro)
#define PARAMETER_QUOTED(value) #value

typedef struct {
  const char *name;
  ParameterKind kind;
  bool required;
  const char *fallback; // the default as a user would type it, or NULL if there is none
  Limit lower, upper;
  const char *const *choices; // NULL-terminated
  int min_count, max_count;   // of a list; 0 sets no limit
  const char *dimension;      // such as "stress"; NULL for a pure number or a word
  const char *help;
} Parameter;

// Rows that many types share.
// clang-format off
#define NAME_PARAMETER {"name", PARAMETER_TEXT, .help = "A label, by which an override can reach this element."}
#define BLOCK_PARAMETER \
  {"block", PARAMETER_NAMES, .help = "The blocks that it applies to; all if left out."}, NAME_PARAMETER
#define BOUNDARY_PARAMETER \
  {"boundary", PARAMETER_NAMES, .required = true, .help = "The sets that it applies to."}, NAME_PARAMETER
// clang-format on

// One type of XML element.
typedef struct InputType {
  const char *name;
  const char *help;
  const Parameter *parameters;             // ends with a row that has no name; may be NULL
  const struct InputType *const *children; // NULL-terminated; may be NULL
  bool required;                           // its parent must hold one
  bool repeats;                            // its parent may hold several
} InputType;

// False for NaN.
bool parameter_in_range(const Parameter *parameter, double value);
