#include "tools/diff/command_words.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { SHORTEST_ABBREVIATION = 3 };

// A word may be quoted, for a name with spaces.
static char *cut_word(char **text) {
  char *word = *text + strspn(*text, " \t\r=");
  if (*word == '#' || !*word) return NULL;
  const bool quoted = *word == '"';
  word += quoted;
  char *end = word + strcspn(word, quoted ? "\"\r" : " \t\r=#");
  *text = end + (*end && *end != '#');
  *end = '\0';
  if (!quoted && end[-1] == ',') end[-1] = '\0';
  return word;
}

bool words_split(CommandWords *line, char *text) {
  int count = 0;
  line->indent = text[0];
  for (const char *word; (word = cut_word(&text));) {
    if (count == MAX_WORDS) {
      diagnostics_error(line->errors, line->where, "this line is too long; write one command or variable a line");
      return false;
    }
    if (*word) line->words[count++] = word;
  }
  line->words[count] = NULL;
  line->next = 0;
  return true;
}

bool words_expected(CommandWords *line, const char *what) {
  const char *word = line->words[line->next];
  if (word)
    diagnostics_error(line->errors, line->where, "\"%.40s\" is not understood here; write %s", word, what);
  else
    diagnostics_error(line->errors, line->where, "the line ends too soon; add %s", what);
  return false;
}

bool words_take(CommandWords *line, const char *phrase) {
  int next = line->next;
  for (; *phrase; next++) {
    const char *word = line->words[next];
    const size_t length = word ? strlen(word) : 0, whole = strcspn(phrase, " ");
    if (!word || length > whole ||
        (length < whole && (length < SHORTEST_ABBREVIATION || isupper((unsigned char)*phrase))))
      return false;
    if (strncasecmp(word, phrase, length) != 0) return false;
    phrase += whole + (phrase[whole] == ' ');
  }
  line->next = next;
  return true;
}

static bool take_amount(CommandWords *line, double *amount) {
  const char *word = line->words[line->next];
  if (!word || !tolerance_parse_amount(word, amount)) return false;
  line->next++;
  return true;
}

bool words_parse_tolerance(CommandWords *line, Tolerance *tolerance) {
  int kind = 0;
  while (kind <= TOLERANCE_IGNORE && !words_take(line, tolerance_kind_names[kind])) kind++;
  if (kind <= TOLERANCE_IGNORE) tolerance->kind = (ToleranceKind)kind;
  if (!take_amount(line, &tolerance->value) && kind < TOLERANCE_IGNORE)
    return words_expected(line, "a tolerance that is not negative, such as 1e-6");
  if (words_take(line, "floor") && !take_amount(line, &tolerance->floor))
    return words_expected(line, "a floor that is not negative, such as 1e-10");
  return !line->words[line->next] || words_expected(line, "a tolerance such as \"relative 1e-6 floor 1e-10\"");
}
