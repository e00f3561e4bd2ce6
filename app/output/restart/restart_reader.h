// Reads the last finished step from BASE.restart.
#pragma once

#include "app/output/restart/restart_format.h"

typedef struct {
  RestartMark mark;
  NameList lists[LIST_COUNT]; // the names in the file
  const char *resolved_input; // of the run that wrote it; NULL in version 1
  void *bytes;
} RestartContents;

// Every value is found by its name; one that the file lacks keeps the value that it has in `last`.
// Release the contents whatever this returns.
bool restart_read(const char *path, const ResultsLayout *layout, ResultsStep *last, RestartContents *contents,
                  Diagnostics *diagnostics);
void restart_contents_release(RestartContents *contents);

// Repeats the stored bisections on a mesh that has had none.
bool restart_read_bisections(const char *path, Bisection *bisection, Diagnostics *diagnostics);
