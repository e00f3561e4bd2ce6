// exodiff's flags, and one of our own.
#pragma once

#include <stdio.h>

#include "tools/diff/settings.h"

typedef struct {
  const char *name;
  size_t shortest;   // abbreviation
  const char *value; // what it takes; NULL for nothing
  const char *help;  // NULL for those that only the manual lists
  // A flag has one of these, or neither if it changes nothing here.
  bool (*read)(void *member, const char *text);
  void (*set)(void *member, int setting);
  size_t member; // its place in DiffSettings
  int setting;
} Flag;

// NULL if the first `length` characters abbreviate no flag.
const Flag *flag_find(const char *name, size_t length);
// Returns false if the text is not a value that the flag takes.
bool flag_apply(const Flag *flag, DiffSettings *settings, const char *text);
void flags_print_usage(FILE *out);
