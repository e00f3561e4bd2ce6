#include "app/mesh/formats/exodus/exodus_fields.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "app/mesh/repair/centres.h"
#include "app/mesh/sets/labels.h"
#include "app/support/memory.h"

// Of the mesh's size and a node's distance from the origin: enough for single precision.
static const double SAME_PLACE = 1e-6;

struct ExodusFields {
  NetcdfFile file;
  const Mesh *mesh;
  unsigned char *used; // per node
  int node_count, step_count, variable_count;
  double *times;
  char **names;
};

// Returns the file's count. It may lack the nodes that were added to tie hanging ones.
static int check_same_nodes(NetcdfFile *file, const Mesh *mesh) {
  const int count = netcdf_count(file, "num_nodes");
  if (count != mesh->node_count && count != mesh->node_count - mesh->centre_count)
    netcdf_fail(file, "the file is on another mesh: it has %d nodes, not %d; use one mesh for both", count,
                mesh->node_count);
  double *points = netcdf_coordinates(file, count), lower[3], upper[3];
  const double size = mesh_extent(mesh, lower, upper);
  for (int node = 0; node < count && !file->failed; node++)
    for (int axis = 0; axis < mesh->dimension; axis++) {
      const double ours = mesh_node_point(mesh, node)[axis], theirs = points[3 * (size_t)node + axis];
      if (!(fabs(ours - theirs) <= SAME_PLACE * (size + fabs(ours))))
        netcdf_fail(file, "the file is on another mesh: node %" PRId64 " has %c = %g, not %g; use one mesh for both",
                    mesh->node_ids[node], 'x' + axis, theirs, ours);
    }
  free(points);
  return count;
}

static void read_catalogue(NetcdfFile *file, void *context) {
  ExodusFields *fields = context;
  fields->node_count = check_same_nodes(file, fields->mesh);
  fields->step_count = netcdf_count(file, "time_step");
  fields->variable_count = netcdf_count(file, "num_nod_var");
  if (fields->step_count == 0 || (fields->variable_count == 0 && netcdf_count(file, "num_elem_var") == 0))
    netcdf_fail(file, "the file has no %s; name a file of results rather than a bare mesh",
                fields->step_count ? "nodal variables" : "time steps");
  fields->times = netcdf_reals(file, "time_whole", (size_t)fields->step_count);
  fields->names = netcdf_names(file, "name_nod_var", fields->variable_count);
  for (int step = 0; fields->times && step < fields->step_count; step++)
    if (!(fabs(fields->times[step]) < MESH_LARGEST_VALUE)) netcdf_damaged(file, "step %d has no time", step + 1);
}

ExodusFields *exodus_fields_open(const char *path, const Mesh *mesh, Location where, Diagnostics *diagnostics) {
  Bytes bytes;
  if (!mapped_file_open(path, where, &bytes, diagnostics)) return NULL;
  ExodusFields *fields = NEW(ExodusFields, 1);
  *fields = (ExodusFields){.mesh = mesh, .used = mesh_used_nodes(mesh)};
  const bool opened = netcdf_open(&fields->file, path, bytes, read_catalogue, fields, diagnostics);
  mapped_file_close(bytes);
  if (opened) return fields;
  exodus_fields_close(fields);
  return NULL;
}

void exodus_fields_close(ExodusFields *fields) {
  if (!fields) return;
  netcdf_close(&fields->file);
  free(fields->used);
  free(fields->times);
  free((void *)fields->names);
  free(fields);
}

const double *exodus_fields_times(const ExodusFields *fields, int *count) {
  *count = fields->step_count;
  return fields->times;
}

NetcdfFile *exodus_fields_file(ExodusFields *fields) {
  return &fields->file;
}

int exodus_fields_find_name(const char *const *names, int count, const char *variable) {
  int loose = -1;
  for (int i = 0; i < count; i++) {
    if (strcmp(names[i], variable) == 0) return i;
    if (loose < 0 && strcasecmp(names[i], variable) == 0) loose = i;
  }
  return loose;
}

static void refuse_name(const ExodusFields *fields, const char *variable, Location where, Diagnostics *diagnostics) {
  char *advice = fields->variable_count > 0
                     ? names_advice((const char *const *)fields->names, fields->variable_count, variable)
                     : memory_copy_text("it has element variables only");
  diagnostics_error(diagnostics, where, "'%s' has no nodal variable '%s'; %s", fields->file.where.file, variable,
                    advice);
  free(advice);
}

// Older files keep all their nodal variables in one array.
static double *read_values(NetcdfFile *file, int index, int step, int node_count) {
  const size_t leading[] = {(size_t)step, (size_t)index};
  if (netcdf_has(file, "vals_nod_var")) return netcdf_row(file, "vals_nod_var", 3, leading, (size_t)node_count);
  return netcdf_row(file, netcdf_numbered("vals_nod_var", index + 1).text, 2, leading, (size_t)node_count);
}

bool exodus_fields_read(ExodusFields *fields, const char *variable, int step, double *values, Location where,
                        Diagnostics *diagnostics) {
  NetcdfFile *file = &fields->file;
  const int index = exodus_fields_find_name((const char *const *)fields->names, fields->variable_count, variable);
  const bool has_step = step >= 0 && step < fields->step_count;
  if (index < 0) refuse_name(fields, variable, where, diagnostics);
  if (!has_step)
    diagnostics_error(diagnostics, where, "'%s' has no step %ld; its steps are 1 to %d, from time %g to %g",
                      file->where.file, step + 1L, fields->step_count, fields->times[0],
                      fields->times[fields->step_count - 1]);
  if (index < 0 || !has_step) return false;
  file->diagnostics = diagnostics;
  file->failed = false;
  double *row = read_values(file, index, step, fields->node_count);
  for (int node = 0; node < fields->node_count && !file->failed; node++) {
    values[node] = fields->used[node] ? row[node] : 0;
    if (!(fabs(values[node]) < MESH_LARGEST_VALUE))
      netcdf_fail(file, "%s has no value at node %" PRId64 " in step %d; use a step that was written in full", variable,
                  fields->mesh->node_ids[node], step + 1);
  }
  free(row);
  if (!file->failed && fields->node_count < fields->mesh->node_count) mesh_fill_centres(fields->mesh, 1, values);
  return !file->failed;
}
