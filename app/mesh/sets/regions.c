#include "app/mesh/sets/regions.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/sets/nearest.h"
#include "app/mesh/sets/sets.h"
#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"

// Of the mesh's size: enough for coordinates in single precision.
static const double BOX_TOLERANCE = 1e-6;

// clang-format off
#define REGION_PARAMETERS(point_help, things) \
  (const Parameter[]){ \
    {"name", PARAMETER_TEXT, .required = true, .help = "The name by which other elements refer to the set."}, \
    {"point", PARAMETER_REALS, .min_count = 2, .max_count = 3, .dimension = "length", .help = (point_help)}, \
    {"box", PARAMETER_REALS, .min_count = 4, .max_count = 6, .dimension = "length", \
     .help = "Takes the " things " in or on the box between two opposite corners, such as x0 y0 x1 y1."}, \
    {"where", PARAMETER_CONDITION, .help = "Takes the " things " where this condition on x y z holds."}, \
    {0}}
// clang-format on

const InputType boundary_region_type = {
    .name = "Boundary",
    .help = "Names a set of nodes, and the outer sides between them, by one of point, box and where.",
    .parameters = REGION_PARAMETERS("Takes the node nearest to this point.", "nodes"),
    .repeats = true};
const InputType block_region_type = {
    .name = "Block",
    .help = "Names a set of cells by one of point, box and where.",
    .parameters = REGION_PARAMETERS("Takes the cell that holds this point.", "cells whose centres are"),
    .repeats = true};

// The things to choose from: the nodes of cells, or the centres of cells.
typedef struct {
  const Mesh *mesh;
  const InputItem *item;
  bool of_cells;
  int count;
  int *indices;
  double *points;
  unsigned char *chosen; // per node or cell of the mesh
  Diagnostics *diagnostics;
} Candidates;

static void list_candidates(Candidates *candidates) {
  const Mesh *mesh = candidates->mesh;
  const int total = candidates->of_cells ? mesh->cell_count : mesh->node_count;
  unsigned char *used = candidates->of_cells ? NULL : mesh_used_nodes(mesh);
  candidates->indices = NEW(int, total);
  candidates->points = NEW(double, 3 * (size_t)total);
  candidates->chosen = NEW(unsigned char, total);
  for (int i = 0; i < total; i++) {
    if (used && !used[i]) continue;
    double *point = candidates->points + 3 * (size_t)candidates->count;
    if (used)
      memcpy(point, mesh_node_point(mesh, i), 3 * sizeof *point);
    else
      mesh_cell_centre(mesh, mesh_cell_block(mesh, i), i, point);
    candidates->indices[candidates->count++] = i;
  }
  free(used);
}

// Reads one or two points. A 2D mesh also takes them with a z.
static bool read_points(const Candidates *candidates, const char *attribute, int wanted, double points[][3]) {
  const int dimension = candidates->mesh->dimension;
  int count = 0;
  const double *values = input_reals(candidates->item, attribute, &count);
  if (count != wanted * dimension && count != wanted * 3) {
    diagnostics_error(candidates->diagnostics, input_location(candidates->item, attribute),
                      "%s has %d numbers, but the mesh is %dD; give %d", attribute, count, dimension,
                      wanted * dimension);
    return false;
  }
  for (int i = 0; i < count; i++) points[i / (count / wanted)][i % (count / wanted)] = values[i];
  return true;
}

static bool choose_by_point(const Candidates *candidates) {
  double point[1][3] = {{0}};
  if (!read_points(candidates, "point", 1, point)) return false;
  const Nearest nearest = (candidates->of_cells ? mesh_nearest_cell : mesh_nearest_node)(candidates->mesh, point[0]);
  candidates->chosen[nearest.index] = 1;
  if (!nearest.close)
    diagnostics_error(candidates->diagnostics, input_location(candidates->item, "point"),
                      "the point (%g, %g, %g) is outside the mesh, more than half a cell from the nearest %s at "
                      "(%g, %g, %g); check the point and its units",
                      point[0][0], point[0][1], point[0][2], candidates->of_cells ? "cell" : "node", nearest.point[0],
                      nearest.point[1], nearest.point[2]);
  return nearest.close;
}

static bool choose_by_box(const Candidates *candidates) {
  double corners[2][3] = {{0}}, lower[3], upper[3];
  if (!read_points(candidates, "box", 2, corners)) return false;
  const double tolerance = BOX_TOLERANCE * mesh_extent(candidates->mesh, lower, upper);
  for (int axis = 0; axis < 3; axis++) {
    lower[axis] = fmin(corners[0][axis], corners[1][axis]) - tolerance;
    upper[axis] = fmax(corners[0][axis], corners[1][axis]) + tolerance;
  }
  for (int i = 0; i < candidates->count; i++) {
    const double *point = candidates->points + 3 * (size_t)i;
    bool inside = true;
    for (int axis = 0; axis < 3; axis++) inside &= point[axis] >= lower[axis] && point[axis] <= upper[axis];
    candidates->chosen[candidates->indices[i]] = inside;
  }
  return true;
}

static bool choose_by_condition(const Candidates *candidates) {
  double *values = NEW(double, candidates->count);
  const bool evaluated = expression_evaluate(input_expression(candidates->item, "where"), candidates->count,
                                             candidates->points, 0, values, candidates->diagnostics);
  for (int i = 0; i < candidates->count; i++) candidates->chosen[candidates->indices[i]] = values[i] != 0;
  free(values);
  return evaluated;
}

static bool any_chosen(const Candidates *candidates, const char *attribute) {
  for (int i = 0; i < candidates->count; i++)
    if (candidates->chosen[candidates->indices[i]]) return true;
  double lower[3], upper[3];
  mesh_extent(candidates->mesh, lower, upper);
  diagnostics_error(candidates->diagnostics, input_location(candidates->item, attribute),
                    "%s holds no %s, so '%s' would be empty; widen it (the mesh spans (%g, %g, %g) to (%g, %g, %g))",
                    attribute, candidates->of_cells ? "cell's centre" : "node", input_text(candidates->item, "name"),
                    lower[0], lower[1], lower[2], upper[0], upper[1], upper[2]);
  return false;
}

static bool choose(const Candidates *candidates) {
  const InputItem *item = candidates->item;
  if (input_given(item, "point") + input_given(item, "box") + input_given(item, "where") != 1) {
    diagnostics_error(candidates->diagnostics, input_location(item, NULL),
                      "<%s> does not say in one way where it is; give exactly one of point, box and where",
                      input_type(item)->name);
    return false;
  }
  if (input_given(item, "point")) return choose_by_point(candidates);
  if (input_given(item, "box")) return choose_by_box(candidates) && any_chosen(candidates, "box");
  return choose_by_condition(candidates) && any_chosen(candidates, "where");
}

static bool sets_have_name(const MeshSets *sets, const char *name) {
  for (int s = 0; s < sets->count; s++)
    if (strcmp(sets->sets[s].name, name) == 0) return true;
  return false;
}

static bool name_taken(const Mesh *mesh, bool of_cells, const char *name) {
  if (!of_cells) return sets_have_name(&mesh->node_sets, name) || sets_have_name(&mesh->side_sets, name);
  EACH_BLOCK (block, mesh)
    if (strcmp(block->name, name) == 0) return true;
  return sets_have_name(&mesh->cell_sets, name);
}

static bool check_name(const Candidates *candidates, const char *name) {
  const char *fault = NULL;
  if (name[strspn(name, "0123456789")] == '\0')
    fault = "would be taken for an id";
  else if (name_taken(candidates->mesh, candidates->of_cells, name))
    fault = "already names a set of the mesh";
  if (fault)
    diagnostics_error(candidates->diagnostics, input_location(candidates->item, "name"), "'%s' %s; choose another name",
                      name, fault);
  return !fault;
}

static void add_sets(Mesh *mesh, const Candidates *candidates, const char *name) {
  const int64_t id = mesh_largest_id(mesh) + 1;
  if (candidates->of_cells) {
    mesh_sets_add_flagged(&mesh->cell_sets, id, name, candidates->chosen, mesh->cell_count);
    return;
  }
  unsigned char *masks = NEW(unsigned char, mesh->cell_count);
  mesh_mark_outer_sides(mesh, candidates->chosen, masks);
  mesh_sets_add_flagged(&mesh->node_sets, id, name, candidates->chosen, mesh->node_count);
  mesh_sets_add_sides(&mesh->side_sets, id, name, masks, mesh->cell_count);
  free(masks);
}

void mesh_add_region(Mesh *mesh, const InputItem *item, Diagnostics *diagnostics) {
  Candidates candidates = {
      .mesh = mesh, .item = item, .of_cells = input_type(item) == &block_region_type, .diagnostics = diagnostics};
  const char *name = input_text(item, "name");
  const bool named = check_name(&candidates, name);
  list_candidates(&candidates);
  if (choose(&candidates) && named) add_sets(mesh, &candidates, name);
  free(candidates.indices);
  free(candidates.points);
  free(candidates.chosen);
}
