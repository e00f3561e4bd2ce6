#include "app/assembly/dissection.h"

#include <stdbool.h>

#include "app/support/memory.h"

// Larger parts are cut along the best of several directions.
enum { LARGEST_LEAF = 6, LEAST_FOR_CHOICE = 200, DIRECTIONS = 4 };

typedef struct {
  float key;
  int node;
} Entry;

typedef struct {
  const Pattern *pattern;
  const double *points;
  int *labels, last_label; // a node's label tells its side of the latest cut through its part
} Dissection;

// The direction in which the nodes spread most.
static double principal_angle(const Dissection *d, const Entry *entries, int count) {
  const double *origin = d->points + 3 * entries[0].node;
  double x = 0, y = 0, xx = 0, xy = 0, yy = 0;
  for (int i = 0; i < count; i++) {
    const double a = d->points[3 * entries[i].node] - origin[0], b = d->points[3 * entries[i].node + 1] - origin[1];
    x += a, y += b, xx += a * a, xy += a * b, yy += b * b;
  }
  return 0.5 * atan2(2 * (xy - x * y / count), xx - yy - (x * x - y * y) / count);
}

// Hoare's selection of the median.
static void divide(Entry *entries, int count) {
  for (int low = 0, high = count - 1; low < high;) {
    const float pivot = entries[(low + high) / 2].key;
    int i = low, j = high;
    while (i <= j) {
      while (entries[i].key < pivot) i++;
      while (entries[j].key > pivot) j--;
      if (i > j) break;
      const Entry swapped = entries[i];
      entries[i++] = entries[j];
      entries[j--] = swapped;
    }
    if (j < count / 2) low = i;
    if (count / 2 < i) high = j;
  }
}

static bool touches(const Dissection *d, int node, int label) {
  bool found = false;
  for (int slot = d->pattern->start[0][node]; slot < d->pattern->start[0][node + 1]; slot++)
    found |= d->labels[d->pattern->columns[slot]] == label;
  return found;
}

// Leaves the first half, then the rest of the second half, then the nodes of that which touch the first. Returns how
// many those are.
static int cut(Dissection *d, Entry *entries, int count, double angle) {
  const double *origin = d->points + 3 * entries[0].node, along[] = {cos(angle), sin(angle)};
  for (int i = 0; i < count; i++) {
    const double *point = d->points + 3 * entries[i].node;
    entries[i].key = (float)((point[0] - origin[0]) * along[0] + (point[1] - origin[1]) * along[1]);
  }
  divide(entries, count);
  const int label = ++d->last_label;
  int end = count;
  for (int i = 0; i < count / 2; i++) d->labels[entries[i].node] = label;
  for (int i = count - 1; i >= count / 2; i--) {
    if (!touches(d, entries[i].node, label)) continue;
    const Entry swapped = entries[i];
    entries[i] = entries[--end];
    entries[end] = swapped;
  }
  return count - end;
}

static void dissect(Dissection *d, Entry *entries, int count) {
  if (count <= LARGEST_LEAF) return;
  const double principal = principal_angle(d, entries, count);
  int best = 0, least = INT_MAX, size = 0;
  for (int k = count < LEAST_FOR_CHOICE ? 0 : DIRECTIONS - 1; k >= 0; k--)
    if ((size = cut(d, entries, count, principal + k * M_PI / DIRECTIONS)) <= least) least = size, best = k;
  if (best != 0) size = cut(d, entries, count, principal + best * M_PI / DIRECTIONS);
  dissect(d, entries, count / 2);
  dissect(d, entries + count / 2, count - count / 2 - size);
}

int *dissection_order(const Pattern *pattern) {
  const int count = pattern->subdomain->owned_count;
  Dissection d = {.pattern = pattern, .points = pattern->subdomain->coordinates, .labels = NEW(int, count)};
  Entry *entries = NEW(Entry, count);
  for (int i = 0; i < count; i++) entries[i].node = i;
  dissect(&d, entries, count);
  for (int i = 0; i < count; i++) d.labels[i] = entries[i].node;
  free(entries);
  return d.labels;
}
