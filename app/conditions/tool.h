// What pins and contacts share: a rigid tool, and the boundary that it may touch.
#pragma once

#include "app/conditions/condition.h"

typedef struct {
  int node_count, nodes[MAX_SIDE_NODES];
  double centre[3], normal[3]; // outward
  double stiffness;            // of a contact with all of it
  bool owned;
} ToolSide;

// The data of such a condition.
typedef struct {
  double centre[3], axis[3]; // the axis is z in 2D, and zero for a sphere in 3D
  double radius;
  double round_off;   // of a coordinate
  bool on_flat;       // a cylinder or sphere meets a flat boundary
  double approach[3]; // if not, how far it has to go to touch
  ToolSide sides[];   // as in the condition's region
} Tool;

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a declared name
#define EACH_TOOL_SIDE(side, c, tool) \
  for (const ToolSide *side = (tool)->sides; side < (tool)->sides + (c)->region.count; side++)
// NOLINTEND(bugprone-macro-parentheses)

// Collective. Checks the motion's attributes, and makes the condition's data.
Tool *tool_create(Condition *condition);

// From a centre, or from the tool's axis through it, to a point.
void tool_offset(const Tool *tool, const double centre[3], const double point[3], double offset[3]);

// Zero for a gap that is only the round-off of coordinates, so that a tool put on the boundary touches it.
double tool_tidy_gap(const Tool *tool, double gap);

// Gives the normal and the rest gap at a position, or false if the tool cannot touch there.
typedef bool ToolShape(const Condition *condition, const double motion[3], const double position[3],
                       ContactPoint *point);

// Adds a point at each owned node of the sides that `faces` accepts; of all, if it is NULL.
void tool_add_nodes(const Condition *condition, bool (*faces)(const Condition *, const ToolSide *), ToolShape *shape,
                    const double motion[3], ContactPoints *points);

// clang-format off
#define MOTION_PARAMETERS \
  {"x", PARAMETER_LOAD, .dimension = "length", .help = "How far it has moved along x; 0 if left out."}, \
  {"y", PARAMETER_LOAD, .dimension = "length", .help = "The same along y."}, \
  {"z", PARAMETER_LOAD, .dimension = "length", .help = "The same along z."}
// clang-format on
