#include "app/mesh/formats/abaqus/joints.h"

#include <math.h>
#include <strings.h>

#include "app/mesh/formats/abaqus/matching.h"
#include "app/mesh/formats/abaqus/shapes.h"
#include "app/mesh/traversal.h"

enum { EVERY_DIRECTION = 7 };

typedef struct {
  Matching matching;
  int lost_count;
  const Card *first_lost;
} Joints;

static void lose(Joints *joints, const Card *card) {
  if (joints->lost_count++ == 0) joints->first_lost = card;
}

static int count_corners(const Joints *joints, const Reference *nodes) {
  Deck *deck = joints->matching.deck;
  int count = 0;
  for (int i = 0; i < nodes->count && deck_spend(&deck->text, 1); i++)
    count += joints->matching.corners[deck_node(deck, reference_member(nodes, i))];
  return count;
}

// Where all nodes of one surface have partners, any others of the finer one hang, and are tied later.
static void read_surface_pair(Joints *joints, Joint joint, Data *data) {
  Deck *deck = joints->matching.deck;
  const bool tied = card_is(joint.card, "tie") || card_option(joint.card, "tied");
  Reference sets[2];
  sets[0] = deck_resolve(deck, FACES, joint.scope, take_field(&data->line));
  sets[1] = data->line.size ? deck_resolve(deck, FACES, joint.scope, take_field(&data->line)) : sets[0];
  if (!sets[0].set || !sets[1].set) return;
  const int before = joints->matching.pair_count;
  const Outcome outcome =
      matching_add(&joints->matching, sets, (Pair){.directions = EVERY_DIRECTION, .card = joint.card});
  const bool on_cells = outcome.counts[0] > 0 && outcome.counts[1] > 0;
  if (!tied) joints->matching.pair_count = before;
  if (sets[0].set->derived || sets[1].set->derived || (on_cells && !tied))
    lose(joints, joint.card);
  else if (!on_cells)
    joint.card->used = false;
  else if (outcome.unmatched[0] > 0 && outcome.unmatched[1] > 0)
    deck_fail(
        data->text,
        "*%s joins the surfaces '%s' and '%s', whose nodes do not match (%d and %d have no partner), and leaving it "
        "out would leave a gap; merge the parts and mesh them as one, or remove the tie to accept the gap",
        joint.card->spelling, sets[0].set->name, sets[1].set->name, outcome.unmatched[0], outcome.unmatched[1]);
  else if (outcome.unmatched[0] + outcome.unmatched[1] > 0)
    sets[outcome.unmatched[0] > 0].set->card = joint.card;
}

// `directions` is 0 unless the constraint makes two terms equal. One that holds a single node of the cells is a
// support.
static void constrain(Joints *joints, Joint joint, const Reference terms[2], unsigned directions, int corner_count) {
  const int before = joints->matching.pair_count;
  const Outcome outcome =
      directions ? matching_add(&joints->matching, terms, (Pair){.directions = directions, .card = joint.card})
                 : (Outcome){0};
  if (outcome.counts[0] > 0 && outcome.unmatched[0] + outcome.unmatched[1] == 0) return;
  joints->matching.pair_count = before;
  if (corner_count > 1)
    lose(joints, joint.card);
  else
    joint.card->used = false;
}

// The count of terms, and then lines of a node or a set, a degree of freedom and a factor for each.
static void read_equation(Joints *joints, Joint joint, Data *data) {
  const int64_t count = data_number(data);
  Reference terms[2] = {0};
  double freedoms[2] = {0}, factors[2] = {0};
  int corner_count = 0;
  for (int64_t i = 0; i < count && !data->text->failed; i++) {
    if (data->line.size == 0 && !data_next_line(data))
      deck_fail(data->text, "this equation has fewer terms than it says; correct its count");
    if (data->text->failed) return;
    terms[i > 0] = deck_resolve(joints->matching.deck, NODES, joint.scope, take_field(&data->line));
    freedoms[i > 0] = data_real(data);
    const bool parameter = memchr(data->line.data, '<', data->line.size < 8 ? data->line.size : 8);
    factors[i > 0] = parameter ? (take_field(&data->line), NAN) : data_real(data);
    corner_count += count_corners(joints, &terms[i > 0]) > 0;
  }
  const bool equality = count == 2 && freedoms[0] == freedoms[1] && factors[0] == -factors[1];
  const unsigned directions = !equality                              ? 0
                              : freedoms[0] >= 1 && freedoms[0] <= 3 ? 1U << (int)(freedoms[0] - 1)
                                                                     : EVERY_DIRECTION + 1;
  constrain(joints, joint, terms, directions, corner_count);
}

static void read_mpc(Joints *joints, Joint joint, Data *data) {
  const Word type = word_of(take_field(&data->line));
  Reference terms[2] = {0};
  int count = 0, corner_count = 0;
  for (; data->line.size && !data->text->failed; count++) {
    terms[count > 0] = deck_resolve(joints->matching.deck, NODES, joint.scope, take_field(&data->line));
    corner_count += count_corners(joints, &terms[count > 0]) > 0;
  }
  const bool rigid = !strcasecmp(type.text, "tie") || !strcasecmp(type.text, "pin") || !strcasecmp(type.text, "beam");
  constrain(joints, joint, terms, rigid && count == 2 ? EVERY_DIRECTION : 0, corner_count);
}

static void read_joint(Joints *joints, Joint joint) {
  const Card *card = joint.card;
  void (*read)(Joints *, Joint, Data *) = card_is(card, "tie") || card_is(card, "contactpair") ? read_surface_pair
                                          : card_is(card, "equation")                          ? read_equation
                                          : card_is(card, "mpc")                               ? read_mpc
                                                                                               : NULL;
  if (!read || card_option(card, "remove")) { // CalculiX can end an equation in a step
    lose(joints, card);
    return;
  }
  for (Data data = card_data(&joints->matching.deck->text, card); data_next_line(&data);) read(joints, joint, &data);
}

static int compare_pairs(const void *first, const void *second) {
  const int *a = ((const Pair *)first)->nodes, *b = ((const Pair *)second)->nodes;
  return a[0] != b[0] ? three_way(a[0], b[0]) : three_way(a[1], b[1]);
}

// Nodes that may slide on each other are not merged.
static void merge_pairs(Joints *joints) {
  Deck *deck = joints->matching.deck;
  Pair *pairs = joints->matching.pairs;
  const int count = joints->matching.pair_count;
  const unsigned needed = (1U << deck->dimension) - 1;
  const Card *example = NULL;
  int merged = 0;
  qsort(pairs, (size_t)count, sizeof *pairs, compare_pairs);
  for (int i = 0; i < count; i++) {
    if (i + 1 < count && compare_pairs(&pairs[i], &pairs[i + 1]) == 0) {
      pairs[i + 1].directions |= pairs[i].directions;
    } else if ((pairs[i].directions & needed) != needed) {
      lose(joints, pairs[i].card);
    } else {
      deck_merge(deck, pairs[i].nodes[0], pairs[i].nodes[1]);
      if (merged++ == 0) example = pairs[i].card;
    }
  }
  if (example)
    diagnostics_note(deck->text.diagnostics, example->where,
                     "nodes at the same place that constraints such as this *%s join are merged (%d pair%s)",
                     example->spelling, merged, merged == 1 ? "" : "s");
}

void abaqus_close_joints(Deck *deck) {
  if (deck->joint_count == 0) return;
  Joints joints = {.matching = matching_create(deck)};
  for (int j = 0; j < deck->joint_count; j++) read_joint(&joints, deck->joints[j]);
  if (joints.matching.pair_count > 0 && !deck->text.failed) merge_pairs(&joints);
  if (joints.lost_count > 0 && !deck->text.failed)
    diagnostics_warning(deck->text.diagnostics, WARNING_LOST_JOINT, joints.first_lost->where,
                        "constraints between cells, such as this *%s, are left out (%d), so the cells may part or pass "
                        "through each other there; if they held the body together, mesh it with shared nodes",
                        joints.first_lost->spelling, joints.lost_count);
  matching_destroy(&joints.matching);
}
