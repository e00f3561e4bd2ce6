#include "tools/diff/steps.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "app/support/memory.h"

static bool take_step_number(const char **text, int *number) {
  if (!isdigit((unsigned char)**text)) return false;
  char *end = NULL;
  const long long value = strtoll(*text, &end, 10);
  if (value < 1 || value > INT_MAX) return false;
  *text = end;
  *number = (int)value;
  return true;
}

static bool take_character(const char **text, char character) {
  if (**text != character) return false;
  ++*text;
  return true;
}

static bool take_last(const char **text) {
  const size_t length = strncasecmp(*text, "last", 4) == 0 ? 4 : strncmp(*text, "-1", 2) == 0 ? 2 : 0;
  *text += length;
  return length > 0;
}

bool steps_parse_selection(StepSelection *steps, const char *text) {
  steps->first = steps->last = steps->stride = 0;
  steps->last_only = take_last(&text);
  if (steps->last_only) return !*text;
  if (take_step_number(&text, &steps->first) && !*text) {
    steps->last = steps->first;
    return true;
  }
  if (!take_character(&text, ':')) return false;
  if (!take_last(&text)) take_step_number(&text, &steps->last);
  if (take_character(&text, ':')) take_step_number(&text, &steps->stride);
  return !*text && (!steps->last || steps->first <= steps->last);
}

bool steps_parse_exclusions(StepSelection *steps, const char *text) {
  do {
    StepRange range = {0};
    if (!take_step_number(&text, &range.first)) return false;
    range.last = range.first;
    if (take_character(&text, '-') && (!take_step_number(&text, &range.last) || range.last < range.first)) return false;
    steps->excluded = RESIZE(StepRange, steps->excluded, steps->excluded_count + 1);
    steps->excluded[steps->excluded_count++] = range;
  } while (take_character(&text, ','));
  return !*text;
}

bool steps_parse_pair(StepSelection *steps, const char *text) {
  for (int file = 0; file < 2; file++) {
    steps->only[file] = STEP_LAST;
    if (file > 0 && !take_character(&text, ':')) return false;
    if (!take_last(&text) && !take_step_number(&text, &steps->only[file])) return false;
  }
  return !*text;
}

bool steps_parse_offset(StepSelection *steps, const char *text) {
  enum { SHORTEST = 4 };
  const size_t length = strlen(text);
  steps->offset = 0;
  if (length >= SHORTEST && strncasecmp(text, "automatic", length) == 0) steps->offset = OFFSET_TO_END;
  if (length >= SHORTEST && strncasecmp(text, "match", length) == 0) steps->offset = OFFSET_BY_TIME;
  return steps->offset != 0 || strcmp(text, "0") == 0 || (take_step_number(&text, &steps->offset) && !*text);
}

bool steps_include(const StepSelection *steps, int step, int step_count) {
  for (int i = 0; i < steps->excluded_count; i++)
    if (step >= steps->excluded[i].first && step <= steps->excluded[i].last) return false;
  if (steps->last_only) return step == step_count;
  const int first = steps->first ? steps->first : 1;
  if (step < first || (steps->last && step > steps->last)) return false;
  return !steps->stride || (step - first) % steps->stride == 0;
}
