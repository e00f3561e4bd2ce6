#include <stdlib.h>

#include "app/support/memory.h"
#include "tests/unit/input/reading.h"
#include "tests/unit/input/sample_types.h"

const InputType *const tested_root = &sample_type;

// An empty list of columns leaves the attribute out.
static const InputItem *read_columns(const char *columns, const char *text) {
  remove("load.csv");
  unit_write_file("load.csv", text);
  char *body =
      memory_format("<Parameters><Table name='f' file='load.csv' %s%s%s/></Parameters><Solver shift='f(0.25) + f(1)'/>",
                    *columns ? "columns=\"" : "", columns, *columns ? "\"" : "");
  const InputItem *root = read_body(body, NULL);
  free(body);
  return root;
}

// Each holds the points (0, 0), (0.5, 2) and (1.5, 4).
static void assert_ramp(const char *columns, const char *text) {
  ASSERT_CLOSE(input_real(input_single(ASSERT_READ(read_columns(columns, text)), &solver_type), "shift"), 1 + 3, 0);
}

static void columns_are_picked_by_heading_or_number(void) {
  const char *const plain =
      "Point,Force (N),Time,0.2% offset,Note\n1,0,0,9\n2,2,0.5,,\"slips; a, little\"\n#N/A,4,1.5,#N/A\n";
  assert_ramp("Time Force", plain);
  assert_ramp("time, 'Force (N)'", plain);
  assert_ramp("3 2", plain);
  assert_ramp("Time 2", plain);
  assert_ramp("t F", "n,t,F,note\n1,0,0,a;b\n2,0.5,2,a\tb\n3,1.5,4\n");
  assert_ramp("2 3", "n,t,F,note\n1,0,0,a;b\n2,0.5,2,a\tb\n3,1.5,4\n");
  assert_ramp("t F", "# t u F\n0 9 0\n0.5   9 2\n 1.5 9 4\n");
  assert_ramp("Zeit Kraft", "Zeit [s]\tWeg, quer\tKraft [N]\n0\t\t0\n0,5\t1,5\t2\n1,500\t\t4\n");
  assert_ramp("Time Load", "Specimen,7\nWidth,10,mm\nRate,0.5,2\nTime,12:00\n\n,Time,Extension,Load\n,(s),(mm),(N)\n"
                           ",\"0\",\"1\",\"0\"\n,\"0.5\",\"2\",\"2\"\n,\"1.5\",\"3\",\"4\"\n");
}

static void columns_that_may_be_wrong_are_refused(void) {
  const char *const wide = "t,F,F\n0,1,2\n1,2,3\n";
  ASSERT_REFUSED(read_columns("", wide),
                 "load.csv:2: this line has 3 columns; write decimals with a point, or pick two");
  ASSERT_REFUSED(read_columns("t Force", wide), "has the headings of columns=\"t Force\" (one reads 't,F,F')");
  ASSERT_REFUSED(read_columns("0 1", wide), "give the columns' numbers, counting from 1");
  ASSERT_REFUSED(read_columns("t F", wide), "load.csv:1: two columns are called 'F'");
  ASSERT_REFUSED(read_columns("1 4", wide), "load.csv:2: this line has 3 columns; columns asks for more");
  ASSERT_REFUSED(read_columns("1", wide), "columns=\"1\"");
  ASSERT_REFUSED(read_columns("1 2", "t,F\n0,5,1,5\n1,5,2,5\n"), "load.csv:2: this line has 4 columns");
  ASSERT_REFUSED(read_columns("1 2", "0 1 2\n1   3\n"), "load.csv:2: this line has 2 columns");
  ASSERT_REFUSED(read_columns("2 3", "1,0,0,a;b\n2,1,1\n3,2,2\n"), "load.csv:1: ");
  ASSERT_REFUSED(read_columns("2 3", "1,x,y\n2,0,0\n3,1,1\n"), "load.csv:1: 'x' is not a number");
  ASSERT_REFUSED(read_columns("", "0\t500\n1\t1,000\n"), "load.csv:2: this comma may be a decimal sign or may group");
  ASSERT_REFUSED(read_body("<Parameters><Table name='f' times='0 1' values='0 1' columns='1 2'/></Parameters>", NULL),
                 "is for a file");
}

static void a_row_of_errors_is_neither_a_header_nor_a_comment(void) {
  static const char *const rows[] = {"#DIV/0!,#DIV/0!", "#DIV/0!,0", "#N/A,",   "\"#VALUE!\",\"#NAME?\"",
                                     "#NV;0",           "x,#REF!",   "NaN,NaN", "Err:502\tErr:502"};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
    for (int first = 0; first < 2; first++) {
      char *text = memory_format("%s\n%s\n1,1\n2,2\n", first ? "t,F" : "0,0", rows[i]);
      ASSERT_REFUSED(read_columns("", text), "load.csv:2: ");
      free(text);
    }
  ASSERT_REFUSED(read_columns("", "#DIV/0!,0\n1,1\n2,2\n"), "'#DIV/0!' is not a number; mend that cell");
  assert_ramp("", "#NOTE!\n#WARNING! do not edit\n#1,2\n0,0\n#0.2,7\n0.5,2\n1.5,4");
}

static void two_columns_may_be_spaced_in_any_way(void) {
  assert_ramp("", "0\t\t0\n0.5,\t2\n\t1.5 4\t\n");
  assert_ramp("", "\"0,0\"\n\"0.5,2\"\n\"1.5,4\"\n");
  assert_ramp("", "\"0\",\"0\"\n\"0,5\",\"2\"\n\"1,5\",\"4\"\n");
  assert_ramp("", "0\t0\n0,5\t2\n1,5\t4\n");
}

const UnitTest unit_tests[] = {
    UNIT_TEST(columns_are_picked_by_heading_or_number),
    UNIT_TEST(columns_that_may_be_wrong_are_refused),
    UNIT_TEST(a_row_of_errors_is_neither_a_header_nor_a_comment),
    UNIT_TEST(two_columns_may_be_spaced_in_any_way),
    {0},
};
