#include "tools/diff/pairing.h"

#include <stdlib.h>

#include "app/support/memory.h"
#include "tools/diff/groups.h"
#include "tools/diff/positions.h"

typedef struct {
  int64_t id;
  int side, index;
} Key;

static int compare_keys(const void *left, const void *right) {
  const Key *a = left, *b = right;
  if (a->id != b->id) return a->id < b->id ? -1 : 1;
  if (a->side != b->side) return a->side < b->side ? -1 : 1;
  return a->index - b->index;
}

// Sorts both lists and frees them.
static void pair_keys(Key *ours, int our_count, Key *theirs, int their_count, int *partners) {
  qsort(ours, (size_t)our_count, sizeof *ours, compare_keys);
  qsort(theirs, (size_t)their_count, sizeof *theirs, compare_keys);
  for (int i = 0, j = 0; i < our_count; i++) {
    const Key least = {.id = ours[i].id, .side = ours[i].side};
    while (j < their_count && compare_keys(&theirs[j], &least) < 0) j++;
    if (j < their_count && theirs[j].id == least.id && theirs[j].side == least.side)
      partners[ours[i].index] = theirs[j++].index;
  }
  free(ours);
  free(theirs);
}

static Key *entity_keys(const Entities *entities, PairingRule rule) {
  Key *keys = NEW(Key, entities->count);
  for (int i = 0; i < entities->count; i++)
    keys[i] = (Key){.id = rule == PAIR_BY_ID ? entities->ids[i] : i, .index = i};
  return keys;
}

static void pair_entities(const Entities *gold, const Entities *result, PairingRule rule, int *partners) {
  pair_keys(entity_keys(gold, rule), gold->count, entity_keys(result, rule), result->count, partners);
}

static Key *member_keys(const Grouping *sets, const Group *set, const int *member_partners, bool with_sides) {
  Key *keys = NEW(Key, set->count);
  for (int i = 0; i < set->count; i++) {
    const int entry = set->first + i, member = sets->members[entry];
    keys[i] = (Key){.id = member_partners ? member_partners[member] : member,
                    .side = with_sides ? sets->sides[entry] : 0,
                    .index = entry};
  }
  return keys;
}

static int *no_partners(int count) {
  int *partners = NEW(int, count);
  for (int i = 0; i < count; i++) partners[i] = UNPAIRED;
  return partners;
}

static int *pair_members(const DiffSettings *settings, const Grouping *gold, const Grouping *result,
                         const int *member_partners, bool with_sides) {
  int *partners = no_partners(gold->entry_count);
  for (int i = 0; i < gold->count; i++) {
    const Group *ours = &gold->groups[i], *theirs = groups_find(settings, result, ours);
    if (theirs)
      pair_keys(member_keys(gold, ours, member_partners, with_sides), ours->count,
                member_keys(result, theirs, NULL, with_sides), theirs->count, partners);
  }
  return partners;
}

Pairing pairing_create(const Database *gold, const Database *result, const DiffSettings *settings) {
  Pairing p = {.nodes = no_partners(gold->nodes.count), .elements = no_partners(gold->elements.count)};
  if (settings_pair_by_position(settings)) {
    positions_pair(gold, result, settings, &p);
  } else {
    pair_entities(&gold->nodes, &result->nodes, settings->pairing, p.nodes);
    pair_entities(&gold->elements, &result->elements, settings->pairing, p.elements);
  }
  // A side's number depends on the corner that its element starts from, but values on sides have no other label.
  const bool renumbered = settings_pair_by_position(settings) || settings->allow_permutation;
  const bool with_sides = !renumbered || gold->variables[VARIABLE_SIDE_SET].count > 0;
  p.node_set_entries = pair_members(settings, &gold->node_sets, &result->node_sets, p.nodes, false);
  p.side_set_entries = pair_members(settings, &gold->side_sets, &result->side_sets, p.elements, with_sides);
  return p;
}

void pairing_clear(Pairing *pairing) {
  free(pairing->nodes);
  free(pairing->elements);
  free(pairing->node_set_entries);
  free(pairing->side_set_entries);
}

int pairing_partner(const Pairing *pairing, VariableKind kind, int entry) {
  const int *const partners[VARIABLE_KIND_COUNT] = {[VARIABLE_NODAL] = pairing->nodes,
                                                    [VARIABLE_ELEMENT] = pairing->elements,
                                                    [VARIABLE_NODE_SET] = pairing->node_set_entries,
                                                    [VARIABLE_SIDE_SET] = pairing->side_set_entries,
                                                    [VARIABLE_ATTRIBUTE] = pairing->elements};
  return kind == VARIABLE_GLOBAL ? entry : partners[kind][entry];
}
