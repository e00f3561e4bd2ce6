#include "app/input/expressions/symbols.h"

#include <libxml/hash.h>
#include <stdlib.h>
#include <string.h>

#include "app/support/memory.h"

Symbol *symbols_find(const Reader *reader, Token name) {
  if (reader->symbol_count == 0) return NULL;
  char *key = memcpy(NEW(char, name.length + 1), name.start, (size_t)name.length);
  Symbol *symbol = xmlHashLookup(reader->symbol_index, (const xmlChar *)key);
  free(key);
  return symbol;
}

void symbols_note_use(Reader *reader, Symbol *symbol) {
  Symbol *user = reader->being_defined;
  if (!user) {
    symbol->used = true;
    return;
  }
  Use *use = POOL_NEW(reader->pool, Use, 1);
  *use = (Use){symbol, user->uses};
  user->uses = use;
}
