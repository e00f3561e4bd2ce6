// The <Time> block: the times to solve at, or what the run is to find.
#pragma once

#include "app/input/input.h"

extern const InputType time_input_type;

enum { MOST_HALVINGS = 20 };

typedef enum { UNTIL_END, UNTIL_FAILURE, UNTIL_FIRST_CRACK } Until;
typedef enum { STEPS_GIVEN, STEPS_SEARCHED, STEPS_BY_CRACK } StepKind;

typedef struct {
  StepKind kind;
  Until until;
  double cap; // on the time of steps that are not given; infinite if there is none
  // Unless the steps are given, the start and then the time at which damage is expected to.
  int count;
  double *times;    // ascending
  int max_halvings; // 0 unless steps adapt
  double max_damage_change;
} Schedule;

// Adds errors for bad input.
Schedule schedule_create(const InputItem *root, Diagnostics *diagnostics);
void schedule_set_onset(Schedule *schedule, double time);
void schedule_destroy(Schedule *schedule);

// The number of scheduled times up to `time`, which is NaN before the first step.
int schedule_reached(const Schedule *schedule, double time);

// The time that follows `time` when the scheduled step is halved that often. It never passes a scheduled time.
double schedule_next(const Schedule *schedule, double time, int halvings);

// The halvings for the step after `time`: one fewer, if the longer step would start where one of its kind does.
int schedule_relax(const Schedule *schedule, double time, int halvings);
