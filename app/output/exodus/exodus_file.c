#include "app/output/exodus/exodus_file.h"

#include <errno.h>
#include <exodusII.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "app/output/exodus/exodus_labels.h"
#include "app/output/exodus/exodus_model.h"
#include "app/output/exodus/exodus_netcdf.h"
#include "app/output/exodus/exodus_records.h"
#include "app/output/results_files.h"
#include "app/support/memory.h"

// A 64-bit-offset NetCDF file starts with these four bytes, then its number of records as a big-endian 32-bit integer.
static const char signature[4] = {'C', 'D', 'F', 2};

typedef struct {
  int id, first_cell, cell_count;
} BlockRange;

struct ExodusFile {
  char *path;
  char *local_path; // starts with / or ./, so that NetCDF takes it for nothing but a file
  int exodus;       // negative while Exodus does not have the file open
  int descriptor;   // ours, for what Exodus cannot do
  ExodusMark mark;
  int node_count, cell_count, block_count, column_count, nodal_count, element_count;
  BlockRange *blocks;
};

ExodusFile *exodus_file_new(const char *path) {
  ExodusFile *file = NEW(ExodusFile, 1);
  *file = (ExodusFile){.path = memory_copy_text(path),
                       .local_path = memory_format("%s%s", path[0] == '/' ? "" : "./", path),
                       .exodus = -1,
                       .descriptor = -1};
  return file;
}

void exodus_file_set_layout(ExodusFile *file, const ResultsLayout *layout) {
  const Mesh *mesh = layout->mesh;
  file->node_count = mesh->node_count;
  file->cell_count = mesh->cell_count;
  file->block_count = mesh->block_count;
  file->column_count = layout->columns.count;
  file->nodal_count = results_plotted_fields(layout).count;
  file->element_count = layout->element.count;
  file->blocks = RESIZE(BlockRange, file->blocks, mesh->block_count);
  ExodusLabels labels = exodus_labels(mesh, GROUP_BLOCKS);
  for (int i = 0; i < mesh->block_count; i++)
    file->blocks[i] = (BlockRange){labels.ids[i], mesh->blocks[i].first_cell, mesh->blocks[i].cell_count};
  exodus_labels_free(&labels);
}

// Exodus passes on the system's error numbers; its own and NetCDF's lie outside their range.
static bool fail_with_cause(void) {
  enum { FIRST_EXODUS_CODE = 1000 };
  const char *message = NULL, *function = NULL;
  int code = 0;
  ex_get_err(&message, &function, &code);
  if (code > 0 && code < FIRST_EXODUS_CODE) errno = code;
  if (errno == 0) errno = EIO;
  return false;
}

static bool attach(ExodusFile *file, int mode) {
  int word_size = sizeof(double), stored_word_size = 0;
  float version = 0;
  file->exodus = ex_open(file->local_path, mode, &word_size, &stored_word_size, &version);
  if (file->exodus >= 0 && mode == EX_WRITE && !exodus_stop_sharing(file->exodus, file->local_path)) file->exodus = -1;
  return file->exodus >= 0;
}

static bool detach(ExodusFile *file) {
  const bool closed = file->exodus < 0 || ex_close(file->exodus) >= 0;
  file->exodus = -1;
  return closed || fail_with_cause();
}

static bool flush(ExodusFile *file) {
  struct stat status;
  if (ex_update(file->exodus) < 0) return fail_with_cause();
  if (fstat(file->descriptor, &status) != 0) return false;
  file->mark.size = status.st_size;
  return true;
}

// These would overrule the format that ex_create is asked for, and recovery and live viewers depend on that format.
static void ignore_format_variables(void) {
  static const char *const names[] = {"EXODUS_NETCDF4", "EXODUS_NETCDF5", "EXODUS_LARGE_MODEL", NULL};
  for (int i = 0; names[i]; i++) unsetenv(names[i]);
}

bool exodus_file_create(ExodusFile *file, const ResultsLayout *layout, Diagnostics *diagnostics) {
  // A new file leaves a viewer that has the old one open in peace, and ext4 flushes a truncated file on closing.
  // A symbolic link, as to a scratch disk, is followed instead.
  struct stat status;
  if (lstat(file->path, &status) == 0 && S_ISREG(status.st_mode)) (void)results_file_remove(file->path);
  int word_size = sizeof(double), stored_word_size = sizeof(double);
  ignore_format_variables();
  errno = 0;
  file->exodus = ex_create(file->local_path, EX_CLOBBER | EX_LARGE_MODEL, &word_size, &stored_word_size);
  if (file->exodus < 0 || !exodus_put_model(file->exodus, layout, file->path, diagnostics)) return fail_with_cause();
  file->descriptor = open(file->path, O_RDWR | O_CLOEXEC);
  return file->descriptor >= 0 && flush(file);
}

static bool has_time(const ExodusFile *file, int64_t step, double expected) {
  double time = 0;
  return step <= ex_inquire_int(file->exodus, EX_INQ_TIME) && ex_get_time(file->exodus, (int)step, &time) >= 0 &&
         time == expected;
}

static const char *fault_of_contents(const ExodusFile *file, const ResultsLayout *layout, ExodusMark mark) {
  if (!exodus_holds_model(file->exodus, layout))
    return "it holds another mesh or other variables; give the earlier run's input and files";
  if (mark.step_count > 0 && !has_time(file, mark.step_count, mark.last_time))
    return "it lacks steps that the run finished; put back the run's own file";
  return NULL;
}

static bool has_other_format(const char start[sizeof signature]) {
  return memcmp(start, "\x89HDF", 4) == 0 || memcmp(start, "CDF\1", 4) == 0 || memcmp(start, "CDF\5", 4) == 0;
}

bool exodus_file_open_stored(ExodusFile *file, ExodusMark mark, int *nodal_count, Diagnostics *diagnostics) {
  struct stat status;
  char start[sizeof signature];
  file->descriptor = open(file->path, O_RDWR | O_CLOEXEC);
  if (file->descriptor < 0 || fstat(file->descriptor, &status) != 0)
    return results_refuse_recovery(diagnostics, file->path, "%s; put back the run's own file", strerror(errno));
  const bool started = read(file->descriptor, start, sizeof start) == sizeof start;
  if (started && has_other_format(start))
    return results_refuse_recovery(diagnostics, file->path,
                                   "it is not in NetCDF's 64-bit-offset format; put back the run's own file");
  // NetCDF would read the missing end of a file as zeros.
  if (status.st_size < mark.size || !started || memcmp(start, signature, sizeof start) != 0 || !attach(file, EX_READ) ||
      ex_get_variable_param(file->exodus, EX_NODAL, nodal_count) < 0)
    return results_refuse_recovery(diagnostics, file->path, "it is cut short or changed; put back the run's own file");
  file->mark.size = status.st_size;
  return true;
}

char *exodus_file_resolved_input(const ExodusFile *file) {
  return exodus_get_resolved_input(file->exodus);
}

bool exodus_file_inspect(ExodusFile *file, const ResultsLayout *layout, double last_time, ExodusMark *mark,
                         Diagnostics *diagnostics) {
  const char *fault = fault_of_contents(file, layout, *mark);
  if (!fault && ex_inquire_int(file->exodus, EX_INQ_TIME) == mark->step_count + 1 &&
      has_time(file, mark->step_count + 1, last_time))
    *mark = (ExodusMark){mark->step_count + 1, file->mark.size, last_time};
  (void)detach(file);
  return !fault || results_refuse_recovery(diagnostics, file->path, "%s", fault);
}

// Neither Exodus nor NetCDF can drop a record. The count goes first, so the file is whole at every moment.
bool exodus_file_rewind(ExodusFile *file, ExodusMark mark) {
  (void)detach(file);
  unsigned char count[4];
  for (unsigned i = 0; i < sizeof count; i++) count[i] = (unsigned char)((uint64_t)mark.step_count >> (24 - 8 * i));
  file->mark = mark;
  return results_file_write_at(file->descriptor, count, sizeof count, sizeof signature) &&
         ftruncate(file->descriptor, (off_t)mark.size) == 0;
}

static bool put_globals(const ExodusFile *file, int record, const ResultsStep *step) {
  double *values = NEW(double, file->column_count + 1);
  values[0] = step->step;
  for (int i = 0; i < file->column_count; i++) values[i + 1] = step->columns[i];
  const bool written = ex_put_time(file->exodus, record, &step->time) >= 0 &&
                       ex_put_var(file->exodus, record, EX_GLOBAL, 1, 0, file->column_count + 1, values) >= 0;
  free(values);
  return written;
}

// In the order in which they lie in the file.
static bool put_fields(const ExodusFile *file, int record, const ResultsStep *step) {
  for (int i = 0; i < file->nodal_count; i++) {
    const double *values = step->nodal + (size_t)i * (size_t)file->node_count;
    if (ex_put_var(file->exodus, record, EX_NODAL, i + 1, 1, file->node_count, values) < 0) return false;
  }
  for (const BlockRange *block = file->blocks; block < file->blocks + file->block_count; block++)
    for (int i = 0; i < file->element_count && block->cell_count > 0; i++) {
      const double *values = step->element + (size_t)i * (size_t)file->cell_count + block->first_cell;
      if (ex_put_var(file->exodus, record, EX_ELEM_BLOCK, i + 1, block->id, block->cell_count, values) < 0)
        return false;
    }
  return true;
}

bool exodus_file_append(ExodusFile *file, const ResultsStep *step) {
  const int record = (int)file->mark.step_count + 1;
  errno = 0;
  if (file->exodus < 0 && !attach(file, EX_WRITE)) return fail_with_cause();
  if (!put_globals(file, record, step) || !put_fields(file, record, step)) return fail_with_cause();
  if (!flush(file)) return false;
  file->mark.step_count = record;
  file->mark.last_time = step->time;
  return true;
}

ExodusMark exodus_file_mark(const ExodusFile *file) {
  return file->mark;
}

bool exodus_file_synchronise(const ExodusFile *file) {
  return results_file_synchronise(file->descriptor);
}

bool exodus_file_close(ExodusFile *file) {
  const bool detached = detach(file), closed = results_file_close(&file->descriptor);
  free(file->blocks);
  free(file->local_path);
  free(file->path);
  free(file);
  return detached && closed;
}
