// The geometry of a rigid cylinder or sphere against a boundary of flat sides.
//
// On a flat boundary every point is pushed along the boundary's normal, so the body can slide and the tool can roll.
// Elsewhere the sides' normals are only estimates, on which a frictionless body would slide away. Nodes are then pushed
// away from the tool's centre, taken where it first touches.
#pragma once

#include "app/conditions/tool.h"

// Collective. Finds where the tool first touches, and sets the condition's `push`. Returns the gap there, or NaN if
// the centre is behind the boundary.
double round_tool_place(Condition *condition, Tool *tool);

void round_tool_add_contacts(const Condition *condition, const double motion[3], ContactPoints *points);
