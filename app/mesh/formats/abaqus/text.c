#include "app/mesh/formats/abaqus/text.h"

#include <stdlib.h>
#include <string.h>

#include "app/support/memory.h"

bool deck_fail(DeckText *text, const char *format, ...) {
  if (text->failed) return false;
  va_list arguments;
  va_start(arguments, format);
  char *message = memory_format_list(format, arguments);
  va_end(arguments);
  diagnostics_error(text->diagnostics, text->where, "%s", message);
  free(message);
  text->failed = true;
  return false;
}

bool deck_spend(DeckText *text, int64_t amount) {
  text->allowance -= amount;
  if (text->allowance < 0)
    deck_fail(text,
              "instances, ranges and sets of sets make over %d items for each byte of the deck, which is the limit; "
              "remove the sets that are not needed, or write the deck without parts",
              DECK_ALLOWANCE_PER_BYTE);
  return !text->failed;
}

bool card_is(const Card *card, const char *keyword) {
  return strcmp(card->keyword, keyword) == 0;
}

// Abaqus takes the start of a name for the whole.
const char *card_option(const Card *card, const char *name) {
  for (int i = 0; i < card->option_count; i++) {
    const size_t length = strlen(card->options[i].name);
    if (length >= 3 && strncmp(card->options[i].name, name, length) == 0) return card->options[i].value;
  }
  return NULL;
}

const char *card_required(DeckText *text, const Card *card, const char *name) {
  const char *value = card_option(card, name);
  if (value && *value) return value;
  text->where = card->where;
  deck_fail(text, "*%s has no %s; add %s=...", card->spelling, name, name);
  return "";
}
