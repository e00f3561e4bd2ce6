// The loop over load steps. Every function is collective.
#pragma once

#include "app/output/recorder.h"
#include "app/stepping/load_step.h"
#include "app/stepping/schedule.h"

// Everything here is borrowed.
typedef struct {
  Schedule *schedule;
  StepSolver *solver;
  History *history;
  Recorder *recorder;
  void (*after_step)(void *context);
  void *context;
} Stepping;

// Whether no step is left to solve.
bool stepping_is_finished(const Stepping *stepping);
// Solves and records the steps that follow the history's last, and gives the exit status.
PetscErrorCode stepping_run(const Stepping *stepping, int *exit_status);
