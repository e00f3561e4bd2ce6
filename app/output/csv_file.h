// BASE.csv: a heading, then one row a step. The functions work on a descriptor that the caller opens and closes.
#pragma once

#include "app/output/layout.h"

// Each adds a line at `*size`, and advances that if the whole line was written.
bool csv_append_heading(int descriptor, int64_t *size, NameList columns);
bool csv_append_row(int descriptor, int64_t *size, int column_count, const ResultsStep *step);

// The bytes that the heading and the first `row_count` rows take; -1 unless they are there and end with `last_step`.
int64_t csv_size_of_rows(int descriptor, int64_t row_count, int last_step);
// The `width` numbers after the step in each of those rows; NaN where there is none. Release with free().
double *csv_read_rows(int descriptor, int64_t row_count, int width);
