// The terms that contacts add to the energy and its derivatives, and the springs that anchor a loose piece. They are
// those of the displacement in the assembly's fields.
#pragma once

#include "app/assembly/assembly.h"

// Collective. Whether the closed contacts differ from those that the stiffness holds.
bool contact_terms_have_changed(const Assembly *assembly);

// Makes the closed contacts those of the stiffness, and flags the rows that must be assembled again for that.
void contact_terms_renew(Assembly *assembly);
// Collective. Adds to the flagged rows.
void contact_terms_add_stiffness(const Assembly *assembly, const MatrixValues *stiffness);

void contact_terms_add_residual(const Assembly *assembly, double *residual);
// This rank's share.
double contact_terms_energy(const Assembly *assembly);
