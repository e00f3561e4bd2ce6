// Starts the files of a run afresh, or opens those of an earlier one.
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "app/output/csv_file.h"
#include "app/output/restart/restart_reader.h"
#include "app/output/results_state.h"
#include "app/support/memory.h"

static Results *new_results(const ResultsLayout *layout) {
  // Passing a limit on file size must be an error that we can report, like a full disk.
  (void)signal(SIGXFSZ, SIG_IGN);
  Results *results = NEW(Results, 1);
  results->paths = results_paths(layout->base);
  results->fields = field_store_new(&results->paths, layout);
  results->csv = -1;
  results->synchronised = time(NULL);
  return results;
}

static void set_layout(Results *results, const ResultsLayout *layout) {
  results->layout = *layout;
  results->restart = restart_writer_new(&results->paths, layout);
  results->column_count = layout->columns.count;
}

static bool all_replaceable(Results *results, Diagnostics *diagnostics) {
  for (int kind = 0; kind < FILE_KIND_COUNT; kind++)
    if (!results_succeeded(results, (FileKind)kind, results_file_replaceable(results->paths.of[kind]), diagnostics))
      return false;
  return true;
}

static bool lock(const Results *results, Diagnostics *diagnostics) {
  if (results_file_lock(results->csv)) return true;
  diagnostics_error(diagnostics, (Location){results->paths.of[FILE_CSV], 0},
                    "another run is writing these outputs; wait for it, or choose another Outputs/file_base");
  return false;
}

static ResultsStatus hand_over(Results *opened, bool succeeded, Results **results, Diagnostics *diagnostics) {
  *results = succeeded ? opened : NULL;
  if (succeeded) return RESULTS_OK;
  const ResultsStatus status = opened->failed ? RESULTS_WRITE_FAILED : RESULTS_REFUSED;
  (void)results_close(opened, diagnostics);
  return status;
}

// The older run's restart data goes first, so that it never pairs with new files.
static bool start_afresh(Results *results, const ResultsLayout *layout, Diagnostics *diagnostics) {
  char *const *paths = results->paths.of;
  set_layout(results, layout);
  // A path such as new/../mesh.e leads to an input only once its folders exist.
  if (!results_succeeded(results, FILE_EXODUS, results_file_make_folders(paths[FILE_EXODUS]), diagnostics) ||
      results_check(layout, diagnostics) != RESULTS_OK || !all_replaceable(results, diagnostics))
    return false;
  results->csv = open(paths[FILE_CSV], O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (!results_succeeded(results, FILE_CSV, results->csv >= 0, diagnostics) || !lock(results, diagnostics) ||
      !results_succeeded(results, FILE_RESTART, results_file_remove(paths[FILE_RESTART]), diagnostics) ||
      !results_succeeded(results, FILE_CSV,
                         csv_append_heading(results->csv, &results->csv_size, layout->columns) &&
                             ftruncate(results->csv, (off_t)results->csv_size) == 0,
                         diagnostics) ||
      !results_succeeded(results, results->fields.kind, field_store_create(&results->fields, layout, diagnostics),
                         diagnostics))
    return false;
  results->finished.exodus = field_store_mark(&results->fields);
  return true;
}

ResultsStatus results_create(const ResultsLayout *layout, Results **results, Diagnostics *diagnostics) {
  *results = NULL;
  if (results_check(layout, diagnostics) != RESULTS_OK) return RESULTS_REFUSED;
  Results *opened = new_results(layout);
  return hand_over(opened, start_afresh(opened, layout, diagnostics), results, diagnostics);
}

static bool inspect_csv(Results *results, int last_step, Diagnostics *diagnostics) {
  results->csv_size = csv_size_of_rows(results->csv, results->finished.row_count, last_step);
  return results->csv_size >= 0 ||
         results_refuse_recovery(diagnostics, results->paths.of[FILE_CSV],
                                 "it lacks the rows up to step %d; put back the run's own file", last_step);
}

// The Exodus file has the first of the restart data's nodal fields.
static bool read_last_step(Results *results, const ResultsLayout *layout, ResultsStep *last, Diagnostics *diagnostics) {
  const char *path = results->paths.of[FILE_RESTART];
  RestartContents contents;
  int plotted = 0;
  if (restart_read(path, layout, last, &contents, diagnostics) &&
      field_store_open_stored(&results->fields, contents.mark.exodus, &plotted, diagnostics)) {
    const NameList nodal = contents.lists[LIST_NODAL];
    const ResultsLayout stored = {.columns = contents.lists[LIST_COLUMNS],
                                  .nodal = nodal,
                                  .unplotted_count = plotted < nodal.count ? nodal.count - plotted : 0,
                                  .element = contents.lists[LIST_ELEMENT]};
    results->earlier_input = contents.resolved_input  ? memory_copy_text(contents.resolved_input)
                             : results->fields.exodus ? exodus_file_resolved_input(results->fields.exodus)
                                                      : NULL;
    results->selection = selection_create(layout, &stored, path, diagnostics);
  }
  results->finished = contents.mark;
  restart_contents_release(&contents);
  return results->selection != NULL;
}

// Changes nothing until all three files are known to agree.
static bool resume(Results *results, const ResultsLayout *layout, ResultsStep *last, Diagnostics *diagnostics) {
  char *const *paths = results->paths.of;
  if (!all_replaceable(results, diagnostics)) return false;
  results->csv = open(paths[FILE_CSV], O_RDWR | O_CLOEXEC);
  if (results->csv < 0)
    return results_refuse_recovery(diagnostics, paths[FILE_CSV], "%s; put back the run's own file", strerror(errno));
  if (!lock(results, diagnostics) || !read_last_step(results, layout, last, diagnostics)) return false;
  layout = selection_layout(results->selection);
  set_layout(results, layout);
  ExodusMark kept = results->finished.exodus;
  results->last_step_in_exodus = kept.step_count > 0 && kept.last_time == results_exodus_time(results, last);
  return inspect_csv(results, last->step, diagnostics) &&
         field_store_inspect(&results->fields, layout, results_exodus_time(results, last), &kept, diagnostics) &&
         results_rewind(results, kept, diagnostics);
}

static bool is_there(const char *path) {
  return access(path, F_OK) == 0 || errno != ENOENT;
}

ResultsStatus results_recover_mesh(const char *base, Bisection *bisection, Diagnostics *diagnostics) {
  ResultsPaths paths = results_paths(base);
  const char *path = paths.of[FILE_RESTART];
  const ResultsStatus status = !is_there(path)                                         ? RESULTS_NOTHING_TO_RECOVER
                               : restart_read_bisections(path, bisection, diagnostics) ? RESULTS_OK
                                                                                       : RESULTS_REFUSED;
  results_paths_free(&paths);
  return status;
}

ResultsStatus results_recover(const ResultsLayout *layout, ResultsStep *last, Results **results,
                              Diagnostics *diagnostics) {
  *results = NULL;
  if (results_check(layout, diagnostics) != RESULTS_OK) return RESULTS_REFUSED;
  Results *opened = new_results(layout);
  if (!is_there(opened->paths.of[FILE_RESTART])) {
    (void)results_close(opened, diagnostics);
    return RESULTS_NOTHING_TO_RECOVER;
  }
  return hand_over(opened, resume(opened, layout, last, diagnostics), results, diagnostics);
}

const char *results_earlier_input(const Results *results) {
  return results->earlier_input;
}

double *results_earlier_rows(const Results *results, int column_count) {
  const int64_t row_count = results->finished.row_count;
  double *stored = csv_read_rows(results->csv, row_count, 1 + results->column_count);
  double *rows = NEW(double, row_count *(1 + column_count));
  for (int64_t k = 0; k < row_count; k++) {
    const double *from = stored + k * (1 + results->column_count);
    double *to = rows + k * (1 + column_count);
    for (int c = 0; c <= column_count; c++) to[c] = c == 0 ? from[0] : NAN;
    for (int c = 0; c < results->column_count; c++) to[1 + selection_column(results->selection, c)] = from[1 + c];
  }
  free(stored);
  return rows;
}
