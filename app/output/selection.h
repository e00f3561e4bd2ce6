// A recovered run keeps to the columns and fields that its files began with, in their order, whatever else the input
// or a later release could write. Restart data may gain fields, since each run writes it anew.
#pragma once

#include "app/output/layout.h"

typedef struct Selection Selection;

// `stored` needs only its columns, element fields and nodal fields, of which the plotted ones count.
// Returns NULL after adding an error if one of those is no longer on offer, or if it lacks an unknown.
Selection *selection_create(const ResultsLayout *offered, const ResultsLayout *stored, const char *path,
                            Diagnostics *diagnostics);
// Holds for as long as `offered` does.
const ResultsLayout *selection_layout(const Selection *selection);
// A step of the offered layout as the files hold it, until the next call. NULL selects everything.
ResultsStep selection_apply(Selection *selection, const ResultsStep *step);
// Where one of the files' columns is among those on offer.
int selection_column(const Selection *selection, int stored_column);
void selection_destroy(Selection *selection);
