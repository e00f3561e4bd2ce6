#include "app/mesh/formats/abaqus/fields.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool is_blank(char c) {
  return c == ' ' || c == '\t' || c == '\f' || c == '\x1a';
}

static Bytes trimmed(Bytes bytes) {
  while (bytes.size && is_blank(*bytes.data)) bytes.data++, bytes.size--;
  while (bytes.size && is_blank(bytes.data[bytes.size - 1])) bytes.size--;
  return bytes;
}

static Bytes take(Bytes *rest, size_t length, size_t separator) {
  const Bytes first = trimmed((Bytes){rest->data, length});
  *rest = (Bytes){rest->data + length + separator, rest->size - length - separator};
  return first;
}

Bytes take_line(Bytes *rest) {
  size_t length = 0;
  while (length < rest->size && rest->data[length] != '\n' && rest->data[length] != '\r') length++;
  const bool pair = length + 1 < rest->size && rest->data[length] == '\r' && rest->data[length + 1] == '\n';
  return take(rest, length, (size_t)(length < rest->size) + pair);
}

Bytes take_field(Bytes *rest) {
  size_t length = 0;
  for (bool quoted = false; length < rest->size && (quoted || rest->data[length] != ','); length++)
    quoted ^= rest->data[length] == '"';
  return take(rest, length, length < rest->size);
}

Word word_of(Bytes field) {
  Word word;
  int length = 0;
  for (size_t i = 0; i < field.size && length < DECK_MAX_NAME_LENGTH; i++)
    if (field.data[i] != '"') word.text[length++] = (char)((unsigned char)field.data[i] < ' ' ? '?' : field.data[i]);
  word.text[length] = '\0';
  return word;
}

Data card_data(DeckText *text, const Card *card) {
  return (Data){.text = text, .chunk = card->first_chunk, .end_chunk = card->first_chunk + card->chunk_count};
}

bool data_next_line(Data *data) {
  DeckText *text = data->text;
  data->line.size = 0;
  while (data->rest.size || data->chunk < data->end_chunk) {
    if (data->rest.size == 0) {
      data->rest = text->chunks[data->chunk].bytes;
      text->where = text->chunks[data->chunk++].where;
    } else {
      text->where.line += text->where.line < INT_MAX;
    }
    Bytes line = take_line(&data->rest);
    if (!deck_spend(text, 1 + (int64_t)line.size / 64)) return false;
    if (line.size == 0 || *line.data == '*') continue;
    data->goes_on = line.data[line.size - 1] == ',';
    while (line.size && (line.data[line.size - 1] == ',' || is_blank(line.data[line.size - 1]))) line.size--;
    data->line = line;
    if (line.size) return true;
  }
  return false;
}

int64_t field_number(Bytes field) {
  int64_t number = 0;
  for (size_t i = 0; i < field.size; i++) {
    if (field.data[i] < '0' || field.data[i] > '9') return 0;
    number = 10 * number + (field.data[i] - '0');
    if (number > DECK_MAX_NUMBER) return 0;
  }
  return number;
}

static void fail_unexpected(Data *data, const char *wanted, Bytes field) {
  const Word word = word_of(field);
  deck_fail(data->text, "expected %s but found '%.40s'; %s", wanted, word.text,
            *word.text == '<'           ? "*Parameter is not evaluated, so write the value in its place"
            : strpbrk(word.text, " ?;") ? "separate the values with commas"
                                        : "correct the line, or write the deck again");
  data->line.size = 0;
}

int64_t data_number(Data *data) {
  const Bytes field = take_field(&data->line);
  const int64_t number = field_number(field);
  if (number == 0) fail_unexpected(data, "a whole number from 1 to 2000000000", field);
  return number;
}

double data_real(Data *data) {
  const Bytes field = take_field(&data->line);
  Word word = word_of(field);
  char *rest = strpbrk(word.text, "Dd"); // Fortran's exponent
  if (rest) *rest = 'e';
  const double value = strtod(word.text, &rest);
  if (!*rest && isfinite(value) && field.size <= DECK_MAX_NAME_LENGTH) return value;
  fail_unexpected(data, "a number", field);
  return 0;
}

int data_reals(Data *data, double *values, int most) {
  int count = 0;
  memset(values, 0, (size_t)most * sizeof *values);
  while (count < most && data->line.size) values[count++] = data_real(data);
  if (data->line.size) deck_fail(data->text, "this line has too many values; write decimals with a point");
  return count;
}
