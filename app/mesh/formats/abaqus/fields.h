// Lines, and the fields between their commas.
#pragma once

#include "app/mesh/formats/abaqus/text.h"

// Takes the first line off `rest`, and returns it without its end and the blanks round it.
Bytes take_line(Bytes *rest);
// Takes the first field off `rest`, and returns it without blanks round it. A comma in quotes separates nothing.
Bytes take_field(Bytes *rest);
// A printable copy without quotes, cut to the longest name.
typedef struct {
  char text[DECK_MAX_NAME_LENGTH + 1];
} Word;
Word word_of(Bytes field);

// A place in a card's data.
typedef struct {
  DeckText *text;
  int chunk, end_chunk;
  Bytes rest;   // of the chunk
  Bytes line;   // what is left of it, without commas at its end
  bool goes_on; // it ended with a comma
} Data;

Data card_data(DeckText *text, const Card *card);
// Moves to the next line that is neither blank nor a comment.
bool data_next_line(Data *data);
// The number of a node or an element, or else 0.
int64_t field_number(Bytes field);
// These take the next field, and fail if it is not what is wanted. An empty real is 0.
int64_t data_number(Data *data);
double data_real(Data *data);
// Takes the rest of the line, which may have `most` values, and returns their count. The others are set to 0.
int data_reals(Data *data, double *values, int most);
