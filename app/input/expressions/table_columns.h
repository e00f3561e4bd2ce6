// Finding the two columns that a <Table> names.
#pragma once

#include "app/input/expressions/table_row.h"

enum { TABLE_COLUMNS = 2, COLUMN_ABSENT = -1, COLUMN_AMBIGUOUS = -2 };

// The column that a number from 1 stands for, counting from 0; COLUMN_ABSENT if the word is a name.
int table_column_number(const char *word);
// The column of a header that has this name: exactly, or else in any letter case, or else but for a unit in brackets.
int table_column_named(const TableRow *header, const char *name);
