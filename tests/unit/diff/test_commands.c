#include <stddef.h>

#include "tests/unit/diff/fixture.h"
#include "tests/unit/unit.h"

typedef struct {
  const char *text;
  int status;
  const char *report;
} Example;

// The result's energy is off by 1%, its damage by 1e-3, one coordinate by 5e-7 and one time by 5e-7.
static void check(const char *flags, const Example *examples, size_t count) {
  Fixture result = fixture_default();
  result.energy[1] = 101;
  result.damage[2][0] += 1e-3;
  result.x[0] = 5e-7;
  result.times[2] += 5e-7;
  for (size_t i = 0; i < count; i++) {
    unit_write_file("a.cmp", examples[i].text);
    ASSERT_CLOSE(fixture_compare(&result, flags), examples[i].status, 0);
    ASSERT_CONTAINS(fixture_report, examples[i].report);
  }
}

static void only_listed_variables_are_compared(void) {
  const Example examples[] = {
      {"ELEMENT VARIABLES\n", 0, "6 values"},
      {"ELEMENT VARIABLES\nCOORDINATES 1e-7", 2, "coordinate x"},
      {"ELEMENT VARIABLES\n  COORDINATES absolute 1e-7", 2, "coordinate x"},
      {"ELEMENT VARIABLES\n  TIME STEPS 1e-7", 2, "the time"},
      {"GLOBAL VARIABLES\n", 2, "global energy"},
      {"GLOBAL VARIABLES\n\titerations\n", 0, "3 values"},
      {"GLOBAL VARIABLES\r\n  # why\r\n\r\n    !Energy\r\n", 0, "3 values"},
      {"GLOBAL VARIABLES (all)\n\titerations\n", 2, "global energy"},
      {"GLOBAL VARIABLES\n\titerations\n\tenergie\n", 2, "energie, which the command file lists, is in neither"},
      {"EXCLUDE TIMES 1,2\nglob var\n", 0, "2 values"},
      {"COORDINATES ignore\nTIME STEPS ignore\n", 2, "no variable was compared"},
  };
  check("-f a.cmp", examples, sizeof examples / sizeof *examples);
}

static void times_and_coordinates_are_compared_unlisted(void) {
  const Example times[] = {{"ELEMENT VARIABLES\n", 2, "the time"}, {"TIME STEPS ignore\n", 0, "same"}};
  const Example coordinates[] = {{"ELEMENT VARIABLES\n", 2, "coordinate x"}, {"COORDINATES ignore\n", 0, "same"}};
  check("-f a.cmp -t 1e-7", times, 2);
  check("-f a.cmp -coordinate_tolerance 1e-7", coordinates, 2);
}

static void tolerances_are_inherited(void) {
  const Example examples[] = {
      {"DEFAULT TOLERANCE absolute 2e-3\nCOORDINATES\nTIME STEPS\nNODAL VARIABLES\n", 0, "24 values"},
      {"DEFAULT TOLERANCE absolute 2e-3\nNODAL VARIABLES relative 2e-3\n", 2, "relative difference 0.0099"},
      {"NODAL VARIABLES absolute 1e-9\n\tdamage 2e-3\n", 0, "same"},
      {"NODAL VARIABLES relative 1e-9 floor 0.2\n\tdamage relative 1e-8 # min: 0\n", 0, "same"},
      {"NODAL VARIABLES floor 0.2\n\tdamage floor 0.05\n", 2, "nodal damage"},
      {"GLOBAL VARIABLES (all) combined = 0.02, floor = 0\n", 0, "6 values"},
  };
  check("-f a.cmp", examples, sizeof examples / sizeof *examples);
}

static void flags_give_the_defaults(void) {
  const Example examples[] = {
      {"NODAL VARIABLES\n", 0, "same"},
      {"DEFAULT TOLERANCE 1e-6\nNODAL VARIABLES\n", 2, "absolute difference"},
      {"GLOBAL VARIABLES\n", 0, "3 values"},
      {"GLOBAL VARIABLES\n\tenergy\n", 2, "global energy"},
  };
  check("-f a.cmp -absolute -t 2e-3 -skip energy", examples, sizeof examples / sizeof *examples);
}

static void mistakes_name_their_line(void) {
  const Example examples[] = {
      {"\nNODEL VARIABLES\n", 1, "a.cmp:2: \"NODEL\" is not understood"},
      {"NODAL VARIABLES\ndamage\n", 1, "a.cmp:2: \"damage\""},
      {"NODAL VARIABLES relative\n", 1, "a.cmp:1: the line ends too soon"},
      {"NODAL VARIABLES\n\tdamage absolute -1\n", 1, "a.cmp:2: \"-1\""},
      {"NODAL VARIABLES\n\tdamage absolute 1,5\n", 1, "a.cmp:2: \"1,5\""},
      {"COORDINATES absolute 1 flor 2\n", 1, "a.cmp:1: \"flor\""},
      {"GLOBAL VARIABLES\n\tenergy\n\t!iterations\n", 1, "a.cmp:3: this list both names and excludes"},
      {"GLOBAL VARIABLES\n\t!\n", 1, "a.cmp:2: no name follows"},
      {"NODE VARIABLES\n", 1, "a.cmp:1: \"NODE\" is not understood"},
      {"STEP OFFSET soon\n", 1, "a.cmp:1: \"soon\""},
      {"INTERPOLATE 2\n", 1, "a.cmp:1: \"2\""},
      {"EXCLUDE TIMES 0\n", 1, "a.cmp:1: \"0\""},
  };
  check("-f a.cmp", examples, sizeof examples / sizeof *examples);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(only_listed_variables_are_compared), UNIT_TEST(times_and_coordinates_are_compared_unlisted),
    UNIT_TEST(tolerances_are_inherited),           UNIT_TEST(flags_give_the_defaults),
    UNIT_TEST(mistakes_name_their_line),           {0}};
