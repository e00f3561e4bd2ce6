// The input language for a terminal.
#include "app/input/describe/describe.h"

#include <string.h>
#include <strings.h>

#include "app/input/describe/wording.h"
#include "app/input/types.h"
#include "app/support/spelling.h"

enum { WIDTH = 100, HELP_COLUMN = 26 };

// Goes on from `column`, breaking lines between words.
static void write_wrapped(FILE *stream, int column, int indent, const char *text) {
  if (column >= indent && column > 0) {
    fputc('\n', stream);
    column = 0;
  }
  while (*text) {
    const int length = (int)strcspn(text, " ");
    if (column > indent && column + 1 + length > WIDTH) {
      fputc('\n', stream);
      column = 0;
    }
    column += fprintf(stream, "%*s%.*s", column <= indent ? indent - column : 1, "", length, text);
    text += length + strspn(text + length, " ");
  }
  fputc('\n', stream);
}

static void write_entry(FILE *stream, int depth, const char *name, const char *text) {
  write_wrapped(stream, fprintf(stream, "%*s%s", 2 * depth, "", name), HELP_COLUMN, wording_text(text));
}

static void write_outline(FILE *stream, const InputType *type, int depth) {
  write_entry(stream, depth, type->name, type->help);
  for (int i = 0; i < type_child_count(type); i++) write_outline(stream, type->children[i], depth + 1);
}

static void write_type(FILE *stream, Pool *pool, const InputType *type, const InputType *parent) {
  fprintf(stream, "<%s>", type->name);
  if (parent) fprintf(stream, ", %s in <%s>", wording_occurrence(type), parent->name);
  fputc('\n', stream);
  write_wrapped(stream, 0, 2, wording_text(type->help));
  if (type_parameter_count(type) > 0) fputs("\nAttributes\n", stream);
  for (int i = 0; i < type_parameter_count(type); i++) {
    const Parameter *parameter = &type->parameters[i];
    write_entry(stream, 1, parameter->name, wording_facts(pool, parameter));
    if (parameter->help) write_wrapped(stream, 0, HELP_COLUMN, parameter->help);
  }
  if (type_child_count(type) > 0) fputs("\nElements\n", stream);
  for (int i = 0; i < type_child_count(type); i++) write_outline(stream, type->children[i], 1);
}

typedef struct {
  FILE *stream;
  Pool pool;
  const char *wanted;
  int found;
  const char *nearest;
} Search;

// A name may stand for types under several parents; Parent/Name picks one.
static void write_matches(Search *search, const InputType *type, const InputType *parent) {
  const char *path = pool_format(&search->pool, "%s/%s", parent ? parent->name : "", type->name);
  if (strcasecmp(search->wanted, type->name) == 0 || strcasecmp(search->wanted, path) == 0) {
    if (search->found++) fputc('\n', search->stream);
    write_type(search->stream, &search->pool, type, parent);
  }
  const char *rivals[] = {search->nearest ? search->nearest : type->name, type->name};
  search->nearest = spelling_nearest(search->wanted, rivals, 2);
  for (int i = 0; i < type_child_count(type); i++) write_matches(search, type->children[i], type);
}

bool describe_types(FILE *stream, const InputType *root, const char *name, Diagnostics *diagnostics) {
  if (!name) {
    write_outline(stream, root, 0);
    write_outline(stream, &input_include_type, 1);
    fputs("\n--describe TYPE lists the attributes of one type.\n", stream);
    return true;
  }
  Search search = {.stream = stream, .wanted = name};
  write_matches(&search, root, NULL);
  write_matches(&search, &input_include_type, NULL);
  if (!search.found)
    diagnostics_error(diagnostics, (Location){"--describe", 0}, "there is no type '%s'; %s", name,
                      search.nearest ? pool_format(&search.pool, "did you mean '%s'?", search.nearest)
                                     : "--describe alone lists them all");
  pool_clear(&search.pool);
  return search.found > 0;
}
