#pragma once

#include "app/input/input.h"
#include "app/mesh/mesh.h"

// Warns of a plane mesh's hole or fillet that has so few sides that its nodes will be taken for corners.
void polygons_review(const Mesh *mesh, const InputItem *adaptivity, Diagnostics *diagnostics);
