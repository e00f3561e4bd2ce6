// One side, as a round tool sees it.
#pragma once

#include "app/conditions/tool.h"

// Its outward normal without the part along the tool's axis. False if the side is an end face, across the axis.
bool side_normal_across(const Tool *tool, const ToolSide *side, double normal[3]);
// Whether the centre starts in front of it.
bool side_faces_centre(const Tool *tool, const ToolSide *side);

// Its points straight under the tool, if that has this centre: one under a sphere or in 2D, and in 3D those where a
// cylinder crosses its edges. Returns their count. They have no normal and no gap yet.
int side_feet(const Subdomain *subdomain, const Tool *tool, const double centre[3], const ToolSide *side,
              ContactPoint feet[MAX_SIDE_NODES]);
