#include "app/mesh/formats/gmsh/gmsh_types.h"

#include "app/mesh/formats/facets.h"

const EdgeOrder gmsh_edge_orders[CELL_TYPE_COUNT] = {
    [CELL_TRI3] = {3, {{0, 1}, {1, 2}, {2, 0}}},
    [CELL_QUAD4] = {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}},
    [CELL_TET4] = {6, {{0, 1}, {1, 2}, {2, 0}, {3, 0}, {3, 2}, {3, 1}}},
    [CELL_HEX8] = {12,
                   {{0, 1}, {0, 3}, {0, 4}, {1, 2}, {1, 5}, {2, 3}, {2, 6}, {3, 7}, {4, 5}, {4, 7}, {5, 6}, {6, 7}}},
    [CELL_WEDGE6] = {9, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 4}, {2, 5}, {3, 4}, {3, 5}, {4, 5}}},
};

// The numbers of the types, from the first order up. Incomplete ones have nodes on their edges only.
static const int complete[ELEMENT_KIND_COUNT][GMSH_MAX_ORDER] = {
    [CELL_TRI3] = {2, 9, 21, 23, 25, 42, 43, 44, 45, 46},     [CELL_QUAD4] = {3, 10, 36, 37, 38, 47, 48, 49, 50, 51},
    [CELL_TET4] = {4, 11, 29, 30, 31, 71, 72, 73, 74, 75},    [CELL_HEX8] = {5, 12, 92, 93, 94, 95, 96, 97, 98},
    [CELL_WEDGE6] = {6, 13, 90, 91, 106, 107, 108, 109, 110}, [ELEMENT_POINT] = {15},
    [ELEMENT_LINE] = {1, 8, 26, 27, 28, 62, 63, 64, 65, 66},
};
static const int incomplete[CELL_TYPE_COUNT][GMSH_MAX_ORDER] = {
    [CELL_TRI3] = {0, 0, 20, 22, 24, 52, 53, 54, 55, 56},       [CELL_QUAD4] = {0, 16, 39, 40, 41, 57, 58, 59, 60, 61},
    [CELL_TET4] = {0, 0, 137, 32, 33, 79, 80, 81, 82, 83},      [CELL_HEX8] = {0, 17, 99, 100, 101, 102, 103, 104, 105},
    [CELL_WEDGE6] = {0, 18, 111, 112, 113, 114, 115, 116, 117},
};

static int complete_node_count(int kind, int order) {
  const int line = order + 1, triangle = line * (line + 1) / 2;
  const int counts[ELEMENT_KIND_COUNT] = {[CELL_TRI3] = triangle,
                                          [CELL_QUAD4] = line * line,
                                          [CELL_TET4] = triangle * (line + 2) / 3,
                                          [CELL_HEX8] = line * line * line,
                                          [CELL_WEDGE6] = triangle * line,
                                          [ELEMENT_POINT] = 1,
                                          [ELEMENT_LINE] = line};
  return counts[kind];
}

GmshType gmsh_type(int number) {
  for (int order = 1; number > 0 && order <= GMSH_MAX_ORDER; order++)
    for (int kind = 0; kind < ELEMENT_KIND_COUNT; kind++) {
      GmshType type = {.kind = kind, .order = order};
      if (complete[kind][order - 1] == number)
        type.node_count = complete_node_count(kind, order);
      else if (kind < CELL_TYPE_COUNT && incomplete[kind][order - 1] == number)
        type.node_count = cell_shapes[kind].node_count + (order - 1) * gmsh_edge_orders[kind].count;
      if (type.node_count) return type;
    }
  return (GmshType){.kind = ELEMENT_POINT};
}

bool gmsh_is_pyramid(int number) {
  return number == 7 || number == 14 || number == 19 || (number >= 118 && number <= 131);
}
