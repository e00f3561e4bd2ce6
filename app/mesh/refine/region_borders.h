// The cells that a coarse mesh must refine before a <Boundary> or a <Block> is where the input says.
#pragma once

#include "app/input/input.h"
#include "app/mesh/refine/bisection.h"

typedef struct {
  const InputItem *mesh_item;
  double part_size;
} RegionBorders;

RegionBorders region_borders_create(const InputItem *mesh_item, const Mesh *mesh);
// Whether a box is so much smaller than a cell that it meets that it might hold none of its nodes.
bool region_borders_hide_in(const RegionBorders *borders, const Bisection *bisection, int cell);
// Whether a named point, or the border of a region, lies within a cell and away from its nodes.
bool region_borders_cross(const RegionBorders *borders, const Bisection *bisection, int cell);
