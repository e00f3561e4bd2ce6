// Where the lines of a generated grid cross one axis.
#pragma once

#include <stdbool.h>

typedef struct {
  double start, end;
  double cells; // that would cover it without a band
  bool banded;
  double band_start, band_end, band_size;
} AxisPlan;

typedef struct {
  int cell_count;
  double *lines; // [cell_count + 1]
  double *play;  // per line: the spacing beside it, or 0 where it must stay straight
} GridAxis;

// As a real number, since it may be far over any limit.
double axis_plan_cell_count(const AxisPlan *plan);
GridAxis grid_axis_create(const AxisPlan *plan);
void grid_axis_destroy(GridAxis *axis);
