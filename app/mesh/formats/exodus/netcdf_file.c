#include "app/mesh/formats/exodus/netcdf_file.h"

#include <netcdf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/mesh.h"
#include "app/support/memory.h"

enum { MAX_RANK = 3 };

typedef struct {
  int id, rank;
  size_t lengths[MAX_RANK];
  double size; // which cannot overflow
} Variable;

NetcdfName netcdf_numbered(const char *stem, int number) {
  NetcdfName name;
  snprintf(name.text, sizeof name.text, "%s%d", stem, number);
  return name;
}

void netcdf_fail(NetcdfFile *file, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *message = memory_format_list(format, arguments);
  va_end(arguments);
  if (!file->failed) diagnostics_error(file->diagnostics, file->where, "%s", message);
  file->failed = true;
  free(message);
}

void netcdf_damaged(NetcdfFile *file, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *symptom = memory_format_list(format, arguments);
  netcdf_fail(file, "the file is damaged or is not Exodus II: %s; copy or export it again", symptom);
  va_end(arguments);
  free(symptom);
}

int netcdf_count(NetcdfFile *file, const char *dimension) {
  int id = 0;
  size_t length = 0;
  if (file->failed || nc_inq_dimid(file->id, dimension, &id) != NC_NOERR) return 0;
  if (nc_inq_dimlen(file->id, id, &length) != NC_NOERR || length > file->most_values)
    netcdf_damaged(file, "%s is %zu, more than a file of this size can hold", dimension, length);
  if (length > MESH_MAX_CELLS)
    netcdf_fail(file, "%s is %zu, over the limit of %d; use a coarser mesh", dimension, length, MESH_MAX_CELLS);
  return file->failed ? 0 : (int)length;
}

bool netcdf_has(const NetcdfFile *file, const char *variable) {
  int id = 0;
  return !file->failed && nc_inq_varid(file->id, variable, &id) == NC_NOERR;
}

static bool find_variable(NetcdfFile *file, const char *name, Variable *variable) {
  int dimensions[MAX_RANK];
  *variable = (Variable){.size = 1};
  bool found = !file->failed && nc_inq_varid(file->id, name, &variable->id) == NC_NOERR &&
               nc_inq_varndims(file->id, variable->id, &variable->rank) == NC_NOERR && variable->rank <= MAX_RANK &&
               nc_inq_vardimid(file->id, variable->id, dimensions) == NC_NOERR;
  for (int i = 0; found && i < variable->rank; i++) {
    found = nc_inq_dimlen(file->id, dimensions[i], &variable->lengths[i]) == NC_NOERR;
    variable->size *= (double)variable->lengths[i];
  }
  if (!found) netcdf_damaged(file, "it has no array %s", name);
  return found;
}

static bool check_size(NetcdfFile *file, const char *name, bool agrees, double size) {
  if (!agrees || size > (double)file->most_values) netcdf_damaged(file, "%s has the wrong size", name);
  return !file->failed;
}

static bool find_sized(NetcdfFile *file, const char *name, size_t count, Variable *variable) {
  return find_variable(file, name, variable) && check_size(file, name, variable->size == (double)count, variable->size);
}

// Returns the values, or frees them if they could not be read.
static void *keep_if_read(NetcdfFile *file, const char *name, void *values, int status) {
  if (status == NC_NOERR) return values;
  netcdf_damaged(file, "%s cannot be read (%s)", name, nc_strerror(status));
  free(values);
  return NULL;
}

int64_t *netcdf_integers(NetcdfFile *file, const char *variable, size_t count) {
  _Static_assert(sizeof(long long) == sizeof(int64_t), "NetCDF's widest integer is ours");
  Variable found;
  if (!find_sized(file, variable, count, &found)) return NULL;
  void *values = NEW(int64_t, count);
  return keep_if_read(file, variable, values, nc_get_var_longlong(file->id, found.id, values));
}

int *netcdf_indices(NetcdfFile *file, const char *variable, size_t count, int limit) {
  Variable found;
  if (!find_sized(file, variable, count, &found)) return NULL;
  int *values = NEW(int, count);
  values = keep_if_read(file, variable, values, nc_get_var_int(file->id, found.id, values));
  for (size_t i = 0; values && i < count; i++) {
    if (values[i] < 1 || values[i] > limit) {
      netcdf_damaged(file, "%s holds %d, which is not between 1 and %d", variable, values[i], limit);
      free(values);
      return NULL;
    }
    values[i]--;
  }
  return values;
}

double *netcdf_reals(NetcdfFile *file, const char *variable, size_t count) {
  Variable found;
  if (!find_sized(file, variable, count, &found)) return NULL;
  double *values = NEW(double, count);
  return keep_if_read(file, variable, values, nc_get_var_double(file->id, found.id, values));
}

double *netcdf_row(NetcdfFile *file, const char *variable, int rank, const size_t *leading, size_t count) {
  Variable found;
  if (!find_variable(file, variable, &found) ||
      !check_size(file, variable, found.rank == rank && found.lengths[rank - 1] == count, (double)count))
    return NULL;
  size_t start[MAX_RANK] = {0}, lengths[MAX_RANK] = {1, 1, 1};
  memcpy(start, leading, (size_t)(rank - 1) * sizeof *start);
  lengths[rank - 1] = count;
  double *values = NEW(double, count);
  return keep_if_read(file, variable, values, nc_get_vara_double(file->id, found.id, start, lengths, values));
}

char **netcdf_names(NetcdfFile *file, const char *variable, int count) {
  Variable found = {0};
  char *packed = NULL;
  if (count > 0 && netcdf_has(file, variable) && find_variable(file, variable, &found) &&
      check_size(file, variable, found.rank == 2 && found.lengths[0] == (size_t)count, found.size)) {
    packed = NEW(char, found.size);
    packed = keep_if_read(file, variable, packed, nc_get_var_text(file->id, found.id, packed));
  }
  const size_t width = packed ? found.lengths[1] : 0;
  char **names = file->failed ? NULL : memory_zeroed((size_t)count, sizeof(char *) + width + 1);
  for (int i = 0; names && i < count; i++) {
    char *name = (char *)(names + count) + (size_t)i * (width + 1);
    if (packed) memcpy(name, packed + (size_t)i * width, width);
    for (size_t end = strlen(name); end > 0 && name[end - 1] == ' ';) name[--end] = '\0';
    names[i] = name + strspn(name, " ");
  }
  free(packed);
  return names;
}

char *netcdf_text_attribute(const NetcdfFile *file, const char *variable, const char *attribute) {
  int id = 0;
  nc_type type = NC_NAT;
  size_t length = 0;
  if (file->failed || nc_inq_varid(file->id, variable, &id) != NC_NOERR ||
      nc_inq_att(file->id, id, attribute, &type, &length) != NC_NOERR || length > file->most_values)
    return memory_copy_text("");
  char *string = NULL;
  if (type == NC_STRING && length == 1 && nc_get_att_string(file->id, id, attribute, &string) == NC_NOERR) {
    char *text = memory_copy_text(string ? string : "");
    nc_free_string(1, &string);
    return text;
  }
  char *text = NEW(char, length + 1);
  if (type == NC_CHAR) nc_get_att_text(file->id, id, attribute, text);
  return text;
}

double *netcdf_coordinates(NetcdfFile *file, int node_count) {
  static const char *const names[] = {"coordx", "coordy", "coordz"};
  const int dimension = netcdf_count(file, "num_dim");
  if (dimension != 2 && dimension != 3)
    netcdf_fail(file, "the file has %d coordinates per node; use an Exodus II mesh with 2 or 3", dimension);
  double *points = NULL;
  for (int axis = 0; axis < dimension && !file->failed; axis++) {
    double *values = netcdf_has(file, "coord")
                         ? netcdf_row(file, "coord", 2, &(size_t){(size_t)axis}, (size_t)node_count)
                         : netcdf_reals(file, names[axis], (size_t)node_count);
    if (values && !points) points = NEW(double, 3 * (size_t)node_count);
    for (size_t node = 0; values && node < (size_t)node_count; node++) points[3 * node + axis] = values[node];
    free(values);
  }
  if (!file->failed) return points;
  free(points);
  return NULL;
}
