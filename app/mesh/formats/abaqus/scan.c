#include <ctype.h>
#include <limits.h>
#include <strings.h>
#include <unistd.h>

#include "app/mesh/formats/abaqus/fields.h"
#include "app/mesh/formats/abaqus/scan.h"
#include "app/mesh/traversal.h"

enum { MOST_OPTIONS = 32 };

typedef struct {
  DeckText *text;
  Bytes rest;
  Location where; // of the latest line taken
  int depth;
} Scan;

static void scan_file(DeckText *text, const char *path, Bytes bytes, int depth);

static const char *folded(Pool *pool, Bytes bytes) {
  Word word = word_of(bytes);
  char *end = word.text;
  for (const char *c = word.text; *c; c++)
    if (*c != ' ') *end++ = (char)tolower((unsigned char)*c);
  return pool_trimmed(pool, word.text, (size_t)(end - word.text));
}

static Option option_of(Pool *pool, Bytes field) {
  const char *equals = memchr(field.data, '=', field.size), *end = field.data + field.size;
  const char *first = equals ? equals + 1 : end;
  while (first < end && strchr(" \t\"", *first)) first++;
  char *value = pool_trimmed(pool, first, (size_t)(end - first));
  value[strcspn(value, "\"")] = '\0';
  return (Option){.name = folded(pool, (Bytes){field.data, (size_t)((equals ? equals : end) - field.data)}),
                  .value = value};
}

static Bytes next_line(Scan *scan) {
  scan->where.line += scan->where.line < INT_MAX;
  return take_line(&scan->rest);
}

// Many writers leave a comma at the end of a keyword line that does not go on.
static bool options_follow(Bytes rest) {
  Bytes line = take_line(&rest);
  const Word word = word_of(take_field(&line));
  return *word.text != '*' &&
         (strchr(word.text, '=') || !strcasecmp(word.text, "generate") || !strcasecmp(word.text, "internal") ||
          !strcasecmp(word.text, "unsorted") || !strcasecmp(word.text, "tied"));
}

static Card read_keyword_line(Scan *scan, Bytes line) {
  Pool *pool = &scan->text->pool;
  bool goes_on = line.data[line.size - 1] == ',';
  Bytes keyword = take_field(&line);
  keyword = (Bytes){keyword.data + 1, keyword.size - 1};
  Card card = {.keyword = folded(pool, keyword),
               .spelling = pool_format(pool, "%.40s", word_of(keyword).text),
               .where = scan->where};
  Option options[MOST_OPTIONS];
  while (line.size || (goes_on && options_follow(scan->rest))) {
    if (line.size == 0) {
      line = next_line(scan);
      goes_on = line.data[line.size - 1] == ',';
    }
    const Bytes field = take_field(&line);
    if (field.size && card.option_count < MOST_OPTIONS) options[card.option_count++] = option_of(pool, field);
  }
  card.options =
      memcpy(POOL_NEW(pool, Option, card.option_count), options, (size_t)card.option_count * sizeof *options);
  return card;
}

static char *beside(Pool *pool, const char *base, const char *name) {
  const char *slash = *name == '/' ? NULL : strrchr(base, '/');
  const int length = slash ? (int)(slash - base) + 1 : 0;
  char *path = pool_format(pool, "%.*s%s", length, base, name);
  for (char *c = path + length; (c = strchr(c, '\\'));) *c = '/';
  return path;
}

static void close_file(void *bytes) {
  mapped_file_close(*(Bytes *)bytes);
}

// Abaqus looks in the job's folder, which is taken to be the deck's; other programs look beside the including file.
static void include(const Scan *scan, const Card *card) {
  DeckText *text = scan->text;
  const char *name = card_required(text, card, "input"), *path = beside(&text->pool, text->path, name);
  if (access(path, F_OK) != 0) path = beside(&text->pool, scan->where.file, name);
  if (card->in_step && access(path, F_OK) != 0) return;
  text->where = card->where;
  if (scan->depth == DECK_MAX_INCLUDE_DEPTH || text->include_count == DECK_MAX_INCLUDES)
    deck_fail(text, "the includes pass the limit of %d files or %d levels; check that no file includes itself",
              DECK_MAX_INCLUDES, DECK_MAX_INCLUDE_DEPTH);
  if (text->failed) return;
  Bytes *bytes = POOL_NEW(&text->pool, Bytes, 1);
  text->failed = !mapped_file_open(path, card->where, bytes, text->diagnostics);
  if (text->failed) return;
  pool_keep_with(&text->pool, bytes, close_file);
  text->includes[text->include_count++] = path;
  scan_file(text, path, *bytes, scan->depth + 1);
}

static void add_card(Scan *scan, Bytes line) {
  DeckText *text = scan->text;
  Card card = read_keyword_line(scan, line);
  card.first_chunk = text->chunk_count;
  card.in_step = text->card_count > 0 &&
                 (text->cards[text->card_count - 1].in_step || card_is(&text->cards[text->card_count - 1], "step"));
  if (!card_is(&card, "include")) {
    GROW(Card, text->cards, text->card_count);
    text->cards[text->card_count++] = card;
  }
  const bool data_may_be_apart =
      card_is(&card, "node") || card_is(&card, "element") || card_is(&card, "equation") || card_is(&card, "mpc");
  if (card_is(&card, "include") || (data_may_be_apart && card_option(&card, "input"))) include(scan, &card);
}

// Data belongs to the latest card, even one of another file.
static void add_chunk(DeckText *text, Chunk chunk, const char *end) {
  chunk.bytes.size = (size_t)(end - chunk.bytes.data);
  if (text->card_count == 0 || chunk.bytes.size == 0) return;
  GROW(Chunk, text->chunks, text->chunk_count);
  text->chunks[text->chunk_count++] = chunk;
  text->cards[text->card_count - 1].chunk_count++;
}

static void scan_file(DeckText *text, const char *path, Bytes bytes, int depth) {
  text->allowance += DECK_ALLOWANCE_PER_BYTE * (int64_t)bytes.size;
  pool_keep(&text->pool, bytes_as_utf8(&bytes));
  Scan scan = {.text = text, .rest = bytes, .where = {path, 0}, .depth = depth};
  Chunk chunk = {.bytes = bytes, .where = {path, 1}};
  while (scan.rest.size && !text->failed) {
    const char *start = scan.rest.data;
    const Bytes line = next_line(&scan);
    if (line.size < 2 || line.data[0] != '*' || line.data[1] == '*') continue;
    add_chunk(text, chunk, start);
    add_card(&scan, line);
    chunk = (Chunk){.bytes = scan.rest, .where = {path, scan.where.line + (scan.where.line < INT_MAX)}};
  }
  add_chunk(text, chunk, scan.rest.data);
}

void deck_scan(DeckText *text, Bytes bytes) {
  text->allowance = DECK_BASE_ALLOWANCE;
  scan_file(text, text->path, bytes, 0);
  pool_keep(&text->pool, text->cards);
  pool_keep(&text->pool, text->chunks);
}
