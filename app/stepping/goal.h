// When a run that finds its own steps is over.
#pragma once

#include "app/output/history.h"
#include "app/stepping/schedule.h"

bool goal_is_reached(const Schedule *schedule, const History *history);
// The time at which the run gives up.
double goal_cap(const Schedule *schedule, const History *history);
// Warns if the run has given up. Returns whether it has.
bool goal_review(const Schedule *schedule, const History *history, const InputItem *root, Diagnostics *diagnostics);
