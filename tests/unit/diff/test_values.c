#include <math.h>
#include <string.h>

#include "tests/unit/diff/fixture.h"
#include "tests/unit/unit.h"
#include "tools/diff/flags.h"

static void equal_files_are_the_same(void) {
  const Fixture result = fixture_default();
  CU_ASSERT_EQUAL(fixture_compare(&result, ""), 0);
  ASSERT_CONTAINS(fixture_report, "36 values.\nFiles are the same."); // 3 steps of 2 + 8 + 2
  CU_ASSERT_EQUAL(fixture_compare(&result, "-combined -t 0"), 0);
}

static void one_perturbed_value_is_named(void) {
  Fixture result = fixture_default();
  result.damage[1][6] *= 1 + 0.9e-6;
  CU_ASSERT_EQUAL(fixture_compare(&result, ""), 0);
  result.damage[1][6] *= 1 + 0.2e-6;
  CU_ASSERT_EQUAL(fixture_compare(&result, ""), 2);
  ASSERT_CONTAINS(fixture_report, "nodal damage, step 2 (time 0.5), node 7 at (2, 1): 0.35 against 0.350000385");
  ASSERT_CONTAINS(fixture_report, "(1 of 24 values differ)");
  CU_ASSERT_EQUAL(fixture_compare(&result, "-quiet"), 2);
  CU_ASSERT_STRING_EQUAL(fixture_report, "Files are different.\n");
  CU_ASSERT_EQUAL(fixture_compare(&result, "-ignore_status"), 0);
}

static void the_worst_of_several_is_named(void) {
  Fixture result = fixture_default();
  result.energy[1] *= 1.01;
  result.stress[1][0] *= 1.02;
  result.stress[1][1] *= 1.5;
  result.stress[2][0] *= 1.03;
  CU_ASSERT_EQUAL(fixture_compare(&result, ""), 2);
  ASSERT_CONTAINS(fixture_report, "global energy, step 2 (time 0.5): 100 against 101");
  ASSERT_CONTAINS(fixture_report, "Worst: element stress, step 2 (time 0.5), element 2 at (1.5, 0.5)\n");
}

static void tolerances_follow_their_definitions(void) {
  Fixture large = fixture_default(), small = fixture_default();
  large.energy[1] = 125;
  small.damage[0][0] = 0.25;
  CU_ASSERT_EQUAL(fixture_compare(&large, "-t 0.2"), 0);
  CU_ASSERT_EQUAL(fixture_compare(&large, "-relative -t 0.199"), 2);
  CU_ASSERT_EQUAL(fixture_compare(&large, "-absolute -t 25"), 0);
  CU_ASSERT_EQUAL(fixture_compare(&large, "-absolute -t 24.9"), 2);
  CU_ASSERT_EQUAL(fixture_compare(&large, "-combined -t 0.201"), 0);
  CU_ASSERT_EQUAL(fixture_compare(&large, "-combined -t 0.2"), 2);
  CU_ASSERT_EQUAL(fixture_compare(&large, "-Floor 110"), 2);
  CU_ASSERT_EQUAL(fixture_compare(&small, "-t 0.9"), 2);
  CU_ASSERT_EQUAL(fixture_compare(&small, "--combined --tolerance=0.26"), 0);
  CU_ASSERT_EQUAL(fixture_compare(&small, "-F 0.25"), 0);
  CU_ASSERT_EQUAL(fixture_compare(&small, "-F 0.249"), 2);
}

static void nan_and_infinity_always_differ(void) {
  Fixture result = fixture_default();
  result.damage[2][0] = NAN;
  CU_ASSERT_EQUAL(fixture_compare(&result, "-t 1e9 -Floor 1e9"), 2);
  ASSERT_CONTAINS(fixture_report, "not a finite number");
  CU_ASSERT_EQUAL(fixture_diff("result.e result.e"), 2);
  result.damage[2][0] = INFINITY;
  CU_ASSERT_EQUAL(fixture_compare(&result, "-t 1e9"), 2);
}

static void a_missing_variable_differs(void) {
  Fixture result = fixture_default();
  result.damage_name = NULL;
  CU_ASSERT_EQUAL(fixture_compare(&result, ""), 2);
  ASSERT_CONTAINS(fixture_report, "nodal variable damage is not in result.e");
  CU_ASSERT_EQUAL(fixture_diff("result.e gold.e"), 2);
  CU_ASSERT_EQUAL(fixture_diff("-nosymmetric_name_check result.e gold.e"), 0);
  CU_ASSERT_EQUAL(fixture_diff("-nosymmetric_name_check gold.e result.e"), 2);
  CU_ASSERT_EQUAL(fixture_diff("-allow_name_mismatch gold.e result.e"), 0);
  CU_ASSERT_EQUAL(fixture_diff("-skip energy,damage gold.e result.e"), 0);
  CU_ASSERT_EQUAL(fixture_diff("-skip dam,damages gold.e result.e"), 2);

  result = fixture_default();
  result.stress_on_one_block = true;
  CU_ASSERT_EQUAL(fixture_compare(&result, ""), 2);
  ASSERT_CONTAINS(fixture_report, "stress is on other blocks");
  CU_ASSERT_EQUAL(fixture_diff("result.e result.e"), 0);
}

static void names_ignore_case_and_are_not_cut(void) {
  Fixture result = fixture_default();
  result.damage_name = "DAMAGE";
  CU_ASSERT_EQUAL(fixture_compare(&result, ""), 0);
  CU_ASSERT_EQUAL(fixture_compare(&result, "-case_sensitive"), 2);
  result.damage_name = "a_name_of_more_than_thirty_two_characters";
  CU_ASSERT_EQUAL(fixture_compare(&result, ""), 2);
  ASSERT_CONTAINS(fixture_report, result.damage_name);
}

static void a_missing_or_shifted_step_differs(void) {
  Fixture result = fixture_default();
  result.step_count = 2;
  CU_ASSERT_EQUAL(fixture_compare(&result, ""), 2);
  ASSERT_CONTAINS(fixture_report, "the number of steps is 3 in gold.e and 2 in result.e");
  CU_ASSERT_EQUAL(fixture_diff("result.e gold.e"), 2);
  result = fixture_default();
  result.times[2] = 1.001;
  CU_ASSERT_EQUAL(fixture_compare(&result, ""), 2);
  ASSERT_CONTAINS(fixture_report, "the time, step 3");
}

static void steps_can_be_chosen(void) {
  Fixture result = fixture_default();
  result.energy[1] = 7;
  const char *const without[] = {"-x 2",      "-exclude 1-2", "-x 9,2",  "-steps last",
                                 "-steps 3:", "-steps ::2",   "-steps 1"};
  const char *const with[] = {"-x 1,3", "-steps 2", "-steps :2", "-steps 2:3:2"};
  for (size_t i = 0; i < sizeof without / sizeof *without; i++)
    CU_ASSERT_EQUAL(fixture_compare(&result, without[i]), 0);
  for (size_t i = 0; i < sizeof with / sizeof *with; i++) CU_ASSERT_EQUAL(fixture_compare(&result, with[i]), 2);
  CU_ASSERT_EQUAL(fixture_compare(&result, "-steps 9"), 2);
  ASSERT_CONTAINS(fixture_report, "no variable was compared");
}

static void bad_flags_are_errors(void) {
  const Fixture result = fixture_default();
  const char *const flags[] = {"-t -1",         "-t nan",  "-t 1x",       "-summary",   "-steps -2", "-explicit 1",
                               "-explicit 0:1", "-T -1",   "-steps 0",    "-steps 3:2", "-x 2-1",    "-x 1,,",
                               "-m=1",          "third.e", "-f none.cmp", "-f .",       "-f gold.e", "-"};
  for (size_t i = 0; i < sizeof flags / sizeof *flags; i++) CU_ASSERT_EQUAL(fixture_compare(&result, flags[i]), 1);
  CU_ASSERT_EQUAL(fixture_diff("gold.e result.e -t"), 1);
  CU_ASSERT_EQUAL(fixture_diff("gold.e"), 1);
  CU_ASSERT_EQUAL(fixture_diff("-help"), 0);
  ASSERT_CONTAINS(fixture_report, "-Floor NUMBER");
}

// A new flag must not take over an abbreviation that a released one has.
static void released_abbreviations_keep_their_meaning(void) {
  static const char *const flags[][2] = {{"t", "tolerance"},
                                         {"F", "Floor"},
                                         {"r", "relative"},
                                         {"ab", "absolute"},
                                         {"com", "combined"},
                                         {"f", "file"},
                                         {"m", "map"},
                                         {"match_i", "match_ids"},
                                         {"match_f", "match_file_order"},
                                         {"ste", "steps"},
                                         {"exc", "exclude"},
                                         {"skip", "skip"},
                                         {"ca", "case_sensitive"},
                                         {"ignore_c", "ignore_case"},
                                         {"al", "allow_name_mismatch"},
                                         {"nos", "nosymmetric_name_check"},
                                         {"sta", "status"},
                                         {"ignore_st", "ignore_status"},
                                         {"q", "quiet"},
                                         {"h", "help"},
                                         {"v", "version"}};
  for (size_t i = 0; i < sizeof flags / sizeof *flags; i++)
    for (size_t length = strlen(flags[i][0]); length <= strlen(flags[i][1]); length++) {
      const Flag *found = flag_find(flags[i][1], length);
      CU_ASSERT(found && strcmp(found->name, flags[i][1]) == 0);
    }
}

const UnitTest unit_tests[] = {UNIT_TEST(equal_files_are_the_same),
                               UNIT_TEST(one_perturbed_value_is_named),
                               UNIT_TEST(the_worst_of_several_is_named),
                               UNIT_TEST(tolerances_follow_their_definitions),
                               UNIT_TEST(nan_and_infinity_always_differ),
                               UNIT_TEST(a_missing_variable_differs),
                               UNIT_TEST(names_ignore_case_and_are_not_cut),
                               UNIT_TEST(a_missing_or_shifted_step_differs),
                               UNIT_TEST(steps_can_be_chosen),
                               UNIT_TEST(bad_flags_are_errors),
                               UNIT_TEST(released_abbreviations_keep_their_meaning),
                               {0}};
