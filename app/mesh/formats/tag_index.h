// From the numbers that a file gives its nodes to their places in the list.
#pragma once

#include <stdint.h>

typedef struct {
  int64_t tag;
  int index;
} TagEntry;

// A plain table where tags are dense, as they nearly always are, and a sorted list where not. Starts zeroed.
typedef struct {
  int64_t size;
  int *table;
  TagEntry *sorted;
} TagIndex;

// Returns the place of a tag that occurs twice, or -1.
int tag_index_fill(TagIndex *index, const int64_t *tags, int count);
// -1 if there is no such tag.
int tag_index_find(const TagIndex *index, int64_t tag);
void tag_index_clear(TagIndex *index);
