#include "app/input/expressions/table_columns.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_DIGITS = 6 };

typedef enum { EXACTLY, IN_ANY_CASE, WITHOUT_UNIT, MATCH_COUNT } Match;

int table_column_number(const char *word) {
  const size_t digits = strspn(word, "0123456789");
  return digits > 0 && digits <= MOST_DIGITS && !word[digits] ? (int)strtol(word, NULL, 10) - 1 : COLUMN_ABSENT;
}

static bool matches(const char *heading, const char *name, Match match) {
  if (match == EXACTLY) return strcmp(heading, name) == 0;
  if (strncasecmp(heading, name, strlen(name)) != 0) return false;
  const char *rest = heading + strlen(name);
  rest += strspn(rest, " ");
  return match == IN_ANY_CASE ? !*rest : *rest == '(' || *rest == '[';
}

int table_column_named(const TableRow *header, const char *name) {
  int found = COLUMN_ABSENT;
  for (Match match = EXACTLY; match < MATCH_COUNT && found == COLUMN_ABSENT; match++)
    for (int column = 0; column < header->count; column++)
      if (matches(header->fields[column], name, match)) found = found == COLUMN_ABSENT ? column : COLUMN_AMBIGUOUS;
  return found;
}
