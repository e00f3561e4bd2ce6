#include "app/mesh/formats/exodus/exodus_cell_values.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "app/mesh/formats/exodus/exodus_fields.h"
#include "app/mesh/sets/labels.h"
#include "app/mesh/traversal.h"

typedef struct {
  uint64_t key;
  int cell;
} CellKey;

typedef struct {
  NetcdfFile *file;
  const Mesh *mesh;
  const char *variable;
  int index, step;
  CellKey *keys; // sorted
  double *values;
} Reading;

static int compare_keys(const void *first, const void *second) {
  const CellKey *a = first, *b = second;
  return (a->key > b->key) - (a->key < b->key);
}

// An element of higher order lists its corners first. Gives the first of the cells that it is or was split into, or
// NULL for one such as a beam.
static const CellKey *find_cell(const Reading *r, const int *nodes, int count) {
  for (int corners = count < MAX_CELL_NODES ? count : MAX_CELL_NODES; corners > r->mesh->dimension; corners--) {
    const CellKey key = {.key = mesh_corners_key(nodes, corners)};
    const CellKey *found = bsearch(&key, r->keys, (size_t)r->mesh->cell_count, sizeof key, compare_keys);
    while (found && found > r->keys && found[-1].key == key.key) found--;
    if (found) return found;
  }
  return NULL;
}

// Returns how many cells the block's elements make.
static int read_block(const Reading *r, int number) {
  char name[64];
  snprintf(name, sizeof name, "vals_elem_var%deb%d", r->index + 1, number);
  const size_t count = (size_t)netcdf_count(r->file, netcdf_numbered("num_el_in_blk", number).text);
  const int width = netcdf_count(r->file, netcdf_numbered("num_nod_per_el", number).text);
  if (count == 0 || width == 0) return 0;
  int *nodes = netcdf_indices(r->file, netcdf_numbered("connect", number).text, count * width, r->mesh->node_count);
  double *row = netcdf_has(r->file, name) ? netcdf_row(r->file, name, 2, (size_t[]){(size_t)r->step}, count) : NULL;
  int found = 0;
  for (size_t e = 0; !r->file->failed && e < count; e++) {
    const CellKey *key = find_cell(r, nodes + e * width, width);
    for (const CellKey *part = key; part && part < r->keys + r->mesh->cell_count && part->key == key->key;
         part++, found++)
      if (row) r->values[part->cell] = row[e];
    if (key && row && !(fabs(row[e]) < MESH_LARGEST_VALUE))
      netcdf_fail(r->file, "%s lacks values in this step; use a step that was written in full", r->variable);
  }
  free(nodes);
  free(row);
  return found;
}

static void read_elements(Reading *r) {
  const Mesh *mesh = r->mesh;
  r->keys = NEW(CellKey, mesh->cell_count);
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block) r->keys[cell] = (CellKey){.key = mesh_cell_key(mesh, block, cell), .cell = cell};
  qsort(r->keys, (size_t)mesh->cell_count, sizeof *r->keys, compare_keys);
  long found = 0;
  for (int number = 1; number <= netcdf_count(r->file, "num_el_blk"); number++) found += read_block(r, number);
  if (found < mesh->cell_count)
    netcdf_fail(r->file, "the file is on another mesh: it has only %ld of the %d cells; use one mesh for both", found,
                mesh->cell_count);
  free(r->keys);
}

static void average_nodes(const Reading *r, ExodusFields *fields, Location where) {
  double *nodal = NEW(double, r->mesh->node_count);
  if (exodus_fields_read(fields, r->variable, r->step, nodal, where, r->file->diagnostics))
    EACH_BLOCK (block, r->mesh)
      EACH_CELL (cell, block) {
        const int count = cell_shapes[block->type].node_count;
        r->values[cell] = 0;
        for (int a = 0; a < count; a++) r->values[cell] += nodal[mesh_cell_nodes(block, cell)[a]] / count;
      }
  free(nodal);
}

static void read_variable(Reading *r, ExodusFields *fields, Location where) {
  const int elemental = netcdf_count(r->file, "num_elem_var"), nodal = netcdf_count(r->file, "num_nod_var");
  char **element_names = netcdf_names(r->file, "name_elem_var", elemental);
  char **node_names = netcdf_names(r->file, "name_nod_var", nodal);
  const int count = r->file->failed ? 0 : elemental + nodal;
  const char **names = NEW(const char *, count);
  for (int k = 0; k < count; k++) names[k] = k < elemental ? element_names[k] : node_names[k - elemental];
  r->index = exodus_fields_find_name(names, count, r->variable);
  if (r->index >= elemental) {
    average_nodes(r, fields, where);
  } else if (r->index >= 0) {
    read_elements(r);
  } else if (count > 0) {
    char *advice = names_advice(names, count, r->variable);
    diagnostics_error(r->file->diagnostics, where, "'%s' has no variable '%s'; %s", r->file->where.file, r->variable,
                      advice);
    free(advice);
  }
  free((void *)names);
  free((void *)element_names);
  free((void *)node_names);
}

double *exodus_cell_values(const char *path, const char *variable, int step, const Mesh *mesh, Location where,
                           Diagnostics *diagnostics) {
  Reading r = {.mesh = mesh, .variable = variable, .values = NEW(double, mesh->cell_count)};
  for (int cell = 0; cell < mesh->cell_count; cell++) r.values[cell] = NAN;
  ExodusFields *fields = exodus_fields_open(path, mesh, where, diagnostics);
  if (!fields) return r.values;
  int step_count;
  exodus_fields_times(fields, &step_count);
  r.file = exodus_fields_file(fields);
  r.step = step < 0 ? step_count + step : step;
  if (r.step >= 0 && r.step < step_count)
    read_variable(&r, fields, where);
  else
    diagnostics_error(diagnostics, where, "the file has no step %d; choose from 0 to %d, or -1 for the last", step,
                      step_count - 1);
  exodus_fields_close(fields);
  return r.values;
}
