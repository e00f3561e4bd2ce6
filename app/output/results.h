// The files of one run: BASE.e, BASE.csv and BASE.restart. One rank writes them; nothing here uses MPI.
// However the program ends, the finished steps stay readable and the run can be carried on.
#pragma once

#include "app/output/layout.h"

typedef struct Results Results;

typedef enum {
  RESULTS_OK,
  RESULTS_NOTHING_TO_RECOVER,
  RESULTS_REFUSED,      // the user asked for something that cannot be: exit status 1, and no file was touched
  RESULTS_WRITE_FAILED, // exit status 3
} ResultsStatus;

// Touches nothing. Refuses outputs that would overwrite a protected file, and names that the files cannot hold.
ResultsStatus results_check(const ResultsLayout *layout, Diagnostics *diagnostics);
// Starts the files afresh.
ResultsStatus results_create(const ResultsLayout *layout, Results **results, Diagnostics *diagnostics);
// Before a run whose mesh changes is recovered: repeats the earlier run's bisections on a base mesh.
ResultsStatus results_recover_mesh(const char *base, Bisection *bisection, Diagnostics *diagnostics);
// Opens the files of an earlier run to append to them, and fills `last` (all but `element`) with its last finished
// step. The caller allocates the arrays. A value that the earlier run lacked keeps the one that the caller gave it.
// Goes on writing the earlier run's variables only, and refuses another mesh or a layout that lacks one of them.
ResultsStatus results_recover(const ResultsLayout *layout, ResultsStep *last, Results **results,
                              Diagnostics *diagnostics);
// After a recovery: the time and the layout's `column_count` columns at each finished step, with NaN for those that the
// files lack. Release with free().
double *results_earlier_rows(const Results *results, int column_count);
// After a recovery: the resolved input of the earlier run, or NULL if its files do not tell.
const char *results_earlier_input(const Results *results);
ResultsStatus results_write(Results *results, const ResultsStep *offered, Diagnostics *diagnostics);
// Adds the last finished step to the Exodus file unless it is there already: for a run that ends between intervals.
// The next results_write, also after recovery, takes it out again, as an uninterrupted run would not have it.
ResultsStatus results_complete(Results *results, const ResultsStep *offered, Diagnostics *diagnostics);
// If the mesh can change, the Exodus file lags behind the steps until this is called.
ResultsStatus results_publish(Results *results, Diagnostics *diagnostics);
// Frees `results`, which may be NULL. Fails if any write did, without a second message.
ResultsStatus results_close(Results *results, Diagnostics *diagnostics);
