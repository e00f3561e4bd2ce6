// The part of an Exodus file that no step changes: records, mesh, and the names of the variables.
#pragma once

#include "app/output/layout.h"

// Fills a file that was just created. Warns, naming `path`, of ids that the format cannot hold.
bool exodus_put_model(int exodus, const ResultsLayout *layout, const char *path, Diagnostics *diagnostics);
// Whether an open file has this mesh's size and coordinates, and as many variables.
bool exodus_holds_model(int exodus, const ResultsLayout *layout);
