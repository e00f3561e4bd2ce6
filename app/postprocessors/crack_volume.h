#pragma once

#include "app/assembly/assembly.h"

// Minus the integral of u . grad(damage) over one cell.
double crack_volume_of_cell(const Assembly *assembly, int cell);
