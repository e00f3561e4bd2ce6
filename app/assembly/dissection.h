// An order of elimination by nested dissection along straight lines. On a plane mesh it fills the factors a little more
// than METIS's, and takes a tenth of the time, which matters when the mesh keeps changing.
#pragma once

#include "app/assembly/pattern.h"

// The owned nodes, in that order. Release with free().
int *dissection_order(const Pattern *pattern);
