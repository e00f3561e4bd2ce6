// The functions that every expression may call.
#pragma once

#include "app/input/expressions/tokens.h"

// With no pointer it is muparser's own, and takes any number of arguments.
typedef struct {
  const char *name;
  double (*of_one)(double);
  double (*of_two)(double, double);
  double (*of_three)(double, double, double);
} Function;

// Ends with an entry that has no name.
extern const Function input_functions[];

// In any letter case; NULL if there is none.
const Function *function_named(Token name);
