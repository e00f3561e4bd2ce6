#include "app/review/peak.h"

#include <math.h>

void peak_review(const LoadCurve *curve, const char *name, Location steps, Diagnostics *diagnostics) {
  const Peak peak = load_curve_peak(curve);
  if (peak.index < 0 || peak.resolved) return;
  const CurvePoint *at = &curve->points[peak.index];
  if (!peak.passed) {
    if (!load_curve_earlier_peak(curve).resolved)
      diagnostics_warning(
          diagnostics, WARNING_PEAK_NOT_REACHED, steps,
          "%s reached %g at t = %g and no crack has lowered it since, so that is not the load at which the part "
          "breaks; load it further, or use until=\"failure\" in <Time>",
          name, fabs(at->load), at->time);
  } else if (isfinite(peak.bound)) {
    diagnostics_warning(
        diagnostics, WARNING_PEAK_NOT_RESOLVED, steps,
        "the steps show only that the peak of %s lies between %g and %g; take shorter ones from t = %g to %g, or "
        "use until=\"failure\" in <Time>",
        name, fabs(at->load), peak.bound, at[-1].time, at[1].time);
  } else {
    diagnostics_warning(
        diagnostics, WARNING_PEAK_NOT_RESOLVED, steps,
        "the part was already cracking at its first load, so the peak of %s may be far above %g; start with "
        "shorter steps well before t = %g, or use until=\"failure\" in <Time>",
        name, fabs(at->load), at->time);
  }
}
