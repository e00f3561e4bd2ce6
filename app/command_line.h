#pragma once

#include "app/output/console.h"

typedef enum {
  ACTION_RUN,
  ACTION_CHECK,
  ACTION_DESCRIBE,
  ACTION_SCHEMA,
  ACTION_REFERENCE,
  ACTION_VERSION,
  ACTION_HELP
} Action;

// Its texts are borrowed from the arguments.
typedef struct {
  Action action;
  const char *input_path, *described;
  bool recover;
  ConsoleLevel level;
  int override_count, petsc_count;
  const char **overrides;
  char **petsc_arguments; // the program's name, then what PETSc should read
} CommandLine;

extern const char command_line_help[];

// Adds errors for what it cannot understand.
CommandLine command_line_parse(int argc, char **argv, Diagnostics *diagnostics);
void command_line_destroy(CommandLine *line);
