// What opening the files of a run and writing to them share.
#pragma once

#include <time.h>

#include "app/output/field_store.h"
#include "app/output/restart/restart_writer.h"
#include "app/output/results.h"
#include "app/output/results_files.h"
#include "app/output/selection.h"

struct Results {
  ResultsPaths paths;
  ResultsLayout layout; // its pointers hold only if it has a bisection
  FieldStore fields;
  RestartWriter *restart;
  char *earlier_input;
  Selection *selection; // NULL unless the run was recovered
  int csv;              // its lock keeps other runs away from all three files
  int column_count;
  int64_t csv_size;
  RestartMark finished;
  bool last_step_in_exodus; // by results_write; what results_complete adds lasts only until the next step
  bool failed;
  time_t synchronised;
};

// Returns `succeeded`, having reported errno if it is the first failure.
bool results_succeeded(Results *results, FileKind kind, bool succeeded, Diagnostics *diagnostics);
bool results_rewind(Results *results, ExodusMark mark, Diagnostics *diagnostics);
double results_exodus_time(const Results *results, const ResultsStep *step);
