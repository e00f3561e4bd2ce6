#include "app/output/csv_file.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "app/output/results_files.h"
#include "app/support/memory.h"

enum { NUMBER_ROOM = 32 };

// One write a line, so that a reader never sees half of one. Frees the line.
static bool append_line(int descriptor, int64_t *size, char *line, char *end) {
  *end++ = '\n';
  const bool written = results_file_write_at(descriptor, line, (size_t)(end - line), *size);
  if (written) *size += end - line;
  free(line);
  return written;
}

static char *put_name(char *end, const char *name) {
  const bool quoted = strpbrk(name, ",;\"") != NULL;
  *end++ = ',';
  if (quoted) *end++ = '"';
  for (; *name; name++) {
    if (*name == '"') *end++ = '"';
    *end++ = *name;
  }
  if (quoted) *end++ = '"';
  return end;
}

static char *put_number(char *end, double value) {
  if (isnan(value)) return end + snprintf(end, NUMBER_ROOM, ",nan");
  if (fabs(value) < 1e15 && value == floor(value)) return end + snprintf(end, NUMBER_ROOM, ",%lld", (long long)value);
  return end + snprintf(end, NUMBER_ROOM, ",%.12g", value);
}

bool csv_append_heading(int descriptor, int64_t *size, NameList columns) {
  size_t room = NUMBER_ROOM;
  for (int i = 0; i < columns.count; i++) room += 2 * strlen(columns.names[i]) + sizeof ",\"\"";
  char *line = NEW(char, room);
  char *end = line + snprintf(line, room, "step,time");
  for (int i = 0; i < columns.count; i++) end = put_name(end, columns.names[i]);
  return append_line(descriptor, size, line, end);
}

bool csv_append_row(int descriptor, int64_t *size, int column_count, const ResultsStep *step) {
  char *line = NEW(char, (column_count + 2) * NUMBER_ROOM);
  char *end = put_number(line + snprintf(line, NUMBER_ROOM, "%d", step->step), step->time);
  for (int i = 0; i < column_count; i++) end = put_number(end, step->columns[i]);
  return append_line(descriptor, size, line, end);
}

// Counts lines, not bytes, so that a file which an editor saved with other line ends still recovers.
int64_t csv_size_of_rows(int descriptor, int64_t row_count, int last_step) {
  size_t size = 0;
  char *text = results_file_read(descriptor, &size);
  if (!text) return -1;
  const char *row = text, *end = strchr(text, '\n');
  for (int64_t count = 0; end && count < row_count; count++) {
    row = end + 1;
    end = strchr(row, '\n');
  }
  char *after_step = NULL;
  const bool found = end && strtol(row, &after_step, 10) == last_step && *after_step == ',';
  const int64_t kept = found ? end + 1 - text : -1;
  free(text);
  return kept;
}

double *csv_read_rows(int descriptor, int64_t row_count, int width) {
  size_t size = 0;
  char *text = results_file_read(descriptor, &size), *at = text;
  double *values = NEW(double, row_count *width);
  for (int64_t i = 0; i < row_count * width; i++) {
    if (at && i % width == 0 && (at = strchr(at, '\n'))) at++;
    if (at) at += strcspn(at, ",\n");
    values[i] = at && *at == ',' ? strtod(at + 1, &at) : NAN;
  }
  free(text);
  return values;
}
