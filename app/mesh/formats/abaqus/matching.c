#include "app/mesh/formats/abaqus/matching.h"

#include "app/mesh/formats/abaqus/boundaries.h"
#include "app/mesh/formats/abaqus/shapes.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

// Of the shortest edge, and of the distance from the origin for decks in single precision.
static const double SAME_PLACE = 0.02, ROUNDING = 3e-7;
// Nodes are sorted along a direction to which no face is likely to be square.
static const double SWEEP[3] = {0.7412, 0.5183, 0.4265};

typedef struct {
  int node;
  bool matched;
  double position;
} Mark;

typedef struct {
  int count;
  Mark *marks;
} Sweep;

Matching matching_create(Deck *deck) {
  double shortest = INFINITY, rounding = 0;
  for (int node = 0; node < deck->counts[NODES]; node++)
    rounding = fmax(rounding, ROUNDING * vector3_length(deck->coordinates + 3 * (size_t)node));
  for (int e = 0; e < deck->counts[ELEMENTS]; e++) {
    const Shape shape = deck_shape(deck, e);
    for (int i = 1; deck_is_cell(deck, &shape) && i < element_corner_count(shape.kind); i++)
      for (int j = 0; j < i; j++) {
        const double length = deck_distance(deck, shape.nodes[i], shape.nodes[j]);
        if (length > rounding && length < shortest) shortest = length;
      }
  }
  return (Matching){.deck = deck,
                    .tolerance = isfinite(shortest) ? fmax(SAME_PLACE * shortest, rounding) : 0,
                    .corners = deck_corner_flags(deck)};
}

void matching_destroy(Matching *matching) {
  free(matching->corners);
  free(matching->pairs);
}

static int compare_marks(const void *first, const void *second) {
  const Mark *a = first, *b = second;
  if (a->position < b->position || a->position > b->position) return a->position < b->position ? -1 : 1;
  return three_way(a->node, b->node);
}

static Sweep sweep_of(const Matching *matching, const Reference *set) {
  Deck *deck = matching->deck;
  Sweep sweep = {.marks = NEW(Mark, 0)};
  for (int i = 0; i < set->count && deck_spend(&deck->text, 1); i++) {
    const int member = reference_member(set, i);
    const Facet facet = set->set && set->set->kind == FACES ? abaqus_facet(deck, member)
                                                            : (Facet){.count = 1, .nodes = {deck_node(deck, member)}};
    for (int k = 0; k < facet.count; k++) {
      if (!matching->corners[facet.nodes[k]]) continue;
      GROW(Mark, sweep.marks, sweep.count);
      sweep.marks[sweep.count++] = (Mark){
          .node = facet.nodes[k], .position = vector3_dot(SWEEP, deck->coordinates + 3 * (size_t)facet.nodes[k])};
    }
  }
  sweep.count = sort_distinct(sweep.marks, sweep.count, sizeof(Mark), compare_marks);
  return sweep;
}

static void add_pair(Matching *matching, Mark *first, Mark *second, Pair pair) {
  first->matched = second->matched = true;
  if (first->node == second->node) return;
  pair.nodes[0] = first->node;
  pair.nodes[1] = second->node;
  sort_corners(pair.nodes, 2);
  GROW(Pair, matching->pairs, matching->pair_count);
  matching->pairs[matching->pair_count++] = pair;
}

Outcome matching_add(Matching *matching, const Reference sets[2], Pair pattern) {
  const Sweep sweeps[] = {sweep_of(matching, &sets[0]), sweep_of(matching, &sets[1])};
  Mark *near = sweeps[1].marks, *end = near + sweeps[1].count;
  for (Mark *mark = sweeps[0].marks; mark < sweeps[0].marks + sweeps[0].count; mark++) {
    while (near < end && near->position < mark->position - matching->tolerance) near++;
    for (Mark *other = near;
         other < end && other->position <= mark->position + matching->tolerance && deck_spend(&matching->deck->text, 1);
         other++)
      if (deck_distance(matching->deck, mark->node, other->node) <= matching->tolerance)
        add_pair(matching, mark, other, pattern);
  }
  Outcome outcome = {.counts = {sweeps[0].count, sweeps[1].count}};
  for (int s = 0; s < 2; s++) {
    for (int i = 0; i < sweeps[s].count; i++) outcome.unmatched[s] += !sweeps[s].marks[i].matched;
    free(sweeps[s].marks);
  }
  return outcome;
}
