#include "tools/diff/variables.h"

#include <exodusII.h>
#include <stdio.h>
#include <stdlib.h>

#include "app/support/memory.h"

static const ex_entity_type types[VARIABLE_KIND_COUNT] = {EX_GLOBAL,   EX_NODAL,    EX_ELEM_BLOCK,
                                                          EX_NODE_SET, EX_SIDE_SET, EX_ELEM_BLOCK};

const Grouping *variables_grouping(const Database *database, VariableKind kind) {
  if (kind == VARIABLE_GLOBAL || kind == VARIABLE_NODAL) return NULL;
  if (kind == VARIABLE_NODE_SET) return &database->node_sets;
  return kind == VARIABLE_SIDE_SET ? &database->side_sets : &database->blocks;
}

static void allocate_names(Variables *variables, int count) {
  variables->count = count;
  variables->names = NEW(char *, count);
  for (int i = 0; i < count; i++) variables->names[i] = NEW(char, LONGEST_NAME + 1);
}

static void clear(Variables *variables) {
  for (int i = 0; i < variables->count; i++) free(variables->names[i]);
  free(variables->names);
  free(variables->numbers);
}

static bool read_names(Database *database, VariableKind kind) {
  const Grouping *grouping = variables_grouping(database, kind);
  Variables *variables = &database->variables[kind];
  int count = 0;
  if (ex_get_variable_param(database->id, types[kind], &count) < 0 || count < 0) return false;
  allocate_names(variables, count);
  if (count > 0 && ex_get_variable_names(database->id, types[kind], count, variables->names) < 0) return false;
  const size_t size = grouping ? (size_t)grouping->count * count : 0;
  variables->numbers = NEW(int, size);
  if (size && ex_get_truth_table(database->id, types[kind], grouping->count, count, variables->numbers) < 0)
    return false;
  for (size_t i = 0; i < size; i++) variables->numbers[i] = variables->numbers[i] ? (int)(i % count) + 1 : 0;
  return true;
}

// Each block lists its own attributes. The first pass gathers the names, and the second, with `numbers`, finds them.
static bool read_attributes_of(int file, const Group *block, Variables *all, int *numbers) {
  Variables own = {0};
  allocate_names(&own, block->attribute_count);
  const bool ok = own.count == 0 || ex_get_attr_names(file, EX_ELEM_BLOCK, block->id, own.names) >= 0;
  for (int i = 0; ok && i < own.count; i++) {
    if (!*own.names[i]) snprintf(own.names[i], LONGEST_NAME, "attribute_%d", i + 1);
    const int index = variables_find(&(DiffSettings){0}, all, own.names[i]);
    if (index != NOT_FOUND && numbers) numbers[index] = i + 1;
    if (index != NOT_FOUND || numbers) continue;
    all->names = RESIZE(char *, all->names, all->count + 1);
    all->names[all->count++] = memory_copy_text(own.names[i]);
  }
  clear(&own);
  return ok;
}

static bool read_attribute_names(Database *database) {
  const Grouping *blocks = &database->blocks;
  Variables *all = &database->variables[VARIABLE_ATTRIBUTE];
  bool ok = true;
  for (int b = 0; ok && b < blocks->count; b++) ok = read_attributes_of(database->id, &blocks->groups[b], all, NULL);
  all->numbers = NEW(int, (size_t)blocks->count * all->count);
  for (int b = 0; ok && b < blocks->count; b++)
    ok = read_attributes_of(database->id, &blocks->groups[b], all, all->numbers + (size_t)b * all->count);
  return ok;
}

bool variables_read_names(Database *database) {
  for (VariableKind kind = 0; kind < VARIABLE_ATTRIBUTE; kind++)
    if (!read_names(database, kind)) return false;
  return read_attribute_names(database);
}

void variables_clear(Database *database) {
  for (int kind = 0; kind < VARIABLE_KIND_COUNT; kind++) clear(&database->variables[kind]);
}

int variables_find(const DiffSettings *settings, const Variables *variables, const char *name) {
  for (int i = 0; i < variables->count; i++)
    if (settings_same_name(settings, variables->names[i], name)) return i;
  return NOT_FOUND;
}

int variables_entry_count(const Database *database, VariableKind kind) {
  const Grouping *grouping = variables_grouping(database, kind);
  return grouping ? grouping->entry_count : kind == VARIABLE_NODAL ? database->nodes.count : 1;
}

static int number_in(const Variables *variables, int group, int variable) {
  return variables->numbers[(size_t)group * variables->count + variable];
}

bool variables_has_value(const Database *database, VariableKind kind, int variable, int entry) {
  const Grouping *grouping = variables_grouping(database, kind);
  return !grouping || number_in(&database->variables[kind], grouping->group_of[entry], variable) > 0;
}

static bool read_global(const Database *database, int variable, int step, double *value) {
  const int count = database->variables[VARIABLE_GLOBAL].count;
  double *all = NEW(double, count);
  const bool ok = ex_get_var(database->id, step + 1, EX_GLOBAL, 1, 0, count, all) >= 0;
  *value = all[variable];
  free(all);
  return ok;
}

static bool read_values(const Database *database, VariableKind kind, int variable, int step, double *values) {
  const int file = database->id, nodes = database->nodes.count;
  if (kind == VARIABLE_GLOBAL) return read_global(database, variable, step, values);
  if (kind == VARIABLE_NODAL)
    return nodes == 0 || ex_get_var(file, step + 1, EX_NODAL, variable + 1, 1, nodes, values) == 0;
  const Grouping *grouping = variables_grouping(database, kind);
  for (int g = 0; g < grouping->count; g++) {
    const Group *group = &grouping->groups[g];
    const int number = number_in(&database->variables[kind], g, variable);
    if (group->count == 0 || number == 0) continue;
    double *own = values + group->first;
    if (kind == VARIABLE_ATTRIBUTE ? ex_get_one_attr(file, EX_ELEM_BLOCK, group->id, number, own)
                                   : ex_get_var(file, step + 1, types[kind], number, group->id, group->count, own))
      return false;
  }
  return true;
}

bool variables_read(const Database *database, VariableKind kind, int variable, int step, double *values,
                    Diagnostics *errors) {
  if (read_values(database, kind, variable, step, values)) return true;
  diagnostics_error(errors, (Location){.file = database->path}, "%s cannot be read; copy or write the file again",
                    database->variables[kind].names[variable]);
  return false;
}
