// The stress at a point, from a linear fit to the mean stresses of the cells round it. It is thus of the same accuracy
// on a boundary as inside, where one cell's stress would be that of its centre. Both functions are collective.
#pragma once

#include "app/postprocessors/postprocessor.h"

// Lists this rank's cells of the fit, and their weights, for the postprocessor's point. That must be in the mesh.
PetscErrorCode point_stress_set_up(const Assembly *assembly, Postprocessor *p);
// The same on every rank.
void point_stress_measure(const Assembly *assembly, const Postprocessor *p, double stress[COMPONENTS_3D]);
