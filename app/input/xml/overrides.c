// Changes from the command line: ell=0.05, Solver/omega=1.6, BCs/pull/value=2*t.
#include <string.h>
#include <strings.h>

#include "app/input/expressions/symbols.h"
#include "app/input/parameters.h"
#include "app/input/reader.h"
#include "app/input/types.h"
#include "app/input/xml/tree.h"

typedef struct {
  Reader *reader;
  Location where;
  const char *value;
} Override;

// What an override may call the children: their labels, and the names of types if `with_types`.
static const char *child_advice(const Override *override, const InputItem *parent, const char *word, bool with_types) {
  const int type_count = with_types ? type_child_count(parent->type) : 0;
  int room = type_count, count = 0;
  for (const InputItem *child = parent->first; child; child = child->next) room++;
  const char **names = POOL_NEW(override->reader->pool, const char *, room);
  for (const InputItem *child = parent->first; child; child = child->next)
    if (item_label(child)) names[count++] = item_label(child);
  for (int i = 0; i < type_count; i++) names[count++] = parent->type->children[i]->name;
  return reader_advice(override->reader, word, names, count);
}

// Counts the children of that type or, without one, of that label.
static int match_children(const InputItem *parent, const InputType *type, const char *label, InputItem **match) {
  int count = 0;
  for (InputItem *child = parent->first; child; child = child->next) {
    if (type ? child->type != type : !item_label(child) || strcmp(item_label(child), label) != 0) continue;
    *match = child;
    count++;
  }
  return count;
}

static InputItem *find_child(const Override *override, InputItem *parent, const char *word) {
  Reader *reader = override->reader;
  const InputType *type = type_child(parent->type, word);
  InputItem *child = NULL;
  int count = match_children(parent, NULL, word, &child);
  if (count == 0 && type) count = match_children(parent, type, word, &child);
  if (count == 1) return child;
  if (count == 0 && type && !type->repeats) {
    child = item_create(reader->pool, type, override->where);
    if (*override->value) item_append(parent, child); // removing an attribute is no reason to add its element
    return child;
  }
  if (count > 1)
    reader_error(reader, override->where,
                 "'%s' matches %d elements of <%s>; give one its own name=\"...\" and use that", word, count,
                 parent->type->name);
  else if (type && !reader->incomplete)
    reader_error(reader, override->where, "<%s> holds no <%s>; add one in the file", parent->type->name, type->name);
  else if (!reader->incomplete)
    reader_error(reader, override->where, "<%s> holds nothing called '%s'; %s", parent->type->name, word,
                 child_advice(override, parent, word, true));
  return NULL;
}

static void set_attribute(const Override *override, InputItem *item, const char *name) {
  Reader *reader = override->reader;
  if (type_parameter_index(item->type, name) < 0) {
    const char **names = type_parameter_names(reader->pool, item->type);
    reader_error(reader, override->where, "<%s> has no attribute '%s'; %s", item->type->name, name,
                 *names ? reader_advice(reader, name, names, words_count(names))
                        : "write Block/element/attribute=value");
    return;
  }
  Attribute *attribute = item_attribute(item, name);
  attribute->given = *override->value ? override->value : NULL;
  attribute->where = override->where;
  attribute->from_override = true;
  attribute->guessed = false;
}

// The path of the first attribute of that name, or NULL.
static const char *path_to(Pool *pool, const InputType *parent, const char *name) {
  for (int i = 0; i < type_child_count(parent); i++) {
    const InputType *type = parent->children[i];
    const char *rest = type_parameter_index(type, name) >= 0 ? name : path_to(pool, type, name);
    if (rest) return pool_format(pool, "%s/%s", type->name, rest);
  }
  return NULL;
}

static void set_parameter(const Override *override, const InputItem *root, const char *name) {
  Reader *reader = override->reader;
  const InputItem *parameters = item_child(root, &input_parameters_type);
  InputItem *item = NULL;
  if (parameters && match_children(parameters, NULL, name, &item) > 0) {
    if (item->type == &input_parameter_type)
      set_attribute(override, item, "value");
    else
      reader_error(reader, override->where, "'%s' is a table; write Parameters/%s/values=... or file=...", name, name);
    return;
  }
  if (reader->incomplete) return;
  const char *path = path_to(reader->pool, root->type, name);
  const char *advice = path                              ? pool_format(reader->pool, "did you mean '%s'?", path)
                       : parameters && parameters->first ? child_advice(override, parameters, name, false)
                                                         : "define it in <Parameters>, or write Block/attribute=value";
  reader_error(reader, override->where, "the input has no parameter '%s'; %s", name, advice);
}

void overrides_apply(Reader *reader, InputItem *root, const char *text) {
  Pool *pool = reader->pool;
  Override override = {reader, {pool_format(pool, "override '%s'", pool_excerpt(pool, text)), 0}};
  const char *equals = strchr(text, '=');
  if (!equals || equals == text) {
    reader_error(reader, override.where, "this is not an override; write name=value or Block/attribute=value");
    return;
  }
  override.value = pool_trimmed(pool, equals + 1, strlen(equals + 1));
  InputItem *item = root;
  for (const char *slash; item && (slash = memchr(text, '/', (size_t)(equals - text))); text = slash + 1) {
    const char *word = pool_trimmed(pool, text, (size_t)(slash - text));
    if (item != root || strcasecmp(word, root->type->name) != 0) item = find_child(&override, item, word);
  }
  if (!item) return;
  const char *name = pool_trimmed(pool, text, (size_t)(equals - text));
  if (item->type == &input_parameters_type || (item == root && type_parameter_index(root->type, name) < 0))
    set_parameter(&override, root, name);
  else
    set_attribute(&override, item, name);
}
