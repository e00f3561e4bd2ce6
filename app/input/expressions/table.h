// Piecewise-linear functions, such as load histories.
#pragma once

#include "app/input/reader.h"

extern const InputType input_table_type;

typedef struct {
  int count;
  const double *times, *values;
} Table;

// From a <Table> whose attributes have been evaluated.
bool table_read(Reader *reader, const InputItem *item, Table *table);
// For one whose file and columns have valid values.
bool table_read_file(Reader *reader, const InputItem *item, Table *table);
// Constant beyond the ends.
double table_value(const Table *table, double time);
