#include <math.h>
#include <stdlib.h>

#include "app/stepping/schedule.h"
#include "app/support/memory.h"
#include "tests/unit/unit.h"

static const InputType root_type = {.name = "Simulation",
                                    .children = (const InputType *const[]){&time_input_type, NULL}};

// With no `error`, the block must be valid.
static Schedule read_schedule(const char *block, const char *error) {
  Diagnostics diagnostics = {0};
  char *text = memory_format("<Simulation>%s</Simulation>", block);
  Input *input = input_read(unit_write_file("time.xml", text), NULL, 0, &root_type, &diagnostics);
  const Schedule schedule = input ? schedule_create(input_root(input), &diagnostics) : (Schedule){0};
  CU_ASSERT_EQUAL(diagnostics.error_count, error != NULL);
  if (error) ASSERT_CONTAINS(diagnostics.text, error);
  diagnostics_clear(&diagnostics);
  input_destroy(input);
  free(text);
  return schedule;
}

static void each_form_gives_its_times(void) {
  static const struct {
    const char *block;
    int count;
    double times[5];
  } cases[] = {
      {"", 1, {1}},
      {"<Time end='2' steps='4'/>", 5, {0, 0.5, 1, 1.5, 2}},
      {"<Time start='-1'><Segment end='0' steps='1'/><Segment end='6' steps='3'/></Time>", 5, {-1, 0, 2, 4, 6}},
      {"<Time times='1 3 4'/>", 3, {1, 3, 4}},
      {"<Time start='0' times='1 3'/>", 3, {0, 1, 3}},
      {"<Time start='1' times='1 3'/>", 2, {1, 3}},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    Schedule s = read_schedule(cases[i].block, NULL);
    CU_ASSERT_EQUAL(s.count, cases[i].count);
    CU_ASSERT_EQUAL(s.max_halvings, 0);
    double time = NAN;
    for (int k = 0; k < s.count && k < cases[i].count; k++) {
      CU_ASSERT_EQUAL(schedule_reached(&s, time), k);
      time = schedule_next(&s, time, 0);
      ASSERT_CLOSE(time, cases[i].times[k], 0);
    }
    CU_ASSERT_EQUAL(schedule_reached(&s, time), s.count);
    schedule_destroy(&s);
  }
}

static void unclear_or_falling_times_are_refused(void) {
  static const char *const cases[][2] = {
      {"<Time/>", "exactly one way"},
      {"<Time end='1'/>", "exactly one way"},
      {"<Time end='1' steps='2' times='3'/>", "exactly one way"},
      {"<Time times='1'><Segment end='2' steps='1'/></Time>", "exactly one way"},
      {"<Time times='0 2 1'/>", "1 follows 2"},
      {"<Time start='3' end='1' steps='5'/>", "1 follows 3"},
      {"<Time><Segment end='1' steps='2'/><Segment end='1' steps='2'/></Time>", "1 follows 1"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    Schedule s = read_schedule(cases[i][0], cases[i][1]);
    schedule_destroy(&s);
  }
}

static void halved_steps_grow_back_on_their_own_grid(void) {
  static const double expected[] = {1, 2, 4, 8, 12, 16};
  Schedule s = read_schedule("<Time times='0 8 16' adaptive='on' max_halvings='3'/>", NULL);
  int halvings = s.max_halvings;
  double time = 0;
  for (size_t k = 0; k < sizeof expected / sizeof *expected; k++) {
    time = schedule_next(&s, time, time == 8 ? 1 : halvings);
    ASSERT_CLOSE(time, expected[k], 0);
    halvings = schedule_relax(&s, time, halvings);
  }
  schedule_destroy(&s);
}

// Late in a long history, the rounding of a time is a large share of a halved step, or more than all of it.
static void halved_steps_always_advance_and_land(void) {
  static const char *const blocks[] = {"<Time times='0.1 0.7'/>", "<Time times='1e9 1e9+0.003'/>",
                                       "<Time times='1e9 1e9+1e-6'/>"};
  for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) {
    Schedule s = read_schedule(blocks[i], NULL);
    double time = schedule_next(&s, NAN, 0);
    for (int k = 0; k < 64 && schedule_reached(&s, time) < 2; k++) {
      const double next = schedule_next(&s, time, 6);
      CU_ASSERT(next > time);
      time = next;
    }
    ASSERT_CLOSE(time, schedule_next(&s, schedule_next(&s, NAN, 0), 0), 0);
    schedule_destroy(&s);
  }
}

const UnitTest unit_tests[] = {
    UNIT_TEST(each_form_gives_its_times),
    UNIT_TEST(unclear_or_falling_times_are_refused),
    UNIT_TEST(halved_steps_grow_back_on_their_own_grid),
    UNIT_TEST(halved_steps_always_advance_and_land),
    {0},
};
