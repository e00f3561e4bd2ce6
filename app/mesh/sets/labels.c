#include "app/mesh/sets/labels.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/traversal.h"
#include "app/support/spelling.h"

enum { MOST_LISTED = 60 };

static void add_label(Labels *labels, Label label) {
  GROW(Label, labels->labels, labels->count);
  labels->labels[labels->count++] = label;
}

static void add_sets(Labels *labels, LabelKind kind, const MeshSets *sets) {
  for (int s = 0; s < sets->count; s++)
    add_label(labels, (Label){kind, sets->sets[s].id, sets->sets[s].name, .set = &sets->sets[s]});
}

Labels mesh_boundary_labels(const Mesh *mesh) {
  Labels labels = {0};
  add_sets(&labels, LABEL_NODE_SET, &mesh->node_sets);
  add_sets(&labels, LABEL_SIDE_SET, &mesh->side_sets);
  add_label(&labels, (Label){LABEL_EXTERIOR, .name = "exterior"});
  return labels;
}

Labels mesh_block_labels(const Mesh *mesh) {
  Labels labels = {0};
  EACH_BLOCK (block, mesh) add_label(&labels, (Label){LABEL_BLOCK, block->id, block->name, .block = block});
  add_sets(&labels, LABEL_CELL_SET, &mesh->cell_sets);
  return labels;
}

static int folded(char c) {
  return c == ' ' ? '_' : tolower((unsigned char)c);
}

static bool loosely_equal(const char *a, const char *b) {
  while (*a && folded(*a) == folded(*b)) a++, b++;
  return !*a && !*b;
}

static bool spells_id(const char *word, int64_t id) {
  char *rest = NULL;
  errno = 0;
  return strtoll(word, &rest, 10) == id && errno == 0 && !*rest;
}

Match label_match(const Label *label, const char *word) {
  if (!*word) return MATCH_NONE;
  if (label->kind == LABEL_EXTERIOR) return loosely_equal(label->name, word) ? MATCH_BUILT_IN : MATCH_NONE;
  if (strcmp(label->name, word) == 0) return MATCH_EXACT;
  if (spells_id(word, label->id)) return MATCH_ID;
  return loosely_equal(label->name, word) ? MATCH_LOOSE : MATCH_NONE;
}

Match labels_best_match(Labels labels, const char *word) {
  Match best = MATCH_NONE;
  for (int i = 0; i < labels.count; i++) {
    const Match match = label_match(&labels.labels[i], word);
    if (match < best) best = match;
  }
  return best;
}

static bool listed_earlier(Labels labels, int index) {
  for (int i = 0; i < index; i++)
    if (labels.labels[i].id == labels.labels[index].id && strcmp(labels.labels[i].name, labels.labels[index].name) == 0)
      return true;
  return false;
}

static char *describe(const Label *label) {
  if (label->kind == LABEL_EXTERIOR) return memory_copy_text(label->name);
  return *label->name ? memory_format("%s (%" PRId64 ")", label->name, label->id)
                      : memory_format("%" PRId64, label->id);
}

static char *advise(const char *nearest, const char *const *entries, int count) {
  char *advice = nearest ? memory_format("did you mean '%s'? Use one of:", nearest) : memory_copy_text("use one of:");
  for (int i = 0; i < count && i <= MOST_LISTED; i++) {
    char *longer = memory_format("%s%s %s", advice, i ? "," : "", i < MOST_LISTED ? entries[i] : "and more");
    free(advice);
    advice = longer;
  }
  return advice;
}

char *names_advice(const char *const *names, int count, const char *word) {
  return advise(spelling_nearest(word, names, count), names, count);
}

char *labels_advice(Labels labels, const char *word) {
  const char **names = NEW(const char *, labels.count);
  char *entries[MOST_LISTED + 1] = {NULL};
  int name_count = 0, entry_count = 0;
  for (int i = 0; i < labels.count; i++) {
    if (*labels.labels[i].name) names[name_count++] = labels.labels[i].name;
    if (entry_count <= MOST_LISTED && !listed_earlier(labels, i)) entries[entry_count++] = describe(&labels.labels[i]);
  }
  char *advice = advise(spelling_nearest(word, names, name_count), (const char *const *)entries, entry_count);
  for (int i = 0; i < entry_count; i++) free(entries[i]);
  free((void *)names);
  return advice;
}
