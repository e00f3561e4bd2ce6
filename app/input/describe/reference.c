// The input language as a Markdown page.
#include <ctype.h>
#include <string.h>

#include "app/input/describe/describe.h"
#include "app/input/describe/wording.h"
#include "app/input/types.h"

static void write_escaped(FILE *stream, const char *text) {
  for (text = wording_text(text); *text; text++) {
    if (strchr("|<*\\", *text)) fputc('\\', stream);
    fputc(*text, stream);
  }
}

static void write_cell(FILE *stream, const char *text) {
  fputc(' ', stream);
  write_escaped(stream, text);
  fputs(" |", stream);
}

static void write_attributes(FILE *stream, Pool *pool, const InputType *type) {
  if (type_parameter_count(type) == 0) return;
  fputs("\n| Attribute | Value | Default | Dimension | Meaning |\n|---|---|---|---|---|\n", stream);
  for (const Parameter *parameter = type->parameters; parameter->name; parameter++) {
    fprintf(stream, "| `%s` |", parameter->name);
    write_cell(stream, wording_value(pool, parameter));
    if (parameter->fallback)
      fprintf(stream, " `%s` |", parameter->fallback);
    else
      write_cell(stream, parameter->required ? "required" : "");
    write_cell(stream, parameter->dimension);
    write_cell(stream, parameter->help);
    fputc('\n', stream);
  }
}

// The path by which an override reaches a child. The root has an empty one.
static const char *child_path(Pool *pool, const char *path, const InputType *child) {
  return pool_format(pool, "%s%s%s", path, *path ? "/" : "", child->name);
}

static void write_links(FILE *stream, Pool *pool, const InputType *type, const char *path) {
  if (type_child_count(type) == 0) return;
  fputs("\n| Element | How many |\n|---|---|\n", stream);
  for (const InputType *const *child = type->children; *child; child++) {
    fprintf(stream, "| [%s](#", (*child)->name);
    for (const char *at = child_path(pool, path, *child); *at; at++)
      if (*at != '/') fputc(tolower((unsigned char)*at), stream);
    fprintf(stream, ") | %s |\n", wording_occurrence(*child));
  }
}

static void write_section(FILE *stream, Pool *pool, const InputType *type, const char *path) {
  fprintf(stream, "\n%s %s\n\n", strchr(path, '/') ? "###" : "##", *path ? path : type->name);
  write_escaped(stream, type->help);
  fputc('\n', stream);
  write_attributes(stream, pool, type);
  write_links(stream, pool, type, path);
  for (int i = 0; i < type_child_count(type); i++)
    write_section(stream, pool, type->children[i], child_path(pool, path, type->children[i]));
}

void describe_reference(FILE *stream, const InputType *root) {
  Pool pool = {0};
  fputs("# Input reference\n\n"
        "Every element and attribute. The program writes this page from its parameter tables: edit those instead.\n"
        "Any number may be an expression; [Input files](input-files.md) has the syntax.\n",
        stream);
  write_section(stream, &pool, root, "");
  write_section(stream, &pool, &input_include_type, input_include_type.name);
  pool_clear(&pool);
}
