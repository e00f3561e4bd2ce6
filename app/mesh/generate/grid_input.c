#include "app/mesh/generate/grid_input.h"

#include <math.h>
#include <stddef.h>

#include "app/mesh/generate/grid.h"

enum { MAX_GENERATED_CELLS = 50000000 };

// clang-format off
#define RANGE(axis) \
  {#axis, PARAMETER_REALS, .fallback = "0 1", .min_count = 2, .max_count = 2, .dimension = "length", \
   .help = "The least and the greatest " #axis "."}
#define BAND(axis) \
  {"band_" #axis, PARAMETER_REALS, .min_count = 2, .max_count = 2, .dimension = "length", \
   .help = "A range of " #axis " to refine. Straight lines of nodes lie on its edges and its centre."}
#define CELLS(count) \
  {"cells", PARAMETER_REALS, .required = true, AT_LEAST(1), .min_count = (count), .max_count = (count), \
   .help = "The number of divisions along each axis, rounded to a whole number. A band adds to them."}
#define REFINEMENT_AND_IRREGULARITY \
  {"band_size", PARAMETER_REAL, ABOVE(0), .dimension = "length", \
   .help = "The largest spacing within the bands. Outside them it grows smoothly to the spacing that cells gives."}, \
  {"irregularity", PARAMETER_REAL, .fallback = "0", AT_LEAST(0), AT_MOST(1), \
   .help = "How far nodes are moved at random, since a regular grid steers cracks. No value tangles the cells."}, \
  {"seed", PARAMETER_INTEGER, .fallback = "1", AT_LEAST(0), .help = "Picks one of the random meshes."}
// clang-format on

// Elements are in the order of CellType, and patterns in that of GridPattern.
static const Parameter rectangle_parameters[] = {
    RANGE(x),
    RANGE(y),
    CELLS(2),
    {"element", PARAMETER_CHOICE, .fallback = "tri3", .choices = (const char *const[]){"tri3", "quad4", NULL},
     .help = "The type of cell."},
    {"pattern", PARAMETER_CHOICE,
     .choices = (const char *const[]){"uniform", "alternating", "random", "shortest", "crossed", NULL},
     .help = "The diagonals of the triangles. If left out: uniform, or shortest where there is irregularity."},
    BAND(x),
    BAND(y),
    REFINEMENT_AND_IRREGULARITY,
    {0},
};

static const Parameter box_parameters[] = {
    RANGE(x),
    RANGE(y),
    RANGE(z),
    CELLS(3),
    {"element", PARAMETER_CHOICE, .fallback = "tet4", .choices = (const char *const[]){"tet4", "hex8", "wedge6", NULL},
     .help = "The type of cell. Wedges stand along z."},
    {"pattern", PARAMETER_CHOICE, .choices = (const char *const[]){"uniform", "alternating", "random", NULL},
     .help = "The diagonals of the tetrahedra or wedges. If left out: uniform, or random where there is irregularity."},
    BAND(x),
    BAND(y),
    BAND(z),
    REFINEMENT_AND_IRREGULARITY,
    {0},
};

const InputType rectangle_input_type = {.name = "Rectangle",
                                        .help = "Generates a 2D mesh with the boundaries left, right, bottom and top.",
                                        .parameters = rectangle_parameters};
const InputType box_input_type = {
    .name = "Box",
    .help = "Generates a 3D mesh with the boundaries left and right (x), bottom and top (y), back and front (z).",
    .parameters = box_parameters};

static bool read_range(const InputItem *item, const char *attribute, double *start, double *end,
                       Diagnostics *diagnostics) {
  int count = 0;
  const double *values = input_reals(item, attribute, &count);
  *start = values[0];
  *end = values[1];
  if (*start < *end && isfinite(*end - *start)) return true;
  diagnostics_error(diagnostics, input_location(item, attribute),
                    "%s runs from %g to %g, which is no range; give the smaller value first", attribute, *start, *end);
  return false;
}

static void read_band(const InputItem *item, const char *attribute, AxisPlan *axis, Diagnostics *diagnostics) {
  if (!read_range(item, attribute, &axis->band_start, &axis->band_end, diagnostics)) return;
  const double rounding = 1e-9 * (axis->end - axis->start);
  if (fabs(axis->band_start - axis->start) <= rounding) axis->band_start = axis->start;
  if (fabs(axis->band_end - axis->end) <= rounding) axis->band_end = axis->end;
  if (axis->band_start < axis->start || axis->band_end > axis->end)
    diagnostics_error(diagnostics, input_location(item, attribute),
                      "%s runs from %g to %g, which is outside the mesh; keep it between %g and %g", attribute,
                      axis->band_start, axis->band_end, axis->start, axis->end);
  axis->band_size = input_real(item, "band_size");
}

static void read_axes(const InputItem *item, GridPlan *plan, Diagnostics *diagnostics) {
  static const char *const ranges[] = {"x", "y", "z"}, *const bands[] = {"band_x", "band_y", "band_z"};
  int dimension = 0;
  const double *cells = input_reals(item, "cells", &dimension);
  bool banded = false;
  for (int a = 0; a < dimension && a < 3; a++) {
    AxisPlan *axis = &plan->axes[a];
    axis->cells = round(cells[a]);
    axis->banded = input_given(item, bands[a]);
    banded |= axis->banded;
    if (read_range(item, ranges[a], &axis->start, &axis->end, diagnostics) && axis->banded)
      read_band(item, bands[a], axis, diagnostics);
  }
  if (banded != input_given(item, "band_size"))
    diagnostics_error(diagnostics, input_location(item, "band_size"), "%s",
                      banded ? "a band has no spacing; add band_size"
                             : "band_size has no band to refine; add one, such as band_y=\"-0.1 0.1\"");
}

static GridPattern read_pattern(const InputItem *item, const GridPlan *plan, Diagnostics *diagnostics) {
  const bool cut = plan->type != CELL_QUAD4 && plan->type != CELL_HEX8;
  if (input_given(item, "pattern") && cut) return (GridPattern)input_choice(item, "pattern");
  if (input_given(item, "pattern"))
    diagnostics_note(diagnostics, input_location(item, "pattern"),
                     "%s cells have no diagonals, so pattern has no effect", input_text(item, "element"));
  if (!cut || plan->irregularity == 0) return PATTERN_UNIFORM;
  return plan->type == CELL_TRI3 ? PATTERN_SHORTEST : PATTERN_RANDOM;
}

// Far from the origin, neighbouring lines of a very fine grid would round to the same number.
static bool resolvable(const AxisPlan *axis) {
  double spacing = (axis->end - axis->start) / axis->cells;
  if (axis->banded) spacing = fmin(spacing, fmin(axis->band_size, axis->band_end - axis->band_start));
  return spacing > 1e-12 * fmax(fabs(axis->start), fabs(axis->end));
}

Mesh *grid_from_input(const InputItem *item, Diagnostics *diagnostics) {
  const int errors = diagnostics->error_count;
  const int first_type = input_type(item) == &box_input_type ? CELL_TET4 : CELL_TRI3;
  GridPlan plan = {.type = (CellType)(first_type + input_choice(item, "element")),
                   .irregularity = input_real(item, "irregularity"),
                   .seed = input_integer(item, "seed")};
  plan.pattern = read_pattern(item, &plan, diagnostics);
  read_axes(item, &plan, diagnostics);
  if (diagnostics->error_count > errors) return NULL;
  const double count = grid_cell_count(&plan);
  if (!(count <= MAX_GENERATED_CELLS)) {
    diagnostics_error(diagnostics, input_location(item, "cells"),
                      "the mesh would have %.3g cells, over the limit of %d for a generated mesh; ask for fewer cells "
                      "or a larger band_size, or read the mesh from a file",
                      count, MAX_GENERATED_CELLS);
    return NULL;
  }
  for (int a = 0; a < cell_shapes[plan.type].dimension; a++)
    if (!resolvable(&plan.axes[a]))
      diagnostics_error(diagnostics, input_location(item, NULL),
                        "the spacing along %c is lost in the rounding of the coordinates; make it larger, or move the "
                        "mesh towards the origin",
                        'x' + a);
  return diagnostics->error_count > errors ? NULL : grid_generate(&plan);
}
