#include "app/mesh/formats/tag_index.h"

#include <stdlib.h>

#include "app/mesh/traversal.h"

static int compare_tags(const void *a, const void *b) {
  return three_way(((const TagEntry *)a)->tag, ((const TagEntry *)b)->tag);
}

static int fill_sorted(TagIndex *index, const int64_t *tags, int count) {
  *index = (TagIndex){.size = count, .sorted = NEW(TagEntry, count)};
  for (int i = 0; i < count; i++) index->sorted[i] = (TagEntry){tags[i], i};
  qsort(index->sorted, (size_t)count, sizeof(TagEntry), compare_tags);
  for (int i = 1; i < count; i++)
    if (index->sorted[i].tag == index->sorted[i - 1].tag) return index->sorted[i].index;
  return -1;
}

int tag_index_fill(TagIndex *index, const int64_t *tags, int count) {
  int64_t largest = 0;
  for (int i = 0; i < count; i++) {
    if (tags[i] < 0 || tags[i] > 4 * (int64_t)count) return fill_sorted(index, tags, count);
    if (tags[i] > largest) largest = tags[i];
  }
  *index = (TagIndex){.size = largest + 1, .table = NEW(int, largest + 1)};
  for (int i = 0; i < count; i++) {
    if (index->table[tags[i]]) return i;
    index->table[tags[i]] = i + 1;
  }
  return -1;
}

int tag_index_find(const TagIndex *index, int64_t tag) {
  if (!index->sorted) return tag >= 0 && tag < index->size ? index->table[tag] - 1 : -1;
  const TagEntry key = {.tag = tag};
  const TagEntry *found = bsearch(&key, index->sorted, (size_t)index->size, sizeof key, compare_tags);
  return found ? found->index : -1;
}

void tag_index_clear(TagIndex *index) {
  free(index->table);
  free(index->sorted);
  *index = (TagIndex){0};
}
