// Two columns of numbers, as spreadsheets and test machines save them.
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "app/input/expressions/table.h"
#include "app/input/expressions/tokens.h"
#include "app/input/text_file.h"
#include "app/support/memory.h"

enum { COLUMNS = 2, MAX_HEADER_LINES = 3 };

typedef struct {
  Reader *reader;
  Location where;
  int count, header_lines;
  double *times, *values;
  bool decimal_comma, decimal_point;
} TableFile;

static char *unwrapped(char *field) {
  field += strspn(field, " \t\"");
  size_t length = strlen(field);
  while (length > 0 && strchr(" \t\"", field[length - 1])) field[--length] = '\0';
  return field;
}

// Cuts a line into fields and keeps the first two. Returns how many there are, without empty ones at the end.
static int split(char *line, char *fields[COLUMNS]) {
  const char *separators = strchr(line, ';') ? ";" : strchr(line, ',') ? "," : " \t";
  int count = 0;
  for (int column = 0; *line; column++) {
    if (*separators == ' ') line += strspn(line, separators);
    char *field = line;
    line += strcspn(line, separators);
    if (*line) *line++ = '\0';
    field = unwrapped(field);
    if (column < COLUMNS) fields[column] = field;
    if (*field) count = column + 1;
  }
  return count;
}

// A comma is left in a field only between semicolons, where it is the decimal sign.
static bool read_number(TableFile *file, char *field, double *value) {
  char *comma = strchr(field, ',');
  if (comma) *comma = '.';
  if (!token_plain_number(field, value) || !isfinite(*value)) {
    if (comma) *comma = ',';
    return reader_error(file->reader, file->where, "'%s' is not a number; give a time and a value on each line",
                        pool_excerpt(file->reader->pool, field));
  }
  file->decimal_comma |= comma != NULL;
  file->decimal_point |= !comma && strchr(field, '.');
  return !(file->decimal_comma && file->decimal_point) ||
         reader_error(file->reader, file->where, "the numbers hold both commas and points; use decimal points only");
}

// A first row with a slip in it must not pass for a header.
static bool is_header(char *const fields[COLUMNS], int count) {
  for (int i = 0; i < count && i < COLUMNS; i++)
    if (isdigit((unsigned char)fields[i][strspn(fields[i], "+-.")])) return false;
  return true;
}

static bool read_line(TableFile *file, char *line) {
  char *fields[COLUMNS] = {line, line};
  const int count = line[strspn(line, " \t")] == '#' ? 0 : split(line, fields);
  if (count == 0) return true;
  if (file->count == 0 && is_header(fields, count) && file->header_lines++ < MAX_HEADER_LINES) return true;
  if (count != COLUMNS)
    return reader_error(file->reader, file->where,
                        "this line has %d column%s; give a time and a value, with decimal points", count,
                        count == 1 ? "" : "s");
  double time, value;
  if (!read_number(file, fields[0], &time) || !read_number(file, fields[1], &value)) return false;
  if (file->count > 0 && time <= file->times[file->count - 1])
    return reader_error(file->reader, file->where, "the time %.12g follows %.12g; make the times increase", time,
                        file->times[file->count - 1]);
  if ((file->count & (file->count - 1)) == 0) {
    file->times = RESIZE(double, file->times, 2 * file->count + 1);
    file->values = RESIZE(double, file->values, 2 * file->count + 1);
  }
  file->times[file->count] = time;
  file->values[file->count++] = value;
  return true;
}

bool table_read_file(Reader *reader, const char *path, Location named_at, Table *table) {
  char *text = text_file_read(reader, path, named_at, &reader->table_bytes, INPUT_MAX_TABLE_BYTES);
  if (!text) return false;
  TableFile file = {reader, {path, 0}};
  bool good = true;
  while (good && *text) {
    char *line = text;
    text += strcspn(text, "\n");
    if (*text) *text++ = '\0';
    file.where.line++;
    good = read_line(&file, line);
  }
  *table = (Table){file.count, pool_keep(reader->pool, file.times), pool_keep(reader->pool, file.values)};
  if (good && file.count < 2)
    return reader_error(reader, (Location){path, 0}, "this has fewer than two rows of numbers; a table needs two");
  return good;
}
