// Where one side lies in another, in the other's own coordinates, which follow its warp and its curved edges.
#pragma once

#include "app/mesh/repair/surface.h"

typedef struct {
  // For each node, from 0 to 1: how far it is from each edge of the large side, or in 2D from each end.
  double depths[MAX_SIDE_NODES][MAX_SIDE_NODES];
  double share; // of the large side's length or area
} Placement;

// How far a node may be from where it should be, as a share of the side's width.
double side_tolerance(const Mesh *mesh, const OuterSide *side);
// Whether the node lies on the side, within that tolerance.
bool side_place_node(const Mesh *mesh, const OuterSide *large, int node, double depths[MAX_SIDE_NODES]);
// Whether all nodes of `small` do.
bool side_place(const Mesh *mesh, const OuterSide *large, const OuterSide *small, Placement *placement);
