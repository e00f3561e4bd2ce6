// The boxes are kept in the order of a k-d tree: the middle one of each range divides it, and has the range's bounds.
#include "app/mesh/skin/box_tree.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

#include "app/support/memory.h"

typedef struct {
  Box box, bounds;
  int index;
} Entry;

struct BoxTree {
  int count;
  Entry *entries;
};

Box box_round(const double centre[3], double radius) {
  return (Box){.low = {centre[0] - radius, centre[1] - radius, centre[2] - radius},
               .high = {centre[0] + radius, centre[1] + radius, centre[2] + radius}};
}

static double place(const Entry *entry, int axis) {
  return entry->box.low[axis] + entry->box.high[axis];
}

// Hoare's selection of the median.
static void divide(Entry *entries, int count, int axis) {
  for (int low = 0, high = count - 1; low < high;) {
    const double pivot = place(&entries[count / 2], axis);
    int i = low, j = high;
    while (i <= j) {
      while (place(&entries[i], axis) < pivot) i++;
      while (place(&entries[j], axis) > pivot) j--;
      if (i > j) break;
      const Entry swapped = entries[i];
      entries[i++] = entries[j];
      entries[j--] = swapped;
    }
    if (j < count / 2) low = i;
    if (count / 2 < i) high = j;
  }
}

static void build(Entry *entries, int count) {
  if (count == 0) return;
  Box bounds = entries[0].box;
  int longest = 0;
  for (int d = 0; d < 3; d++) {
    for (int i = 1; i < count; i++) {
      bounds.low[d] = fmin(bounds.low[d], entries[i].box.low[d]);
      bounds.high[d] = fmax(bounds.high[d], entries[i].box.high[d]);
    }
    if (bounds.high[d] - bounds.low[d] > bounds.high[longest] - bounds.low[longest]) longest = d;
  }
  divide(entries, count, longest);
  entries[count / 2].bounds = bounds;
  build(entries, count / 2);
  build(entries + count / 2 + 1, (count - 1) / 2);
}

BoxTree *box_tree_create(const Box *boxes, int count) {
  BoxTree *tree = NEW(BoxTree, 1);
  *tree = (BoxTree){.count = count, .entries = NEW(Entry, count)};
  for (int i = 0; i < count; i++) tree->entries[i] = (Entry){.box = boxes[i], .index = i};
  build(tree->entries, count);
  return tree;
}

static bool meet(const Box *a, const Box *b) {
  for (int d = 0; d < 3; d++)
    if (a->low[d] > b->high[d] || b->low[d] > a->high[d]) return false;
  return true;
}

static void visit(const Entry *entries, int count, const Box *box, void (*found)(void *, int), void *context) {
  if (count == 0 || !meet(&entries[count / 2].bounds, box)) return;
  if (meet(&entries[count / 2].box, box)) found(context, entries[count / 2].index);
  visit(entries, count / 2, box, found, context);
  visit(entries + count / 2 + 1, (count - 1) / 2, box, found, context);
}

void box_tree_visit(const BoxTree *tree, Box box, void (*found)(void *context, int index), void *context) {
  visit(tree->entries, tree->count, &box, found, context);
}

void box_tree_destroy(BoxTree *tree) {
  free(tree->entries);
  free(tree);
}
