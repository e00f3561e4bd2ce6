#include "app/mesh/formats/abaqus/deck.h"

#include <search.h>
#include <strings.h>

#include "app/mesh/traversal.h"

static int compare_names(const void *first, const void *second) {
  const Named *a = first, *b = second;
  if (a->kind != b->kind) return three_way(a->kind, b->kind);
  return a->scope != b->scope ? three_way((intptr_t)a->scope, (intptr_t)b->scope) : strcasecmp(a->name, b->name);
}

Named *deck_find(const Deck *deck, NameKind kind, const Scope *scope, const char *name) {
  Named *const *found = tfind(&(Named){.kind = kind, .scope = scope, .name = name}, &deck->name_index, compare_names);
  return found ? *found : NULL;
}

Named *deck_define(Deck *deck, NameKind kind, const Scope *scope, const char *name) {
  Named *named = deck_find(deck, kind, scope, name);
  if (named) return named;
  if (strlen(name) > DECK_MAX_NAME_LENGTH)
    deck_fail(&deck->text, "the name '%.40s...' is longer than %d letters; shorten it", name, DECK_MAX_NAME_LENGTH);
  named = POOL_NEW(&deck->text.pool, Named, 1);
  *named = (Named){.kind = kind, .index = deck->name_count, .scope = scope, .name = name};
  tsearch(named, &deck->name_index, compare_names);
  GROW(Named *, deck->names, deck->name_count);
  return deck->names[deck->name_count++] = named;
}

int deck_add(Deck *deck, NameKind kind, int64_t number) {
  if (deck->counts[kind] == MESH_MAX_CELLS)
    deck_fail(&deck->text, "the deck passes the limit of %d nodes or elements; use a coarser mesh", MESH_MAX_CELLS);
  GROW(int64_t, deck->numbers[kind], deck->counts[kind]);
  deck->numbers[kind][deck->counts[kind]] = number;
  return deck->counts[kind]++;
}

void deck_append(Deck *deck, Named *set, int member) {
  if (!set || !deck_spend(&deck->text, set->count == INT32_MAX / 2 ? deck->text.allowance + 1 : 1)) return;
  GROW(int, set->members, set->count);
  set->members[set->count++] = member;
}

void deck_clear(Deck *deck) {
  for (int i = 0; i < deck->name_count; i++) {
    tdelete(deck->names[i], &deck->name_index, compare_names);
    free(deck->names[i]->members);
  }
  void *const arrays[] = {deck->numbers[NODES], deck->numbers[ELEMENTS], deck->coordinates, deck->elements,
                          deck->connections,    (void *)deck->names,     deck->joints,      deck->twins};
  for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) free(arrays[i]);
  pool_clear(&deck->text.pool);
}

int scope_find(const Scope *scope, NameKind kind, int64_t number) {
  const int index = tag_index_find(&scope->numbers[kind], number);
  return index < 0 ? -1 : scope->first[kind] + index;
}

static Reference by_number(const Scope *scope, NameKind kind, int64_t number) {
  const int index = scope_find(scope, kind, number);
  return (Reference){.count = index >= 0, .single = index};
}

Reference deck_resolve(Deck *deck, NameKind kind, const Scope *scope, Bytes field) {
  static const char *const nouns[] = {[NODES] = "node set", [ELEMENTS] = "element set", [FACES] = "surface"};
  int64_t number = kind == FACES ? 0 : field_number(field);
  if (number) return by_number(scope, kind, number);
  Word word = word_of(field);
  for (char *name = word.text, *point;; name = point + 1) {
    number = kind == FACES ? 0 : field_number((Bytes){name, strlen(name)});
    if (number && *scope->name) return by_number(scope, kind, number);
    Named *set = deck_find(deck, kind, scope, name);
    if (!set && kind == FACES) set = deck_find(deck, NODE_SURFACE, scope, name);
    if (set) return (Reference){.set = set, .count = set->count};
    if (!(point = strchr(name, '.'))) break;
    *point = '\0';
    const Named *instance = deck_find(deck, INSTANCE, NULL, name);
    if (instance) scope = instance->inside; // and anything else may be the assembly's name
  }
  deck_fail(&deck->text, "no %s '%s' is defined so far; define it first, or correct the line", nouns[kind],
            word_of(field).text);
  return (Reference){.single = -1};
}

int reference_member(const Reference *reference, int i) {
  return reference->set ? reference->set->members[i] : reference->single;
}
