#pragma once

#include "tools/diff/pairing.h"

// Pairs elements by their centroids and nodes by their coordinates. Those of `pairing` must all be UNPAIRED.
void positions_pair(const Database *gold, const Database *result, const DiffSettings *settings, const Pairing *pairing);
