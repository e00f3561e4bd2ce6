// Carrying on from files in every state that a run, a user or an older version can leave them in.
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "app/support/memory.h"
#include "tests/unit/output/sample_run.h"
#include "tests/unit/unit.h"

static const char *const endings[] = {".e", ".csv", ".restart"};

enum { FILE_COUNT = sizeof endings / sizeof *endings };

static void copy(const char *from, const char *to, const char *ending) {
  size_t size = 0;
  char *bytes = sample_read(from, ending, &size);
  sample_overwrite(to, ending, bytes, size);
  free(bytes);
}

static void copy_all(const char *from, const char *to) {
  for (int i = 0; i < FILE_COUNT; i++) copy(from, to, endings[i]);
}

// A negative offset counts from the end.
static void add_to_byte(const char *base, long offset, int amount) {
  size_t size = 0;
  char *bytes = sample_read(base, ".restart", &size);
  char *byte = bytes + offset + (offset < 0 ? (long)size : 0);
  *byte = (char)(*byte + amount);
  sample_overwrite(base, ".restart", bytes, size);
  free(bytes);
}

static void assert_refused_untouched(Sample *sample, const char *message) {
  char *before[FILE_COUNT];
  size_t sizes[FILE_COUNT], size = 0;
  for (int i = 0; i < FILE_COUNT; i++) before[i] = sample_read(sample->layout.base, endings[i], &sizes[i]);
  CU_ASSERT_EQUAL(sample_recover(sample), RESULTS_REFUSED);
  ASSERT_CONTAINS(sample->diagnostics.text, message);
  for (int i = 0; i < FILE_COUNT; i++) {
    char *after = sample_read(sample->layout.base, endings[i], &size);
    CU_ASSERT(size == sizes[i] && memcmp(after, before[i], size) == 0);
    free(after);
    free(before[i]);
  }
}

static void assert_continues(Sample *sample, int recovered_step, int last_step) {
  CU_ASSERT_EQUAL(sample_recover(sample), RESULTS_OK);
  ASSERT_CLOSE(sample->step.step, recovered_step, 0);
  sample_close(sample);
  CU_ASSERT_EQUAL(sample_run(sample, last_step), RESULTS_OK);
  sample_assert_finished(sample, last_step);
}

static void a_step_added_on_stopping_lasts_until_the_run_goes_on(void) {
  Sample sample = sample_new("stopped", 3, 4);
  CU_ASSERT_EQUAL(sample_run(&sample, 5), RESULTS_OK);
  CU_ASSERT_EQUAL(sample_recover(&sample), RESULTS_OK);
  sample_close(&sample);
  sample_assert_finished(&sample, 5);
  assert_continues(&sample, 5, 5);
  assert_continues(&sample, 5, 8);
  assert_continues(&sample, 8, 8);
  assert_continues(&sample, 8, 14);
  sample_destroy(&sample);
}

static void files_that_ran_ahead_are_taken_back(void) {
  for (int interval = 1; interval <= 3; interval++) {
    Sample sample = sample_new("ahead", 3, interval);
    CU_ASSERT_EQUAL(sample_run(&sample, 2), RESULTS_OK);
    copy("ahead", "kept", ".restart");
    CU_ASSERT_EQUAL(sample_run(&sample, 9), RESULTS_OK);
    copy("kept", "ahead", ".restart");
    assert_continues(&sample, 2, 4);
    sample_destroy(&sample);
  }
}

static void a_fresh_run_forgets_the_older_one(void) {
  Sample sample = sample_new("fresh", 3, 1);
  CU_ASSERT_EQUAL(sample_recover(&sample), RESULTS_NOTHING_TO_RECOVER);
  CU_ASSERT_EQUAL(sample_run(&sample, 4), RESULTS_OK);
  CU_ASSERT_EQUAL(sample_write(&sample, 0, -1), RESULTS_OK);
  sample_close(&sample);
  CU_ASSERT_EQUAL(sample_recover(&sample), RESULTS_NOTHING_TO_RECOVER);
  CU_ASSERT_EQUAL(sample_run(&sample, 1), RESULTS_OK);
  sample_assert_finished(&sample, 1);
  sample_destroy(&sample);
}

static void a_torn_step_gives_way_to_the_one_before(void) {
  Sample sample = sample_new("torn", 3, 1);
  CU_ASSERT_EQUAL(sample_run(&sample, 3), RESULTS_OK);
  add_to_byte("torn", -50, 1);
  assert_continues(&sample, 2, 5);
  sample_destroy(&sample);
}

static void damage_to_any_byte_or_a_newer_version_is_refused(void) {
  enum { VERSION_OFFSET = 16 };
  Sample sample = sample_new("damaged", 1, 1);
  CU_ASSERT_EQUAL(sample_run(&sample, 0), RESULTS_OK);
  size_t size = 0;
  char *bytes = sample_read("damaged", ".restart", &size);
  for (long offset = 0; offset < (long)size; offset++) {
    add_to_byte("damaged", offset, 1);
    assert_refused_untouched(&sample, offset == VERSION_OFFSET ? "use the newer Fissura" : "cannot recover");
    sample_overwrite("damaged", ".restart", bytes, (size_t)offset);
    assert_refused_untouched(&sample, "damaged or cut short");
    sample_overwrite("damaged", ".restart", bytes, size);
  }
  assert_continues(&sample, 0, 1);
  free(bytes);
  sample_destroy(&sample);
}

static void another_mesh_or_other_variables_are_refused(void) {
  Sample sample = sample_new("other", 3, 1);
  CU_ASSERT_EQUAL(sample_run(&sample, 2), RESULTS_OK);
  sample.mesh->blocks[1].nodes[0]++;
  assert_refused_untouched(&sample, "another mesh");
  sample.mesh->blocks[1].nodes[0]--;
  sample.mesh->coordinates[4] = 1 + 1e-8;
  assert_refused_untouched(&sample, "another mesh");
  sample.mesh->coordinates[4] = 1 + 1e-15;
  const ResultsLayout layout = sample.layout;
  sample.layout.columns.names = (const char *const[]){"elastic_energy", "force"};
  assert_refused_untouched(&sample, "iterations, which this one lacks");
  sample.layout = layout;
  sample.layout.nodal.count--;
  assert_refused_untouched(&sample, "damage, which this one lacks");
  sample.layout = layout;
  assert_continues(&sample, 2, 3);
  sample_destroy(&sample);
}

static void outputs_that_lack_finished_steps_are_refused(void) {
  Sample sample = sample_new("behind", 3, 1);
  CU_ASSERT_EQUAL(sample_run(&sample, 1), RESULTS_OK);
  copy_all("behind", "early");
  CU_ASSERT_EQUAL(sample_run(&sample, 3), RESULTS_OK);
  copy_all("behind", "late");
  for (int i = 0; i < 2; i++) {
    char *path = memory_format("behind%s", endings[i]);
    copy("early", "behind", endings[i]);
    assert_refused_untouched(&sample, path);
    unlink(path);
    assert_refused_untouched(&sample, path);
    copy("late", "behind", endings[i]);
    free(path);
  }
  assert_continues(&sample, 3, 4);
  sample_destroy(&sample);
}

static void state_numbers_are_found_by_name(void) {
  Sample sample = sample_new("state", 1, 1);
  CU_ASSERT_EQUAL(sample_run(&sample, 2), RESULTS_OK);
  const double radius = sample.step.state[1];
  sample.layout.state.names = (const char *const[]){"radius", "added_later"};
  sample.step.state[1] = 42;
  CU_ASSERT_EQUAL(results_recover(&sample.layout, &sample.step, &sample.results, &sample.diagnostics), RESULTS_OK);
  ASSERT_CLOSE(sample.step.state[0], radius, 0);
  ASSERT_CLOSE(sample.step.state[1], 42, 0);
  sample_destroy(&sample);
}

// Users hold such files: never write the fixture anew.
static void format_version_1_is_still_read(void) {
  Sample sample = sample_new("old", 2, 2);
  copy_all(UNIT_FOLDER "/version_1/strip", "old");
  assert_continues(&sample, 3, 7);
  sample_destroy(&sample);
}

const UnitTest unit_tests[] = {UNIT_TEST(a_step_added_on_stopping_lasts_until_the_run_goes_on),
                               UNIT_TEST(files_that_ran_ahead_are_taken_back),
                               UNIT_TEST(a_fresh_run_forgets_the_older_one),
                               UNIT_TEST(a_torn_step_gives_way_to_the_one_before),
                               UNIT_TEST(damage_to_any_byte_or_a_newer_version_is_refused),
                               UNIT_TEST(another_mesh_or_other_variables_are_refused),
                               UNIT_TEST(outputs_that_lack_finished_steps_are_refused),
                               UNIT_TEST(state_numbers_are_found_by_name),
                               UNIT_TEST(format_version_1_is_still_read),
                               {0}};
