#include "tools/diff/database.h"

#include <exodusII.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/formats/exodus/netcdf_file.h"
#include "app/support/memory.h"
#include "tools/diff/groups.h"
#include "tools/diff/variables.h"

static bool read_count(const Database *database, ex_inquiry what, int *count) {
  const int64_t number = ex_inquire_int(database->id, what);
  if (number < 0 || number > INT_MAX / 3) return false;
  *count = (int)number;
  return true;
}

static bool read_ids(const Database *database, Entities *entities, ex_inquiry count, ex_entity_type map) {
  if (!read_count(database, count, &entities->count)) return false;
  entities->ids = NEW(int64_t, entities->count);
  entities->positions = NEW(double, 3 * entities->count);
  return entities->count == 0 || ex_get_id_map(database->id, map, entities->ids) >= 0;
}

// Exodus 6 would leave an axis at zero, with success, if it is the file's first array.
static bool read_coordinates(NetcdfFile *file, Database *database) {
  static const char *const names[] = {"coordx", "coordy", "coordz"};
  if (!read_count(database, EX_INQ_DIM, &database->dimension) || database->dimension > 3) return false;
  const size_t count = (size_t)database->nodes.count;
  for (size_t axis = 0; count > 0 && axis < (size_t)database->dimension && !file->failed; axis++) {
    double *values =
        netcdf_has(file, "coord") ? netcdf_row(file, "coord", 2, &axis, count) : netcdf_reals(file, names[axis], count);
    for (size_t node = 0; values && node < count; node++) database->nodes.positions[3 * node + axis] = values[node];
    free(values);
  }
  return !file->failed;
}

static bool read_times(Database *database) {
  if (!read_count(database, EX_INQ_TIME, &database->step_count)) return false;
  database->times = NEW(double, database->step_count);
  return database->step_count == 0 || ex_get_all_times(database->id, database->times) >= 0;
}

// Each program that wrote to the file has left a record of four strings, of which the first is its name.
static bool is_from_fissura(const Database *database) {
  enum { MOST_RECORDS = 64, STRINGS = 4 };
  char text[MOST_RECORDS][STRINGS][LONGEST_NAME + 1] = {{{0}}}, *records[MOST_RECORDS][STRINGS];
  int count = 0;
  if (!read_count(database, EX_INQ_QA, &count) || count == 0 || count > MOST_RECORDS) return false;
  for (int i = 0; i < count; i++)
    for (int k = 0; k < STRINGS; k++) records[i][k] = text[i][k];
  if (ex_get_qa(database->id, records) < 0) return false;
  while (count > 0 && strcmp(records[count - 1][0], "Fissura") != 0) count--;
  return count > 0;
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
                  read_ids(database, &database->nodes, EX_INQ_NODES, EX_NODE_MAP) && read_coordinates(file, database) &&
                  read_ids(database, &database->elements, EX_INQ_ELEM, EX_ELEM_MAP) && groups_read(database) &&
                  variables_read_names(database) && read_times(database);
  database->from_fissura = ok && is_from_fissura(database);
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

void database_close(Database *database) {
  if (database->id >= 0) ex_close(database->id);
  free(database->nodes.ids);
  free(database->nodes.positions);
  free(database->elements.ids);
  free(database->elements.positions);
  groups_clear(database);
  variables_clear(database);
  free(database->times);
}

const Group *database_block(const Database *database, int element) {
  return &database->blocks.groups[database->blocks.group_of[element]];
}

const int *database_corners(const Database *database, int element) {
  const Group *block = database_block(database, element);
  return block->nodes + (element - block->first) * block->corner_count;
}
