#pragma once

#include "app/stepping/load_step.h"
#include "app/stepping/schedule.h"

// Adds the error for a step that did not converge, with only such remedies as can work there.
void advice_explain_failure(const StepSolver *solver, const Schedule *schedule, int step, const SolveReport *report);
