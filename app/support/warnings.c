#include "app/support/warnings.h"

#include <stdlib.h>
#include <string.h>

#include "app/support/memory.h"

#define WARNING(constant, code) code,
const char *const warning_codes[] = {
#include "app/support/warnings.def"
    NULL};

bool warning_log_add(WarningLog *log, WarningCode code, const char *text) {
  for (int i = 0; i < log->count; i++)
    if (strcmp(log->warnings[i].text, text) == 0) return false;
  log->warnings = RESIZE(Warning, log->warnings, log->count + 1);
  log->warnings[log->count++] = (Warning){.code = code, .text = memory_copy_text(text)};
  return true;
}

bool warning_log_has(const WarningLog *log, WarningCode code) {
  for (int i = 0; i < log->count; i++)
    if (log->warnings[i].code == code) return true;
  return false;
}

void warning_log_clear(WarningLog *log) {
  for (int i = 0; i < log->count; i++) free(log->warnings[i].text);
  free(log->warnings);
  *log = (WarningLog){0};
}
