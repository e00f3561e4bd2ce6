#include "app/mesh/formats/abaqus/left_out.h"

#include <strings.h>

#include "app/input/text.h"
#include "app/mesh/formats/abaqus/shapes.h"
#include "app/mesh/traversal.h"

enum { MOST_LISTED = 16 };

typedef struct {
  int count;
  const char *items[MOST_LISTED];
  Text text;
} List;

// Elements of one fate.
typedef struct {
  int count;
  const ElementType *type; // of the first
} Tally;

static void list_once(List *list, const char *before, const char *item, const char *after) {
  for (int i = 0; i < list->count && i < MOST_LISTED; i++)
    if (strcasecmp(list->items[i], item) == 0) return;
  if (list->count > MOST_LISTED) return;
  text_add(&list->text, list->count ? ", " : "");
  if (list->count++ == MOST_LISTED) {
    text_add(&list->text, "and more");
    return;
  }
  list->items[list->count - 1] = item;
  text_add(&list->text, before);
  text_add(&list->text, item);
  text_add(&list->text, after);
}

static void list_cards(List *list, const DeckText *text) {
  for (int c = 0; c < text->card_count; c++)
    if (card_is(&text->cards[c], "step")) list_once(list, "*", text->cards[c].spelling, "");
  for (int c = 0; c < text->card_count; c++)
    if (!text->cards[c].used && !text->cards[c].in_step) list_once(list, "*", text->cards[c].spelling, "");
}

static void add_to(Tally *tally, const Element *element) {
  if (tally->count++ == 0) tally->type = element->type;
}

static bool joins_cells(Deck *deck, const Element *link, const unsigned char *corners) {
  const int *ends = deck->connections + link->first;
  return ends[0] >= 0 && ends[1] >= 0 && corners[deck_node(deck, ends[0])] && corners[deck_node(deck, ends[1])];
}

static void warn_of_elements(const Deck *deck, Tally seams, Tally layers, Tally lost) {
  Diagnostics *diagnostics = deck->text.diagnostics;
  if (seams.count)
    diagnostics_warning(diagnostics, WARNING_LOST_COHESIVE_LAW, seams.type->card->where,
                        "elements of no thickness, such as these %s, are closed (%d), so the joint is as strong as the "
                        "material beside it; their element set is now a boundary, which an <Interface> can weaken",
                        seams.type->name, seams.count);
  if (layers.count)
    diagnostics_warning(diagnostics, WARNING_LOST_COHESIVE_LAW, layers.type->card->where,
                        "cohesive elements with a thickness, such as these %s, become ordinary cells (%d); give their "
                        "block a material, and the joint its strength with an <Interface>",
                        layers.type->name, layers.count);
  if (lost.count)
    diagnostics_warning(diagnostics, WARNING_LOST_JOINT, lost.type->card->where,
                        "elements that carried load but are not cells, such as these %s, are left out (%d); if they "
                        "held the body together or stiffened it, mesh them as solids",
                        lost.type->name, lost.count);
}

// Lines and faces without a section only mark boundaries.
static void judge_elements(Deck *deck, const Mesh *mesh, List *list) {
  Tally seams = {0}, layers = {0}, lost = {0};
  unsigned char *corners = mesh_used_nodes(mesh);
  for (int e = 0; e < deck->counts[ELEMENTS]; e++) {
    const Element *element = &deck->elements[e];
    const Role role = element->type->role;
    const Shape shape = deck_shape(deck, e);
    if (element->is_seam) {
      add_to(&seams, element);
    } else if (deck_is_cell(deck, &shape)) {
      if (role == ROLE_COHESIVE) add_to(&layers, element);
    } else if (role != ROLE_SOLID || element->has_section) {
      list_once(list, "the ", element->type->name, " elements");
      if (role == ROLE_LINK ? joins_cells(deck, element, corners) : role != ROLE_IDLE && element->type->node_count > 1)
        add_to(&lost, element);
    }
  }
  free(corners);
  warn_of_elements(deck, seams, layers, lost);
}

void abaqus_report_left_out(Deck *deck, const Mesh *mesh) {
  List list = {0};
  judge_elements(deck, mesh, &list);
  if (deck->undefined_members) list_once(&list, "", "members of sets that are not defined", "");
  if (deck->has_swarms) list_once(&list, "", "the many sets of one member", "");
  list_cards(&list, &deck->text);
  if (list.count)
    diagnostics_note(deck->text.diagnostics, (Location){deck->text.path, 0},
                     "only the mesh and its sets are read; left out are %s", list.text.characters);
  free(list.text.characters);
}
