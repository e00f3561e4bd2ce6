#include "app/input/expressions/table_row.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "app/support/memory.h"

// Like strcspn, but a separator in quotes does not count if `quotes`.
static size_t field_length(const char *text, const char *separators, bool quotes) {
  size_t length = 0;
  for (bool quoted = false; text[length] && (quoted || !strchr(separators, text[length])); length++)
    quoted ^= quotes && text[length] == '"';
  return length;
}

static bool has(const char *line, const char *separator, bool quotes) {
  return line[field_length(line, separator, quotes)] != '\0';
}

// A comma between two digits may be a decimal sign. One next to a tab separates.
static char separator_of(const char *line, bool quotes) {
  if (has(line, ";", quotes)) return ';';
  const char *inner = line + strspn(line, " \t"), *tab = inner + field_length(inner, "\t", quotes);
  const bool tabs = tab[strspn(tab, " \t")] != '\0';
  if (!has(line, ",", quotes)) return tabs ? '\t' : ' ';
  for (const char *comma = line; tabs && (comma = strchr(comma, ',')); comma++) {
    const char *before = comma;
    while (before > line && before[-1] == ' ') before--;
    const char after = comma[1 + strspn(comma + 1, " ")];
    if (before == line || before[-1] == '\t' || after == '\t' || !after) return ',';
  }
  return tabs ? '\t' : ',';
}

static char *unwrapped(char *field) {
  field += strspn(field, " \t\"");
  size_t length = strlen(field);
  while (length > 0 && strchr(" \t\"", field[length - 1])) field[--length] = '\0';
  return field;
}

static void split(TableRow *row, const char *line, bool empty_cells, bool quotes) {
  free(row->text);
  row->text = memory_copy_text(line);
  row->separator = row->expected;
  if (!row->expected || row->expected == ' ' || !strchr(line, row->expected))
    row->separator = separator_of(line, quotes);
  row->count = 0;
  const bool runs = row->separator == ' ' || (row->separator == '\t' && !empty_cells);
  const char *separators = runs ? " \t" : (const char[]){row->separator, '\0'};
  char *rest = row->text;
  for (int column = 0; *rest; column++) {
    if (runs) rest += strspn(rest, separators);
    char *field = rest;
    rest += field_length(rest, separators, quotes);
    if (*rest) *rest++ = '\0';
    if (column == row->room) row->fields = RESIZE(char *, (void *)row->fields, row->room = 2 * row->room + 2);
    row->fields[column] = unwrapped(field);
    if (*row->fields[column]) row->count = column + 1;
  }
}

// A spreadsheet that took the whole line for one cell saves it in quotes.
void table_row_split(TableRow *row, const char *line, bool empty_cells) {
  split(row, line, empty_cells, true);
  if (row->count == 1) split(row, line, empty_cells, false);
}

char *table_row_field(const TableRow *row, int column) {
  return column < row->count ? row->fields[column] : row->text + strlen(row->text);
}

void table_row_clear(TableRow *row) {
  free((void *)row->fields);
  free(row->text);
  *row = (TableRow){0};
}

bool table_field_is_error(const char *field) {
  if (*field != '#' || !field[1] || field[strcspn(field, " abcdefghijklmnopqrstuvwxyz")]) return false;
  return strpbrk(field, "!?/") || strcmp(field, "#NV") == 0;
}

bool table_field_is_value(const char *field) {
  const char *digits = field + strspn(field, "+-.");
  return isdigit((unsigned char)*digits) || table_field_is_error(field) || strncmp(field, "Err:", 4) == 0 ||
         strcasecmp(digits, "nan") == 0 || strcasecmp(digits, "inf") == 0;
}

int table_row_count_values(const TableRow *row) {
  int count = 0;
  for (int column = 0; column < row->count; column++) {
    const char *field = row->fields[column];
    count +=
        table_field_is_value(field) && (!isdigit((unsigned char)*field) || !field[strspn(field, "0123456789+-.,eE")]);
  }
  return count;
}
