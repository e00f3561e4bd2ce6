// The tree of items written back as XML.
#include <stdio.h>

#include "app/input/expressions/symbols.h"
#include "app/input/reader.h"
#include "app/input/text.h"
#include "app/input/types.h"
#include "app/input/xml/tree.h"

enum { MOST_ROWS = 10000 };

static void open_tag(Text *text, int depth, const char *opening, const InputItem *item) {
  for (int i = 0; i < depth; i++) text_add(text, "  ");
  text_add(text, opening);
  text_add(text, item->type->name);
}

static void write_list(Text *text, const char *name, const double *values, int count) {
  text_add(text, name);
  for (int i = 0; i < count; i++) {
    char number[32];
    snprintf(number, sizeof number, "%s%.17g", i > 0 ? " " : "=\"", values[i]);
    text_add(text, number);
  }
  text_add(text, "\"");
}

// Its file may change, and the result should still tell what the loads were.
static bool write_table(Text *text, const Reader *reader, const InputItem *item) {
  if (item->type != &input_table_type || !input_given(item, "file")) return false;
  const Symbol *symbol = symbols_find(reader, token_first(item_label(item)));
  if (symbol->table->count > MOST_ROWS) return false;
  text_add(text, " name=\"");
  text_add(text, symbol->name);
  write_list(text, "\" times", symbol->table->times, symbol->table->count);
  write_list(text, " values", symbol->table->values, symbol->table->count);
  return true;
}

static void write_item(Text *text, const Reader *reader, const InputItem *item, int depth) {
  open_tag(text, depth, "<", item);
  const bool written = write_table(text, reader, item);
  for (int i = 0; !written && i < type_parameter_count(item->type); i++) {
    if (!item->attributes[i].given) continue;
    text_add(text, " ");
    text_add(text, item->type->parameters[i].name);
    text_add(text, "=\"");
    text_add_escaped(text, item->attributes[i].text);
    text_add(text, "\"");
  }
  text_add(text, item->first ? ">\n" : "/>\n");
  if (!item->first) return;
  for (const InputItem *child = item->first; child; child = child->next) write_item(text, reader, child, depth + 1);
  open_tag(text, depth, "</", item);
  text_add(text, ">\n");
}

const char *resolved_text(const Reader *reader, const InputItem *root) {
  Text text = {0};
  write_item(&text, reader, root, 0);
  return pool_keep(reader->pool, text.characters);
}
