#include "app/mesh/formats/gmsh/gmsh_scanner.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/mesh.h"
#include "app/support/memory.h"

static bool ends_line(char c) {
  return c == '\n' || c == '\r';
}
static bool is_blank(char c) {
  return c == ' ' || c == '\t';
}
static bool is_space(char c) {
  return is_blank(c) || ends_line(c);
}

static int current_line(const GmshScanner *scanner) {
  int line = 1;
  for (const char *c = scanner->start; c < scanner->at && line < INT_MAX; c++)
    line += *c == '\n' || (*c == '\r' && (c + 1 == scanner->end || c[1] != '\n'));
  return line;
}

void gmsh_fail(GmshScanner *scanner, const char *format, ...) {
  if (scanner->failed) return;
  va_list arguments;
  va_start(arguments, format);
  char *message = memory_format_list(format, arguments);
  va_end(arguments);
  const Location where = {scanner->path, scanner->binary ? 0 : current_line(scanner)};
  diagnostics_error(scanner->diagnostics, where, "%s", message);
  free(message);
  scanner->failed = true;
  scanner->at = scanner->end;
}

static void fail_truncated(GmshScanner *scanner) {
  gmsh_fail(scanner, "the file is truncated: it ends in the middle of a section; copy or export it again");
}

static void fail_unexpected(GmshScanner *scanner, const char *wanted, char *word) {
  if (scanner->at == scanner->end) fail_truncated(scanner);
  for (char *c = word; *c; c++)
    if (*c < ' ' || *c > '~') *c = '?';
  gmsh_fail(scanner, "expected %s but found '%s'; %s", wanted, word,
            strchr(word, ',') ? "write decimals with a point, and separate numbers with spaces"
                              : "the file is damaged or a count in it is wrong, so export it again");
}

static void skip_spaces(GmshScanner *scanner) {
  while (scanner->at < scanner->end && is_space(*scanner->at)) scanner->at++;
}

void gmsh_word(GmshScanner *scanner, char word[GMSH_WORD_SIZE]) {
  skip_spaces(scanner);
  const char *c = scanner->at;
  int length = 0;
  for (; c < scanner->end && !is_space(*c); c++)
    if (length < GMSH_WORD_SIZE - 1) word[length++] = (char)(*c ? *c : '?');
  if (c - scanner->at > length) word[length - 1] = '?'; // so that a cut number is no number
  word[length] = '\0';
  scanner->at = c;
}

void gmsh_expect(GmshScanner *scanner, const char *wanted) {
  char word[GMSH_WORD_SIZE];
  gmsh_word(scanner, word);
  if (strcmp(word, wanted) != 0) fail_unexpected(scanner, wanted, word);
}

char *gmsh_name(GmshScanner *scanner) {
  const char *first = scanner->at;
  while (scanner->at < scanner->end && !ends_line(*scanner->at)) scanner->at++;
  const char *last = scanner->at;
  while (first < last && (is_blank(*first) || *first == '"')) first++;
  while (first < last && (is_blank(last[-1]) || last[-1] == '"')) last--;
  char *name = NEW(char, last - first + 1);
  memcpy(name, first, (size_t)(last - first));
  return name;
}

void gmsh_end_line(GmshScanner *scanner) {
  while (scanner->at < scanner->end && is_blank(*scanner->at)) scanner->at++;
  if (scanner->at < scanner->end && !ends_line(*scanner->at)) {
    char word[GMSH_WORD_SIZE];
    gmsh_word(scanner, word);
    fail_unexpected(scanner, "the end of the line", word);
  }
  if (scanner->at < scanner->end && *scanner->at == '\r') scanner->at++;
  if (scanner->at < scanner->end && *scanner->at == '\n') scanner->at++;
}

void gmsh_end_record(GmshScanner *scanner) {
  if (!scanner->binary) gmsh_end_line(scanner);
}

void gmsh_skip_past(GmshScanner *scanner, const char *marker) {
  for (; scanner->at < scanner->end; scanner->at++)
    if (*scanner->at == *marker &&
        bytes_start_with((Bytes){scanner->at, (size_t)(scanner->end - scanner->at)}, marker)) {
      scanner->at += strlen(marker);
      return;
    }
  fail_truncated(scanner);
}

int64_t gmsh_text_integer(GmshScanner *scanner) {
  enum { MAX_DIGITS = 18 };
  skip_spaces(scanner);
  const char *c = scanner->at, *end = scanner->end;
  const bool negative = c < end && *c == '-';
  c += negative;
  const char *digits = c;
  int64_t value = 0;
  for (; c < end && *c >= '0' && *c <= '9' && c - digits < MAX_DIGITS; c++) value = 10 * value + (*c - '0');
  if (c > digits && c < end && is_space(*c)) {
    scanner->at = c;
    return negative ? -value : value;
  }
  char word[GMSH_WORD_SIZE];
  gmsh_word(scanner, word);
  fail_unexpected(scanner, "a whole number", word);
  return 0;
}

// Leaves `value` alone at the end of the file.
static void read_bytes(GmshScanner *scanner, void *value, int width) {
  if (scanner->end - scanner->at < width) {
    fail_truncated(scanner);
    return;
  }
  for (int i = 0; i < width; i++) ((char *)value)[i] = scanner->at[scanner->swapped ? width - 1 - i : i];
  scanner->at += width;
}

int gmsh_int(GmshScanner *scanner) {
  if (scanner->binary) {
    int32_t value = 0;
    read_bytes(scanner, &value, sizeof value);
    return value;
  }
  const int64_t value = gmsh_text_integer(scanner);
  if (value >= INT_MIN && value <= INT_MAX) return (int)value;
  gmsh_fail(scanner, "%" PRId64 " is too large for a tag or a type; export the mesh again", value);
  return 0;
}

int64_t gmsh_size(GmshScanner *scanner) {
  if (!scanner->binary) return gmsh_text_integer(scanner);
  if (scanner->size_width == 4) return (uint32_t)gmsh_int(scanner);
  int64_t value = 0;
  read_bytes(scanner, &value, sizeof value);
  return value;
}

double gmsh_real(GmshScanner *scanner) {
  double value = 0;
  if (scanner->binary) {
    read_bytes(scanner, &value, sizeof value);
    return value;
  }
  char word[GMSH_WORD_SIZE], *rest = NULL;
  gmsh_word(scanner, word);
  value = strtod(word, &rest);
  if (rest > word && (*rest == 'D' || *rest == 'd')) { // Fortran's exponent
    *rest = 'e';
    value = strtod(word, &rest);
  }
  if (rest > word && !*rest) return value;
  fail_unexpected(scanner, "a number", word);
  return 0;
}

int gmsh_checked_count(GmshScanner *scanner, int64_t count, int numbers) {
  const int64_t least_bytes = (int64_t)numbers * (scanner->binary ? 4 : 2);
  if (count < 0 || count > (scanner->end - scanner->at) / least_bytes)
    gmsh_fail(scanner,
              "a count of %" PRId64 " is more than the rest of the file can hold, so the file is truncated or damaged; "
              "copy or export it again",
              count);
  else if (count > MESH_MAX_CELLS)
    gmsh_fail(scanner, "a count of %" PRId64 " is over the limit of %d; use a coarser mesh", count, MESH_MAX_CELLS);
  return scanner->failed ? 0 : (int)count;
}
