#include <strings.h>

#include "app/mesh/formats/abaqus/cards.h"
#include "app/mesh/traversal.h"

static const Scope *scope_of_members(const Reading *reading, const Card *card) {
  const char *name = card_option(card, "instance");
  const Named *instance = name ? deck_find(reading->deck, INSTANCE, NULL, name) : NULL;
  if (name && !instance) deck_fail(&reading->deck->text, "there is no instance '%.80s'; correct the name", name);
  return instance ? instance->inside : reading->scope;
}

// A range may be far wider than the numbers in use.
static void add_range(Deck *deck, Named *set, const Scope *scope, Data *data) {
  const int64_t first = data_number(data), last = data_number(data), step = data->line.size ? data_number(data) : 1;
  if (last < first || data->line.size)
    deck_fail(data->text, "this is no range; with GENERATE give the first number, the last and perhaps a step");
  if (data->text->failed) return;
  const int64_t in_range = (last - first) / step + 1, in_scope = scope->counts[set->kind];
  if (!deck_spend(data->text, in_range < in_scope ? in_range : in_scope)) return;
  for (int64_t number = first; in_range <= in_scope && number <= last; number += step)
    if (scope_find(scope, set->kind, number) >= 0) deck_append(deck, set, scope_find(scope, set->kind, number));
  for (int i = scope->first[set->kind]; in_range > in_scope && i < scope->first[set->kind] + in_scope; i++) {
    const int64_t number = deck->numbers[set->kind][i];
    if (number >= first && number <= last && (number - first) % step == 0) deck_append(deck, set, i);
  }
}

// Each member goes in as `scale` times its index, plus `code`.
static Reference add_members(Deck *deck, Named *set, NameKind kind, const Scope *scope, Bytes field, int scale,
                             int code) {
  const Reference found = deck_resolve(deck, kind, scope, field);
  deck->undefined_members += !found.set && found.count == 0;
  for (int i = 0; i < found.count && !deck->text.failed; i++)
    deck_append(deck, set, scale * reference_member(&found, i) + code);
  return found;
}

static void add_nodes_of_elements(Deck *deck, Named *set, const Scope *scope, const char *name) {
  const Reference found = deck_resolve(deck, ELEMENTS, scope, (Bytes){name, strlen(name)});
  for (int i = 0; i < found.count && deck_spend(&deck->text, 1); i++) {
    const Element *element = &deck->elements[reference_member(&found, i)];
    for (int k = 0; k < element->type->node_count; k++) deck_append(deck, set, deck->connections[element->first + k]);
  }
}

void abaqus_read_set(Reading *reading, Card *card) {
  Deck *deck = reading->deck;
  const NameKind kind = card_is(card, "nset") ? NODES : ELEMENTS;
  Named *set = deck_define(deck, kind, reading->scope, card_required(&deck->text, card, card->keyword));
  const Scope *scope = scope_of_members(reading, card);
  if (kind == NODES && card_option(card, "elset")) add_nodes_of_elements(deck, set, scope, card_option(card, "elset"));
  const bool ranges = card_option(card, "generate");
  for (Data data = card_data(&deck->text, card); data_next_line(&data);)
    while (data.line.size && !deck->text.failed) {
      const Bytes field = ranges ? (Bytes){0} : take_field(&data.line);
      if (ranges) add_range(deck, set, scope, &data);
      if (field.size && !(field.size == 1 && *field.data == '0')) add_members(deck, set, kind, scope, field, 1, 0);
    }
}

// S1 and so on are sides of solids, and E1 and so on edges of shells. SPOS and the like stand for a whole shell or
// beam.
static int face_code(DeckText *text, Bytes field) {
  const Word word = word_of(field);
  if (field.size == 0) return FREE_FACES;
  if (strlen(word.text) == 2 && strchr("SsEe", *word.text) && word.text[1] >= '1' && word.text[1] <= '6')
    return word.text[1] - '1';
  if (strcasecmp(word.text, "SPOS") != 0 && strcasecmp(word.text, "SNEG") != 0 &&
      strncasecmp(word.text, "END", 3) != 0 && strcasecmp(word.text, "EDGE") != 0 &&
      strcasecmp(word.text, "INTERIOR") != 0)
    deck_fail(text, "'%.20s' names no face; use S1 to S6, E1 to E4, SPOS or SNEG", word.text);
  return strcasecmp(word.text, "EDGE") == 0 ? FREE_FACES : WHOLE_ELEMENT;
}

// Surfaces that are analytical, cropped or combined stay empty, and are listed as left out.
void abaqus_read_surface(Reading *reading, Card *card) {
  Deck *deck = reading->deck;
  const char *type = card_option(card, "type");
  const bool of_nodes = type && strcasecmp(type, "node") == 0;
  Named *surface =
      deck_define(deck, of_nodes ? NODE_SURFACE : FACES, reading->scope, card_required(&deck->text, card, "name"));
  surface->derived = card_option(card, "combine") || card_option(card, "crop");
  card->used = !surface->derived && (!type || of_nodes || strcasecmp(type, "element") == 0);
  for (Data data = card_data(&deck->text, card); card->used && data_next_line(&data);) {
    const Bytes field = take_field(&data.line);
    if (of_nodes) {
      add_members(deck, surface, NODES, reading->scope, field, 1, 0);
      continue;
    }
    const int code = face_code(data.text, take_field(&data.line));
    Named *set = add_members(deck, surface, ELEMENTS, reading->scope, field, FACE_CODES, code).set;
    if (set && *set->name == '_') set->hidden = true;
  }
}

// A section's set names the block, and its material names a set.
void abaqus_read_section(Reading *reading, Card *card) {
  Deck *deck = reading->deck;
  const char *name = card_option(card, "elset"), *material = card_option(card, "material");
  const Named *set = name ? deck_find(deck, ELEMENTS, reading->scope, name) : NULL;
  card->used = false;
  if (!set) return;
  Named *of_material = material && *material ? deck_define(deck, MATERIAL, NULL, material) : NULL;
  for (int i = 0; i < set->count && deck_spend(&deck->text, 1); i++) {
    deck->elements[set->members[i]].owner = set;
    deck->elements[set->members[i]].has_section = true;
    deck_append(deck, of_material, set->members[i]);
  }
}
