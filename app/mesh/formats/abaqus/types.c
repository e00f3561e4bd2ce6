#include "app/mesh/formats/abaqus/types.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const EdgeOrder abaqus_edge_orders[CELL_TYPE_COUNT] = {
    [CELL_TRI3] = {3, {{0, 1}, {1, 2}, {2, 0}}},
    [CELL_QUAD4] = {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}},
    [CELL_TET4] = {6, {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}}},
    [CELL_HEX8] = {12,
                   {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}}},
    [CELL_WEDGE6] = {9, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}}},
};

// Where there is a dimension, the count of nodes follows the prefix; for beams, one less.
static const struct {
  const char *prefixes;
  Role role;
  int dimension, uncounted;
} families[] = {
    {"C3D DC3D SC CSS", ROLE_SOLID, 3},
    {"CPS CPE CPEG CAX CGAX DC2D DCAX S STRI DS M3D SFM3D", ROLE_SOLID, 2},
    {"T2D T3D DC1D", ROLE_SOLID, 1},
    {"B2 B3 PIPE2 PIPE3 SAX MAX", ROLE_SOLID, 1, 1},
    {"COH3D GK3D", ROLE_COHESIVE, 3},
    {"COH2D COHAX GKPS GKPE GKAX", ROLE_COHESIVE, 2},
    {"CONN SPRING DASHPOT GAP JOINT", ROLE_LINK},
    {"R2D R3D RAX RB2D RB3D MASS ROTARYI HEATCAP DCOUP", ROLE_IDLE},
};

int abaqus_kind(int dimension, int node_count) {
  static const signed char node_counts[][4] = {
      [CELL_TRI3] = {3, 6},      [CELL_QUAD4] = {4, 8, 9},    [CELL_TET4] = {4, 10},
      [CELL_HEX8] = {8, 20, 27}, [CELL_WEDGE6] = {6, 15, 18}, [ELEMENT_LINE] = {2, 3}};
  for (int kind = 0; kind < ELEMENT_KIND_COUNT; kind++)
    for (int i = 0; node_counts[kind][i]; i++)
      if (node_counts[kind][i] == node_count && element_dimension(kind) == dimension) return kind;
  return ELEMENT_NONE;
}

int abaqus_side(CellType type, int face) {
  static const int sides[CELL_TYPE_COUNT][MAX_CELL_SIDES] = {[CELL_TRI3] = {0, 1, 2},
                                                             [CELL_QUAD4] = {0, 1, 2, 3},
                                                             [CELL_TET4] = {3, 0, 1, 2},
                                                             [CELL_HEX8] = {4, 5, 0, 1, 2, 3},
                                                             [CELL_WEDGE6] = {3, 4, 0, 1, 2}};
  return face < cell_shapes[type].side_count ? sides[type][face] : -1;
}

// What follows the first of the prefixes that the name starts with, or NULL.
static const char *after_prefix(const char *name, const char *prefixes, bool digit_follows) {
  for (size_t length; (length = strcspn(prefixes, " ")); prefixes += length + (prefixes[length] == ' '))
    if (strncasecmp(name, prefixes, length) == 0 && (!digit_follows || isdigit((unsigned char)name[length])))
      return name + length;
  return NULL;
}

static bool recognise(ElementType *type) {
  for (size_t f = 0; f < sizeof families / sizeof *families; f++) {
    const char *rest = after_prefix(type->name, families[f].prefixes, families[f].dimension > 0);
    if (!rest) continue;
    type->role = families[f].role;
    type->dimension = families[f].dimension;
    if (type->dimension == 0) return true;
    type->node_count = *rest - '0';
    if (type->dimension == 3 && isdigit((unsigned char)rest[1]))
      type->node_count = 10 * type->node_count + rest[1] - '0';
    if (families[f].uncounted) type->node_count = type->node_count == 2 ? 3 : 2;
    type->spare_nodes = families[f].uncounted || type->role == ROLE_COHESIVE; // for orientation, or for pore pressure
    return abaqus_kind(type->dimension, type->node_count) != ELEMENT_NONE;
  }
  return false;
}

ElementType abaqus_element_type(Deck *deck, const Card *card) {
  ElementType type = {.name = card_required(&deck->text, card, "type"), .card = card};
  const Named *user = deck_find(deck, USER_TYPE, NULL, type.name);
  if (user) {
    const char *count = card_required(&deck->text, user->card, "nodes");
    type.role = ROLE_USER;
    type.node_count = (int)field_number((Bytes){count, strlen(count)});
    if (type.node_count < 1 || type.node_count > MOST_ELEMENT_NODES)
      deck_fail(&deck->text, "the user element %.20s has NODES=%.20s; give from 1 to %d", type.name, count,
                MOST_ELEMENT_NODES);
  } else if (after_prefix(type.name, "U VU", true)) {
    deck_fail(&deck->text, "no *User Element defines the type %.20s; add one that gives its NODES", type.name);
  } else if (!recognise(&type)) {
    deck_fail(&deck->text,
              "the element type %.20s is not supported; mesh with triangles, quadrilaterals, tetrahedra, hexahedra or "
              "wedges, or remove these elements",
              type.name);
  }
  return deck->text.failed ? (ElementType){.name = "", .card = card, .role = ROLE_IDLE} : type;
}
