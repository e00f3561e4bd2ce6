// <Rectangle> and <Box>.
#pragma once

#include "app/input/input.h"
#include "app/mesh/mesh.h"

extern const InputType rectangle_input_type, box_input_type;

// Returns NULL after adding errors.
Mesh *grid_from_input(const InputItem *item, Diagnostics *diagnostics);
