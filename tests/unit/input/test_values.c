#include <stdlib.h>

#include "app/support/memory.h"
#include "tests/unit/input/reading.h"
#include "tests/unit/input/sample_types.h"

const InputType *const tested_root = &sample_type;

static const InputItem *read_with(const char *before, const char *value, const char *after) {
  char *body = memory_format("<Parameters><Parameter name='L' value='4'/><Parameter name='length' value='L / 8'/>"
                             "<Parameter name='ν' value='0.25'/><Table name='ramp' times='0 1 3' values='0 L -L'/>"
                             "</Parameters>%s\"%s\"%s",
                             before, value, after);
  const InputItem *root = read_body(body, NULL);
  free(body);
  return root;
}

static const InputItem *read_number(const char *text) {
  return read_with("<Solver shift=", text, "/>");
}

static const InputItem *read_list(const char *text) {
  return read_with("<Solver times=", text, "/>");
}

static const InputItem *read_solid(const char *attribute, const char *text) {
  return read_with(attribute, text, "/></Kernels>");
}

static const Expression *load(const char *text) {
  const InputItem *root = ASSERT_READ(read_solid("<Kernels><Solid modulus='1'/><Field value=", text));
  return input_expression(input_first(input_first(root, &kernels_type), &load_type), "value");
}

static void numbers_have_their_closed_form_values(void) {
  const struct {
    const char *text;
    double value;
  } cases[] = {
      {" 1.0D-3 ", 1e-3},
      {"+.5d1", 5},
      {"5.", 5},
      {"2 * 1D2", 200},
      {"−3", -3},
      {"pi", 3.141592653589793},
      {"PI - 4 * ATAN(1)", 0},
      {"-2^2", -4},
      {"2^3^2", 512},
      {"2**-1", 0.5},
      {"1 - -1", 2},
      {"- -1", 1},
      {"8 / 4 / 2", 1},
      {"8 - 4 - 2", 2},
      {"2 * -L + 1", -7},
      {"length * ν", 0.125},
      {"log(exp(2))", 2},
      {"log10(1000)", 3},
      {"pow(2, 10)", 1024},
      {"floor(-1.5) + 10 * ceil(1.2)", 18},
      {"hypot(3, 4)", 5},
      {"erf(1)", 0.8427007929497149},
      {"erfc(1)", 0.15729920705028513},
      {"atan2(1, -1) / pi", 0.75},
      {"max(1, min(L, 3), 2)", 3},
      {"avg(1, 2, 6) + sum(1, 2)", 6},
      {"rint(2.5) * sign(-3)", -3},
      {"1 lt 2 and 2 le 2", 1},
      {"1 gt 2 or 1 ge 2", 0},
      {"0.5 and 0.25", 1},
      {"0 or 0.5", 1},
      {"1 or 0 and 0", 1},
      {"0 and 0 or 1", 1},
      {"1 &lt; 2 &amp;&amp; 3 > 2", 1},
      {"1 and -1", 1},
      {"L == 4 ? 7 : 8", 7},
      {"0 or 0 ? 1 : L != 4 ? 2 : 3", 3},
      {"ramp(0.25)", 1},
      {"if(L gt 1, 5, 1 / 0)", 5},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    const InputItem *solver = input_single(ASSERT_READ(read_number(cases[i].text)), &solver_type);
    unit_assert_close(input_real(solver, "shift"), cases[i].value, 4e-16, cases[i].text, __FILE__, __LINE__);
  }
}

static void bad_numbers_are_refused_with_the_cause(void) {
  static const char *const cases[][2] = {
      {"0,5", "decimal comma"},
      {"2 * (0,5)", "decimal comma"},
      {"sqrt(0,5)", "decimal comma"},
      {"L = 7", "assignment"},
      {"L += 7", "assignment"},
      {"1 / 0", "is infinite"},
      {"sqrt(-1)", "NaN"},
      {"NaN", "not a finite number"},
      {"-inf", "not a finite number"},
      {"1e999", "too large"},
      {"lenght", "unknown name 'lenght'; did you mean 'length'?"},
      {"l", "did you mean 'L'?"},
      {"E", "unknown name 'E'; define it"},
      {"sqr(2)", "did you mean 'sqrt'?"},
      {"rmp(2)", "did you mean 'ramp'?"},
      {"2 * x", "cannot depend on the coordinate x"},
      {"t", "cannot depend on the time t"},
      {"210 GPa", "leave out units"},
      {"2L", "lacks an operator before 'L'"},
      {"1 000", "lacks an operator"},
      {"1.2.3", "lacks an operator"},
      {"(1", "lacks a ')'"},
      {"1)", "')' too many"},
      {"1 +", "ends too early"},
      {"* 2", "lacks a value before '*'"},
      {"", "is empty"},
      {"5%", "holds '%'"},
      {"pow(2)", "it takes 2"},
      {"ramp", "without brackets"},
      {"0 lt L lt 1", "chains comparisons"},
      {"1 ? 2", "condition ? a : b"},
      {"1 : 2", "condition ? a : b"},
      {"max(1 ? 2, 3 : 4)", "condition ? a : b"},
      {"(1 ? 2) : 3", "condition ? a : b"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) ASSERT_REFUSED(read_number(cases[i][0]), cases[i][1]);
}

static void ranges_and_whole_numbers_are_checked_when_read(void) {
  ASSERT_REFUSED(read_body("<Solver omega='2'/>", NULL),
                 "input.xml:1: omega=\"2\" of <Solver> is out of range at 2; it must be above 0 and below 2\n");
  ASSERT_REFUSED(read_solid("<Kernels><Solid modulus='1' ratio=", "2 * ν"), "above -1 and below 0.5");
  ASSERT_REFUSED(read_solid("<Kernels><Solid modulus=", "1 + t"), "cannot depend on the time t");
  ASSERT_REFUSED(read_body("<Solver steps='2.5'/>", NULL), "give a whole number");
  ASSERT_REFUSED(read_body("<Solver steps='1e10'/>", NULL), "too large");
  ASSERT_REFUSED(read_body("<Mesh><Grid cells='4 0'/></Mesh>", NULL), "at least 1");
  const InputItem *root = ASSERT_READ(read_body("<Solver steps='0.3 / 0.1'/>", NULL));
  CU_ASSERT_EQUAL(input_integer(input_single(root, &solver_type), "steps"), 3);
}

static void lists_split_where_a_reader_would(void) {
  static const struct {
    const char *text;
    int count;
    double values[4];
  } cases[] = {
      {"-L/2 L/2", 2, {-2, 2}},
      {"0 2 * L", 2, {0, 8}},
      {"0, 1", 2, {0, 1}},
      {"0 -1", 2, {0, -1}},
      {"L - 1", 1, {3}},
      {"L-1", 1, {3}},
      {"max(L, 5) min(1 , 2)", 2, {5, 1}},
      {"0 0; 1 -1;", 4, {0, 0, 1, -1}},
      {"0,1,2", 3, {0, 1, 2}},
      {"0.5,1.5 2,2.5", 4, {0.5, 1.5, 2, 2.5}},
      {"L (1 -2) sqrt (4)", 3, {4, -1, 2}},
      {"\n1D-1\t+1e+1 ", 2, {0.1, 10}},
      {"2 * -1 -L", 2, {-2, -4}},
      {"0,L", 2, {0, 4}},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    int count;
    const double *values =
        input_reals(input_single(ASSERT_READ(read_list(cases[i].text)), &solver_type), "times", &count);
    unit_assert_close(count, cases[i].count, 0, cases[i].text, __FILE__, __LINE__);
    for (int k = 0; k < count && k < cases[i].count; k++) ASSERT_CLOSE(values[k], cases[i].values[k], 0);
  }
  ASSERT_READ(read_body("<Mesh><Grid cells='40,20'/></Mesh>", NULL));
}

static void doubtful_lists_are_refused(void) {
  static const char *const decimal_commas[] = {"0,5 1,5", "0,5; 1", "0 1,5e-3", "0,5", "-1,5", "0,5, 1,5"};
  for (size_t i = 0; i < sizeof decimal_commas / sizeof *decimal_commas; i++)
    ASSERT_REFUSED(read_list(decimal_commas[i]), "decimal comma");
  ASSERT_REFUSED(read_list("0,,1"), "no value before it");
  ASSERT_REFUSED(read_body("<Mesh><Grid cells='4'/></Mesh>", NULL), "has 1 value; give 2 to 3");
  ASSERT_REFUSED(read_body("<Mesh><Grid cells='4 4' x='0 1 2'/></Mesh>", NULL), "has 3 values; give 2\n");
}

static void names_split_on_spaces_and_commas(void) {
  const InputItem *root =
      ASSERT_READ(read_solid("<Kernels><Solid modulus='1' block=", " 1,2, côté 'left, upper part' "));
  int count;
  const char *const *names = input_names(input_first(input_first(root, &kernels_type), NULL), "block", &count);
  CU_ASSERT_FATAL(count == 4);
  static const char *const expected[] = {"1", "2", "côté", "left, upper part"};
  for (int i = 0; i < count; i++) CU_ASSERT_STRING_EQUAL(names[i], expected[i]);
  ASSERT_REFUSED(read_solid("<Kernels><Solid modulus='1' block=", "'open"), "not closed");
  ASSERT_REFUSED(read_solid("<Kernels><Solid modulus='1' block=", ","), "is empty");
}

static void parameters_are_defined_once_and_in_order(void) {
  static const char *const cases[][2] = {
      {"<Parameter name='t' value='1'/>", "already has a meaning"},
      {"<Parameter name='pi' value='3'/>", "already has a meaning"},
      {"<Parameter name='and' value='3'/>", "already has a meaning"},
      {"<Table name='sin' times='0 1' values='0 1'/>", "already has a meaning"},
      {"<Parameter name='a-b' value='1'/><Parameter name='c' value='a-b'/>", "is not a name"},
      {"<Parameter name='a' value='1'/><Parameter name='a' value='2'/>", "defined twice, first at input.xml:1"},
      {"<Parameter name='a' value='b'/>\n<Parameter name='b' value='2'/>", "before it is defined at input.xml:2"},
      {"<Parameter name='a' value='a + 1'/>", "its own definition"},
      {"<Parameter name='a' value='1/0'/><Parameter name='b' value='a'/><Parameter name='c' value='b'/>", "infinite"},
      {"<Paramter name='a' value='1'/><Parameter name='b' value='a'/>", "did you mean 'Parameter'?"},
      {"<Parameter nme='a' value='1'/><Parameter name='b' value='a'/>", "did you mean 'name'?"},
      {"<Table name='f' times='0 1' values='0 1 2'/>", "2 times but 3 values"},
      {"<Table name='f' times='0 1 1' values='0 1 2'/>", "make the times increase"},
      {"<Table name='f' times='0 1'/><Parameter name='b' value='f(1)'/>", "both times and values"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    char *body = memory_format("<Parameters>%s</Parameters>", cases[i][0]);
    ASSERT_REFUSED(read_body(body, NULL), cases[i][1]);
    free(body);
  }
}

static void loads_follow_position_and_time(void) {
  static const double points[] = {1, 2, 3, -1, 0.5, 0};
  Diagnostics diagnostics = {0};
  double values[2];
  const Expression *field = load("x + 10 * y + 100 * z + t^2 * (x gt 0 and y gt 0)");
  CU_ASSERT(expression_uses_position(field) && expression_uses_time(field));
  CU_ASSERT(expression_evaluate(field, 2, points, 3, values, &diagnostics));
  ASSERT_CLOSE(values[0], 330, 0);
  ASSERT_CLOSE(values[1], 4, 0);

  const Expression *history = load("2 * ramp(t)");
  CU_ASSERT(!expression_uses_position(history) && expression_uses_time(history));
  static const double samples[][2] = {{-1, 0}, {0.5, 4}, {1, 8}, {2.5, -4}, {3, -8}, {9, -8}};
  for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
    CU_ASSERT(expression_evaluate(history, 2, NULL, samples[i][0], values, &diagnostics));
    ASSERT_CLOSE(values[1], samples[i][1], 0);
  }
  const Expression *constant = load("L");
  CU_ASSERT(!expression_uses_time(constant) && expression_evaluate(constant, 2, NULL, 0, values, &diagnostics));
  ASSERT_CLOSE(values[1], 4, 0);
}

static void a_bad_value_names_its_point_and_time(void) {
  static const double points[] = {1, 0, 0, -1, 0.5, 0, -2, 0, 0};
  Diagnostics diagnostics = {0};
  double values[3];
  CU_ASSERT_FALSE(expression_evaluate(load("sqrt(x * t)"), 3, points, 2, values, &diagnostics));
  ASSERT_CONTAINS(diagnostics.text, "input.xml:1: value=\"sqrt(x * t)\" of <Field> is not a number (NaN) at "
                                    "(x, y, z) = (-1, 0.5, 0) and t = 2;");
  CU_ASSERT_FALSE(expression_evaluate(load("1 / t"), 3, points, 0, values, &diagnostics));
  ASSERT_CONTAINS(diagnostics.text, "is infinite at t = 0;");
  const InputItem *root = ASSERT_READ(read_solid("<Kernels><Solid modulus=", "x"));
  const Expression *modulus = input_expression(input_first(input_first(root, &kernels_type), NULL), "modulus");
  CU_ASSERT_FALSE(expression_evaluate(modulus, 3, points, 0, values, &diagnostics));
  ASSERT_CONTAINS(diagnostics.text, "is -1 at (x, y, z) = (-1, 0.5, 0); it must be above 0\n");
  CU_ASSERT_EQUAL(diagnostics.error_count, 3);
  diagnostics_clear(&diagnostics);
}

static const InputItem *read_csv(const char *text) {
  unit_write_file("load.csv", text);
  return read_body("<Parameters><Table name='f' file='load.csv'/></Parameters><Solver shift='f(0.25) + f(1)'/>", NULL);
}

static void tables_are_read_as_spreadsheets_save_them(void) {
  static const char *const files[] = {
      "0,0\n0.5,2\n1.5,4\n",
      "\xEF\xBB\xBFtime,load\r\n0,0\r\n0.5, 2\r\n1.5,4.0E+00\r\n,\r\n",
      "sep=;\nZeit;Kraft in \xB5N\n0;0\n0,5;2\n1,5;4;;",
      "\"t\",\"F, in N\"\r\"0\",\"0\"\r\"0.5\",\"2\"\r\"1.5\",\"4\"",
      "# from the rig\ntime (s)\tload\n\n0\t0\n 0.5   2\n1.5D0\t4\n",
  };
  for (size_t i = 0; i < sizeof files / sizeof *files; i++)
    ASSERT_CLOSE(input_real(input_single(ASSERT_READ(read_csv(files[i])), &solver_type), "shift"), 1 + 3, 0);
  ASSERT_REFUSED(read_csv("0,0\n0,5,2\n"), "load.csv:2: this line has 3 columns");
  ASSERT_REFUSED(read_csv("0,O\n1,1\n2,2\n"), "load.csv:1: 'O' is not a number");
  ASSERT_REFUSED(read_csv("0,0\n1,NaN\n"), "load.csv:2: 'NaN' is not a number");
  ASSERT_REFUSED(read_csv("0,0\n2,1\n1,1\n"), "load.csv:3: the time 1 follows 2");
  ASSERT_REFUSED(read_csv("0;0\n0,5;1.000\n"), "both commas and points");
  ASSERT_REFUSED(read_csv("t,F\n"), "fewer than two rows");
}

const UnitTest unit_tests[] = {
    UNIT_TEST(numbers_have_their_closed_form_values),
    UNIT_TEST(bad_numbers_are_refused_with_the_cause),
    UNIT_TEST(ranges_and_whole_numbers_are_checked_when_read),
    UNIT_TEST(lists_split_where_a_reader_would),
    UNIT_TEST(doubtful_lists_are_refused),
    UNIT_TEST(names_split_on_spaces_and_commas),
    UNIT_TEST(parameters_are_defined_once_and_in_order),
    UNIT_TEST(loads_follow_position_and_time),
    UNIT_TEST(a_bad_value_names_its_point_and_time),
    UNIT_TEST(tables_are_read_as_spreadsheets_save_them),
    {0},
};
