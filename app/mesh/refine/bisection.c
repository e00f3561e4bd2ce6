#include "app/mesh/refine/bisection.h"

#include <stdlib.h>
#include <string.h>

#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

// Of its volume that each half keeps when the new node moves on to a curve.
static const double LEAST_VOLUME_SHARE = 0.3;
// The longest edge of a cell of size 1, beyond which it is a sliver. A cube's diagonal is within it.
static const double LONGEST_EDGE[] = {[2] = 2, [3] = 2.3};

typedef struct {
  int ends[2];
  uint32_t length; // its leading bits, so that rounding does not decide between equal edges
} Edge;

static int corner_count(const Bisection *b) {
  return b->base->dimension + 1;
}

static void add_to_star(Star *star, int cell) {
  if (star->count == star->room) star->cells = RESIZE(int, star->cells, star->room += star->room / 2 + 8);
  star->cells[star->count++] = cell;
}

Bisection *bisection_create(Mesh *base, double feature_angle) {
  Bisection *b = NEW(Bisection, 1);
  *b = (Bisection){.base = base,
                   .nodes = new_nodes_create(base, feature_angle),
                   .cell_count = base->cell_count,
                   .cell_room = base->cell_count,
                   .cells = NEW(BisectedCell, base->cell_count),
                   .star_room = base->node_count,
                   .stars = NEW(Star, base->node_count)};
  EACH_BLOCK (block, base)
    EACH_CELL (cell, block) {
      b->cells[cell] = (BisectedCell){.parent = cell, .base_cell = cell, .exported = cell, .outer = 15};
      for (int k = 0; k < corner_count(b); k++)
        add_to_star(&b->stars[b->cells[cell].nodes[k] = mesh_cell_nodes(block, cell)[k]], cell);
    }
  return b;
}

void bisection_destroy(Bisection *b) {
  if (!b) return;
  for (int node = 0; node < b->nodes.count; node++) free(b->stars[node].cells);
  free(b->stars);
  free(b->cells);
  free(b->exported_cells);
  new_nodes_destroy(&b->nodes);
  mesh_destroy(b->base);
  free(b);
}

// Of the parallelogram or the parallelepiped on its edges.
static double span_of(int dimension, const double *const points[4]) {
  double edges[3][3] = {[2] = {0, 0, 1}}, area[3];
  for (int k = 0; k < dimension; k++) vector3_subtract(points[k + 1], points[0], edges[k]);
  vector3_cross(edges[0], edges[1], area);
  return vector3_dot(area, edges[2]);
}

double simplex_size(int dimension, const double *const points[4]) {
  double longest = 0, edge[3];
  for (int i = 1; i <= dimension; i++)
    for (int j = 0; j < i; j++) {
      vector3_subtract(points[i], points[j], edge);
      longest = fmax(longest, vector3_dot(edge, edge));
    }
  const double span = span_of(dimension, points);
  return fmax(dimension == 2 ? sqrt(span) : cbrt(span), sqrt(longest) / LONGEST_EDGE[dimension]);
}

static void list_points(const Bisection *b, int cell, const double *points[4]) {
  for (int k = 0; k < 4; k++) points[k] = bisection_point(b, cell, k);
}

double bisection_size(const Bisection *b, int cell) {
  const double *points[4];
  list_points(b, cell, points);
  return simplex_size(b->base->dimension, points);
}

double bisection_reach(const Bisection *b, int cell, double centre[3]) {
  double reach = 0;
  memset(centre, 0, 3 * sizeof(double));
  for (int k = 0; k < corner_count(b); k++)
    vector3_add_scaled(centre, 1.0 / corner_count(b), bisection_point(b, cell, k));
  for (int k = 0; k < corner_count(b); k++) reach = fmax(reach, vector3_distance(centre, bisection_point(b, cell, k)));
  return reach;
}

// Of equal edges the older comes first.
static bool is_longer(Edge a, Edge b) {
  return a.length != b.length     ? a.length > b.length
         : a.ends[1] != b.ends[1] ? a.ends[1] < b.ends[1]
                                  : a.ends[0] < b.ends[0];
}

static Edge longest_edge(const Bisection *b, int cell) {
  const int *nodes = b->cells[cell].nodes;
  Edge longest = {0};
  for (int i = 1; i < corner_count(b); i++)
    for (int j = 0; j < i; j++) {
      double chord[3];
      uint64_t bits;
      vector3_subtract(bisection_point(b, cell, i), bisection_point(b, cell, j), chord);
      const double square = 1.2345678 * vector3_dot(chord, chord); // off the round numbers of grids
      memcpy(&bits, &square, sizeof bits);
      const int low = nodes[i] < nodes[j] ? i : j;
      const Edge edge = {.ends = {nodes[low], nodes[i + j - low]}, .length = (uint32_t)(bits >> 36U)};
      if (is_longer(edge, longest)) longest = edge;
    }
  return longest;
}

// -1 if the cell lacks it.
static int corner_of(const Bisection *b, int cell, int node) {
  int k = corner_count(b) - 1;
  while (k >= 0 && b->cells[cell].nodes[k] != node) k--;
  return k;
}

// The least number above `after` of a cell that has the edge; -1 if there is none.
static int next_cell_round(const Bisection *b, const int ends[2], int after) {
  const Star *star = &b->stars[ends[1]];
  int next = -1;
  for (const int *cell = star->cells; cell < star->cells + star->count; cell++)
    if (*cell > after && (next < 0 || *cell < next) && corner_of(b, *cell, ends[0]) >= 0) next = *cell;
  return next;
}

static bool keeps_cells_sound(const Bisection *b, const int ends[2], const double point[3]) {
  for (int cell = -1; (cell = next_cell_round(b, ends, cell)) >= 0;)
    for (int e = 0; e < 2; e++) {
      const double *points[4];
      list_points(b, cell, points);
      const double half = span_of(b->base->dimension, points) / 2;
      points[corner_of(b, cell, ends[e])] = point;
      if (span_of(b->base->dimension, points) < LEAST_VOLUME_SHARE * half) return false;
    }
  return true;
}

// Each half has the new node in the place of one end, so it keeps its parent's orientation and numbers of sides.
static void halve(Bisection *b, int cell, const int ends[2], int node) {
  if (b->cell_count == b->cell_room) b->cells = RESIZE(BisectedCell, b->cells, b->cell_room += b->cell_room / 2 + 64);
  const int added = b->cell_count++, first = corner_of(b, cell, ends[0]), second = corner_of(b, cell, ends[1]);
  BisectedCell *kept = &b->cells[cell], *other = &b->cells[added];
  *other = *kept;
  other->parent = cell;
  kept->nodes[second] = other->nodes[first] = node;
  kept->outer &= (unsigned char)~(1U << first);
  other->outer &= (unsigned char)~(1U << second);
  int *entry = b->stars[ends[1]].cells;
  while (*entry != cell) entry++;
  *entry = added;
  add_to_star(&b->stars[node], cell);
  for (int k = 0; k < corner_count(b); k++)
    if (k != second) add_to_star(&b->stars[other->nodes[k]], added);
}

// The cells are halved in the order of their numbers, which stored runs rely on. `place` may be NULL.
static void split_edge(Bisection *b, const int ends[2], const double *place) {
  double offset[3];
  bool curved = new_nodes_add(&b->nodes, &(MeshCorners){.count = 2, .nodes = {ends[0], ends[1]}}, offset);
  const int node = b->nodes.count - 1;
  double *point = b->nodes.points + 3 * (size_t)node;
  for (int halvings = 0; curved && !place && halvings < 4; halvings++) {
    double moved[3] = {point[0], point[1], point[2]};
    vector3_add_scaled(moved, ldexp(1, -halvings), offset);
    curved = !keeps_cells_sound(b, ends, moved);
    if (!curved) memcpy(point, moved, sizeof moved);
  }
  if (place) memcpy(point, place, 3 * sizeof(double));
  if (node == b->star_room) b->stars = RESIZE(Star, b->stars, b->star_room = b->nodes.room);
  b->stars[node] = (Star){0};
  for (int cell; (cell = next_cell_round(b, ends, -1)) >= 0;) halve(b, cell, ends, node);
}

// Follows longer and longer edges to one that is the longest of all its cells, and splits that.
static void split_towards(Bisection *b, int cell) {
  Edge edge = longest_edge(b, cell);
  for (bool moved = true; moved;) {
    const Edge own = edge;
    const Star *star = &b->stars[own.ends[1]];
    for (const int *other = star->cells; other < star->cells + star->count; other++) {
      const Edge longest = corner_of(b, *other, own.ends[0]) < 0 ? own : longest_edge(b, *other);
      if (is_longer(longest, edge)) edge = longest;
    }
    moved = is_longer(edge, own);
  }
  split_edge(b, edge.ends, NULL);
}

bool bisection_refine(Bisection *b, bool (*too_large)(void *context, int cell), void *context, int max_cells) {
  for (int cell = 0; cell < b->cell_count; cell++)
    while (too_large(context, cell))
      for (const BisectedCell before = b->cells[cell];
           memcmp(before.nodes, b->cells[cell].nodes, sizeof before.nodes) == 0;) {
        split_towards(b, cell);
        if (b->cell_count > max_cells) return false;
      }
  return true;
}

bool bisection_repeat(Bisection *b, const int ends[2], const double point[3]) {
  if (ends[0] < 0 || ends[0] >= ends[1] || ends[1] >= b->nodes.count || next_cell_round(b, ends, -1) < 0) return false;
  split_edge(b, ends, point);
  return true;
}

// Round an inner edge the cells close up, and each of their other nodes is in two of them.
bool bisection_edge_is_outer(const Bisection *b, int first, int second) {
  const int ends[] = {first, second};
  uint64_t odd = 0;
  for (int cell = -1; (cell = next_cell_round(b, ends, cell)) >= 0;)
    for (const int *node = b->cells[cell].nodes; node < b->cells[cell].nodes + corner_count(b); node++)
      if (*node != first && *node != second) odd ^= mix_bits(b->base->dimension == 3 ? (uint64_t)*node : 0);
  return odd != 0;
}
