#pragma once

#include "app/review/load_curve.h"
#include "app/support/diagnostics.h"

// Warns if the largest force of a finished run is not a peak, or if the steps were too long to find it.
void peak_review(const LoadCurve *curve, const char *name, Location steps, Diagnostics *diagnostics);
