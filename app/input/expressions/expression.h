// Expressions as the reader makes them. Each of these reports its own errors.
#pragma once

#include "app/input/reader.h"

// A finite value, from text that uses none of x y z t.
bool expression_constant(const Subject *subject, const char *text, double *value);
bool expression_check_range(const Subject *subject, double value);
// NULL after an error. Sets `constant` only if the expression has one value everywhere and always.
const Expression *expression_compile(const Subject *subject, const char *text, double *constant);
