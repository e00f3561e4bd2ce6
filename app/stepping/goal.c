#include "app/stepping/goal.h"

// Without an end, the load rises to so many times that of the first crack, or of the first step if none forms.
static const double PAST_FIRST_CRACK = 10, PAST_ONSET = 1000;
// A path that is followed for its own sake ends once the part carries this share of its peak.
static const double SPENT_SHARE = 0.02;

bool goal_is_reached(const Schedule *schedule, const History *h) {
  if (schedule->kind == STEPS_GIVEN || h->step < 1) return false;
  if (history_has_collapsed(h)) return true;
  const Peak peak = load_curve_peak(&h->curve);
  if (schedule->until == UNTIL_FIRST_CRACK) return !isnan(h->state[STATE_FIRST_CRACK_TIME]);
  if (schedule->until == UNTIL_FAILURE || peak.failed < 0) return peak.failed >= 0;
  return fabs(h->curve.points[h->step].load) < SPENT_SHARE * fabs(h->curve.points[peak.index].load);
}

double goal_cap(const Schedule *schedule, const History *h) {
  const double start = schedule->times[0];
  if (isfinite(schedule->cap) || h->step < 1) return schedule->cap;
  const double onset = h->curve.points[1].time - start, cracked = h->state[STATE_FIRST_CRACK_TIME] - start;
  return start + (isnan(cracked) ? PAST_ONSET * onset : PAST_FIRST_CRACK * fmax(cracked, onset));
}

bool goal_review(const Schedule *schedule, const History *h, const InputItem *root, Diagnostics *diagnostics) {
  if (schedule->until == UNTIL_END || goal_is_reached(schedule, h)) return false;
  const double crack_time = h->state[STATE_FIRST_CRACK_TIME];
  const bool cracked = !isnan(crack_time), capped = isfinite(schedule->cap);
  const char *remedy =
      cracked ? "its cracks grow steadily or have stopped, so ask for until=\"first_crack\", or give an end to load it "
                "further"
              : "check that the loads pull on the part where it can crack, or give an end to load it further";
  if (capped) remedy = "give a later end, or none, and run again with --recover";
  if (crack_time <= schedule->times[0]) remedy = "but the loads at the start had already cracked it, so lower those";
  diagnostics_warning(diagnostics, WARNING_NO_FAILURE, input_location(input_single(root, &time_input_type), "until"),
                      "%s by t = %g, which is %s; %s",
                      cracked ? "the part has cracked but not failed" : "no crack has formed", h->time,
                      capped    ? "the end"
                      : cracked ? "far past its first crack"
                                : "a thousand times the first step",
                      remedy);
  return true;
}
