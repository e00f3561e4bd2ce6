#include "tools/diff/groups.h"

#include <exodusII.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "app/support/memory.h"

enum { MOST_ATTRIBUTES = 10000 };

// Turns Exodus's numbers from 1 into indices, unless one is out of range.
static bool renumber(int *numbers, int count, int largest) {
  for (int i = 0; i < count; i++) {
    if (numbers[i] < 1 || numbers[i] > largest) return false;
    numbers[i]--;
  }
  return true;
}

static bool read_labels(int file, ex_entity_type type, ex_inquiry inquiry, Grouping *grouping) {
  const int64_t count = ex_inquire_int(file, inquiry);
  if (count <= 0 || count > INT_MAX) return count == 0;
  grouping->count = (int)count;
  grouping->groups = NEW(Group, count);
  int64_t *ids = NEW(int64_t, count);
  char **names = NEW(char *, count);
  for (int i = 0; i < count; i++) names[i] = grouping->groups[i].name;
  const bool ok = ex_get_ids(file, type, ids) >= 0 && ex_get_names(file, type, names) >= 0;
  for (int i = 0; i < count; i++) grouping->groups[i].id = ids[i];
  free(ids);
  free(names);
  return ok;
}

static bool add_entries(Grouping *grouping, Group *group, int64_t count, int most) {
  if (count < 0 || count > most - grouping->entry_count) return false;
  group->first = grouping->entry_count;
  group->count = (int)count;
  grouping->entry_count += group->count;
  return true;
}

static void note_groups_of_entries(Grouping *grouping) {
  grouping->group_of = NEW(int, grouping->entry_count);
  for (int g = 0; g < grouping->count; g++)
    for (int i = 0; i < grouping->groups[g].count; i++) grouping->group_of[grouping->groups[g].first + i] = g;
}

static void find_centroids(Database *database, const Group *block) {
  for (int i = 0; i < block->count * block->corner_count; i++) {
    double *centroid = &database->elements.positions[3 * (block->first + i / block->corner_count)];
    const double *corner = &database->nodes.positions[3 * block->nodes[i]];
    for (int axis = 0; axis < 3; axis++) centroid[axis] += corner[axis] / block->corner_count;
  }
}

static bool read_block(Database *database, Group *block) {
  ex_block header = {.id = block->id, .type = EX_ELEM_BLOCK};
  if (ex_get_block_param(database->id, &header) < 0 ||
      !add_entries(&database->blocks, block, header.num_entry, database->elements.count) ||
      header.num_nodes_per_entry > INT_MAX / (header.num_entry + 1) || header.num_attribute > MOST_ATTRIBUTES)
    return false;
  memcpy(block->type, header.topology, strnlen(header.topology, MAX_STR_LENGTH));
  block->corner_count = (int)header.num_nodes_per_entry;
  block->attribute_count = block->count > 0 ? (int)header.num_attribute : 0;
  const int size = block->count * block->corner_count;
  block->nodes = NEW(int, size);
  if (size && ex_get_conn(database->id, EX_ELEM_BLOCK, block->id, block->nodes, NULL, NULL) < 0) return false;
  if (!renumber(block->nodes, size, database->nodes.count)) return false;
  find_centroids(database, block);
  return true;
}

static bool read_blocks(Database *database) {
  Grouping *blocks = &database->blocks;
  if (!read_labels(database->id, EX_ELEM_BLOCK, EX_INQ_ELEM_BLK, blocks)) return false;
  for (int i = 0; i < blocks->count; i++)
    if (!read_block(database, &blocks->groups[i])) return false;
  note_groups_of_entries(blocks);
  return blocks->entry_count == database->elements.count;
}

static bool read_sets(int file, ex_entity_type type, ex_inquiry inquiry, int entity_count, Grouping *sets) {
  if (!read_labels(file, type, inquiry, sets)) return false;
  for (int i = 0, count = 0, factor_count = 0; i < sets->count; i++)
    if (ex_get_set_param(file, type, sets->groups[i].id, &count, &factor_count) < 0 ||
        !add_entries(sets, &sets->groups[i], count, INT_MAX))
      return false;
  note_groups_of_entries(sets);
  sets->members = NEW(int, sets->entry_count);
  if (type == EX_SIDE_SET) sets->sides = NEW(int, sets->entry_count);
  for (int i = 0; i < sets->count; i++) {
    const Group *set = &sets->groups[i];
    int *sides = sets->sides ? sets->sides + set->first : NULL;
    if (set->count && ex_get_set(file, type, set->id, sets->members + set->first, sides) < 0) return false;
  }
  return renumber(sets->members, sets->entry_count, entity_count);
}

bool groups_read(Database *database) {
  return read_blocks(database) &&
         read_sets(database->id, EX_NODE_SET, EX_INQ_NODE_SETS, database->nodes.count, &database->node_sets) &&
         read_sets(database->id, EX_SIDE_SET, EX_INQ_SIDE_SETS, database->elements.count, &database->side_sets);
}

static void clear(Grouping *grouping) {
  for (int i = 0; i < grouping->count; i++) free(grouping->groups[i].nodes);
  free(grouping->groups);
  free(grouping->group_of);
  free(grouping->members);
  free(grouping->sides);
}

void groups_clear(Database *database) {
  clear(&database->blocks);
  clear(&database->node_sets);
  clear(&database->side_sets);
}

bool groups_are_partners(const DiffSettings *settings, const Group *a, const Group *b) {
  return settings->match_by_name && *a->name && *b->name ? strcasecmp(a->name, b->name) == 0 : a->id == b->id;
}

const Group *groups_find(const DiffSettings *settings, const Grouping *grouping, const Group *group) {
  for (int i = 0; i < grouping->count; i++)
    if (groups_are_partners(settings, group, &grouping->groups[i])) return &grouping->groups[i];
  return NULL;
}
