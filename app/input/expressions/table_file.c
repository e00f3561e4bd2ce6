// Two columns of numbers, as spreadsheets and test machines save them.
#include <math.h>
#include <string.h>

#include "app/input/expressions/table.h"
#include "app/input/expressions/table_columns.h"
#include "app/input/expressions/tokens.h"
#include "app/input/text_file.h"
#include "app/support/memory.h"

enum { MAX_HEADER_LINES = 3 };

typedef struct {
  Reader *reader;
  Location where;
  const char *const *wanted; // NULL if the file must have just two columns
  int columns[TABLE_COLUMNS];
  int width;           // of the header, or else of the first row
  const char *heading; // the longest line before the first that holds values
  bool named;          // the header has been found
  bool values_seen;    // while the header is sought
  TableRow row;
  int count, header_lines;
  double *times, *values;
  bool decimal_comma, decimal_point;
  int doubtful_line; // the first whose comma may group thousands; -1 once a comma surely does not
} TableFile;

// Only between semicolons is 1,234 surely a decimal.
static void judge_comma(TableFile *file, const char *field, const char *comma) {
  const char *digits = field + strspn(field, "+-");
  const bool doubtful = file->row.separator != ';' && *digits != '0' && comma > digits && comma - digits <= 3 &&
                        strlen(comma + 1) == 3 && strspn(comma + 1, "0123456789") == 3;
  if (!doubtful || file->doubtful_line == 0) file->doubtful_line = doubtful ? file->where.line : -1;
}

static bool read_number(TableFile *file, char *field, double *value) {
  char *comma = strchr(field, ',');
  if (comma) *comma = '.';
  if (!token_plain_number(field, value) || !isfinite(*value)) {
    if (comma) *comma = ',';
    const char *remedy = table_field_is_error(field) ? "mend that cell of the spreadsheet, or delete the row"
                         : file->count == 0 && !file->named
                             ? "give a time and a value on each line, or name two headings in "
                               "columns so that the lines above them are skipped"
                             : "give a time and a value on each line";
    return reader_error(file->reader, file->where, "'%s' is not a number; %s", pool_excerpt(file->reader->pool, field),
                        remedy);
  }
  if (comma) judge_comma(file, field, comma);
  file->decimal_comma |= comma != NULL;
  file->decimal_point |= !comma && strchr(field, '.');
  return !(file->decimal_comma && file->decimal_point) ||
         reader_error(file->reader, file->where, "the numbers hold both commas and points; use decimal points only");
}

// A row may start with a spreadsheet's error, and so with the sign of a comment.
static bool is_comment(const TableRow *row, const char *line) {
  if (line[strspn(line, " \t")] != '#') return false;
  if (!table_field_is_error(row->fields[0])) return true;
  for (int column = 1; column < row->count; column++)
    if (table_field_is_value(row->fields[column])) return false;
  return row->count > 1 || !strchr(row->fields[0], '/');
}

static bool seeks_header(const TableFile *file) {
  return file->columns[0] < 0 || file->columns[1] < 0;
}

// The headings may stand in a comment.
static bool try_header(TableFile *file, const char *line) {
  table_row_split(&file->row, line + strspn(line, "# "), true);
  int found[TABLE_COLUMNS];
  for (int i = 0; i < TABLE_COLUMNS; i++)
    found[i] = file->columns[i] >= 0 ? file->columns[i] : table_column_named(&file->row, file->wanted[i]);
  const int value_count = table_row_count_values(&file->row);
  file->values_seen |= value_count >= TABLE_COLUMNS;
  if (!file->values_seen && (!file->heading || strlen(line) > strlen(file->heading))) file->heading = line;
  if (found[0] == COLUMN_ABSENT || found[1] == COLUMN_ABSENT || value_count >= TABLE_COLUMNS) return true;
  memcpy(file->columns, found, sizeof found);
  file->width = file->row.count;
  file->row.expected = file->row.separator;
  file->named = true;
  return !seeks_header(file) ||
         reader_error(file->reader, file->where, "two columns are called '%s'; give the number of one, counting from 1",
                      file->wanted[found[0] >= 0]);
}

// Decimal commas between commas, or a gap between blanks, would shift the columns.
static bool check_width(TableFile *file) {
  const TableRow *row = &file->row;
  const int needed = 1 + (file->columns[0] > file->columns[1] ? file->columns[0] : file->columns[1]);
  if (file->width == 0) file->width = row->count;
  if (file->wanted && row->count >= needed &&
      (row->separator == ' ' ? row->count == file->width : row->separator != ',' || row->count <= file->width))
    return true;
  if (!file->wanted && row->count == TABLE_COLUMNS) return true;
  const char *remedy = !file->wanted         ? row->count < TABLE_COLUMNS
                                                   ? "give a time and a value"
                                                   : "write decimals with a point, or pick two columns, as in columns=\"1 3\""
                       : row->count < needed ? "columns asks for more, so correct it or complete the line"
                                             : "the first has another count, so write decimals with a point, fill "
                                               "every cell, and put headings with spaces in quotes";
  return reader_error(file->reader, file->where, "this line has %d column%s; %s", row->count,
                      row->count == 1 ? "" : "s", remedy);
}

static bool add_point(TableFile *file, double time, double value) {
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

// A first row with a slip in it must not pass for a header.
static bool is_header(const TableFile *file, const char *first, const char *second) {
  if (table_field_is_value(first) || table_field_is_value(second)) return false;
  if (!file->wanted) return true;
  return table_row_count_values(&file->row) == 0 && ((*first && *second) || !table_field_is_value(file->row.fields[0]));
}

static bool read_line(TableFile *file, const char *line) {
  if (seeks_header(file)) return try_header(file, line);
  TableRow *row = &file->row;
  table_row_split(row, line, file->wanted);
  if (row->count == 0 || is_comment(row, line)) return true;
  char *first = table_row_field(row, file->columns[0]), *second = table_row_field(row, file->columns[1]);
  if (file->wanted && *first && *second && !file->named && file->count == 0) row->expected = row->separator;
  if (file->count == 0 && is_header(file, first, second) && file->header_lines++ < MAX_HEADER_LINES) {
    if (row->separator == ',' && *first && *second && row->count > file->width) file->width = row->count;
    return true;
  }
  double time, value;
  return check_width(file) && read_number(file, first, &time) && read_number(file, second, &value) &&
         add_point(file, time, value);
}

static bool check_whole(const TableFile *file, const InputItem *item) {
  Reader *reader = file->reader;
  if (seeks_header(file))
    return reader_error(reader, input_location(item, "columns"),
                        "no line of '%s' has the headings of columns=\"%s\"%s%s%s; correct them, or give the columns' "
                        "numbers, counting from 1",
                        file->where.file, pool_excerpt(reader->pool, input_text(item, "columns")),
                        file->heading ? " (one reads '" : "",
                        file->heading ? pool_excerpt(reader->pool, file->heading) : "", file->heading ? "')" : "");
  if (file->doubtful_line > 0)
    return reader_error(
        reader, (Location){file->where.file, file->doubtful_line},
        "this comma may be a decimal sign or may group thousands; write plain numbers with decimal points");
  return file->count >= 2 || reader_error(reader, (Location){file->where.file, 0},
                                          "this has fewer than two rows of numbers; a table needs two");
}

bool table_read_file(Reader *reader, const InputItem *item, Table *table) {
  const char *path = input_text(item, "file");
  char *text = text_file_read(reader, path, input_location(item, "file"), &reader->table_bytes, INPUT_MAX_TABLE_BYTES);
  if (!text) return false;
  int count = 0;
  TableFile file = {
      .reader = reader, .where = {path, 0}, .wanted = input_names(item, "columns", &count), .columns = {0, 1}};
  for (int i = 0; file.wanted && i < TABLE_COLUMNS; i++) file.columns[i] = table_column_number(file.wanted[i]);
  bool good = true;
  while (good && *text) {
    char *line = text;
    text += strcspn(text, "\n");
    if (*text) *text++ = '\0';
    file.where.line++;
    good = read_line(&file, line);
  }
  table_row_clear(&file.row);
  *table = (Table){file.count, pool_keep(reader->pool, file.times), pool_keep(reader->pool, file.values)};
  return good && check_whole(&file, item);
}
