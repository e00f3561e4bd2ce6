// The nodes, sides and cells that a list of names and ids stands for.
#include <stdlib.h>
#include <string.h>

#include "app/mesh/mesh_input.h"
#include "app/mesh/sets/labels.h"
#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"

// One of the three things that can be selected.
typedef struct {
  bool of_cells;  // has a byte per cell rather than per node
  bool of_blocks; // is named by blocks rather than by boundaries
  LabelKind own;  // where a word matches sets of this kind, the other kind of boundary set is not used
  void (*mark)(const Mesh *mesh, const Label *label, unsigned char *marks);
  const char *if_empty;
} Target;

typedef struct {
  const Mesh *mesh;
  const Target *target;
  Labels labels;
  Location where;
  Diagnostics *diagnostics;
} Selection;

static void mark_members(const MeshSet *set, unsigned char *marks) {
  for (int i = 0; i < set->count; i++) marks[set->members[i]] = 1;
}

static void mark_sides(const Mesh *mesh, const Label *label, unsigned char *masks) {
  if (label->kind == LABEL_SIDE_SET) {
    for (int i = 0; i < label->set->count; i++) masks[label->set->members[i]] |= 1U << label->set->sides[i];
    return;
  }
  unsigned char *within = label->kind == LABEL_NODE_SET ? NEW(unsigned char, mesh->node_count) : NULL;
  if (within) mark_members(label->set, within);
  mesh_mark_outer_sides(mesh, within, masks);
  free(within);
}

static void mark_nodes(const Mesh *mesh, const Label *label, unsigned char *flags) {
  if (label->kind == LABEL_NODE_SET) {
    unsigned char *used = mesh_used_nodes(mesh);
    for (int i = 0; i < label->set->count; i++) flags[label->set->members[i]] |= used[label->set->members[i]];
    free(used);
    return;
  }
  unsigned char *masks = NEW(unsigned char, mesh->cell_count);
  mark_sides(mesh, label, masks);
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block)
      for (int side = 0; masks[cell] >> side; side++) {
        int nodes[MAX_SIDE_NODES];
        const int count = masks[cell] >> side & 1 ? mesh_side_nodes(block, cell, side, nodes) : 0;
        for (int i = 0; i < count; i++) flags[nodes[i]] = 1;
      }
  free(masks);
}

static void mark_cells(const Mesh *mesh, const Label *label, unsigned char *flags) {
  (void)mesh;
  if (label->block)
    memset(flags + label->block->first_cell, 1, (size_t)label->block->cell_count);
  else
    mark_members(label->set, flags);
}

static const Target node_target = {false, false, LABEL_NODE_SET, mark_nodes,
                                   "has no node that belongs to a cell; embed it in the body when meshing, or define "
                                   "it with <Boundary>"};
static const Target side_target = {true, false, LABEL_SIDE_SET, mark_sides,
                                   "covers no whole side on the outside of the mesh; name a boundary that has a "
                                   "length in 2D or an area in 3D"};
static const Target cell_target = {true, true, LABEL_CELL_SET, mark_cells, "has no cells; name another block"};

static void refuse_unknown(const Selection *selection, const char *word) {
  const bool of_blocks = selection->target->of_blocks;
  const Labels others = (of_blocks ? mesh_boundary_labels : mesh_block_labels)(selection->mesh);
  char *advice = labels_advice(selection->labels, word);
  const char *mix_up = of_blocks ? " (that is a boundary)" : " (that is a block)";
  diagnostics_error(selection->diagnostics, selection->where, "the mesh has no %s '%s'%s; %s",
                    of_blocks ? "block" : "boundary", word, labels_best_match(others, word) < MATCH_NONE ? mix_up : "",
                    advice);
  free(advice);
  free(others.labels);
}

// The labels that match best. The caller frees them.
static Labels matching(Labels all, const char *word) {
  const Match best = labels_best_match(all, word);
  Labels found = {0, NEW(Label, all.count)};
  for (int i = 0; best != MATCH_NONE && i < all.count; i++)
    if (label_match(&all.labels[i], word) == best) found.labels[found.count++] = all.labels[i];
  return found;
}

static bool check_unambiguous(const Selection *selection, Labels found, const char *word) {
  for (int i = 1; i < found.count; i++)
    if (label_match(found.labels, word) == MATCH_LOOSE && strcmp(found.labels[0].name, found.labels[i].name) != 0) {
      diagnostics_error(selection->diagnostics, selection->where, "'%s' could be '%s' or '%s'; spell it exactly", word,
                        found.labels[0].name, found.labels[i].name);
      return false;
    }
  return true;
}

// Exodus numbers node sets and side sets apart, so one id may stand for two places.
static void warn_of_shared_id(const Selection *selection, Labels found, const char *word) {
  if (selection->target->of_blocks || found.count != 2 || label_match(found.labels, word) != MATCH_ID) return;
  const size_t count = (size_t)selection->mesh->node_count;
  unsigned char *flags = NEW(unsigned char, 2 * count);
  for (size_t i = 0; i < 2; i++) mark_nodes(selection->mesh, &found.labels[i], flags + i * count);
  if (memcmp(flags, flags + count, count) != 0)
    diagnostics_warning(selection->diagnostics, WARNING_SHARED_SET_ID, selection->where,
                        "node set %s and side set %s are different places, and the %s set is used; name the set, or "
                        "define it with <Boundary>, to be sure",
                        word, word, selection->target->own == LABEL_NODE_SET ? "node" : "side");
  free(flags);
}

static bool mark_found(const Selection *selection, Labels found, const char *word, unsigned char *selected) {
  const Target *target = selection->target;
  const int count = target->of_cells ? selection->mesh->cell_count : selection->mesh->node_count;
  bool has_own = false, any = false;
  for (int i = 0; i < found.count; i++) has_own |= found.labels[i].kind == target->own;
  unsigned char *marks = NEW(unsigned char, count);
  for (int i = 0; i < found.count; i++)
    if (target->of_blocks || !has_own || found.labels[i].kind == target->own)
      target->mark(selection->mesh, &found.labels[i], marks);
  for (int i = 0; i < count; i++) {
    selected[i] |= marks[i];
    any |= marks[i] != 0;
  }
  free(marks);
  if (!any) diagnostics_error(selection->diagnostics, selection->where, "'%s' %s", word, target->if_empty);
  return any;
}

static bool select_word(const Selection *selection, const char *word, unsigned char *selected) {
  const Labels found = matching(selection->labels, word);
  if (found.count == 0) refuse_unknown(selection, word);
  const bool marked =
      found.count > 0 && check_unambiguous(selection, found, word) && mark_found(selection, found, word, selected);
  if (marked) warn_of_shared_id(selection, found, word);
  free(found.labels);
  return marked;
}

static bool select_list(const Mesh *mesh, const Target *target, const InputItem *item, const char *attribute,
                        unsigned char *selected, Diagnostics *diagnostics) {
  const Selection selection = {mesh, target, (target->of_blocks ? mesh_block_labels : mesh_boundary_labels)(mesh),
                               input_location(item, attribute), diagnostics};
  int count = 0;
  const char *const *words = input_names(item, attribute, &count);
  const char *whole = input_text(item, attribute);
  if (count > 1 && labels_best_match(selection.labels, whole) == MATCH_EXACT) { // one name with spaces in it
    words = &whole;
    count = 1;
  }
  bool all_found = true;
  for (int i = 0; i < count; i++) all_found &= select_word(&selection, words[i], selected);
  free(selection.labels.labels);
  return all_found;
}

bool mesh_select_nodes(const Mesh *mesh, const InputItem *item, const char *attribute, unsigned char *selected,
                       Diagnostics *diagnostics) {
  return select_list(mesh, &node_target, item, attribute, selected, diagnostics);
}

bool mesh_select_sides(const Mesh *mesh, const InputItem *item, const char *attribute, unsigned char *selected,
                       Diagnostics *diagnostics) {
  return select_list(mesh, &side_target, item, attribute, selected, diagnostics);
}

bool mesh_select_cells(const Mesh *mesh, const InputItem *item, const char *attribute, unsigned char *selected,
                       Diagnostics *diagnostics) {
  if (input_text(item, attribute)) return select_list(mesh, &cell_target, item, attribute, selected, diagnostics);
  memset(selected, 1, (size_t)mesh->cell_count);
  return true;
}

bool mesh_select_block(const Mesh *mesh, const char *name, Location where, unsigned char *selected,
                       Diagnostics *diagnostics) {
  const Selection selection = {.mesh = mesh,
                               .target = &cell_target,
                               .labels = mesh_block_labels(mesh),
                               .where = where,
                               .diagnostics = diagnostics};
  const bool found = select_word(&selection, name, selected);
  free(selection.labels.labels);
  return found;
}
