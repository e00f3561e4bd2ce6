#include "app/support/diagnostics.h"

#include <stdlib.h>
#include <string.h>

#include "app/support/memory.h"

enum { MAX_ERRORS = 100 };

static void append(Diagnostics *diagnostics, const char *line) {
  if (diagnostics->text && strstr(diagnostics->text, line)) return;
  char *text = memory_format("%s%s", diagnostics->text ? diagnostics->text : "", line);
  free(diagnostics->text);
  diagnostics->text = text;
}

static char *place_message(Location where, const char *label, const char *message, const char *ending) {
  return where.line > 0 ? memory_format("%s:%d: %s%s%s", where.file, where.line, label, message, ending)
                        : memory_format("%s: %s%s%s", where.file, label, message, ending);
}

// Frees the message.
static void add(Diagnostics *diagnostics, Location where, const char *label, char *message) {
  char *line = place_message(where, label, message, "\n");
  append(diagnostics,
         diagnostics->error_count > MAX_ERRORS ? "further errors are not shown; mend these first\n" : line);
  free(line);
  free(message);
}

void diagnostics_error(Diagnostics *diagnostics, Location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  diagnostics->error_count++;
  add(diagnostics, where, "", memory_format_list(format, arguments));
  va_end(arguments);
}

void diagnostics_warning(Diagnostics *diagnostics, WarningCode code, Location where, const char *format, ...) {
  if (diagnostics->muted) return;
  va_list arguments;
  va_start(arguments, format);
  char *message = memory_format_list(format, arguments), *placed = place_message(where, "", message, "");
  va_end(arguments);
  WarningLog *log = diagnostics->log;
  if (!log || (warning_log_add(log, code, placed) && !log->silenced[code]))
    add(diagnostics, where, "warning: ", memory_format("%s [%s]", message, warning_codes[code]));
  free(placed);
  free(message);
}

void diagnostics_note(Diagnostics *diagnostics, Location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (!diagnostics->muted) add(diagnostics, where, "note: ", memory_format_list(format, arguments));
  va_end(arguments);
}

// A line's place and its words up to the first figure: what stays the same when a mistake is met again elsewhere.
static size_t gist_length(const char *line) {
  const char *end = line + strcspn(line, "\n"), *words = strstr(line, ": ");
  if (!words || words > end) return (size_t)(end - line);
  return (size_t)(words - line) + strcspn(words, "0123456789-(\n");
}

static const char *next_line(const char *line) {
  line += strcspn(line, "\n");
  return *line ? line + 1 : line;
}

void diagnostics_merge(Diagnostics *diagnostics, const char *lines) {
  const size_t known_length = diagnostics->text ? strlen(diagnostics->text) : 0;
  for (const char *line = lines; line && *line; line = next_line(line)) {
    size_t known = 0;
    while (known < known_length && strncmp(diagnostics->text + known, line, gist_length(line)) != 0)
      known = (size_t)(next_line(diagnostics->text + known) - diagnostics->text);
    if (known < known_length) continue;
    char *copy = memory_format("%.*s", (int)(next_line(line) - line), line);
    append(diagnostics, copy);
    free(copy);
  }
}

void diagnostics_clear(Diagnostics *diagnostics) {
  free(diagnostics->text);
  diagnostics->text = NULL;
  diagnostics->error_count = 0;
}
