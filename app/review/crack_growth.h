#pragma once

#include "app/assembly/assembly.h"

// Collective, on the state last evaluated. Whether a node that the input left sound has broken.
bool crack_has_grown(const Assembly *assembly);
// Collective.
bool crack_was_given(const Assembly *assembly);
