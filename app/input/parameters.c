#include "app/input/parameters.h"

#include <libxml/hash.h>
#include <string.h>

#include "app/input/expressions/functions.h"
#include "app/input/expressions/symbols.h"
#include "app/input/types.h"
#include "app/input/values.h"

const InputType input_parameter_type = {
    .name = "Parameter",
    .help = "A named number for later expressions. The override name=value changes it.",
    .repeats = true,
    .parameters =
        (const Parameter[]){
            {"name", PARAMETER_TEXT, .required = true, .help = "Letters, digits and underscores. Letter case matters."},
            {"value", PARAMETER_REAL, .required = true, .help = "A number, or an expression of earlier parameters."},
            {0},
        },
};

const InputType input_parameters_type = {
    .name = "Parameters",
    .help = "Named numbers and tabulated functions, for use in any expression.",
    .children = (const InputType *const[]){&input_parameter_type, &input_table_type, NULL},
};

static bool is_reserved(Token name) {
  const Function *function = function_named(name);
  return (function && token_is(name, function->name)) || token_is(name, "pi") ||
         (name.length == 1 && strchr("xyzt", *name.start));
}

static void declare(Reader *reader, InputItem *item) {
  const char *label = item_label(item);
  if (!label || !*label) return; // reported with the other attributes
  const Subject subject = {reader, item, &item->type->parameters[0], item_attribute(item, "name")};
  const Token name = token_first(label);
  const Symbol *earlier = symbols_find(reader, name);
  const bool one_token = token_is(name, label);
  if (one_token && (is_reserved(name) || name.sign)) {
    subject_error(&subject, "already has a meaning in expressions; choose another name");
  } else if (!one_token || name.kind != TOKEN_NAME) {
    subject_error(&subject, "is not a name; use letters, digits and underscores, and start with a letter");
    reader->incomplete = true;
    return;
  } else if (earlier) {
    subject_error(&subject, "is defined twice, first at %s:%d; remove one", earlier->item->where.file,
                  earlier->item->where.line);
  }
  if (earlier) return;
  Symbol *symbol = &reader->symbols[reader->symbol_count++];
  *symbol = (Symbol){label, item, is_reserved(name) ? SYMBOL_FAILED : SYMBOL_LATER};
  if (item->type == &input_table_type) symbol->table = POOL_NEW(reader->pool, Table, 1);
  xmlHashAddEntry(reader->symbol_index, (const xmlChar *)label, symbol);
}

static void define(Reader *reader, InputItem *item) {
  Symbol *symbol = item_label(item) ? symbols_find(reader, token_first(item_label(item))) : NULL;
  reader->being_defined = symbol;
  values_evaluate(reader, item, NULL);
  reader->being_defined = NULL;
  if (!symbol || symbol->item != item || symbol->state == SYMBOL_FAILED) return;
  const bool defined = symbol->table ? table_read(reader, item, symbol->table) : input_text(item, "value") != NULL;
  if (defined && !symbol->table) symbol->value = input_real(item, "value");
  symbol->state = defined ? SYMBOL_DEFINED : SYMBOL_FAILED;
}

static void release_index(void *index) {
  xmlHashFree(index, NULL);
}

void parameters_define(Reader *reader, InputItem *parameters) {
  if (!parameters) return;
  int count = 0;
  for (const InputItem *item = parameters->first; item; item = item->next) count++;
  reader->symbols = POOL_NEW(reader->pool, Symbol, count);
  reader->symbol_index = pool_keep_with(reader->pool, xmlHashCreate(count), release_index);
  for (InputItem *item = parameters->first; item; item = item->next) declare(reader, item);
  for (InputItem *item = parameters->first; item && !reader->stopped; item = item->next) define(reader, item);
}

void parameters_check_overrides(Reader *reader) {
  for (int i = reader->symbol_count - 1; i >= 0; i--) { // users come after what they use
    const Symbol *symbol = &reader->symbols[i];
    for (const Use *use = symbol->uses; use && symbol->used; use = use->next) use->symbol->used = true;
    for (int row = 0; !symbol->used && row < type_parameter_count(symbol->item->type); row++) {
      const Attribute *attribute = &symbol->item->attributes[row];
      if (attribute->from_override)
        reader_error(reader, attribute->where, "nothing uses '%s', so this changes nothing; use it or remove it",
                     symbol->name);
    }
  }
}
