// The codes of warnings, and the record of those that a run has given.
#pragma once

#include <stdbool.h>

typedef enum {
#define WARNING(constant, code) WARNING_##constant,
#include "app/support/warnings.def"
#undef WARNING
  WARNING_COUNT
} WarningCode;

extern const char *const warning_codes[WARNING_COUNT + 1]; // NULL-terminated

typedef struct {
  WarningCode code;
  char *text; // with its place
} Warning;

// Starts zeroed.
typedef struct {
  bool silenced[WARNING_COUNT];
  int count;
  Warning *warnings; // silenced ones too
} WarningLog;

// Returns false if the log has it already.
bool warning_log_add(WarningLog *log, WarningCode code, const char *text);
bool warning_log_has(const WarningLog *log, WarningCode code);
void warning_log_clear(WarningLog *log);
