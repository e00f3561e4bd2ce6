// Pairs the files' steps, and compares their times.
#include <math.h>

#include "app/support/memory.h"
#include "tools/diff/comparison.h"

static void pair_explicitly(Comparison *c) {
  const Database *const files[2] = {&c->gold, &c->result};
  int steps[2];
  for (int i = 0; i < 2; i++) {
    const int asked = c->settings->steps.only[i];
    steps[i] = (asked == STEP_LAST ? files[i]->step_count : asked) - 1;
    if (steps[i] >= 0 && steps[i] < files[i]->step_count) continue;
    comparison_differs(c, "%s has only %d steps", files[i]->path, files[i]->step_count);
    return;
  }
  c->steps[c->step_count++] = (StepPair){.gold = steps[0], .result = steps[1]};
}

static int nearest_step(const Database *database, double time) {
  int best = 0;
  for (int step = 1; step < database->step_count; step++)
    if (fabs(database->times[step] - time) < fabs(database->times[best] - time)) best = step;
  return best;
}

// How many more steps the gold file has at its start. Only with the last steps alone can that be negative.
static int find_offset(const Comparison *c) {
  const StepSelection *steps = &c->settings->steps;
  const int surplus = c->gold.step_count - c->result.step_count;
  if (steps->last_only) return surplus;
  if (steps->offset == OFFSET_TO_END) return surplus > 0 ? surplus : 0;
  if (steps->offset == OFFSET_BY_TIME) return c->result.step_count > 0 ? nearest_step(&c->gold, c->result.times[0]) : 0;
  return steps->offset;
}

// A time within the tolerance of a step is that step's, and one outside the result's span is not compared.
static void pair_by_time(Comparison *c, int gold_step) {
  const Tolerance tolerance = settings_complete(c->settings, c->settings->times);
  const double time = c->gold.times[gold_step], *times = c->result.times;
  const int last = c->result.step_count - 1;
  if (last < 0 || !(time >= times[0] && time <= times[last])) return;
  int step = 0;
  while (step < last && (times[step + 1] <= time ||
                         (tolerance.kind != TOLERANCE_IGNORE && tolerance_allows(tolerance, time, times[step + 1]))))
    step++;
  const bool between = step < last && !tolerance_allows(tolerance, time, times[step]);
  const double weight = between ? (time - times[step]) / (times[step + 1] - times[step]) : 0;
  c->steps[c->step_count++] = (StepPair){.gold = gold_step, .result = step, .weight = weight};
}

static void compare_final_times(Comparison *c, int gold_step) {
  Tally tally = tally_start(c, c->settings->final_time);
  if (c->result.step_count > 0)
    tally_add(&tally, c->gold.times[gold_step], c->result.times[c->result.step_count - 1], gold_step, 0);
  comparison_report(c, "the", "final time", VARIABLE_GLOBAL, &tally);
}

static void pair_interpolated(Comparison *c, int offset) {
  const StepSelection *steps = &c->settings->steps;
  const int count = c->gold.step_count - offset, end = steps->last > 0 && steps->last < count ? steps->last : count;
  for (int step = offset < 0 ? -offset : 0; step < count; step++) {
    if (!steps_include(steps, step + 1, count)) continue;
    pair_by_time(c, step + offset);
    if (step + 1 == end) compare_final_times(c, step + offset);
  }
}

static void pair_in_order(Comparison *c, int offset) {
  const StepSelection *steps = &c->settings->steps;
  const int ours = c->gold.step_count - offset, theirs = c->result.step_count, shared = ours < theirs ? ours : theirs;
  if (ours != theirs && !(steps->last > 0 && steps->last <= shared))
    comparison_differs(c, "the number of steps is %d in %s%s and %d in %s", ours > 0 ? ours : 0, c->gold.path,
                       offset ? ", after the offset," : "", theirs, c->result.path);
  Tally tally = tally_start(c, c->settings->times);
  for (int step = offset < 0 ? -offset : 0; step < shared; step++) {
    if (!steps_include(steps, step + 1, shared)) continue;
    c->steps[c->step_count++] = (StepPair){.gold = step + offset, .result = step};
    tally_add(&tally, c->gold.times[step + offset], c->result.times[step], step + offset, 0);
  }
  comparison_report(c, "the", "time", VARIABLE_GLOBAL, &tally);
}

void compare_steps(Comparison *c) {
  const DiffSettings *settings = c->settings;
  for (int step = 0; step < c->gold.step_count; step++)
    c->gold.times[step] = settings->time_scale * c->gold.times[step] + settings->time_offset;
  c->steps = NEW(StepPair, c->gold.step_count);
  if (settings->steps.only[0])
    pair_explicitly(c);
  else if (!settings->steps.none)
    (settings->steps.interpolated ? pair_interpolated : pair_in_order)(c, find_offset(c));
}
