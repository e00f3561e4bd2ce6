// The elements of the input that make a solid breakable. Their tables hold every model's own attributes.
#pragma once

#include "kernels/parameter.h"

typedef enum { CORRECTION_AUTO, CORRECTION_ON, CORRECTION_OFF } MeshCorrection;

extern const InputType damage_input_type, interface_input_type;
