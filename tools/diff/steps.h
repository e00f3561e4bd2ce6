// Which time steps to compare. As in exodiff, these are the files' records, counted from 1.
#pragma once

#include <stdbool.h>

enum { STEP_LAST = -1, OFFSET_TO_END = -1, OFFSET_BY_TIME = -2 };

typedef struct {
  int first, last;
} StepRange;

// Zeroed, it selects every step.
typedef struct {
  bool none, last_only, interpolated;
  int first, last, stride; // 0 where not given
  int offset;              // how many of the gold file's steps come before the result's first, or an OFFSET_ constant
  int only[2];             // one step of each file, or zeros
  int excluded_count;
  StepRange *excluded;
} StepSelection;

// "last", "-1", "N" or "FIRST:LAST:STRIDE" with any part left out.
bool steps_parse_selection(StepSelection *steps, const char *text);
// A list such as "1,5-9,28".
bool steps_parse_exclusions(StepSelection *steps, const char *text);
// "GOLD:RESULT", each a number or "last".
bool steps_parse_pair(StepSelection *steps, const char *text);
// A number, "automatic" or "match".
bool steps_parse_offset(StepSelection *steps, const char *text);
bool steps_include(const StepSelection *steps, int step, int step_count);
