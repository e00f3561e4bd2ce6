// Abaqus input decks, as the keyword reference describes them.
#include "app/mesh/formats/abaqus/blocks.h"
#include "app/mesh/formats/abaqus/boundaries.h"
#include "app/mesh/formats/abaqus/cards.h"
#include "app/mesh/formats/abaqus/joints.h"
#include "app/mesh/formats/abaqus/left_out.h"
#include "app/mesh/formats/abaqus/open_ties.h"
#include "app/mesh/formats/abaqus/scan.h"
#include "app/mesh/formats/abaqus/shapes.h"
#include "app/mesh/formats/abaqus/types.h"
#include "app/mesh/formats/readers.h"
#include "app/mesh/traversal.h"

// Instances repeat each other's numbers. Where one would, it adds a round offset, so that its own can still be read.
static void separate_numbers(Deck *deck, NameKind kind) {
  int64_t largest = 0;
  for (int n = 0; n < deck->name_count; n++) {
    const Scope *scope = deck->names[n]->kind == INSTANCE ? deck->names[n]->inside : NULL;
    if (!scope || scope->counts[kind] == 0) continue;
    int64_t *numbers = deck->numbers[kind] + scope->first[kind], least = INT64_MAX, most = 0, unit = 10;
    for (int i = 0; i < scope->counts[kind]; i++) {
      least = numbers[i] < least ? numbers[i] : least;
      most = numbers[i] > most ? numbers[i] : most;
    }
    while (unit <= most) unit *= 10;
    const int64_t offset = least > largest ? 0 : (largest + unit - 1) / unit * unit;
    for (int i = 0; i < scope->counts[kind]; i++) numbers[i] += offset;
    largest = offset + most;
  }
}

// Returns whether any cell is of the second order.
static bool keep_curves(Deck *deck, Mesh *mesh) {
  CurvedEdges curved = {0};
  bool second_order = false;
  for (int e = 0; e < deck->counts[ELEMENTS]; e++) {
    const Element *element = &deck->elements[e];
    const Shape shape = deck_shape(deck, e);
    if (!deck_is_cell(deck, &shape) || element->type->node_count == element_corner_count(element->kind)) continue;
    int nodes[MOST_ELEMENT_NODES];
    for (int i = 0; i < element->type->node_count; i++)
      nodes[i] = deck_node(deck, deck->connections[element->first + i]);
    curved_edges_add(&curved, deck->coordinates, (CellType)element->kind, &abaqus_edge_orders[element->kind], 2, nodes);
    second_order = true;
  }
  curved_edges_move(&curved, mesh);
  return second_order;
}

static bool has_cells(Deck *deck) {
  for (int e = 0; deck->dimension > 1 && e < deck->counts[ELEMENTS]; e++) {
    const Shape shape = deck_shape(deck, e);
    if (deck_is_cell(deck, &shape)) return true;
  }
  deck->text.where = (Location){deck->text.path, 0};
  return deck_fail(&deck->text,
                   "the deck has no solid, plane or shell elements; mesh the part, and write the deck again "
                   "with an instance of it");
}

static bool read_deck(Deck *deck, Bytes bytes) {
  deck_scan(&deck->text, bytes);
  if (!deck->text.failed) abaqus_read_cards(deck);
  if (deck->text.failed) return false;
  abaqus_find_shapes(deck);
  if (!has_cells(deck)) return false;
  abaqus_label_sets(deck);
  abaqus_find_free_faces(deck);
  abaqus_close_joints(deck);
  return !deck->text.failed;
}

static Mesh *build_mesh(Deck *deck) {
  separate_numbers(deck, NODES);
  separate_numbers(deck, ELEMENTS);
  Mesh *mesh = abaqus_build_cells(deck);
  FacetGroups groups = {0};
  abaqus_add_boundaries(deck, mesh, &groups);
  const bool second_order = keep_curves(deck, mesh);
  abaqus_report_left_out(deck, mesh);
  mesh->included_files = NEW(char *, deck->text.include_count + 1);
  for (int i = 0; i < deck->text.include_count; i++) mesh->included_files[i] = memory_copy_text(deck->text.includes[i]);
  mesh->coordinates = deck->coordinates;
  mesh->node_ids = deck->numbers[NODES];
  deck->coordinates = NULL;
  deck->numbers[NODES] = NULL;
  return mesh_finish(mesh, &groups, second_order, (Location){deck->text.path, 0}, deck->text.diagnostics);
}

Mesh *mesh_read_abaqus(const char *path, Bytes bytes, Diagnostics *diagnostics) {
  Deck deck = {.text = {.path = path, .diagnostics = diagnostics}};
  Mesh *mesh = read_deck(&deck, bytes) ? build_mesh(&deck) : NULL;
  if (mesh) abaqus_warn_of_open_ties(&deck, mesh);
  deck_clear(&deck);
  return mesh;
}
