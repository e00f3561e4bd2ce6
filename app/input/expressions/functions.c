#include "app/input/expressions/functions.h"

#include <math.h>
#include <string.h>
#include <strings.h>

static double sign(double value) {
  return value > 0 ? 1 : value < 0 ? -1 : value;
}

// Halves go up, as in muparser.
static double nearest_whole(double value) {
  return floor(value + 0.5);
}

static double choose(double condition, double then, double otherwise) {
  return condition != 0 ? then : otherwise;
}

const Function input_functions[] = {
    {"sqrt", sqrt},
    {"abs", fabs},
    {"exp", exp},
    {"log", log},
    {"ln", log},
    {"log2", log2},
    {"log10", log10},
    {"sin", sin},
    {"cos", cos},
    {"tan", tan},
    {"asin", asin},
    {"acos", acos},
    {"atan", atan},
    {"sinh", sinh},
    {"cosh", cosh},
    {"tanh", tanh},
    {"asinh", asinh},
    {"acosh", acosh},
    {"atanh", atanh},
    {"erf", erf},
    {"erfc", erfc},
    {"floor", floor},
    {"ceil", ceil},
    {"rint", nearest_whole},
    {"sign", sign},
    {"pow", NULL, pow},
    {"atan2", NULL, atan2},
    {"hypot", NULL, hypot},
    {"if", NULL, NULL, choose},
    {"min"},
    {"max"},
    {"sum"},
    {"avg"},
    {0},
};

const Function *function_named(Token name) {
  const size_t length = (size_t)name.length;
  for (const Function *function = input_functions; function->name; function++)
    if (strlen(function->name) == length && strncasecmp(function->name, name.start, length) == 0) return function;
  return NULL;
}
