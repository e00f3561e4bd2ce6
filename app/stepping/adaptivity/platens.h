#pragma once

#include "app/input/input.h"
#include "app/mesh/mesh.h"

// Warns of a plane Contact that meets a curve which the first mesh does not show well enough.
void platens_review(const Mesh *mesh, const InputItem *root, bool steps_given, Diagnostics *diagnostics);
