// The types of registry.def, each as NAME_type, and the block of the input that lists them.
#pragma once

#include "app/postprocessors/postprocessor.h"

#define POSTPROCESSOR(name) extern const PostprocessorType name##_type;
#include "app/postprocessors/registry.def"
#undef POSTPROCESSOR

extern const InputType postprocessors_input_type;
