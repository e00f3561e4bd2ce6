#include "app/output/exodus/exodus_model.h"

#include <exodusII.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "app/output/exodus/exodus_labels.h"
#include "app/output/exodus/exodus_netcdf.h"
#include "app/output/exodus/exodus_records.h"
#include "app/support/memory.h"

static const ex_entity_type group_types[GROUP_KIND_COUNT] = {EX_ELEM_BLOCK, EX_NODE_SET, EX_SIDE_SET, EX_ELEM_SET};

typedef struct {
  int exodus;
  const ResultsLayout *layout;
  const Mesh *mesh;
  ExodusLabels labels[GROUP_KIND_COUNT];
  bool wide_node_ids, wide_cell_ids;
} Model;

static bool exceeds_32_bits(const int64_t *ids, int count) {
  for (int i = 0; i < count; i++)
    if (ids[i] > INT32_MAX || ids[i] < INT32_MIN) return true;
  return false;
}

static int *counted_from_one(const int *indices, size_t count) {
  int *numbers = NEW(int, count);
  for (size_t i = 0; i < count; i++) numbers[i] = indices[i] + 1;
  return numbers;
}

static int longest_name(int longest, const char *const *names, int count) {
  for (int i = 0; i < count; i++)
    if ((int)strlen(names[i]) > longest) longest = (int)strlen(names[i]);
  return longest;
}

static bool set_name_length(const Model *model) {
  const NameList lists[] = {model->layout->columns, results_plotted_fields(model->layout), model->layout->element};
  int length = MAX_STR_LENGTH;
  for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
    length = longest_name(length, lists[i].names, lists[i].count);
  for (int kind = 0; kind < GROUP_KIND_COUNT; kind++)
    length = longest_name(length, (const char *const *)model->labels[kind].names, model->labels[kind].count);
  return ex_set_max_name_length(model->exodus, length) >= 0;
}

// More than the definitions will take.
static size_t header_size(const Model *model) {
  enum { BYTES_PER_ENTRY = 128, ENTRIES_PER_GROUP = 4, OTHER_ENTRIES = 48 };
  int entries = OTHER_ENTRIES + model->layout->nodal.count + model->layout->element.count * model->mesh->block_count;
  for (int kind = 0; kind < GROUP_KIND_COUNT; kind++) entries += ENTRIES_PER_GROUP * model->labels[kind].count;
  return (size_t)entries * BYTES_PER_ENTRY;
}

static bool put_sizes(const Model *model) {
  const Mesh *mesh = model->mesh;
  const ex_init_params sizes = {.title = "Fissura results",
                                .num_dim = mesh->dimension,
                                .num_nodes = mesh->node_count,
                                .num_elem = mesh->cell_count,
                                .num_elem_blk = mesh->block_count,
                                .num_node_sets = mesh->node_sets.count,
                                .num_side_sets = mesh->side_sets.count,
                                .num_elem_sets = mesh->cell_sets.count,
                                .num_node_maps = model->wide_node_ids ? 2 : 0,
                                .num_elem_maps = model->wide_cell_ids ? 2 : 0};
  return ex_put_init_ext(model->exodus, &sizes) >= 0;
}

static bool put_coordinates(const Model *model) {
  const size_t count = (size_t)model->mesh->node_count;
  double *axes = NEW(double, 3 * count);
  for (size_t node = 0; node < count; node++)
    for (size_t axis = 0; axis < 3; axis++) axes[axis * count + node] = model->mesh->coordinates[3 * node + axis];
  char *names[] = {"x", "y", "z"};
  const bool written =
      ex_put_coord(model->exodus, axes, axes + count, model->mesh->dimension == 3 ? axes + 2 * count : NULL) >= 0 &&
      ex_put_coord_names(model->exodus, names) >= 0;
  free(axes);
  return written;
}

static bool put_block(int exodus, int id, const MeshBlock *block) {
  const CellShape *shape = &cell_shapes[block->type];
  if (ex_put_block(exodus, EX_ELEM_BLOCK, id, shape->name, block->cell_count, shape->node_count, 0, 0, 0) < 0)
    return false;
  int *nodes = counted_from_one(block->nodes, (size_t)block->cell_count * (size_t)shape->node_count);
  const bool written = block->cell_count == 0 || ex_put_conn(exodus, EX_ELEM_BLOCK, id, nodes, NULL, NULL) >= 0;
  free(nodes);
  return written;
}

static bool put_set(int exodus, ex_entity_type type, int id, const MeshSet *set) {
  if (ex_put_set_param(exodus, type, id, set->count, 0) < 0) return false;
  int *members = counted_from_one(set->members, (size_t)set->count);
  int *sides = type == EX_SIDE_SET ? counted_from_one(set->sides, (size_t)set->count) : NULL;
  const bool written = set->count == 0 || ex_put_set(exodus, type, id, members, sides) >= 0;
  free(sides);
  free(members);
  return written;
}

static bool put_groups(const Model *model) {
  for (int kind = 0; kind < GROUP_KIND_COUNT; kind++) {
    const ExodusLabels *labels = &model->labels[kind];
    for (int i = 0; i < labels->count; i++) {
      const bool written = labels->sets ? put_set(model->exodus, group_types[kind], labels->ids[i], &labels->sets[i])
                                        : put_block(model->exodus, labels->ids[i], &model->mesh->blocks[i]);
      if (!written) return false;
    }
    if (labels->count > 0 && ex_put_names(model->exodus, group_types[kind], labels->names) < 0) return false;
  }
  return true;
}

// Ids beyond 32 bits go in two named maps, as id = id_high * 2^31 + id_low, and the id map counts from 1.
static bool put_ids(int exodus, ex_entity_type type, const int64_t *ids, int count, bool wide) {
  enum { LOW_BITS = 31 };
  int *map = NEW(int, count);
  for (int i = 0; i < count; i++) map[i] = wide ? i + 1 : (int)ids[i];
  bool written = ex_put_id_map(exodus, type, map) >= 0;
  if (wide) {
    char *names[] = {"id_high", "id_low"};
    for (int i = 0; i < count; i++) map[i] = (int)((uint64_t)ids[i] >> LOW_BITS);
    written = written && ex_put_num_map(exodus, type, 1, map) >= 0;
    for (int i = 0; i < count; i++) map[i] = (int)((uint64_t)ids[i] & INT32_MAX);
    written = written && ex_put_num_map(exodus, type, 2, map) >= 0 && ex_put_names(exodus, type, names) >= 0;
  }
  free(map);
  return written;
}

static bool put_variable_names(int exodus, ex_entity_type type, NameList list) {
  return list.count == 0 || (ex_put_variable_param(exodus, type, list.count) >= 0 &&
                             ex_put_variable_names(exodus, type, list.count, (char **)list.names) >= 0);
}

// The truth table defines the element variables now; without it, the first step would redefine the file for each.
static bool put_variables(const Model *model) {
  const ResultsLayout *layout = model->layout;
  const char **globals = NEW(const char *, layout->columns.count + 1);
  globals[0] = "step";
  for (int i = 0; i < layout->columns.count; i++) globals[i + 1] = layout->columns.names[i];
  const int block_count = model->mesh->block_count, count = layout->element.count;
  const int entry_count = block_count * count;
  int *truth = NEW(int, entry_count);
  for (int i = 0; i < entry_count; i++) truth[i] = model->mesh->blocks[i / count].cell_count > 0;
  const bool written = put_variable_names(model->exodus, EX_GLOBAL, (NameList){layout->columns.count + 1, globals}) &&
                       put_variable_names(model->exodus, EX_NODAL, results_plotted_fields(layout)) &&
                       put_variable_names(model->exodus, EX_ELEM_BLOCK, layout->element) &&
                       (count == 0 || ex_put_truth_table(model->exodus, EX_ELEM_BLOCK, block_count, count, truth) >= 0);
  free(truth);
  free((void *)globals);
  return written;
}

static void warn_of_changed_ids(const Model *model, Location where, Diagnostics *diagnostics) {
  if (model->wide_node_ids || model->wide_cell_ids)
    diagnostics_warning(diagnostics, WARNING_CHANGED_IDS, where,
                        "ids beyond 32 bits are numbered from 1 here; the maps id_high and id_low keep the mesh's own");
  for (int kind = 0; kind < GROUP_KIND_COUNT; kind++)
    if (model->labels[kind].changed_id_count > 0)
      diagnostics_warning(diagnostics, WARNING_CHANGED_IDS, where,
                          "block or set ids that are negative, repeated or beyond 32 bits are changed here; "
                          "find those blocks and sets by name");
}

bool exodus_put_model(int exodus, const ResultsLayout *layout, const char *path, Diagnostics *diagnostics) {
  const Mesh *mesh = layout->mesh;
  Model model = {.exodus = exodus,
                 .layout = layout,
                 .mesh = mesh,
                 .wide_node_ids = exceeds_32_bits(mesh->node_ids, mesh->node_count),
                 .wide_cell_ids = exceeds_32_bits(mesh->cell_ids, mesh->cell_count)};
  for (int kind = 0; kind < GROUP_KIND_COUNT; kind++) model.labels[kind] = exodus_labels(mesh, (GroupKind)kind);
  warn_of_changed_ids(&model, (Location){path, 0}, diagnostics);
  const bool written =
      set_name_length(&model) && exodus_put_records(exodus, layout->resolved_input) &&
      exodus_reserve_header(exodus, header_size(&model)) && put_sizes(&model) && put_coordinates(&model) &&
      put_groups(&model) && put_ids(exodus, EX_NODE_MAP, mesh->node_ids, mesh->node_count, model.wide_node_ids) &&
      put_ids(exodus, EX_ELEM_MAP, mesh->cell_ids, mesh->cell_count, model.wide_cell_ids) && put_variables(&model);
  for (int kind = 0; kind < GROUP_KIND_COUNT; kind++) exodus_labels_free(&model.labels[kind]);
  return written;
}

// To round-off only, since a generated mesh may differ in its last bits on another machine.
static bool holds_coordinates(int exodus, const Mesh *mesh) {
  const size_t count = (size_t)mesh->node_count;
  double *axes = NEW(double, 3 * count), scale = 0;
  bool same = ex_get_coord(exodus, axes, axes + count, mesh->dimension == 3 ? axes + 2 * count : NULL) >= 0;
  for (size_t i = 0; i < 3 * count; i++) scale = fmax(scale, fabs(mesh->coordinates[i]));
  for (size_t i = 0; same && i < 3 * count; i++)
    same = fabs(axes[i % 3 * count + i / 3] - mesh->coordinates[i]) <= 1e-12 * scale;
  free(axes);
  return same;
}

static bool holds_variables(int exodus, ex_entity_type type, int expected) {
  int count = 0;
  return ex_get_variable_param(exodus, type, &count) >= 0 && count == expected;
}

bool exodus_holds_model(int exodus, const ResultsLayout *layout) {
  const Mesh *mesh = layout->mesh;
  return ex_inquire_int(exodus, EX_INQ_DIM) == mesh->dimension &&
         ex_inquire_int(exodus, EX_INQ_NODES) == mesh->node_count &&
         ex_inquire_int(exodus, EX_INQ_ELEM) == mesh->cell_count &&
         ex_inquire_int(exodus, EX_INQ_ELEM_BLK) == mesh->block_count &&
         holds_variables(exodus, EX_GLOBAL, layout->columns.count + 1) &&
         holds_variables(exodus, EX_NODAL, results_plotted_fields(layout).count) &&
         holds_variables(exodus, EX_ELEM_BLOCK, layout->element.count) && holds_coordinates(exodus, mesh);
}
