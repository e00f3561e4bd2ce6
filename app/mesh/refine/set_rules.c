// A set takes what lies on its sides: those of its side set, or else the outer ones that it has whole. Where it has
// nodes on no such side, it stands for a line, an inner surface or a volume, and takes all that its nodes span.
#include "app/mesh/refine/set_rules.h"

#include <stdlib.h>
#include <string.h>

#include "app/mesh/sets/sets.h"
#include "app/mesh/skin/skin.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

typedef enum { MEMBER, ON_SIDE, SHORT_CUT } Fact;

struct SetRules {
  const Mesh *mesh;
  int *first_set, *sets; // of each node
  int key_count;
  uint64_t *keys; // the facts, hashed and sorted
};

static uint64_t key_of(Fact fact, int set, const int *nodes, int count) {
  return mix_bits(mesh_corners_key(nodes, count) ^ mix_bits((uint64_t)set << 34U | (uint64_t)fact << 32U));
}

static void record(SetRules *rules, Fact fact, int set, const int *nodes, int count) {
  GROW(uint64_t, rules->keys, rules->key_count);
  rules->keys[rules->key_count++] = key_of(fact, set, nodes, count);
}

static int compare_keys(const void *first, const void *second) {
  const uint64_t a = *(const uint64_t *)first, b = *(const uint64_t *)second;
  return (a > b) - (a < b);
}

static bool holds(const SetRules *rules, Fact fact, int set, const int *nodes, int count) {
  const uint64_t key = key_of(fact, set, nodes, count);
  return bsearch(&key, rules->keys, (size_t)rules->key_count, sizeof key, compare_keys);
}

static void record_side(SetRules *rules, int set, const int *nodes, int count) {
  record(rules, ON_SIDE, set, nodes, count);
  for (int k = 0; k < count; k++) {
    record(rules, ON_SIDE, set, nodes + k, 1);
    record(rules, ON_SIDE, set, (int[]){nodes[k], nodes[(k + 1) % count]}, 2);
  }
}

// Where a line turns, one triangle may have all its nodes on it, and its longest edge then cuts the corner.
static void record_short_cut(SetRules *rules, int set, const int *nodes, int count) {
  int longest = 0;
  double lengths[MAX_SIDE_NODES];
  for (int k = 0; k < count; k++) {
    lengths[k] =
        vector3_distance(mesh_node_point(rules->mesh, nodes[k]), mesh_node_point(rules->mesh, nodes[(k + 1) % count]));
    if (lengths[k] > lengths[longest]) longest = k;
  }
  if (count == 3) record(rules, SHORT_CUT, set, (int[]){nodes[longest], nodes[(longest + 1) % count]}, 2);
}

static const MeshSet *side_set_like(const Mesh *mesh, const MeshSet *set) {
  for (const MeshSet *twin = mesh->side_sets.sets; twin < mesh->side_sets.sets + mesh->side_sets.count; twin++)
    if (strcmp(twin->name, set->name) == 0 && (*set->name || (twin->id == set->id && set->form != SET_OF_ANY_FORM)))
      return twin;
  return NULL;
}

static void record_set(SetRules *rules, const Skin *skin, int number, int *marks) {
  const MeshSet *set = &rules->mesh->node_sets.sets[number], *twin = side_set_like(rules->mesh, set);
  int nodes[MAX_SIDE_NODES];
  for (int i = 0; i < set->count; i++) {
    record(rules, MEMBER, number, set->members + i, 1);
    marks[set->members[i]] = number + 1;
  }
  for (int i = 0; twin && i < twin->count; i++)
    record_side(
        rules, number, nodes,
        mesh_side_nodes(mesh_cell_block(rules->mesh, twin->members[i]), twin->members[i], twin->sides[i], nodes));
  for (int i = 0; !twin && i < set->count; i++)
    for (int k = skin->first_at_node[set->members[i]]; k < skin->first_at_node[set->members[i] + 1]; k++) {
      const Face *face = &skin->faces[skin->at_node[k]];
      bool whole = face->nodes[0] == set->members[i];
      for (int n = 1; n < face->node_count; n++) whole &= marks[face->nodes[n]] == number + 1;
      if (whole)
        (set->form == SET_OF_LINES ? record_short_cut : record_side)(rules, number, face->nodes, face->node_count);
    }
}

static void file_under_nodes(SetRules *rules) {
  const MeshSets *sets = &rules->mesh->node_sets;
  int *first = rules->first_set = NEW(int, rules->mesh->node_count + 2);
  for (int s = 0; s < sets->count; s++)
    for (int i = 0; i < sets->sets[s].count; i++) first[sets->sets[s].members[i] + 2]++;
  for (int node = 0; node < rules->mesh->node_count; node++) first[node + 2] += first[node + 1];
  rules->sets = NEW(int, first[rules->mesh->node_count + 1]);
  for (int s = 0; s < sets->count; s++)
    for (int i = 0; i < sets->sets[s].count; i++) rules->sets[first[sets->sets[s].members[i] + 1]++] = s;
}

SetRules *set_rules_create(const Mesh *mesh) {
  SetRules *rules = NEW(SetRules, 1);
  rules->mesh = mesh;
  file_under_nodes(rules);
  Skin skin = skin_create(mesh);
  int *marks = NEW(int, mesh->node_count);
  for (int s = 0; s < mesh->node_sets.count; s++) record_set(rules, &skin, s, marks);
  if (rules->keys) qsort(rules->keys, (size_t)rules->key_count, sizeof *rules->keys, compare_keys);
  free(marks);
  skin_destroy(&skin);
  return rules;
}

void set_rules_destroy(SetRules *rules) {
  free(rules->first_set);
  free(rules->sets);
  free(rules->keys);
  free(rules);
}

static bool takes(const SetRules *rules, int set, const MeshCorners *carrier) {
  const SetForm form = rules->mesh->node_sets.sets[set].form;
  bool off_sides = false;
  for (int k = 0; k < carrier->count; k++) {
    if (!holds(rules, MEMBER, set, carrier->nodes + k, 1)) return false;
    off_sides |= !holds(rules, ON_SIDE, set, carrier->nodes + k, 1);
  }
  if (holds(rules, ON_SIDE, set, carrier->nodes, carrier->count)) return form != SET_OF_POINTS;
  if (form == SET_OF_LINES) return off_sides && carrier->count == 2 && !holds(rules, SHORT_CUT, set, carrier->nodes, 2);
  return off_sides && form != SET_OF_POINTS;
}

void set_rules_apply(const SetRules *rules, const MeshCorners *carrier, int node, MeshSets *sets) {
  for (int k = rules->first_set[carrier->nodes[0]]; k < rules->first_set[carrier->nodes[0] + 1]; k++) {
    MeshSet *set = &sets->sets[rules->sets[k]];
    if ((set->count == 0 || set->members[set->count - 1] != node) && takes(rules, rules->sets[k], carrier))
      mesh_set_append(set, node);
  }
}
