#include "app/mesh/generate/grid.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/sets/sets.h"
#include "app/mesh/traversal.h"

// The largest move of a node along an axis, in local spacings, by dimension. In those units every Jacobian is the
// identity plus entries of at most twice the move, so it stays positive while the move is under 1 / (2 dimension).
static const double LARGEST_MOVE[] = {[2] = 0.22, [3] = 0.15};

// Independent random sequences: three for the moves, one for diagonals, three for mirrored layers.
enum { STREAM_MOVE = 0, STREAM_DIAGONAL = 3, STREAM_LAYER = 4 };

typedef struct {
  const GridPlan *plan;
  GridAxis axes[3];
  int lines[3];
  Mesh *mesh;
  unsigned char *faces; // per node, a bit for each face of the box that it lies on
} Grid;

// In [-1, 1).
static double random_at(const Grid *grid, int stream, int index) {
  const uint64_t sequence = mix_bits(8 * (uint64_t)grid->plan->seed + (uint64_t)stream);
  return (double)(mix_bits(sequence + (uint64_t)index) >> 11) * 0x1p-52 - 1;
}

static int node_at(const Grid *grid, int i, int j, int k) {
  return i + grid->lines[0] * (j + grid->lines[1] * k);
}

static int cells_per_box(const GridPlan *plan) {
  static const int counts[] = {[CELL_TRI3] = 2, [CELL_QUAD4] = 1, [CELL_TET4] = 6, [CELL_HEX8] = 1, [CELL_WEDGE6] = 2};
  return plan->pattern == PATTERN_CROSSED ? 4 : counts[plan->type];
}

double grid_cell_count(const GridPlan *plan) {
  double count = cells_per_box(plan);
  for (int axis = 0; axis < cell_shapes[plan->type].dimension; axis++) count *= axis_plan_cell_count(&plan->axes[axis]);
  return count;
}

static void place_node(const Grid *grid, int node) {
  const int dimension = grid->mesh->dimension;
  for (int a = 0, rest = node; a < dimension; rest /= grid->lines[a++]) {
    const GridAxis *axis = &grid->axes[a];
    const int line = rest % grid->lines[a];
    const double move = grid->plan->irregularity * LARGEST_MOVE[dimension] * random_at(grid, STREAM_MOVE + a, node);
    mesh_node_point(grid->mesh, node)[a] = axis->lines[line] + move * axis->play[line];
    if (line == 0) grid->faces[node] |= 1U << (2 * a);
    if (line == axis->cell_count) grid->faces[node] |= 2U << (2 * a);
  }
}

static void add_cell(const Grid *grid, const int *nodes) {
  MeshBlock *block = grid->mesh->blocks;
  memcpy(mesh_cell_nodes(block, block->cell_count++), nodes,
         (size_t)cell_shapes[block->type].node_count * sizeof *nodes);
}

static double planar_distance(const Grid *grid, int first, int second) {
  const double *a = mesh_node_point(grid->mesh, first), *b = mesh_node_point(grid->mesh, second);
  return hypot(a[0] - b[0], a[1] - b[1]);
}

// Whether the diagonal of column (i, j) runs from its lower left to its upper right.
static bool diagonal_rises(const Grid *grid, int i, int j) {
  const int corner = node_at(grid, i, j, 0), above = node_at(grid, i, j + 1, 0);
  if (grid->plan->pattern == PATTERN_UNIFORM) return true;
  if (grid->plan->pattern == PATTERN_ALTERNATING) return (i + j) % 2 == 0;
  if (grid->plan->pattern == PATTERN_SHORTEST) {
    const double ratio = planar_distance(grid, corner, above + 1) / planar_distance(grid, corner + 1, above);
    if (fabs(ratio - 1) > 1e-9) return ratio < 1;
  }
  return random_at(grid, STREAM_DIAGONAL, corner) < 0;
}

// Two triangles, or the two wedges over them. `box` holds the corners in the order of a hexahedron.
static void add_halves(const Grid *grid, const int *box, bool rises) {
  static const int triangles[2][2][3] = {{{0, 1, 3}, {1, 2, 3}}, {{0, 1, 2}, {0, 2, 3}}};
  for (int half = 0; half < 2; half++) {
    int nodes[MAX_CELL_NODES] = {0};
    for (int i = 0; i < 6; i++) nodes[i] = box[triangles[rises][half][i % 3] + 4 * (i / 3)];
    add_cell(grid, nodes);
  }
}

static void add_quarters(const Grid *grid, const int *box) {
  const int centre = grid->mesh->node_count++;
  for (int i = 0; i < 4; i++) {
    for (int a = 0; a < 2; a++) mesh_node_point(grid->mesh, centre)[a] += mesh_node_point(grid->mesh, box[i])[a] / 4;
    add_cell(grid, (const int[MAX_CELL_NODES]){box[i], box[(i + 1) % 4], centre});
  }
}

// Kuhn's six tetrahedra, one for each path along three edges between opposite corners. Mirroring a whole layer of
// boxes keeps the diagonals on its faces, so any choice of mirrored layers conforms.
static void add_tetrahedra(const Grid *grid, const int at[3]) {
  static const int paths[6][3] = {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {0, 2, 1}, {1, 0, 2}, {2, 1, 0}};
  int start = node_at(grid, at[0], at[1], at[2]), steps[3] = {1, node_at(grid, 0, 1, 0), node_at(grid, 0, 0, 1)};
  bool left_handed = false;
  for (int a = 0; a < 3; a++) {
    const bool mirrored = (grid->plan->pattern == PATTERN_ALTERNATING && at[a] % 2) ||
                          (grid->plan->pattern == PATTERN_RANDOM && random_at(grid, STREAM_LAYER + a, at[a]) < 0);
    if (!mirrored) continue;
    start += steps[a];
    steps[a] = -steps[a];
    left_handed = !left_handed;
  }
  for (int p = 0; p < 6; p++) {
    const int second = start + steps[paths[p][0]], third = second + steps[paths[p][1]];
    const bool swap = left_handed != (p >= 3);
    add_cell(grid, (const int[MAX_CELL_NODES]){start, swap ? third : second, swap ? second : third,
                                               third + steps[paths[p][2]]});
  }
}

static void cut_box(const Grid *grid, int i, int j, int k) {
  int box[MAX_CELL_NODES];
  for (int c = 0; c < MAX_CELL_NODES; c++) box[c] = node_at(grid, i + (c + 1) / 2 % 2, j + c / 2 % 2, k + c / 4);
  const CellType type = grid->plan->type;
  if (type == CELL_TET4)
    add_tetrahedra(grid, (const int[]){i, j, k});
  else if (type == CELL_QUAD4 || type == CELL_HEX8)
    add_cell(grid, box);
  else if (grid->plan->pattern == PATTERN_CROSSED)
    add_quarters(grid, box);
  else
    add_halves(grid, box, diagonal_rises(grid, i, j));
}

static void add_face_sets(const Grid *grid) {
  static const char *const names[] = {"left", "right", "bottom", "top", "back", "front"};
  Mesh *mesh = grid->mesh;
  for (int face = 0; face < 2 * mesh->dimension; face++) {
    mesh_sets_add(&mesh->side_sets, face + 1, names[face]);
    MeshSet *set = mesh_sets_add(&mesh->node_sets, face + 1, names[face]);
    for (int node = 0; node < mesh->node_count; node++)
      if (grid->faces[node] >> face & 1) mesh_set_append(set, node);
  }
  for (int cell = 0; cell < mesh->cell_count; cell++)
    for (int side = 0; side < cell_shapes[grid->plan->type].side_count; side++) {
      int nodes[MAX_SIDE_NODES];
      unsigned shared = ~0U;
      for (int i = mesh_side_nodes(mesh->blocks, cell, side, nodes); i > 0; i--) shared &= grid->faces[nodes[i - 1]];
      for (int face = 0; shared && face < 2 * mesh->dimension; face++)
        if (shared >> face & 1) mesh_set_append_side(&mesh->side_sets.sets[face], cell, side);
    }
}

Mesh *grid_generate(const GridPlan *plan) {
  const CellShape *shape = &cell_shapes[plan->type];
  Mesh *mesh = NEW(Mesh, 1);
  Grid grid = {.plan = plan, .lines = {1, 1, 1}, .axes[2].cell_count = 1, .mesh = mesh};
  for (int a = 0; a < shape->dimension; a++) {
    grid.axes[a] = grid_axis_create(&plan->axes[a]);
    grid.lines[a] = grid.axes[a].cell_count + 1;
  }
  *mesh = (Mesh){.dimension = shape->dimension,
                 .node_count = grid.lines[0] * grid.lines[1] * grid.lines[2],
                 .cell_count = (int)grid_cell_count(plan),
                 .block_count = 1,
                 .blocks = NEW(MeshBlock, 1)};
  *mesh->blocks = (MeshBlock){.id = 1,
                              .name = memory_copy_text(""),
                              .type = plan->type,
                              .nodes = NEW(int, (size_t)mesh->cell_count * shape->node_count)};
  const int all_nodes = mesh->node_count + (plan->pattern == PATTERN_CROSSED ? mesh->cell_count / 4 : 0);
  mesh->coordinates = NEW(double, 3 * (size_t)all_nodes);
  grid.faces = NEW(unsigned char, all_nodes);
  for (int node = 0; node < mesh->node_count; node++) place_node(&grid, node);
  for (int k = 0; k < grid.axes[2].cell_count; k++)
    for (int j = 0; j < grid.axes[1].cell_count; j++)
      for (int i = 0; i < grid.axes[0].cell_count; i++) cut_box(&grid, i, j, k);
  mesh->node_ids = mesh_numbers_from_one(mesh->node_count);
  mesh->cell_ids = mesh_numbers_from_one(mesh->cell_count);
  add_face_sets(&grid);
  for (int a = 0; a < 3; a++) grid_axis_destroy(&grid.axes[a]);
  free(grid.faces);
  return mesh;
}
