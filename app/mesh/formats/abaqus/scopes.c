// Parts, instances and the order in which cards are read: any card may use nodes and elements that a later one defines.
#include <inttypes.h>

#include "app/mesh/formats/abaqus/cards.h"
#include "app/mesh/traversal.h"

// The first two are those of NODES and ELEMENTS.
enum { PASS_SETS = 2, PASS_USERS_OF_SETS, PASS_COUNT };

// Reading a card costs as much of the allowance as this many lines.
enum { CARD_COST = 8 };

static void keep_joint(Reading *reading, Card *card) {
  Deck *deck = reading->deck;
  GROW(Joint, deck->joints, deck->joint_count);
  deck->joints[deck->joint_count++] = (Joint){.card = card, .scope = reading->scope};
}

static void refuse_card(Reading *reading, Card *card) {
  deck_fail(&reading->deck->text,
            "*%s makes or moves nodes or elements, and is not supported; list them under *Node and *Element, as "
            "Abaqus/CAE does when it writes a deck",
            card->spelling);
}

static const struct {
  const char *keywords; // each between blanks
  int pass;
  void (*read)(Reading *reading, Card *card);
} readers[] = {
    {" node ", NODES, abaqus_read_nodes},
    {" system ", NODES, abaqus_read_system},
    {" ngen nfill ncopy nmap elgen elcopy import symmetricmodelgeneration ", NODES, refuse_card},
    {" element ", ELEMENTS, abaqus_read_elements},
    {" nset elset ", PASS_SETS, abaqus_read_set},
    {" surface ", PASS_USERS_OF_SETS, abaqus_read_surface},
    {" solidsection shellsection shellgeneralsection membranesection cohesivesection gasketsection beamsection "
     "beamgeneralsection uelproperty ",
     PASS_USERS_OF_SETS, abaqus_read_section},
    {" tie contactpair equation mpc embeddedelement cohesivebehavior shelltosolidcoupling ", PASS_USERS_OF_SETS,
     keep_joint},
};

static bool is_among(const Card *card, const char *keywords) {
  const size_t length = strlen(card->keyword);
  for (const char *at = keywords; length && (at = strstr(at + 1, card->keyword));)
    if (at[-1] == ' ' && at[length] == ' ') return true;
  return false;
}

static bool opens_scope(const Card *card) {
  return card_is(card, "part") || card_is(card, "instance");
}

// The card after the last of a part or an instance, whose end may have been left out.
static Card *end_of_scope(const DeckText *text, const Card *opening) {
  Card *card = text->cards + (opening - text->cards) + 1;
  while (card < text->cards + text->card_count &&
         !is_among(card, " part endpart instance endinstance assembly endassembly "))
    card++;
  return card;
}

// Reads the cards of a part or an instance, or if `opening` is NULL, those outside them all.
static void read_pass(Reading *reading, const Card *opening, int pass) {
  DeckText *text = &reading->deck->text;
  const Card *end = opening ? end_of_scope(text, opening) : text->cards + text->card_count;
  for (Card *card = text->cards + (opening ? opening - text->cards + 1 : 0); card < end;
       card = opens_scope(card) ? end_of_scope(text, card) : card + 1) {
    text->where = card->where;
    if (!deck_spend(text, CARD_COST)) return;
    for (size_t r = 0; r < sizeof readers / sizeof *readers; r++) {
      if (readers[r].pass != pass || !is_among(card, readers[r].keywords)) continue;
      card->used = true;
      readers[r].read(reading, card);
    }
  }
}

static void release_scope(void *scope) {
  for (int kind = NODES; kind <= ELEMENTS; kind++) tag_index_clear(&((Scope *)scope)->numbers[kind]);
  free(scope);
}

static void index_numbers(Deck *deck, Scope *scope, NameKind kind, Location where) {
  scope->counts[kind] = deck->counts[kind] - scope->first[kind];
  if (scope->counts[kind] == 0) return;
  const int64_t *numbers = deck->numbers[kind] + scope->first[kind];
  const int twice = tag_index_fill(&scope->numbers[kind], numbers, scope->counts[kind]);
  if (twice < 0) return;
  deck->text.where = kind == ELEMENTS ? deck->elements[scope->first[kind] + twice].type->card->where : where;
  deck_fail(&deck->text, "two %s have the number %" PRId64 "; give each its own", kind == NODES ? "nodes" : "elements",
            numbers[twice]);
}

// `part` and `instance` may each be NULL.
static void read_scope(Deck *deck, const char *name, const Card *part, Card *instance) {
  Scope *scope = pool_keep_with(&deck->text.pool, NEW(Scope, 1), release_scope);
  *scope = (Scope){.name = name, .first = {deck->counts[NODES], deck->counts[ELEMENTS]}};
  Reading reading = {.deck = deck, .scope = scope, .placement = unmoved_frame, .system = unmoved_frame};
  if (instance) abaqus_read_placement(&reading, instance);
  for (int pass = 0; pass < PASS_COUNT; pass++) {
    read_pass(&reading, part, pass);
    reading.system = unmoved_frame;
    if (instance) read_pass(&reading, instance, pass);
    if (pass < PASS_SETS)
      index_numbers(deck, scope, (NameKind)pass, part ? part->where : (Location){deck->text.path, 0});
  }
  deck->text.where = instance ? instance->where : deck->text.where;
  Named *whole = deck_define(deck, INSTANCE, NULL, name);
  if (whole->inside) deck_fail(&deck->text, "two instances are called '%s'; rename one", name);
  whole->inside = scope;
  for (int e = scope->first[ELEMENTS]; *name && e < deck->counts[ELEMENTS]; e++) {
    deck_append(deck, whole, e);
    if (!deck->elements[e].owner) deck->elements[e].owner = whole;
  }
}

// Returns whether there are instances.
static bool define_parts_and_types(Deck *deck) {
  DeckText *text = &deck->text;
  bool instances = false;
  for (int c = 0; c < text->card_count; c++) {
    Card *card = &text->cards[c];
    text->where = card->where;
    card->used = is_among(card, " heading preprint endpart assembly endassembly instance endinstance userelement ");
    instances |= card_is(card, "instance");
    if (card_is(card, "userelement"))
      deck_define(deck, USER_TYPE, NULL, card_required(text, card, "type"))->card = card;
    if (!card_is(card, "part")) continue;
    Named *part = deck_define(deck, PART, NULL, card_required(text, card, "name"));
    if (part->card) deck_fail(text, "two parts are called '%s'; rename one", part->name);
    part->card = card;
  }
  return instances;
}

static void read_instance(Deck *deck, Card *card) {
  const char *name = card_required(&deck->text, card, "name"), *part_name = card_required(&deck->text, card, "part");
  const Named *part = deck_find(deck, PART, NULL, part_name);
  deck->text.where = card->where;
  if (!part) {
    deck_fail(&deck->text, "there is no part '%.80s'; define it, or correct the name", part_name);
    return;
  }
  deck->text.cards[part->card - deck->text.cards].used = true;
  read_scope(deck, name, part->card, card);
}

// So that the note of what is left out names the part, and not its cards.
static void pass_over_part(DeckText *text, Card *part) {
  part->spelling = pool_format(&text->pool, "Part %s (it has no instance)", card_option(part, "name"));
  for (Card *card = part + 1, *end = end_of_scope(text, part); card < end; card++) card->used = true;
}

void abaqus_read_cards(Deck *deck) {
  DeckText *text = &deck->text;
  const bool instances = define_parts_and_types(deck);
  for (int c = 0; c < text->card_count && !text->failed; c++) {
    Card *card = &text->cards[c];
    if (card_is(card, "instance")) read_instance(deck, card);
    if (!card_is(card, "part") || instances) continue;
    card->used = true;
    read_scope(deck, card_option(card, "name"), card, NULL);
  }
  for (int c = 0; c < text->card_count && !text->failed; c++)
    if (card_is(&text->cards[c], "part") && !text->cards[c].used) pass_over_part(text, &text->cards[c]);
  if (text->card_count > 0 && !text->failed) read_scope(deck, "", NULL, NULL);
}
