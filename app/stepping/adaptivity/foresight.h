// The places that growing cracks will soon reach. Refining them now spares many changes of mesh. On rank 0.
#pragma once

#include "app/mesh/skin/box_tree.h"
#include "app/stepping/adaptivity/marking.h"

typedef struct {
  double centre[3], radius;
} Ball;

typedef struct {
  int count;
  Ball *balls;
  BoxTree *tree;
} Foresight;

// The damages are by node of the mesh, and the marks by cell. A tip is growing if it has broken since the earlier.
Foresight foresight_create(const Mesh *mesh, const CellMark *marks, const double *damage, const double *earlier_damage);
// Whether a ball meets one of those places.
bool foresight_meets(const Foresight *foresight, Ball ball);
void foresight_destroy(Foresight *foresight);
