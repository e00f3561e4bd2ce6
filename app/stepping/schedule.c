#include "app/stepping/schedule.h"

#include <math.h>
#include <stdlib.h>

#include "app/support/memory.h"

enum { MAX_STEPS = 10000000 };
// Times closer than this share of a step are the same.
static const double SAME_TIME = 1e-7;

static const InputType segment_input_type = {
    .name = "Segment",
    .help = "Equal steps from where the previous segment ended.",
    .repeats = true,
    .parameters =
        (const Parameter[]){
            {"end", PARAMETER_REAL, .required = true, .dimension = "time", .help = "Its last time."},
            {"steps", PARAMETER_INTEGER, .required = true, AT_LEAST(1), AT_MOST(MAX_STEPS), .help = "Their number."},
            NAME_PARAMETER,
            {0},
        },
};

const InputType time_input_type = {
    .name = "Time",
    .help = "The load steps: give until, or end and steps, or Segments, or times. The start is solved too, as step 0. "
            "Without "
            "this block there is one solve, at t = 1.",
    .children = (const InputType *const[]){&segment_input_type, NULL},
    .parameters =
        (const Parameter[]){
            {"until", PARAMETER_CHOICE, .fallback = "end",
             .choices = (const char *const[]){"end", "failure", "first_crack", NULL},
             .help = "With failure or first_crack, t is a load factor, and the steps and the end are found."},
            {"control", PARAMETER_CHOICE, .fallback = "load", .choices = (const char *const[]){"load", "crack", NULL},
             .help = "With crack, each step lets the cracks grow a little and finds the t at which they do, which may "
                     "fall."},
            {"start", PARAMETER_REAL, .dimension = "time",
             .help = "The first time; 0 if left out, or the first of times."},
            {"end", PARAMETER_REAL, .dimension = "time", .help = "The last time; with until or control, only a cap."},
            {"steps", PARAMETER_INTEGER, AT_LEAST(1), AT_MOST(MAX_STEPS), .help = "Equal steps from start to end."},
            {"times", PARAMETER_REALS, .min_count = 1, .dimension = "time", .help = "Every time, ascending."},
            {"adaptive", PARAMETER_CHOICE, .fallback = "off", .choices = (const char *const[]){"off", "on", NULL},
             .help = "Halve a step that fails or that changes the damage too much. The times asked for are still met."},
            {"max_halvings", PARAMETER_INTEGER, .fallback = "6", AT_LEAST(1), AT_MOST(MOST_HALVINGS),
             .help = "How often an adaptive step may be halved."},
            {"max_damage_change", PARAMETER_REAL, .fallback = "0.5", ABOVE(0), AT_MOST(1),
             .help = "The growth of damage at a node beyond which an adaptive step is halved."},
            {0},
        },
};

static bool append(Schedule *s, double time, Location where, Diagnostics *diagnostics) {
  if (s->count > 0 && !(time > s->times[s->count - 1])) {
    diagnostics_error(diagnostics, where,
                      "time must increase, but %g follows %g; to unload, make the load a function of t that falls",
                      time, s->times[s->count - 1]);
    return false;
  }
  if (s->count > MAX_STEPS) {
    diagnostics_error(diagnostics, where, "there are over %d load steps; take fewer", MAX_STEPS);
    return false;
  }
  if ((s->count & (s->count - 1)) == 0) s->times = RESIZE(double, s->times, 2 * s->count + 1);
  s->times[s->count++] = time;
  return true;
}

static bool append_segment(Schedule *s, const InputItem *item, Diagnostics *diagnostics) {
  const double start = s->times[s->count - 1], end = input_real(item, "end");
  const int steps = input_integer(item, "steps");
  const Location where = input_location(item, "end");
  for (int k = 1; k < steps && end > start; k++)
    if (!append(s, start + (end - start) * k / steps, where, diagnostics)) return false;
  return append(s, end, where, diagnostics);
}

static void read_times(Schedule *s, const InputItem *item, Diagnostics *diagnostics) {
  const InputItem *segment = input_first(item, &segment_input_type);
  const int uniform_parts = input_given(item, "end") + input_given(item, "steps");
  const Location where = input_location(item, "times");
  int count = 0;
  const double *times = input_reals(item, "times", &count);
  if (uniform_parts == 1 || (uniform_parts > 0) + (segment != NULL) + (count > 0) != 1) {
    diagnostics_error(diagnostics, input_location(item, NULL),
                      "<Time> needs its steps in exactly one way; give end and steps, or <Segment> children, or times, "
                      "or until=\"failure\"");
    return;
  }
  const double start = input_given(item, "start") ? input_real(item, "start") : count > 0 ? times[0] : 0;
  append(s, start, where, diagnostics);
  for (int k = count > 0 && times[0] == start; k < count; k++)
    if (!append(s, times[k], where, diagnostics)) return;
  if (uniform_parts) append_segment(s, item, diagnostics);
  while (segment && append_segment(s, segment, diagnostics)) segment = input_next(segment, &segment_input_type);
}

// Steps may still stand in an input to which an override has added `until`.
static void read_limits(Schedule *s, const InputItem *item, Diagnostics *diagnostics) {
  if (input_given(item, "steps") || input_given(item, "times") || input_first(item, &segment_input_type)) {
    if (input_given(item, "steps") && !input_given(item, "end"))
      append(s, input_given(item, "start") ? input_real(item, "start") : 0, input_location(item, NULL), diagnostics);
    else
      read_times(s, item, diagnostics);
    diagnostics_note(diagnostics, input_location(item, NULL),
                     "the run finds its own steps, so those given are not used%s",
                     s->count > 1 ? ", but it goes no further than their end" : "");
  } else {
    append(s, input_given(item, "start") ? input_real(item, "start") : 0, input_location(item, NULL), diagnostics);
    if (input_given(item, "end")) append(s, input_real(item, "end"), input_location(item, "end"), diagnostics);
  }
  if (s->count > 1) s->cap = s->times[s->count - 1];
  s->count = s->count > 0;
  s->max_halvings = 0;
}

Schedule schedule_create(const InputItem *root, Diagnostics *diagnostics) {
  const InputItem *item = input_single(root, &time_input_type);
  const Until until = (Until)input_choice(item, "until");
  Schedule s = {.kind = input_choice(item, "control") ? STEPS_BY_CRACK
                        : until == UNTIL_END          ? STEPS_GIVEN
                                                      : STEPS_SEARCHED,
                .until = until,
                .cap = INFINITY,
                .max_halvings = input_choice(item, "adaptive") ? input_integer(item, "max_halvings") : 0,
                .max_damage_change = input_real(item, "max_damage_change")};
  if (s.kind != STEPS_GIVEN)
    read_limits(&s, item, diagnostics);
  else if (input_first(root, &time_input_type))
    read_times(&s, item, diagnostics);
  else
    append(&s, 1, input_location(root, NULL), diagnostics);
  return s;
}

void schedule_set_onset(Schedule *s, double time) {
  s->times = RESIZE(double, s->times, s->count = 2);
  s->times[1] = time;
}

void schedule_destroy(Schedule *schedule) {
  free(schedule->times);
}

// The length of the step that ends at times[index], or for the first time, of the step after it.
static double step_length(const Schedule *s, int index) {
  if (s->count == 1) return fabs(s->times[0]);
  return index > 0 ? s->times[index] - s->times[index - 1] : s->times[1] - s->times[0];
}

int schedule_reached(const Schedule *s, double time) {
  int low = 0, high = s->count;
  while (low < high) {
    const int middle = (low + high) / 2;
    if (time >= s->times[middle] - SAME_TIME * step_length(s, middle))
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

// How many steps, halved that often, lie between the last scheduled time and this one.
static double steps_taken(const Schedule *s, int next, double time, int halvings) {
  return floor(ldexp((time - s->times[next - 1]) / step_length(s, next) + SAME_TIME, halvings));
}

double schedule_next(const Schedule *s, double time, int halvings) {
  const int next = schedule_reached(s, time);
  if (next == 0) return s->times[0];
  // Rounding can leave a time just short of its place among the halved steps, and it must not be solved twice.
  for (int k = (int)steps_taken(s, next, time, halvings) + 1; k < 1 << halvings; k++) {
    const double later = s->times[next - 1] + ldexp(k, -halvings) * step_length(s, next);
    if (later > time) return later;
  }
  return s->times[next];
}

int schedule_relax(const Schedule *s, double time, int halvings) {
  const int next = schedule_reached(s, time);
  if (halvings == 0 || next == 0 || next == s->count) return 0;
  return halvings - (fmod(steps_taken(s, next, time, halvings), 2) == 0);
}
