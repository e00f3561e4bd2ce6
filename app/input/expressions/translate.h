// Checks an expression and hands it to muparser. That library accepts assignments and commas between values, and its
// messages know nothing of parameters, so it gets only what has passed here.
#pragma once

#include <muParserDLL.h>

#include "app/input/reader.h"

typedef struct {
  bool position, time;
} Dependence;

// Sets the parser's expression, with the constants and functions that it needs, but does not define x y z t.
// False after an error, or if the expression uses a parameter that has had one.
bool translate_expression(const Subject *subject, const char *text, muParserHandle_t parser, Dependence *uses);
