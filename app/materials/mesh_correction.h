// A crack must break a whole layer of cells to open, which makes it tougher than asked. Scaling the toughness and the
// length down together takes that excess off, and leaves the strength and the softening as they are.
#pragma once

#include "app/materials/materials.h"

// Sets `correction`.
void mesh_correction_apply(const Domain *domain, Materials *materials);
