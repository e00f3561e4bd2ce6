// Where a new node on a curved boundary, or on a curved border between blocks, belongs. Halving the sides of a polygon
// would only sharpen its corners into stress raisers.
#pragma once

#include <stdbool.h>

#include "app/mesh/mesh.h"

// In degrees. A hole of twelve sides turns by 30 at each node.
#define USUAL_FEATURE_ANGLE 35

typedef struct Curves Curves;

// Borrows the mesh.
Curves *curves_create(const Mesh *mesh, double feature_angle);
void curves_destroy(Curves *curves);

// Notes that a new node lies halfway between two, of which either may be new too, and gives how far the curve is from
// the middle of the chord between their points. Returns false if it is straight.
bool curves_add_midpoint(Curves *curves, const int ends[2], const double *const points[2], int node, double offset[3]);
