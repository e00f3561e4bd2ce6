#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tools/diff/comparison.h"
#include "tools/diff/groups.h"

static bool is_partial(const Comparison *c) {
  return c->settings->pairing == PAIR_WHERE_BOTH_ARE;
}

static bool same_count(Comparison *c, const char *what, int gold, int result) {
  return gold == result || comparison_differs(c, "the number of %s is %d in %s and %d in %s", what, gold, c->gold.path,
                                              result, c->result.path);
}

static bool entity_differs(Comparison *c, VariableKind kind, int entity, const char *how) {
  char *place = comparison_place(c, kind, entity);
  comparison_differs(c, "%s %s in %s%s", place, how, c->result.path,
                     settings_pair_by_position(c->settings) ? "" : "; if only the numbering differs, add -m");
  free(place);
  return false;
}

static bool all_paired(Comparison *c, VariableKind kind, const int *partners, int count) {
  for (int i = 0; i < count; i++)
    if (partners[i] == UNPAIRED) return entity_differs(c, kind, i, "has no partner");
  return true;
}

static bool enough_paired(Comparison *c) {
  if (!is_partial(c))
    return all_paired(c, VARIABLE_ELEMENT, c->pairing.elements, c->gold.elements.count) &&
           all_paired(c, VARIABLE_NODAL, c->pairing.nodes, c->gold.nodes.count);
  int paired = 0;
  for (int i = 0; i < c->gold.elements.count; i++) paired += c->pairing.elements[i] != UNPAIRED;
  if (paired == 0) return comparison_differs(c, "no element lies at the same place in both files");
  if (!c->settings->quiet)
    fprintf(c->out, "%d of the %d elements of %s have a partner.\n", paired, c->gold.elements.count, c->gold.path);
  return true;
}

// HEX and HEX8 are one type, unless whole names are asked for.
static bool same_type(const Comparison *c, const Group *a, const Group *b) {
  const size_t length = c->settings->whole_types ? sizeof a->type : strnlen(a->type, strlen(b->type));
  return a->corner_count == b->corner_count && strncasecmp(a->type, b->type, length) == 0;
}

// Paired by position, an element may start from another corner.
static bool same_corners(const Comparison *c, int element) {
  const int count = database_block(&c->gold, element)->corner_count, *ours = database_corners(&c->gold, element);
  const int *theirs = database_corners(&c->result, c->pairing.elements[element]);
  const bool any_order = settings_pair_by_position(c->settings) || c->settings->allow_permutation;
  for (int i = 0; i < count; i++) {
    const int node = c->pairing.nodes[ours[i]];
    bool found = theirs[i] == node;
    for (int j = 0; any_order && !found && j < count; j++) found = theirs[j] == node;
    if (!found) return false;
  }
  return true;
}

static bool same_elements(Comparison *c) {
  for (int i = 0; i < c->gold.elements.count; i++) {
    if (c->pairing.elements[i] == UNPAIRED) continue;
    const Group *ours = database_block(&c->gold, i), *theirs = database_block(&c->result, c->pairing.elements[i]);
    if (!is_partial(c) && !groups_are_partners(c->settings, ours, theirs))
      return entity_differs(c, VARIABLE_ELEMENT, i, "is in another block");
    if (!same_type(c, ours, theirs)) return entity_differs(c, VARIABLE_ELEMENT, i, "has another type");
    if (!same_corners(c, i)) return entity_differs(c, VARIABLE_ELEMENT, i, "has other nodes");
  }
  return true;
}

static void compare_coordinates(Comparison *c) {
  static const char *const axes[] = {"x", "y", "z"};
  const double *ours = c->gold.nodes.positions, *theirs = c->result.nodes.positions;
  for (int axis = 0; axis < 3; axis++) {
    Tally tally = tally_start(c, c->settings->coordinates);
    for (int node = 0; node < c->gold.nodes.count; node++)
      if (c->pairing.nodes[node] != UNPAIRED)
        tally_add(&tally, ours[3 * node + axis], theirs[3 * c->pairing.nodes[node] + axis], NO_STEP, node);
    comparison_report(c, "coordinate", axes[axis], VARIABLE_NODAL, &tally);
  }
}

static bool same_members(const Group *ours, const Group *theirs, const int *partners) {
  for (int i = 0; i < ours->count; i++)
    if (partners[ours->first + i] == UNPAIRED) return false;
  return ours->count == theirs->count;
}

static bool same_labels(const Group *a, const Group *b) {
  return a->id == b->id && (!*a->name || !*b->name || strcasecmp(a->name, b->name) == 0);
}

// The partners are those of the sets' entries, or NULL for the blocks, whose elements have been compared.
static void compare_groups(Comparison *c, const char *noun, const Grouping *gold, const Grouping *result,
                           const int *partners) {
  char plural[32];
  snprintf(plural, sizeof plural, "%ss", noun);
  same_count(c, plural, gold->count, result->count);
  for (int i = 0; i < gold->count; i++) {
    const Group *ours = &gold->groups[i], *theirs = groups_find(c->settings, result, ours);
    const char *fault = NULL;
    if (c->settings->pedantic && theirs && !same_labels(ours, theirs)) fault = "has another name or id in";
    if (partners && theirs && !same_members(ours, theirs, partners)) fault = "has other members in";
    if (partners && !theirs) fault = "is not in";
    if (fault) comparison_differs(c, "%s %" PRId64 " %s %s", noun, ours->id, fault, c->result.path);
  }
}

bool compare_meshes(Comparison *c) {
  const Database *gold = &c->gold, *result = &c->result;
  if (!same_count(c, "dimensions", gold->dimension, result->dimension)) return false;
  if (!is_partial(c) && !(same_count(c, "nodes", gold->nodes.count, result->nodes.count) &&
                          same_count(c, "elements", gold->elements.count, result->elements.count)))
    return false;
  c->pairing = pairing_create(gold, result, c->settings);
  if (!enough_paired(c) || !same_elements(c)) return false;
  compare_coordinates(c);
  if (is_partial(c)) return true;
  compare_groups(c, "block", &gold->blocks, &result->blocks, NULL);
  compare_groups(c, "node set", &gold->node_sets, &result->node_sets, c->pairing.node_set_entries);
  compare_groups(c, "side set", &gold->side_sets, &result->side_sets, c->pairing.side_set_entries);
  return true;
}
