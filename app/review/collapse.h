#pragma once

#include "app/assembly/assembly.h"

// Collective, on the state last evaluated. Whether applied forces hang on the residual stiffness of broken cells,
// which is all that the model has to hold a part that is loaded past its limit.
bool collapse_has_happened(const Assembly *assembly);
