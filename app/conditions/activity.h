#pragma once

#include "app/conditions/condition.h"

// Collective. Whether a condition loads the part at the time last evaluated: by a force, a crack pressure or a
// prescribed displacement that is not zero, or as a pin or contact that presses on these fields. Sets the flags, which
// may be NULL, of the owned nodes where it does. Heat is not counted.
bool condition_mark_loaded(const Condition *condition, const Fields *fields, double time, unsigned char *flags);
