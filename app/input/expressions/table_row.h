// One line of a table's file, as spreadsheets and test machines write it.
#pragma once

#include <stdbool.h>

// Starts zeroed, and may be filled again and again.
typedef struct {
  int count; // without empty fields at the end
  int room;
  char **fields;  // without blanks or quotes round them
  char separator; // ; , a tab, or a space for any run of blanks
  char expected;  // the separator to take if a line has it, whatever its cells of text hold; or 0
  char *text;
} TableRow;

// Tells the separator from the line. Tabs may only align the columns, unless `empty_cells` are expected.
void table_row_split(TableRow *row, const char *line, bool empty_cells);
// Empty beyond the row's end.
char *table_row_field(const TableRow *row, int column);
void table_row_clear(TableRow *row);

// Whether it is meant as a value: it starts like a number, or stands where a program could not compute one.
bool table_field_is_value(const char *field);
// How many fields are values and nothing more, unlike the heading 0.2% offset.
int table_row_count_values(const TableRow *row);
// As #DIV/0!, #N/A and their translations.
bool table_field_is_error(const char *field);
