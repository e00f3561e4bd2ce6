#include "app/mesh/generate/grid_axis.h"

#include <math.h>
#include <stdlib.h>

#include "app/support/memory.h"

// Away from a band, the spacing grows by this much per unit of distance: each cell is about 1.2 times the last.
static const double GROWTH = 0.18;

// The spacing outside a band, which grows from `fine` until it reaches `coarse` at the distance `reach`.
typedef struct {
  double fine, coarse, reach;
  double growing_cells; // within reach
} Grading;

// Rounding must not add a cell, or the same grid in other units would differ.
static double whole_cells(double cells) {
  return fmax(1, ceil(cells * (1 - 1e-9)));
}

static double half_band_cells(const AxisPlan *plan) {
  const double size = fmin(plan->band_size, (plan->end - plan->start) / plan->cells);
  return whole_cells((plan->band_end - plan->band_start) / (2 * size));
}

static Grading grading_of(const AxisPlan *plan) {
  const double coarse = (plan->end - plan->start) / plan->cells;
  const double fine = (plan->band_end - plan->band_start) / (2 * half_band_cells(plan));
  return (Grading){fine, coarse, (coarse - fine) / GROWTH, log(coarse / fine) / GROWTH};
}

// The integral of 1 / spacing from the band's edge.
static double cells_within(Grading grading, double distance) {
  if (distance < grading.reach) return log1p(GROWTH * distance / grading.fine) / GROWTH;
  return grading.growing_cells + (distance - grading.reach) / grading.coarse;
}

static double distance_after(Grading grading, double cells) {
  if (cells < grading.growing_cells) return grading.fine * expm1(GROWTH * cells) / GROWTH;
  return grading.reach + (cells - grading.growing_cells) * grading.coarse;
}

static double outer_cells(const AxisPlan *plan, double width) {
  return width > 0 ? whole_cells(cells_within(grading_of(plan), width)) : 0;
}

double axis_plan_cell_count(const AxisPlan *plan) {
  if (!plan->banded) return plan->cells;
  return outer_cells(plan, plan->band_start - plan->start) + 2 * half_band_cells(plan) +
         outer_cells(plan, plan->end - plan->band_end);
}

// Measures each line from the nearer end, so that the ends are exact and a symmetric range stays symmetric.
static void fill_evenly(double *lines, int count, double start, double end) {
  for (int i = 0; i <= count; i++)
    lines[i] = 2 * i <= count ? start + (end - start) * i / count : end - (end - start) * (count - i) / count;
}

// Fills outwards from the line at the band's edge to the one at `limit`.
static void fill_graded(const AxisPlan *plan, double *edge, double limit) {
  const double width = fabs(limit - *edge);
  const long count = (long)outer_cells(plan, width), direction = limit > *edge ? 1 : -1;
  const Grading grading = grading_of(plan);
  const double cells = cells_within(grading, width);
  for (long i = 1; i < count; i++)
    edge[direction * i] = *edge + (double)direction * distance_after(grading, cells * (double)i / (double)count);
  edge[direction * count] = limit;
}

GridAxis grid_axis_create(const AxisPlan *plan) {
  const int count = (int)axis_plan_cell_count(plan);
  const GridAxis axis = {count, NEW(double, count + 1), NEW(double, count + 1)};
  int first = 0, half = 0;
  if (plan->banded) {
    const double centre = (plan->band_start + plan->band_end) / 2;
    first = (int)outer_cells(plan, plan->band_start - plan->start);
    half = (int)half_band_cells(plan);
    fill_evenly(axis.lines + first, half, plan->band_start, centre);
    fill_evenly(axis.lines + first + half, half, centre, plan->band_end);
    fill_graded(plan, axis.lines + first, plan->start);
    fill_graded(plan, axis.lines + first + half + half, plan->end);
  } else {
    fill_evenly(axis.lines, count, plan->start, plan->end);
  }
  for (int i = 1; i < count; i++)
    axis.play[i] = fmin(axis.lines[i] - axis.lines[i - 1], axis.lines[i + 1] - axis.lines[i]);
  axis.play[first] = axis.play[first + half] = axis.play[first + half + half] = 0;
  return axis;
}

void grid_axis_destroy(GridAxis *axis) {
  free(axis->lines);
  free(axis->play);
}
