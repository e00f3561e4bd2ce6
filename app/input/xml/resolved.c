// The tree of items written back as XML.
#include "app/input/reader.h"
#include "app/input/text.h"
#include "app/input/types.h"
#include "app/input/xml/tree.h"

static void open_tag(Text *text, int depth, const char *opening, const InputItem *item) {
  for (int i = 0; i < depth; i++) text_add(text, "  ");
  text_add(text, opening);
  text_add(text, item->type->name);
}

static void write_item(Text *text, const InputItem *item, int depth) {
  open_tag(text, depth, "<", item);
  for (int i = 0; i < type_parameter_count(item->type); i++) {
    if (!item->attributes[i].given) continue;
    text_add(text, " ");
    text_add(text, item->type->parameters[i].name);
    text_add(text, "=\"");
    text_add_escaped(text, item->attributes[i].text);
    text_add(text, "\"");
  }
  text_add(text, item->first ? ">\n" : "/>\n");
  if (!item->first) return;
  for (const InputItem *child = item->first; child; child = child->next) write_item(text, child, depth + 1);
  open_tag(text, depth, "</", item);
  text_add(text, ">\n");
}

const char *resolved_text(Pool *pool, const InputItem *root) {
  Text text = {0};
  write_item(&text, root, 0);
  return pool_keep(pool, text.characters);
}
