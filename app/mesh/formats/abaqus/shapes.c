#include "app/mesh/formats/abaqus/shapes.h"

#include "app/mesh/formats/abaqus/types.h"
#include "app/mesh/repair/polygon.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

// Of an element's size, and of its distance from the origin for decks in single precision.
static const double NO_THICKNESS = 1e-4, ROUNDING = 3e-7;

int deck_node(Deck *deck, int node) {
  while (deck->twins[node] != node) node = deck->twins[node] = deck->twins[deck->twins[node]];
  return node;
}

void deck_merge(Deck *deck, int first, int second) {
  const int a = deck_node(deck, first), b = deck_node(deck, second);
  deck->twins[a > b ? a : b] = a > b ? b : a;
}

double deck_distance(const Deck *deck, int first, int second) {
  double offset[3];
  vector3_subtract(deck->coordinates + 3 * (size_t)first, deck->coordinates + 3 * (size_t)second, offset);
  return vector3_length(offset);
}

// COORDINATES does not tell: plane decks give 3 so as to have a third unknown.
static int dimension_of_user_elements(const Deck *deck) {
  for (int e = 0; e < deck->counts[ELEMENTS]; e++) {
    const Element *element = &deck->elements[e];
    if (element->type->dimension == 3) return 3;
    for (int i = 1; element->type->role == ROLE_USER && i < element->type->node_count; i++) {
      const int first = deck->connections[element->first], other = deck->connections[element->first + i];
      const double rise = deck->coordinates[3 * (size_t)first + 2] - deck->coordinates[3 * (size_t)other + 2];
      if (fabs(rise) > 0.1 * deck_distance(deck, first, other)) return 3;
    }
  }
  return 2;
}

// Returns whether no more than half of the nodes are left.
static bool close_element(Deck *deck, const Element *element) {
  const int count = element->type->node_count, *nodes = deck->connections + element->first;
  int twins[MOST_ELEMENT_NODES], left = 0;
  double size = 0;
  for (int i = 1; i < count; i++) size = fmax(size, deck_distance(deck, nodes[0], nodes[i]));
  const double tolerance = NO_THICKNESS * size + ROUNDING * vector3_length(deck->coordinates + 3 * (size_t)nodes[0]);
  for (int i = 0; i < count; i++) {
    for (twins[i] = 0; twins[i] < i && !(deck_distance(deck, nodes[i], nodes[twins[i]]) <= tolerance);) twins[i]++;
    left += twins[i] == i;
  }
  const bool seam = 2 * left <= count;
  for (int i = 0; (seam || element->type->role == ROLE_COHESIVE) && i < count; i++)
    deck_merge(deck, nodes[i], nodes[twins[i]]);
  return seam;
}

void abaqus_find_shapes(Deck *deck) {
  const int of_users = dimension_of_user_elements(deck);
  deck->twins = NEW(int, deck->counts[NODES]);
  for (int node = 0; node < deck->counts[NODES]; node++) deck->twins[node] = node;
  for (int e = 0; e < deck->counts[ELEMENTS]; e++) {
    Element *element = &deck->elements[e];
    const ElementType *type = element->type;
    element->kind = (short)abaqus_kind(type->role == ROLE_USER ? of_users : type->dimension, type->node_count);
    element->is_seam = (type->role == ROLE_USER || type->role == ROLE_COHESIVE) && close_element(deck, element);
    if (element->kind != ELEMENT_NONE && element_dimension(element->kind) > deck->dimension)
      deck->dimension = element_dimension(element->kind);
  }
}

static Shape largest_side(const Shape *shape) {
  const CellShape *cell = &cell_shapes[shape->kind];
  Shape best = {.kind = ELEMENT_NONE};
  for (int side = 0, most = 1; side < cell->side_count; side++) {
    Shape other = {0};
    for (int i = 0; i < cell->side_node_count[side]; i++) other.nodes[i] = shape->nodes[cell->side_nodes[side][i]];
    const int count = polygon_drop_repeats(other.nodes, cell->side_node_count[side]);
    if (count <= most) continue;
    most = count;
    best = other;
    best.kind = abaqus_kind(count == 2 ? 1 : 2, count);
  }
  return best;
}

// A quadrilateral or a hexahedron that repeats a corner of its base, and of its top.
static Shape uncollapsed(Shape shape) {
  const bool solid = shape.kind == CELL_HEX8;
  for (int i = 0; (solid || shape.kind == CELL_QUAD4) && i < 4; i++) {
    const int next = (i + 1) % 4;
    if (shape.nodes[i] != shape.nodes[next] || (solid && shape.nodes[4 + i] != shape.nodes[4 + next])) continue;
    Shape less = {.kind = solid ? CELL_WEDGE6 : CELL_TRI3};
    for (int k = 0; k < 6; k++) less.nodes[k] = shape.nodes[k / 3 * 4 + (next + k % 3) % 4];
    return less;
  }
  return shape;
}

Shape deck_shape(Deck *deck, int index) {
  const Element *element = &deck->elements[index];
  Shape shape = {.kind = element->kind};
  if (shape.kind == ELEMENT_NONE) return shape;
  const int *nodes = deck->connections + element->first;
  for (int i = 0; i < element_corner_count(shape.kind); i++) shape.nodes[i] = deck_node(deck, nodes[i]);
  if (shape.kind == ELEMENT_LINE) shape.nodes[1] = deck_node(deck, nodes[element->type->node_count - 1]);
  return element->is_seam ? largest_side(&shape) : uncollapsed(shape);
}

bool deck_is_cell(const Deck *deck, const Shape *shape) {
  return shape->kind != ELEMENT_NONE && element_dimension(shape->kind) == deck->dimension;
}

unsigned char *deck_corner_flags(Deck *deck) {
  unsigned char *flags = NEW(unsigned char, deck->counts[NODES]);
  for (int e = 0; e < deck->counts[ELEMENTS]; e++) {
    const Shape shape = deck_shape(deck, e);
    if (shape.kind == ELEMENT_NONE || !(deck->elements[e].is_seam || deck_is_cell(deck, &shape))) continue;
    for (int i = 0; i < element_corner_count(shape.kind); i++) flags[shape.nodes[i]] = 1;
  }
  return flags;
}
