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

__attribute__((format(printf, 4, 0))) static void add(Diagnostics *diagnostics, Location where, const char *label,
                                                      const char *format, va_list arguments) {
  if (diagnostics->muted && *label) return;
  if (diagnostics->error_count > MAX_ERRORS) {
    append(diagnostics, "further errors are not shown; mend these first\n");
    return;
  }
  char *message = memory_format_list(format, arguments);
  char *line = where.line > 0 ? memory_format("%s:%d: %s%s\n", where.file, where.line, label, message)
                              : memory_format("%s: %s%s\n", where.file, label, message);
  append(diagnostics, line);
  free(line);
  free(message);
}

void diagnostics_error(Diagnostics *diagnostics, Location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  diagnostics->error_count++;
  add(diagnostics, where, "", format, arguments);
  va_end(arguments);
}

void diagnostics_warning(Diagnostics *diagnostics, Location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  add(diagnostics, where, "warning: ", format, arguments);
  va_end(arguments);
}

void diagnostics_note(Diagnostics *diagnostics, Location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  add(diagnostics, where, "note: ", format, arguments);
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
