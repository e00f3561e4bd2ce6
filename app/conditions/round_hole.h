#pragma once

#include "app/conditions/tool.h"

// Collective. Sets the centre, axis and radius of the circle or cylinder through the condition's nodes. False if they
// are not on one, or if the body lies inside it.
bool round_hole_fit(const Condition *condition, Tool *tool);
