#include "tools/diff/database.h"

#include <exodusII.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/formats/exodus/netcdf_file.h"
#include "app/support/memory.h"

enum { LONGEST_NAME = 255 };

static const ex_entity_type variable_types[VARIABLE_KIND_COUNT] = {EX_GLOBAL, EX_NODAL, EX_ELEM_BLOCK};

static bool read_count(const Database *database, ex_inquiry what, int *count) {
  const int64_t number = ex_inquire_int(database->id, what);
  if (number < 0 || number > INT_MAX / 3) return false;
  *count = (int)number;
  return true;
}

// Turns Exodus's numbers from 1 into indices, unless one is out of range.
static bool renumber(int *numbers, int count, int largest) {
  for (int i = 0; i < count; i++) {
    if (numbers[i] < 1 || numbers[i] > largest) return false;
    numbers[i]--;
  }
  return true;
}

static bool read_ids(const Database *database, Entities *entities, ex_inquiry count, ex_entity_type map) {
  if (!read_count(database, count, &entities->count)) return false;
  entities->ids = NEW(int64_t, entities->count);
  entities->positions = NEW(double, 3 * entities->count);
  return entities->count == 0 || ex_get_id_map(database->id, map, entities->ids) >= 0;
}

static bool read_coordinates(Database *database) {
  if (!read_count(database, EX_INQ_DIM, &database->dimension) || database->dimension > 3) return false;
  const int count = database->nodes.count;
  double *axes = NEW(double, 3 * count);
  const bool ok = count == 0 || ex_get_coord(database->id, axes, axes + count, axes + 2 * count) >= 0;
  for (int axis = 0; axis < database->dimension; axis++)
    for (int node = 0; node < count; node++) database->nodes.positions[3 * node + axis] = axes[axis * count + node];
  free(axes);
  return ok;
}

static bool read_block(Database *database, int index, int64_t id, int first_element) {
  DatabaseBlock *block = &database->blocks[index];
  ex_block header = {.id = id, .type = EX_ELEM_BLOCK};
  if (ex_get_block_param(database->id, &header) < 0 || header.num_entry > database->elements.count - first_element ||
      header.num_nodes_per_entry > INT_MAX / (header.num_entry + 1))
    return false;
  *block = (DatabaseBlock){id, "", first_element, (int)header.num_entry, (int)header.num_nodes_per_entry, NULL};
  memcpy(block->type, header.topology, strnlen(header.topology, MAX_STR_LENGTH));
  const int size = block->element_count * block->corner_count;
  block->nodes = NEW(int, size);
  if (size && ex_get_conn(database->id, EX_ELEM_BLOCK, id, block->nodes, NULL, NULL) < 0) return false;
  if (!renumber(block->nodes, size, database->nodes.count)) return false;

  for (int i = 0; i < block->element_count; i++) database->element_blocks[first_element + i] = index;
  for (int i = 0; i < size; i++) {
    double *centroid = &database->elements.positions[3 * (first_element + i / block->corner_count)];
    const double *corner = &database->nodes.positions[3 * block->nodes[i]];
    for (int axis = 0; axis < 3; axis++) centroid[axis] += corner[axis] / block->corner_count;
  }
  return true;
}

static bool read_blocks(Database *database) {
  if (!read_count(database, EX_INQ_ELEM_BLK, &database->block_count)) return false;
  database->blocks = NEW(DatabaseBlock, database->block_count);
  database->element_blocks = NEW(int, database->elements.count);
  int64_t *ids = NEW(int64_t, database->block_count);
  bool ok = database->block_count == 0 || ex_get_ids(database->id, EX_ELEM_BLOCK, ids) >= 0;
  int element_count = 0;
  for (int i = 0; ok && i < database->block_count; i++) {
    ok = read_block(database, i, ids[i], element_count);
    element_count += database->blocks[i].element_count;
  }
  free(ids);
  return ok && element_count == database->elements.count;
}

static bool read_set(const Database *database, ex_entity_type type, int entity_count, DatabaseSet *set) {
  int factor_count = 0;
  if (ex_get_set_param(database->id, type, set->id, &set->count, &factor_count) < 0 || set->count < 0) return false;
  set->members = NEW(int, set->count);
  if (type == EX_SIDE_SET) set->sides = NEW(int, set->count);
  if (set->count && ex_get_set(database->id, type, set->id, set->members, set->sides) < 0) return false;
  return renumber(set->members, set->count, entity_count);
}

static bool read_sets(Database *database, Entities *entities, ex_inquiry count, ex_entity_type type) {
  if (!read_count(database, count, &entities->set_count)) return false;
  entities->sets = NEW(DatabaseSet, entities->set_count);
  if (entities->set_count == 0) return true;
  int64_t *ids = NEW(int64_t, entities->set_count);
  int variable_count = 0;
  bool ok = ex_get_ids(database->id, type, ids) >= 0 && ex_get_variable_param(database->id, type, &variable_count) >= 0;
  if (variable_count > 0) database->has_set_variables = true;
  for (int i = 0; ok && i < entities->set_count; i++) {
    entities->sets[i].id = ids[i];
    ok = read_set(database, type, entities->count, &entities->sets[i]);
  }
  free(ids);
  return ok;
}

static bool read_variable_names(Database *database, VariableKind kind) {
  int count = 0;
  if (ex_get_variable_param(database->id, variable_types[kind], &count) < 0 || count < 0) return false;
  database->variable_count[kind] = count;
  char **names = database->variable_names[kind] = NEW(char *, count);
  for (int i = 0; i < count; i++) names[i] = NEW(char, LONGEST_NAME + 1);
  return count == 0 || ex_get_variable_names(database->id, variable_types[kind], count, names) >= 0;
}

static bool read_steps(Database *database) {
  for (int kind = 0; kind < VARIABLE_KIND_COUNT; kind++)
    if (!read_variable_names(database, (VariableKind)kind)) return false;
  const int blocks = database->block_count, variables = database->variable_count[VARIABLE_ELEMENT];
  database->truth_table = NEW(int, (size_t)blocks *variables);
  if (blocks && variables &&
      ex_get_truth_table(database->id, EX_ELEM_BLOCK, blocks, variables, database->truth_table) < 0)
    return false;
  if (!read_count(database, EX_INQ_TIME, &database->step_count)) return false;
  database->times = NEW(double, database->step_count);
  return database->step_count == 0 || ex_get_all_times(database->id, database->times) >= 0;
}

static void read_model(NetcdfFile *file, void *context) {
  Database *database = context;
  int word_size = sizeof(double), stored_word_size = 0;
  float version = 0;
  char *path = realpath(database->path, NULL); // which NetCDF cannot take for a URL
  if (path)
    database->id =
        ex_open(path, EX_READ | EX_MAPS_INT64_API | EX_IDS_INT64_API, &word_size, &stored_word_size, &version);
  free(path);
  const bool ok = database->id >= 0 && ex_set_max_name_length(database->id, LONGEST_NAME) >= 0 &&
                  read_ids(database, &database->nodes, EX_INQ_NODES, EX_NODE_MAP) && read_coordinates(database) &&
                  read_ids(database, &database->elements, EX_INQ_ELEM, EX_ELEM_MAP) && read_blocks(database) &&
                  read_sets(database, &database->nodes, EX_INQ_NODE_SETS, EX_NODE_SET) &&
                  read_sets(database, &database->elements, EX_INQ_SIDE_SETS, EX_SIDE_SET) && read_steps(database);
  if (!ok) netcdf_damaged(file, "its mesh or its list of variables makes no sense");
}

// The mesh reader's way of opening a file refuses truncated ones, which Exodus would read as zeros.
bool database_open(Database *database, const char *path, Diagnostics *errors) {
  *database = (Database){.path = path, .id = -1};
  Bytes bytes;
  if (!mapped_file_open(path, (Location){"fissura-diff", 0}, &bytes, errors)) return false;
  NetcdfFile file;
  const bool ok = netcdf_open(&file, path, bytes, read_model, database, errors);
  netcdf_close(&file);
  mapped_file_close(bytes);
  return ok;
}

static void clear_entities(Entities *entities) {
  for (int i = 0; i < entities->set_count; i++) {
    free(entities->sets[i].members);
    free(entities->sets[i].sides);
  }
  free(entities->sets);
  free(entities->ids);
  free(entities->positions);
}

void database_close(Database *database) {
  if (database->id >= 0) ex_close(database->id);
  clear_entities(&database->nodes);
  clear_entities(&database->elements);
  for (int i = 0; i < database->block_count; i++) free(database->blocks[i].nodes);
  for (int kind = 0; kind < VARIABLE_KIND_COUNT; kind++) {
    for (int i = 0; i < database->variable_count[kind]; i++) free(database->variable_names[kind][i]);
    free(database->variable_names[kind]);
  }
  free(database->blocks);
  free(database->element_blocks);
  free(database->times);
  free(database->truth_table);
}

int database_value_count(const Database *database, VariableKind kind) {
  return kind == VARIABLE_GLOBAL ? 1 : kind == VARIABLE_NODAL ? database->nodes.count : database->elements.count;
}

static bool block_has_variable(const Database *database, int block, int variable) {
  return database->truth_table[(size_t)block * database->variable_count[VARIABLE_ELEMENT] + variable];
}

bool database_has_value(const Database *database, VariableKind kind, int variable, int entity) {
  return kind != VARIABLE_ELEMENT || block_has_variable(database, database->element_blocks[entity], variable);
}

bool database_read(const Database *database, VariableKind kind, int variable, int step, double *values,
                   Diagnostics *errors) {
  bool ok = true;
  if (kind == VARIABLE_GLOBAL) {
    double *all = NEW(double, database->variable_count[kind]);
    ok = ex_get_var(database->id, step + 1, EX_GLOBAL, 1, 0, database->variable_count[kind], all) >= 0;
    values[0] = all[variable];
    free(all);
  } else if (kind == VARIABLE_NODAL && database->nodes.count > 0) {
    ok = ex_get_var(database->id, step + 1, EX_NODAL, variable + 1, 1, database->nodes.count, values) == 0;
  }
  for (int i = 0; ok && kind == VARIABLE_ELEMENT && i < database->block_count; i++) {
    const DatabaseBlock *block = &database->blocks[i];
    if (block->element_count > 0 && block_has_variable(database, i, variable))
      ok = ex_get_var(database->id, step + 1, EX_ELEM_BLOCK, variable + 1, block->id, block->element_count,
                      values + block->first_element) == 0;
  }
  if (!ok)
    diagnostics_error(errors, (Location){database->path, 0},
                      "%s cannot be read at step %d; copy or write the file again",
                      database->variable_names[kind][variable], step + 1);
  return ok;
}

const int *database_corners(const Database *database, int element, int *count) {
  const DatabaseBlock *block = &database->blocks[database->element_blocks[element]];
  *count = block->corner_count;
  return block->nodes + (element - block->first_element) * block->corner_count;
}
