// The load that the part carried at each step, and what that says of its peak and its failure.
#pragma once

#include <stdbool.h>

typedef struct {
  double time;
  double load; // with its sign; 0 if nothing measures it
  double elastic_energy, dissipated_energy;
  bool cracked; // a crack has formed or grown by now
} CurvePoint;

// Starts zeroed.
typedef struct {
  int count;
  CurvePoint *points;
  int carried_count; // the points from here on are those of a collapsed part
  bool follows_path; // steps go by the growth of cracks, and the time may fall
} LoadCurve;

// A part has failed once cracking has taken its load below this share of the peak.
#define FAILED_SHARE 0.8
// A peak is resolved if the steps leave it room to be higher by this share at most.
#define RESOLVED_SHARE 0.02

typedef struct {
  int index;   // of the largest load that was carried; -1 if there was none
  bool passed; // cracks then lowered the load, or the part collapsed
  bool resolved;
  double bound; // the most that the load may have reached between the steps on either side; infinite if unknown
  int failed;   // the first point at which the part had failed; -1 if it has not
} Peak;

void load_curve_add(LoadCurve *curve, CurvePoint point, bool carried);
// Of the load's size with time: over the step before point k, and at that point if the load is rising, else 0.
double load_curve_slope(const LoadCurve *curve, int k);
double load_curve_tangent(const LoadCurve *curve, int k);
Peak load_curve_peak(const LoadCurve *curve);
// The highest peak that was passed before the load rose above it again. Its index is -1 if there is none.
Peak load_curve_earlier_peak(const LoadCurve *curve);
void load_curve_destroy(LoadCurve *curve);
