#include "app/mesh/formats/abaqus/boundaries.h"

#include "app/mesh/formats/abaqus/blocks.h"
#include "app/mesh/formats/abaqus/outside.h"
#include "app/mesh/formats/abaqus/shapes.h"
#include "app/mesh/formats/abaqus/types.h"
#include "app/mesh/repair/polygon.h"
#include "app/mesh/repair/repair.h"
#include "app/mesh/sets/sets.h"
#include "app/mesh/traversal.h"

Facet abaqus_facet(Deck *deck, int member) {
  const Element *element = &deck->elements[member / FACE_CODES];
  const Shape shape = deck_shape(deck, member / FACE_CODES);
  Facet facet = {0};
  if (shape.kind == ELEMENT_NONE) return facet;
  if (!deck_is_cell(deck, &shape)) {
    facet.count = element_corner_count(shape.kind);
    memcpy(facet.nodes, shape.nodes, sizeof facet.nodes);
    return facet;
  }
  const CellShape *cell = &cell_shapes[element->kind];
  const int side = abaqus_side((CellType)element->kind, member % FACE_CODES);
  if (side < 0) return facet;
  facet.count = cell->side_node_count[side];
  for (int i = 0; i < facet.count; i++)
    facet.nodes[i] = deck_node(deck, deck->connections[element->first + cell->side_nodes[side][i]]);
  if (shape.kind != element->kind) facet.count = polygon_drop_repeats(facet.nodes, facet.count);
  return facet.count < deck->dimension ? (Facet){0} : facet;
}

// The sides of the cells before any joint is closed, with each place counted once.
static Outside find_outside(Deck *deck) {
  Mesh *mesh = abaqus_build_cells(deck);
  Diagnostics unheard = {.muted = true};
  mesh_remove_stacked_cells(mesh, deck->text.where, &unheard);
  const Outside outside = outside_create(mesh);
  mesh_destroy(mesh);
  return outside;
}

static void add_free_faces(Deck *deck, const Outside *outside, Named *surface, int element) {
  for (int face = 0; face < MAX_CELL_SIDES; face++) {
    const Facet facet = abaqus_facet(deck, FACE_CODES * element + face);
    if (facet.count && outside_has(outside, facet.nodes, facet.count))
      deck_append(deck, surface, FACE_CODES * element + face);
  }
}

void abaqus_find_free_faces(Deck *deck) {
  Outside outside = {0};
  for (int n = 0; n < deck->name_count; n++) {
    Named *surface = deck->names[n];
    for (int i = 0, count = surface->count; surface->kind == FACES && i < count && !deck->text.failed; i++) {
      if (surface->members[i] % FACE_CODES != FREE_FACES) continue;
      if (!outside.masks) outside = find_outside(deck);
      add_free_faces(deck, &outside, surface, surface->members[i] / FACE_CODES);
    }
  }
  outside_destroy(&outside);
}

typedef struct {
  Deck *deck;
  Mesh *mesh;
  FacetGroups *groups;
  int64_t last_id;
  unsigned char *corners, *seen; // per node
} Boundaries;

static bool is_on_cells(const Boundaries *b, const Facet *facet) {
  for (int i = 0; i < facet->count; i++)
    if (!b->corners[facet->nodes[i]]) return false;
  return facet->count > 0;
}

static void add_group(Boundaries *b, const Named *set) {
  FacetGroup *group = NULL;
  for (int i = 0; i < set->count; i++) {
    const Facet facet =
        abaqus_facet(b->deck, set->kind == FACES ? set->members[i] : FACE_CODES * set->members[i] + WHOLE_ELEMENT);
    if (!is_on_cells(b, &facet)) continue;
    if (!group) group = facet_groups_add(b->groups, ++b->last_id, set->label, 1);
    if (facet.count > 2) group->dimension = 2;
    facet_group_append(group, facet.nodes, facet.count);
  }
  const Named *nodes = deck_find(b->deck, NODES, set->scope, set->name);
  if (group) group->sides_only = nodes && !nodes->hidden;
}

static void add_node_set(Boundaries *b, const Named *named) {
  MeshSet *set = mesh_sets_add(&b->mesh->node_sets, ++b->last_id, named->label);
  for (int i = 0; i < named->count; i++) {
    const int node = deck_node(b->deck, named->members[i]);
    if (!b->seen[node]) mesh_set_append(set, node);
    b->seen[node] = 1;
  }
  for (int i = 0; i < set->count; i++) b->seen[set->members[i]] = 0;
}

void abaqus_add_boundaries(Deck *deck, Mesh *mesh, FacetGroups *groups) {
  Boundaries b = {.deck = deck,
                  .mesh = mesh,
                  .groups = groups,
                  .corners = mesh_used_nodes(mesh),
                  .seen = NEW(unsigned char, mesh->node_count)};
  for (int i = 0; i < deck->name_count; i++) {
    const Named *set = deck->names[i];
    if (set->label && !set->hidden && (set->kind == FACES || set->kind == ELEMENTS)) add_group(&b, set);
  }
  for (int i = 0; i < deck->name_count; i++) {
    const Named *set = deck->names[i];
    if (set->label && !set->hidden && (set->kind == NODES || set->kind == NODE_SURFACE)) add_node_set(&b, set);
  }
  free(b.corners);
  free(b.seen);
}
