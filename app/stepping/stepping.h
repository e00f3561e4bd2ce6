// The loop over load steps. Every function is collective.
#pragma once

#include "app/output/recorder.h"
#include "app/stepping/load_step.h"
#include "app/stepping/schedule.h"

// Everything here is borrowed.
typedef struct {
  const Schedule *schedule;
  StepSolver *solver;
  History *history;
  Recorder *recorder;
} Stepping;

// Solves and records the steps that follow the history's last, and gives the exit status.
PetscErrorCode stepping_run(const Stepping *stepping, int *exit_status);
