#pragma once

#include "app/assembly/assembly.h"

// Collective, on the state last evaluated. Whether the part began with a crack, and a node that was sound has broken.
bool crack_has_grown(const Assembly *assembly);
