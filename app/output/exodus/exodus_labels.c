#include "app/output/exodus/exodus_labels.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdlib.h>

#include "app/support/memory.h"

enum { NO_ID = -1 };

static bool holds(const int *ids, int count, int64_t id) {
  for (int i = 0; i < count; i++)
    if (ids[i] == id) return true;
  return false;
}

static void set_label(ExodusLabels *labels, int index, int64_t id, const char *name) {
  const bool fits = id >= 0 && id <= INT32_MAX && !holds(labels->ids, index, id);
  labels->ids[index] = fits ? (int)id : NO_ID;
  labels->names[index] =
      fits || *name ? memory_format("%.*s", EXODUS_MAX_NAME_LENGTH, name) : memory_format("%" PRId64, id);
}

static void give_free_ids(ExodusLabels *labels) {
  int next = 1;
  for (int i = 0; i < labels->count; i++) {
    if (labels->ids[i] != NO_ID) continue;
    while (holds(labels->ids, labels->count, next)) next++;
    labels->ids[i] = next++;
    labels->changed_id_count++;
  }
}

ExodusLabels exodus_labels(const Mesh *mesh, GroupKind kind) {
  const MeshSets groups[GROUP_KIND_COUNT] = {
      {mesh->block_count, NULL}, mesh->node_sets, mesh->side_sets, mesh->cell_sets};
  const int count = groups[kind].count;
  ExodusLabels labels = {count, groups[kind].sets, NEW(int, count), NEW(char *, count), 0};
  for (int i = 0; i < count; i++) {
    if (labels.sets)
      set_label(&labels, i, labels.sets[i].id, labels.sets[i].name);
    else
      set_label(&labels, i, mesh->blocks[i].id, mesh->blocks[i].name);
  }
  give_free_ids(&labels);
  return labels;
}

void exodus_labels_free(ExodusLabels *labels) {
  for (int i = 0; i < labels->count; i++) free(labels->names[i]);
  free((void *)labels->names);
  free(labels->ids);
  *labels = (ExodusLabels){0};
}
