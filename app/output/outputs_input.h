// The <Outputs> block.
#pragma once

#include "app/input/input.h"

extern const InputType outputs_input_type;

// Release with free().
char *outputs_input_base(const InputItem *item, const char *input_path);
// Tells the log of the diagnostics which warnings are silenced. Adds an error for a code that does not exist.
void outputs_input_silence(const InputItem *item, Diagnostics *diagnostics);
