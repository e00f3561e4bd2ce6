// The parameters and tables that an input defines.
#pragma once

#include "app/input/expressions/table.h"
#include "app/input/expressions/tokens.h"
#include "app/input/reader.h"

typedef enum { SYMBOL_LATER, SYMBOL_DEFINED, SYMBOL_FAILED } SymbolState;

typedef struct Use {
  Symbol *symbol;
  struct Use *next;
} Use;

struct Symbol {
  const char *name;
  const InputItem *item;
  SymbolState state;
  bool used; // by something outside <Parameters>, perhaps through other symbols
  Use *uses; // the symbols that its definition names
  double value;
  Table *table; // NULL for a parameter
};

Symbol *symbols_find(const Reader *reader, Token name);
void symbols_note_use(Reader *reader, Symbol *symbol);
