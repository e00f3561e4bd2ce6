// Matches XML elements and attributes with the parameter tables, inserting included files on the way.
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "app/input/types.h"
#include "app/input/xml/tree.h"
#include "app/input/xml/xml_file.h"
#include "app/support/spelling.h"

// A file that is being read, and the one that included it.
typedef struct Source {
  Reader *reader;
  const InputType *root;
  const char *path;
  int depth;
  const struct Source *includer;
} Source;

static void add_element(const Source *source, InputItem *parent, const XmlElement *element);

static void add_unknown_attribute(Reader *reader, InputItem *item, const XmlAttribute *given) {
  const char **names = type_parameter_names(reader->pool, item->type);
  const int count = words_count(names);
  if (!item->guessed)
    reader_error(reader, given->where, "<%s> has no attribute '%s'; %s", item->type->name,
                 pool_excerpt(reader->pool, given->name), reader_advice(reader, given->name, names, count));
  const char *nearest = spelling_nearest(given->name, names, count);
  Attribute *meant = nearest ? item_attribute(item, nearest) : NULL;
  if (!meant || meant->given) return;
  meant->given = given->value;
  meant->where = given->where;
  meant->guessed = true;
}

static void add_attributes(Reader *reader, InputItem *item, const XmlElement *element) {
  for (int i = 0; i < element->attribute_count && !reader->stopped; i++) {
    const XmlAttribute *given = &element->attributes[i];
    const int index = type_parameter_index(item->type, given->name);
    Attribute *attribute = index < 0 ? NULL : &item->attributes[index];
    if (!attribute) {
      add_unknown_attribute(reader, item, given);
    } else if (attribute->given && !attribute->guessed) {
      reader_error(reader, given->where, "the attribute '%s' is given twice; remove one",
                   item->type->parameters[index].name);
    } else {
      attribute->given = given->value;
      attribute->where = given->where;
      attribute->guessed = false;
    }
  }
}

static void add_contents(const Source *source, InputItem *item, const XmlElement *element) {
  add_attributes(source->reader, item, element);
  for (const XmlElement *child = element->first; child && !source->reader->stopped; child = child->next)
    add_element(source, item, child);
}

static bool same_file(const char *path, const char *other) {
  struct stat a, b;
  return stat(path, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static bool may_include(const Source *source, const char *path, Location where) {
  Reader *reader = source->reader;
  for (const Source *open = source; open; open = open->includer)
    if (same_file(open->path, path))
      return reader_error(reader, where, "'%s' includes itself, directly or through other files; break the cycle",
                          path);
  if (source->depth >= INPUT_MAX_INCLUDE_DEPTH)
    reader_error(reader, where, "this passes the limit of %d levels of includes; include the file from higher up",
                 INPUT_MAX_INCLUDE_DEPTH);
  else if (++reader->include_count > INPUT_MAX_INCLUDES)
    reader_error(reader, where, "this passes the limit of %d includes; join some of the files", INPUT_MAX_INCLUDES);
  else
    return true;
  reader->stopped = true;
  return false;
}

static bool include(const Source *source, InputItem *parent, const XmlElement *element) {
  Reader *reader = source->reader;
  InputItem *item = item_create(reader->pool, &input_include_type, element->where);
  add_attributes(reader, item, element);
  if (element->first) return reader_error(reader, element->where, "<Include> holds no elements; end it with />");
  const Attribute *file = item_attribute(item, "file");
  if (file->guessed) return false;
  if (!file->given || !*file->given)
    return reader_error(reader, element->where, "<Include> needs the attribute 'file'; add file=\"...\"");
  const Source inner = {reader, source->root, reader_path(reader, file->given, source->path), source->depth + 1,
                        source};
  const XmlElement *top =
      may_include(source, inner.path, file->where) ? xml_file_read(reader, inner.path, file->where) : NULL;
  if (!top) return false;
  if (strcasecmp(top->name, source->root->name) == 0 || strcasecmp(top->name, parent->type->name) == 0)
    add_contents(&inner, parent, top);
  else
    add_element(&inner, parent, top);
  return true;
}

// Reports an element that its parent does not take. Returns the type that was probably meant, or NULL.
static const InputType *guess_type(const Source *source, const InputItem *parent, const XmlElement *element) {
  Reader *reader = source->reader;
  const char **names = type_child_names(reader->pool, parent->type);
  const int count = words_count(names);
  const InputType *home = type_parent_of(source->root, element->name);
  const char *advice = home ? pool_format(reader->pool, "it belongs in <%s>", home->name)
                            : reader_advice(reader, element->name, names, count);
  if (!parent->guessed)
    reader_error(reader, element->where, "<%s> has no element <%s>; %s", parent->type->name,
                 pool_excerpt(reader->pool, element->name), advice);
  const char *nearest = home ? NULL : spelling_nearest(element->name, names, count);
  if (!nearest && (home || element->first)) reader->incomplete = true;
  return nearest ? type_child(parent->type, nearest) : NULL;
}

static void add_element(const Source *source, InputItem *parent, const XmlElement *element) {
  Reader *reader = source->reader;
  if (strcasecmp(element->name, input_include_type.name) == 0) {
    if (!include(source, parent, element)) reader->incomplete = true;
    return;
  }
  const InputType *known = type_child(parent->type, element->name);
  const InputType *type = known ? known : guess_type(source, parent, element);
  if (!type) return;
  InputItem *earlier = type->repeats ? NULL : item_child(parent, type);
  const bool merges = earlier && type_child_count(type) > 0 && type_parameter_count(type) == 0;
  if (earlier && !merges && known && !earlier->guessed)
    reader_error(reader, element->where, "<%s> is given twice, first at %s:%d; join the two", type->name,
                 earlier->where.file, earlier->where.line);
  InputItem *item = merges ? earlier : item_create(reader->pool, type, element->where);
  if (!merges) {
    item->guessed = !known;
    item_append(parent, item);
  }
  add_contents(source, item, element);
}

InputItem *tree_read(Reader *reader, const char *path, const InputType *root) {
  const XmlElement *element = xml_file_read(reader, path, (Location){path, 0});
  if (!element) return NULL;
  if (strcasecmp(element->name, root->name) != 0) {
    reader_error(reader, element->where, "the root element is <%s>; an input starts with <%s>",
                 pool_excerpt(reader->pool, element->name), root->name);
    return NULL;
  }
  InputItem *item = item_create(reader->pool, root, element->where);
  add_contents(&(Source){reader, root, path, 0, NULL}, item, element);
  return item;
}
