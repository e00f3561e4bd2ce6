// The input language as an XML schema. Every type is local to its parent, so two may share a name.

#include "app/input/describe/describe.h"
#include "app/input/describe/wording.h"
#include "app/input/text.h"
#include "app/input/types.h"

typedef struct {
  FILE *stream;
  Pool pool;
  int depth;
} Schema;

static const char *escaped(Schema *schema, const char *plain) {
  Text text = {0};
  text_add_escaped(&text, wording_text(plain));
  return pool_keep(&schema->pool, text.characters);
}

static void write_line(const Schema *schema, const char *line) {
  fprintf(schema->stream, "%*s%s\n", 2 * schema->depth, "", line);
}

static void begin(Schema *schema, const char *tag) {
  write_line(schema, pool_format(&schema->pool, "<xs:%s>", tag));
  schema->depth++;
}

static void end(Schema *schema, const char *tag) {
  schema->depth--;
  write_line(schema, pool_format(&schema->pool, "</xs:%s>", tag));
}

static void write_help(Schema *schema, const char *help) {
  write_line(schema,
             pool_format(&schema->pool, "<xs:annotation><xs:documentation>%s</xs:documentation></xs:annotation>",
                         escaped(schema, help)));
}

static void write_choices(Schema *schema, const char *const *choices) {
  begin(schema, "simpleType");
  begin(schema, "restriction base=\"xs:token\"");
  for (int i = 0; i < words_count(choices); i++)
    write_line(schema, pool_format(&schema->pool, "<xs:enumeration value=\"%s\"/>", escaped(schema, choices[i])));
  end(schema, "restriction");
  end(schema, "simpleType");
}

// Numbers are strings here, since any of them may be an expression.
static void write_attribute(Schema *schema, const Parameter *parameter) {
  Pool *pool = &schema->pool;
  const bool choice = parameter->kind == PARAMETER_CHOICE;
  const char *use = parameter->fallback   ? pool_format(pool, " default=\"%s\"", escaped(schema, parameter->fallback))
                    : parameter->required ? " use=\"required\""
                                          : "";
  begin(schema,
        pool_format(pool, "attribute name=\"%s\"%s%s", parameter->name, choice ? "" : " type=\"xs:string\"", use));
  write_help(schema, pool_format(pool, "%s (%s)", wording_text(parameter->help), wording_facts(pool, parameter)));
  if (choice) write_choices(schema, parameter->choices);
  end(schema, "attribute");
}

// How many children there are of each type is left open, since includes add to them.
static void write_element(Schema *schema, const InputType *type) {
  begin(schema, pool_format(&schema->pool, "element name=\"%s\"", type->name));
  write_help(schema, type->help);
  begin(schema, "complexType");
  begin(schema, "choice minOccurs=\"0\" maxOccurs=\"unbounded\"");
  for (int i = 0; i < type_child_count(type); i++) write_element(schema, type->children[i]);
  write_line(schema, "<xs:element ref=\"Include\"/>");
  end(schema, "choice");
  for (int i = 0; i < type_parameter_count(type); i++) write_attribute(schema, &type->parameters[i]);
  end(schema, "complexType");
  end(schema, "element");
}

void describe_schema(FILE *stream, const InputType *root) {
  Schema schema = {.stream = stream};
  write_line(&schema, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  begin(&schema, "schema xmlns:xs=\"http://www.w3.org/2001/XMLSchema\"");
  write_element(&schema, root);
  write_element(&schema, &input_include_type);
  end(&schema, "schema");
  pool_clear(&schema.pool);
}
