#include <inttypes.h>

#include "app/mesh/formats/abaqus/cards.h"
#include "app/mesh/formats/abaqus/types.h"
#include "app/mesh/traversal.h"

// A line of this many values is full, and goes on without a comma.
enum { FULL_LINE = 16 };

static void add_connection(Deck *deck, int node) {
  GROW(int, deck->connections, deck->connection_count);
  deck->connections[deck->connection_count++] = node;
}

static void read_element_nodes(const Reading *reading, Data *data, const ElementType *type, int64_t number) {
  Deck *deck = reading->deck;
  for (int i = 0, on_line = 1; i < type->node_count && !data->text->failed; i++, on_line++) {
    if (data->line.size == 0 && (data->goes_on || on_line >= FULL_LINE) && data_next_line(data)) on_line = 0;
    if (data->line.size == 0)
      deck_fail(data->text,
                "element %" PRId64 " has %d nodes, but the type %s has %d; end a line that goes on with a comma, "
                "and check that the file is whole",
                number, i, type->name, type->node_count);
    const Bytes field = take_field(&data->line);
    const bool plain = field_number(field) || memchr(field.data, '.', field.size);
    const Reference node = plain ? deck_resolve(deck, NODES, reading->scope, field) : (Reference){0};
    if (node.count == 0 || node.set)
      deck_fail(data->text,
                "element %" PRId64 " uses node '%.40s', which is not defined; add it to *Node, or correct the line",
                number, word_of(field).text);
    add_connection(deck, node.single);
  }
  if (data->line.size && !type->spare_nodes)
    deck_fail(data->text, "element %" PRId64 " has more than the %d nodes of the type %s; correct the type", number,
              type->node_count, type->name);
}

// Springs and connectors: either end may be on the ground, which is -1.
static void read_link(const Reading *reading, Data *data) {
  for (int end = 0; end < 2; end++) {
    const Bytes field = take_field(&data->line);
    const bool on_ground = field.size == 0 || (field.size == 1 && *field.data == '0');
    const Reference node = on_ground ? (Reference){0} : deck_resolve(reading->deck, NODES, reading->scope, field);
    add_connection(reading->deck, node.count ? reference_member(&node, 0) : -1);
  }
}

void abaqus_read_elements(Reading *reading, Card *card) {
  Deck *deck = reading->deck;
  ElementType *type = POOL_NEW(&deck->text.pool, ElementType, 1);
  *type = abaqus_element_type(deck, card);
  const char *name = card_option(card, "elset");
  Named *set = name && *name ? deck_define(deck, ELEMENTS, reading->scope, name) : NULL;
  for (Data data = card_data(&deck->text, card); data_next_line(&data);) {
    const int64_t number = data_number(&data);
    const int element = deck_add(deck, ELEMENTS, number);
    GROW(Element, deck->elements, element);
    deck->elements[element] = (Element){.type = type, .first = deck->connection_count, .owner = set};
    if (type->node_count) read_element_nodes(reading, &data, type, number);
    if (type->role == ROLE_LINK) read_link(reading, &data);
    deck_append(deck, set, element);
  }
}
