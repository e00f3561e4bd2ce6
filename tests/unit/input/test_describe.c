#include <libxml/parser.h>
#include <libxml/xmlschemas.h>
#include <string.h>

#include "app/input/describe/describe.h"
#include "tests/unit/input/sample_types.h"
#include "tests/unit/unit.h"

static char output[1 << 16];

static FILE *open_output(void) {
  output[0] = '\0';
  return fmemopen(output, sizeof output, "w");
}

static bool describe(const char *name, Diagnostics *diagnostics) {
  FILE *stream = open_output();
  const bool found = describe_types(stream, &sample_type, name, diagnostics);
  fclose(stream);
  return found;
}

static void types_are_listed_and_described(void) {
  Diagnostics diagnostics = {0};
  CU_ASSERT(describe(NULL, &diagnostics));
  ASSERT_CONTAINS(output, "\n    Solid                 An elastic material.\n");
  ASSERT_CONTAINS(output, "\n  Include ");
  CU_ASSERT(describe("solid", &diagnostics));
  ASSERT_CONTAINS(output, "<Solid>, at least one in <Kernels>\n");
  ASSERT_CONTAINS(output, "expression of x y z, above 0; dimension: stress; required\n");
  ASSERT_CONTAINS(output, "above -1 and below 0.5; default: 0.3\n");
  ASSERT_CONTAINS(output, "one of AT1, AT2, plane_stress\n");
  CU_ASSERT(describe("Field", &diagnostics) && strstr(output, "in <Mesh>") && strstr(output, "in <Kernels>"));
  CU_ASSERT(describe("Mesh/Field", &diagnostics) && !strstr(output, "in <Kernels>"));
  CU_ASSERT_EQUAL(diagnostics.error_count, 0);
  CU_ASSERT_FALSE(describe("Kernls", &diagnostics));
  ASSERT_CONTAINS(diagnostics.text, "there is no type 'Kernls'; did you mean 'Kernels'?");
  diagnostics_clear(&diagnostics);
}

static void the_reference_has_a_row_for_each_attribute(void) {
  FILE *stream = open_output();
  describe_reference(stream, &sample_type);
  fclose(stream);
  ASSERT_CONTAINS(output, "| [Solid](#kernelssolid) | at least one |\n");
  ASSERT_CONTAINS(output, "\n### Kernels/Solid\n");
  ASSERT_CONTAINS(output,
                  "| `modulus` | expression of x y z, above 0 | required | stress | E, as \\|s\\|/\\|e\\|. |\n");
  ASSERT_CONTAINS(output, "| `x` | 2 numbers | `0 1` |  | The ends. |\n");
}

static void stay_quiet(void *context, const char *format, ...) {
  (void)context;
  (void)format;
}

// Frees the document.
static bool is_valid(xmlSchema *schema, xmlDoc *document) {
  CU_ASSERT_PTR_NOT_NULL(document);
  xmlSchemaValidCtxt *validator = xmlSchemaNewValidCtxt(schema);
  xmlSchemaSetValidErrors(validator, stay_quiet, stay_quiet, NULL);
  const int status = xmlSchemaValidateDoc(validator, document);
  xmlSchemaFreeValidCtxt(validator);
  xmlFreeDoc(document);
  return status == 0;
}

static void libxml2_checks_inputs_with_the_schema(void) {
  static const struct {
    bool valid;
    const char *text;
  } cases[] = {
      {true, "<Simulation><Solver>\n</Solver><Include file='a'/><Kernels><Include file='b'/></Kernels></Simulation>"},
      {true, "<Simulation><Mesh><Field where='1'/><Grid cells='2*n n'/><Field where='x'/></Mesh></Simulation>"},
      {false, "<Simulation><Mesh><Field value='1'/></Mesh></Simulation>"},
      {false, "<Simulation><Solver omga='1'/></Simulation>"},
      {false, "<Simulation><Solver type='Jacobi'/></Simulation>"},
      {false, "<Simulation><Kernels><Solid/></Kernels></Simulation>"},
      {false, "<Simulation><Solid modulus='1'/></Simulation>"},
  };
  FILE *stream = open_output();
  describe_schema(stream, &sample_type);
  fclose(stream);
  ASSERT_CONTAINS(output, "<xs:documentation>A file, or a &lt;Grid&gt; &amp; its sets.</xs:documentation>");
  ASSERT_CONTAINS(output, "<xs:documentation>The over-relaxation. (number, above 0 and below 2; default: 1)");
  xmlSchemaParserCtxt *parser = xmlSchemaNewMemParserCtxt(output, (int)strlen(output));
  xmlSchema *schema = xmlSchemaParse(parser);
  xmlSchemaFreeParserCtxt(parser);
  CU_ASSERT_PTR_NOT_NULL_FATAL(schema);
  CU_ASSERT(is_valid(schema, xmlReadFile(UNIT_FOLDER "/fuzz/seeds/plain.xml", NULL, XML_PARSE_NONET)));
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    const bool valid = is_valid(schema, xmlReadDoc((const xmlChar *)cases[i].text, NULL, NULL, XML_PARSE_NONET));
    unit_assert_close(valid, cases[i].valid, 0, cases[i].text, __FILE__, __LINE__);
  }
  xmlSchemaFree(schema);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(types_are_listed_and_described),
    UNIT_TEST(the_reference_has_a_row_for_each_attribute),
    UNIT_TEST(libxml2_checks_inputs_with_the_schema),
    {0},
};
