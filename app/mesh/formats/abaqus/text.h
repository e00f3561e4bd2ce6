// The text of an Abaqus deck and of the files that it includes, as cards: a keyword line and its lines of data.
// After the first error, every card seems to have no more data.
#pragma once

#include <stdint.h>

#include "app/input/pool.h"
#include "app/mesh/formats/mapped_file.h"

// These are stated in docs/meshes.md. The allowance is on lines read and set members made, which instances, ranges and
// sets of sets multiply.
enum {
  DECK_MAX_INCLUDES = 1000,
  DECK_MAX_INCLUDE_DEPTH = 16,
  DECK_MAX_NAME_LENGTH = 200,
  DECK_MAX_SINGLE_SETS = 500,
  DECK_MAX_NUMBER = 2000000000,
  DECK_BASE_ALLOWANCE = 2000000,
  DECK_ALLOWANCE_PER_BYTE = 50,
};

// Keywords and the names of options are in lower case and without blanks.
typedef struct {
  const char *name, *value;
} Option;

// Lines of data that follow each other in one file.
typedef struct {
  Bytes bytes;
  Location where;
} Chunk;

typedef struct {
  const char *keyword, *spelling;
  Location where;
  int option_count, first_chunk, chunk_count;
  Option *options;
  bool in_step; // or after one
  bool used;    // so it is not listed as left out
} Card;

typedef struct {
  const char *path;
  Pool pool; // owns the files, and whatever else the reader does not hand on
  Diagnostics *diagnostics;
  Location where; // of the card or the line that is being read
  bool failed;
  int64_t allowance;
  int card_count, chunk_count, include_count;
  Card *cards;
  Chunk *chunks;
  const char *includes[DECK_MAX_INCLUDES];
} DeckText;

// Adds the first error only, at `where`. Returns false.
bool deck_fail(DeckText *text, const char *format, ...) __attribute__((format(printf, 2, 3)));
// Returns false if the allowance is used up, or after any error.
bool deck_spend(DeckText *text, int64_t amount);

bool card_is(const Card *card, const char *keyword);
// Empty for an option without a value; NULL if the card lacks it.
const char *card_option(const Card *card, const char *name);
// Fails, and gives an empty text, if it is missing.
const char *card_required(DeckText *text, const Card *card, const char *name);
