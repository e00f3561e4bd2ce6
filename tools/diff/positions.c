#include "tools/diff/positions.h"

#include <math.h>
#include <stdlib.h>

#include "app/support/memory.h"

typedef struct {
  double height;
  int index;
} Key;

// The result's nodes or elements, to search among.
typedef struct {
  const Entities *entities;
  Key *keys;
  bool *taken;
} Candidates;

static int compare_keys(const void *left, const void *right) {
  const Key *a = left, *b = right;
  if (a->height != b->height) return a->height < b->height ? -1 : 1;
  return a->index - b->index;
}

// Distance along a direction in which the rows of no regular grid line up. It never exceeds the true distance.
static double height(const double *position) {
  const double value = 0.7548776662 * position[0] + 0.5698402910 * position[1] + 0.3247179572 * position[2];
  return isfinite(value) ? value : 0;
}

static double distance(const double *a, const double *b) {
  return hypot(hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
}

static Key *sorted_keys(const Entities *entities) {
  Key *keys = NEW(Key, entities->count);
  for (int i = 0; i < entities->count; i++) keys[i] = (Key){.height = height(&entities->positions[3 * i]), .index = i};
  qsort(keys, (size_t)entities->count, sizeof *keys, compare_keys);
  return keys;
}

// Searches outwards from keys[start], no further than `reach`. Of coincident entities, one that is not taken wins.
static int nearest(const Candidates *c, int start, const double *position, double reach) {
  int best = UNPAIRED;
  for (int direction = 1; direction >= -1; direction -= 2)
    for (int i = direction > 0 ? start : start - 1; i >= 0 && i < c->entities->count; i += direction) {
      if (fabs(c->keys[i].height - height(position)) > reach) break;
      const double gap = distance(position, &c->entities->positions[3 * c->keys[i].index]);
      if (gap < reach || (gap == reach && best != UNPAIRED && c->taken[best])) {
        best = c->keys[i].index;
        reach = gap;
      }
    }
  return best;
}

// The nearest within the tolerance. Bounding the search keeps it quick where the other mesh is far away.
static int coincident(const Candidates *c, int start, const double *position, Tolerance tolerance) {
  const double size = tolerance.kind == TOLERANCE_ABSOLUTE ? 1 : fmax(1, distance(position, (double[3]){0}));
  const double reach = 4 * (tolerance.value * size + tolerance.floor) + 1e-300;
  const int found = nearest(c, start, position, reach);
  for (int axis = 0; found != UNPAIRED && axis < 3; axis++)
    if (!tolerance_allows(tolerance, position[axis], c->entities->positions[3 * found + axis])) return UNPAIRED;
  return found;
}

// Pairs those that have no partner yet. With no tolerance it gives up at the first whose nearest is taken, since the
// meshes then differ.
static void pair_nearest(const Entities *gold, const Entities *result, const Tolerance *within, int *partners,
                         bool *taken) {
  Key *ours = sorted_keys(gold);
  const Candidates theirs = {.entities = result, .keys = sorted_keys(result), .taken = taken};
  for (int i = 0, start = 0; i < gold->count; i++) {
    const int index = ours[i].index;
    const double *position = &gold->positions[3 * index];
    if (partners[index] != UNPAIRED) continue;
    while (start < result->count && theirs.keys[start].height < ours[i].height) start++;
    const int partner =
        within ? coincident(&theirs, start, position, *within) : nearest(&theirs, start, position, INFINITY);
    if (partner != UNPAIRED && !taken[partner]) {
      partners[index] = partner;
      taken[partner] = true;
    } else if (!within) {
      break;
    }
  }
  free(ours);
  free(theirs.keys);
}

// Going through the elements tells apart the coincident nodes on the two faces of a slit.
static void pair_corners(const Database *gold, const Database *result, int element, const Pairing *pairing,
                         bool *taken) {
  const int partner = pairing->elements[element], their_count = database_block(result, partner)->corner_count;
  const int *ours = database_corners(gold, element), *theirs = database_corners(result, partner);
  for (int i = 0; i < database_block(gold, element)->corner_count && their_count > 0; i++) {
    if (pairing->nodes[ours[i]] != UNPAIRED) continue;
    const double *position = &gold->nodes.positions[3 * ours[i]], *positions = result->nodes.positions;
    int best = theirs[0];
    for (int j = 1; j < their_count; j++)
      if (distance(position, &positions[3 * theirs[j]]) < distance(position, &positions[3 * best])) best = theirs[j];
    if (!taken[best]) pairing->nodes[ours[i]] = best;
    taken[best] = true;
  }
}

void positions_pair(const Database *gold, const Database *result, const DiffSettings *settings,
                    const Pairing *pairing) {
  const bool partial = settings->pairing == PAIR_WHERE_BOTH_ARE;
  Tolerance within = settings_complete(settings, settings->coordinates);
  if (within.kind == TOLERANCE_IGNORE) within.kind = TOLERANCE_ABSOLUTE;
  bool *taken_elements = NEW(bool, result->elements.count), *taken_nodes = NEW(bool, result->nodes.count);
  pair_nearest(&gold->elements, &result->elements, partial ? &within : NULL, pairing->elements, taken_elements);
  for (int element = 0; element < gold->elements.count; element++)
    if (pairing->elements[element] != UNPAIRED) pair_corners(gold, result, element, pairing, taken_nodes);
  if (!partial) pair_nearest(&gold->nodes, &result->nodes, NULL, pairing->nodes, taken_nodes);
  free(taken_elements);
  free(taken_nodes);
}
