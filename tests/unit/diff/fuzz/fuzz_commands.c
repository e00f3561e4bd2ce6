// Any text is either a command file or gets exactly one error. Its lines are tried as command-line words too.
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "app/support/memory.h"
#include "tools/diff/settings.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_and_clear(bool accepted, DiffSettings *settings, Diagnostics *errors) {
  if (errors->error_count != (accepted ? 0 : 1)) abort();
  for (int kind = 0; accepted && kind < VARIABLE_KIND_COUNT; kind++) {
    const Tolerance tolerance = settings_tolerance(settings, (VariableKind)kind, "damage", 0);
    if (tolerance_is_exceeded(tolerance, tolerance_difference(tolerance, kind, kind))) abort();
    steps_include(&settings->steps, kind + 1, VARIABLE_KIND_COUNT);
  }
  settings_clear(settings);
  diagnostics_clear(errors);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  char *text = NEW(char, size + 1);
  memcpy(text, data, size);
  DiffSettings settings = settings_default();
  Diagnostics errors = {0};
  check_and_clear(settings_parse_commands(&settings, "fuzz.cmp", text, &errors), &settings, &errors);

  const char *words[16];
  int count = 0;
  for (const char *word = strtok(text, "\n"); word && count < 16; word = strtok(NULL, "\n"))
    if (!strstr(word, "-f")) words[count++] = word; // -f would open a file of the fuzzer's choosing
  check_and_clear(settings_parse_arguments(&settings, count, words, &errors), &settings, &errors);
  free(text);
  return 0;
}
