// Which faces of a mesh stand for planes, and which for a curved surface.
#pragma once

#include "app/mesh/skin/skin.h"

// In radians. Faces that turn by less are coplanar within the rounding of a mesh file.
#define COPLANAR_ANGLE 2e-3

// One flag for each face. Joints that turn by more than `feature_angle` (radians) are ridges. Release with free().
unsigned char *flats_find(const Skin *skin, double feature_angle);
