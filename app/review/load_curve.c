#include "app/review/load_curve.h"

#include <math.h>
#include <stdlib.h>

#include "app/support/memory.h"

// A smaller fall may be the ripple of a crack that passes from cell to cell.
static const double LEAST_FALL = 0.01;

void load_curve_add(LoadCurve *curve, CurvePoint point, bool carried) {
  if ((curve->count & (curve->count - 1)) == 0) curve->points = RESIZE(CurvePoint, curve->points, 2 * curve->count + 1);
  if (carried && curve->carried_count == curve->count) curve->carried_count++;
  curve->points[curve->count++] = point;
}

static double size_at(const LoadCurve *curve, int k) {
  return fabs(curve->points[k].load);
}

// Unloading lowers the load too, but dissipates nothing.
static int first_below(const LoadCurve *curve, int peak, double share) {
  for (int k = peak + 1; k < curve->count; k++) {
    const bool cracked = curve->points[k].dissipated_energy > (1 + 1e-6) * curve->points[k - 1].dissipated_energy;
    if (k >= curve->carried_count || (cracked && size_at(curve, k) < share * size_at(curve, peak))) return k;
  }
  return -1;
}

double load_curve_slope(const LoadCurve *curve, int k) {
  return (size_at(curve, k) - size_at(curve, k - 1)) / (curve->points[k].time - curve->points[k - 1].time);
}

double load_curve_tangent(const LoadCurve *curve, int k) {
  const CurvePoint *p = curve->points + k;
  double slope = load_curve_slope(curve, k);
  if (k > 1)
    slope += fmin(0, slope - load_curve_slope(curve, k - 1)) * (p[0].time - p[-1].time) / (p[0].time - p[-2].time);
  return fmax(slope, 0);
}

// Damage only softens, so over the step after point k the load rises no faster than it does at that point.
static double extrapolate(const LoadCurve *curve, int k) {
  if (k < 1) return INFINITY;
  const CurvePoint *p = curve->points + k;
  // Along a path the load is continuous, but the time says nothing of how far a step went.
  if (curve->follows_path && (p[1].time <= p[0].time || p[0].time <= p[-1].time))
    return size_at(curve, k) + fabs(size_at(curve, k + 1) - size_at(curve, k)) / 2;
  return size_at(curve, k) + load_curve_tangent(curve, k) * (p[1].time - p[0].time);
}

static Peak judge(const LoadCurve *curve, int index) {
  Peak peak = {
      .index = index, .bound = INFINITY, .failed = curve->carried_count < curve->count ? curve->carried_count : -1};
  if (index < 0) return peak;
  peak.failed = first_below(curve, index, FAILED_SHARE);
  peak.passed = first_below(curve, index, 1 - LEAST_FALL) >= 0;
  if (!peak.passed) return peak;
  peak.bound = extrapolate(curve, index);
  // Any earlier step in which a crack ran may hide a higher peak too.
  for (int k = 0; k < index; k++) {
    const CurvePoint *p = curve->points + k;
    const bool softened = p[1].dissipated_energy > 1.001 * p[0].dissipated_energy && (p[1].cracked || k == index - 1);
    if (softened) peak.bound = fmax(peak.bound, extrapolate(curve, k));
  }
  peak.resolved = peak.bound <= (1 + RESOLVED_SHARE) * size_at(curve, index);
  return peak;
}

Peak load_curve_peak(const LoadCurve *curve) {
  int index = -1;
  for (int k = 0; k < curve->carried_count; k++)
    if (size_at(curve, k) > (index < 0 ? 0 : size_at(curve, index))) index = k;
  return judge(curve, index);
}

Peak load_curve_earlier_peak(const LoadCurve *curve) {
  Peak found = {.index = -1, .failed = -1};
  for (int k = 1, highest = 0; k < curve->carried_count; k++) {
    if (size_at(curve, k) <= size_at(curve, highest)) continue;
    const LoadCurve before = {
        .count = k, .points = curve->points, .carried_count = k, .follows_path = curve->follows_path};
    const Peak peak = judge(&before, highest);
    if (peak.passed) found = peak;
    highest = k;
  }
  return found;
}

void load_curve_destroy(LoadCurve *curve) {
  free(curve->points);
}
