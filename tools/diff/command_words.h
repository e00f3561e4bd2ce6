// One line of a command file, taken word by word.
#pragma once

#include "app/support/diagnostics.h"
#include "tools/diff/tolerance.h"

enum { MAX_WORDS = 12 };

typedef struct {
  Diagnostics *errors;
  Location where;
  char indent;                      // the line's first character
  const char *words[MAX_WORDS + 1]; // then NULL
  int next;
} CommandWords;

// Cuts the text into words in place. This and the two below return false after adding an error.
bool words_split(CommandWords *line, char *text);
bool words_expected(CommandWords *line, const char *what);
// [KIND] [VALUE] [floor VALUE], up to the end of the line.
bool words_parse_tolerance(CommandWords *line, Tolerance *tolerance);

// Passes the next words if they are the phrase's, in any case and cut to no fewer than three letters.
// A word that the phrase has in capitals must be whole.
bool words_take(CommandWords *line, const char *phrase);
