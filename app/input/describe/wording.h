// The words for a row of a parameter table that --describe, the schema and the reference page share.
#pragma once

#include "app/input/pool.h"
#include "kernels/parameter.h"

// Such as "expression of x y z, above 0" or "one of AT1, AT2".
const char *wording_value(Pool *pool, const Parameter *parameter);
// All but the name and the help: the value, the dimension, and "required" or the default.
const char *wording_facts(Pool *pool, const Parameter *parameter);
// Such as "at most one".
const char *wording_occurrence(const InputType *type);
// Empty for NULL.
const char *wording_text(const char *text);
