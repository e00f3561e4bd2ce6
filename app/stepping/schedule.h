// The <Time> block: the times to solve at, and how a step between them may be halved.
#pragma once

#include "app/input/input.h"

extern const InputType time_input_type;

enum { MOST_HALVINGS = 20 };

typedef struct {
  int count;
  double *times;    // ascending
  int max_halvings; // 0 unless steps adapt
  double max_damage_change;
} Schedule;

// Adds errors for bad input.
Schedule schedule_create(const InputItem *root, Diagnostics *diagnostics);
void schedule_destroy(Schedule *schedule);

// The number of scheduled times up to `time`, which is NaN before the first step.
int schedule_reached(const Schedule *schedule, double time);

// The time that follows `time` when the scheduled step is halved that often. It never passes a scheduled time.
double schedule_next(const Schedule *schedule, double time, int halvings);

// The halvings for the step after `time`: one fewer, if the longer step would start where one of its kind does.
int schedule_relax(const Schedule *schedule, double time, int halvings);
