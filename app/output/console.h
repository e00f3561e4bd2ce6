// What the user reads during a run. Only rank 0 prints.
#pragma once

#include "app/output/history.h"

typedef enum { CONSOLE_QUIET, CONSOLE_NORMAL, CONSOLE_VERBOSE } ConsoleLevel;

typedef struct {
  ConsoleLevel level; // quiet on the other ranks
  bool interactive;   // draws a progress bar
  bool bar_drawn;
  double start, bar_time;          // by the clock
  int step;                        // the one being solved
  double first_progress, progress; // shares of the run that were done at its start, and are now
  // Of this process's steps.
  int steps, rejected_steps, newton_finished, unstable_steps;
  long totals[FIXED_COLUMN_COUNT];
} Console;

static inline const char *plural(long count) {
  return count == 1 ? "" : "s";
}

Console console_create(ConsoleLevel level, int rank);
void console_say(Console *console, const char *format, ...) __attribute__((format(printf, 2, 3)));

// Collective. Prints the ranks' messages on standard error, each mistake once, and clears them. Returns whether there
// was no error.
bool console_flush_diagnostics(Console *console, MPI_Comm comm, Diagnostics *diagnostics);

void console_start_steps(Console *console, const History *history, double progress);
void console_iteration(Console *console, int iteration, double residual, double energy);
// A step that was tried and taken back.
void console_reject(Console *console, double time, const char *reason, const SolveReport *report);
void console_step(Console *console, const History *history, const SolveReport *report, double progress);
