// Keeps the three files in step. A step goes to the Exodus file, then to the CSV, and is finished once it is in the
// restart data, which also says how far the other two had come. Whatever they hold beyond that is taken back.
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "app/output/csv_file.h"
#include "app/output/results_state.h"

// Steps this far apart can afford to wait for the disk, and then survive a power cut too.
enum { SECONDS_BETWEEN_SYNCHRONISING = 30 };

bool results_succeeded(Results *results, FileKind kind, bool succeeded, Diagnostics *diagnostics) {
  if (succeeded || results->failed) return succeeded;
  const bool full = errno == ENOSPC || errno == EDQUOT || errno == EFBIG;
  diagnostics_error(diagnostics, (Location){results->paths.of[kind], 0}, "cannot write: %s; %s%s", strerror(errno),
                    full ? "make room" : "check the folder and its permissions, or choose another Outputs/file_base",
                    results->finished.row_count > 0 ? ", then carry on from the finished steps with --recover" : "");
  results->failed = true;
  return false;
}

double results_exodus_time(const Results *results, const ResultsStep *step) {
  return results->layout.timed_by_step ? step->step : step->time;
}

bool results_rewind(Results *results, ExodusMark mark, Diagnostics *diagnostics) {
  const bool exodus_rewound =
      results_succeeded(results, results->fields.kind, field_store_rewind(&results->fields, mark), diagnostics);
  return results_succeeded(results, FILE_CSV, ftruncate(results->csv, (off_t)results->csv_size) == 0, diagnostics) &&
         exodus_rewound;
}

// First drops a step that results_complete added, which an uninterrupted run would not have.
static bool update_exodus(Results *results, const ResultsStep *step, Diagnostics *diagnostics) {
  ResultsStep timed = *step;
  timed.time = results_exodus_time(results, step);
  const bool ahead = field_store_mark(&results->fields).step_count > results->finished.exodus.step_count;
  return results_succeeded(results, results->fields.kind,
                           (!ahead || field_store_rewind(&results->fields, results->finished.exodus)) &&
                               (!step->element || field_store_append(&results->fields, &timed)),
                           diagnostics);
}

static bool save_restart(Results *results, const ResultsStep *step, RestartMark mark, Diagnostics *diagnostics) {
  const time_t now = time(NULL);
  if (results->layout.bisection && !restart_writer_fits(results->restart, &results->layout)) {
    (void)results_succeeded(results, FILE_RESTART, restart_writer_close(results->restart), diagnostics);
    results->restart = restart_writer_new(&results->paths, &results->layout);
  }
  const bool durable = difftime(now, results->synchronised) >= SECONDS_BETWEEN_SYNCHRONISING;
  if (durable &&
      !(results_succeeded(results, results->fields.kind, field_store_synchronise(&results->fields), diagnostics) &&
        results_succeeded(results, FILE_CSV, results_file_synchronise(results->csv), diagnostics)))
    return false;
  if (!results_succeeded(results, FILE_RESTART, restart_writer_save(results->restart, step, mark), diagnostics))
    return false;
  if (durable) {
    // The step counts from here on, so a failure is reported without taking it back.
    (void)results_succeeded(results, FILE_RESTART, restart_writer_synchronise(results->restart), diagnostics);
    results->synchronised = time(NULL);
  }
  return true;
}

static ResultsStatus take_back_step(Results *results, Diagnostics *diagnostics) {
  (void)results_rewind(results, results->finished.exodus, diagnostics);
  return RESULTS_WRITE_FAILED;
}

ResultsStatus results_write(Results *results, const ResultsStep *offered, Diagnostics *diagnostics) {
  if (results->failed) return RESULTS_WRITE_FAILED;
  const ResultsStep selected = selection_apply(results->selection, offered), *step = &selected;
  int64_t csv_size = results->csv_size;
  if (!update_exodus(results, step, diagnostics) ||
      !results_succeeded(results, FILE_CSV, csv_append_row(results->csv, &csv_size, results->column_count, step),
                         diagnostics))
    return take_back_step(results, diagnostics);
  const RestartMark mark = {results->finished.row_count + 1, field_store_mark(&results->fields)};
  if (!save_restart(results, step, mark, diagnostics)) return take_back_step(results, diagnostics);
  results->finished = mark;
  results->csv_size = csv_size;
  results->last_step_in_exodus = step->element != NULL;
  if (step->element)
    (void)results_succeeded(results, FILE_EXODUS, field_store_publish(&results->fields, false, diagnostics),
                            diagnostics);
  return results->failed ? RESULTS_WRITE_FAILED : RESULTS_OK;
}

ResultsStatus results_complete(Results *results, const ResultsStep *offered, Diagnostics *diagnostics) {
  if (results->failed) return RESULTS_WRITE_FAILED;
  const ResultsStep selected = selection_apply(results->selection, offered), *step = &selected;
  if (results->last_step_in_exodus || results->finished.row_count == 0 || !step->element) return RESULTS_OK;
  return update_exodus(results, step, diagnostics) ? RESULTS_OK : take_back_step(results, diagnostics);
}

ResultsStatus results_publish(Results *results, Diagnostics *diagnostics) {
  return !results->failed && results_succeeded(results, FILE_EXODUS,
                                               field_store_publish(&results->fields, true, diagnostics), diagnostics)
             ? RESULTS_OK
             : RESULTS_WRITE_FAILED;
}

ResultsStatus results_close(Results *results, Diagnostics *diagnostics) {
  if (!results) return RESULTS_OK;
  (void)results_succeeded(results, results->fields.kind, field_store_close(&results->fields), diagnostics);
  (void)results_succeeded(results, FILE_RESTART, !results->restart || restart_writer_close(results->restart),
                          diagnostics);
  (void)results_succeeded(results, FILE_CSV, results_file_close(&results->csv), diagnostics);
  const bool failed = results->failed;
  selection_destroy(results->selection);
  free(results->earlier_input);
  results_paths_free(&results->paths);
  free(results);
  return failed ? RESULTS_WRITE_FAILED : RESULTS_OK;
}
