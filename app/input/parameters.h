// The <Parameters> block, which defines the symbols of expressions.
#pragma once

#include "app/input/reader.h"

extern const InputType input_parameter_type;

// Evaluates the block's children in their order. The block may be NULL.
void parameters_define(Reader *reader, InputItem *parameters);
// Reports each overridden parameter that nothing uses.
void parameters_check_overrides(Reader *reader);
