// Messages for the user, collected so that all of a file's errors are printed in one go, once, on any number of ranks.
#pragma once

#include "app/support/warnings.h"

// A place in a user's file. Line 0 stands for the file as a whole. The file name is borrowed.
typedef struct {
  const char *file;
  int line;
} Location;

// Starts zeroed.
typedef struct {
  int error_count;
  char *text;      // finished lines, or NULL
  bool muted;      // only errors are taken
  WarningLog *log; // borrowed; may be NULL
} Diagnostics;

// Adds "file:line: what is wrong; what to do". A line that is already there is not added again.
void diagnostics_error(Diagnostics *diagnostics, Location where, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// Adds "file:line: warning: ... [code]" or "file:line: note: ...", which do not stop the run. Only those that rank 0
// adds are shown.
void diagnostics_warning(Diagnostics *diagnostics, WarningCode code, Location where, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
void diagnostics_note(Diagnostics *diagnostics, Location where, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// Adds finished lines, which may be NULL, but for those that repeat an earlier one with other figures: the same mistake
// at another point or time. The error count is left to the caller.
void diagnostics_merge(Diagnostics *diagnostics, const char *lines);

void diagnostics_clear(Diagnostics *diagnostics);
