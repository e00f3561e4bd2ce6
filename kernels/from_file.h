// The element by which a kernel takes a material attribute from a file.
#pragma once

#include "kernels/parameter.h"

extern const InputType from_file_input_type;
extern const InputType *const material_children[];
