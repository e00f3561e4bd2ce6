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
// From a file of two columns.
bool table_read_file(Reader *reader, const char *path, Location named_at, Table *table);
// Constant beyond the ends.
double table_value(const Table *table, double time);
