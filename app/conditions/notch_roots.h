// The roots of the sharp notches in breakable material.
#pragma once

#include "app/materials/materials.h"
#include "app/mesh/skin/notches.h"

// A root on a plane of symmetry looks just like the edge of a roller's pad, so it is only a candidate.
enum { ROOT_OF_NOTCH = 1, ROOT_ON_MIRROR };

// Collective. `skin` and the roots, one for each node of the whole mesh, are on rank 0. `fixed` flags the local
// nodes that are held along each axis. Free the roots.
PetscErrorCode notch_roots_find(const Domain *domain, const Materials *materials, unsigned char *const *fixed,
                                const Skin *skin, double angle, unsigned char **roots);
