// The parts of one run. Every function is collective.
#pragma once

#include "app/command_line.h"
#include "app/output/summary.h"
#include "app/process/exit_status.h"
#include "app/stepping/adaptivity/adaptivity.h"
#include "app/stepping/stepping.h"

typedef struct {
  const CommandLine *command_line;
  MPI_Comm comm;
  Diagnostics diagnostics;
  WarningLog warnings;
  Console console;
  int exit_status;
  double start, summary_time; // by the clock

  Input *input;
  const InputItem *solver_item;
  Schedule schedule;
  History history;
  Recorder recorder;
  ModelSource source; // its mesh goes once the result files are open, unless it is needed
  Model model;
  Adaptivity adaptivity;
  StepSolver step_solver;
  Stepping stepping;
  Summary summary;
} Run;

// Prints the messages so far. Errors, unless something else has already failed, mean bad input.
static inline bool run_can_go_on(Run *run) {
  const bool clean = console_flush_diagnostics(&run->console, run->comm, &run->diagnostics);
  if (run->recorder.status == RESULTS_WRITE_FAILED) run->exit_status = EXIT_OUTPUT_FAILED;
  if (!clean && run->exit_status == EXIT_DONE) run->exit_status = EXIT_BAD_INPUT;
  return run->exit_status == EXIT_DONE;
}
