// Distances to a face, an edge, a corner and a segment.
#include "app/materials/triangles.h"
#include "app/support/memory.h"
#include "tests/unit/unit.h"

static void nearness_changes_at_the_distance(void) {
  static const double cases[][4] = {
      {1, 1, -2, 2}, {3.6, 2.8, 0, 1.6 * 0.6 + 1.3 * 0.8}, {-3, -4, 0, 5}, {22, 1, 0, 1}, {27, 4, 0, 5}};
  Triangles t = {.count = 2, .items = NEW(Triangle, 2)};
  t.items[0] = (Triangle){{{0, 0, 0}, {4, 0, 0}, {0, 3, 0}}};
  t.items[1] = (Triangle){{{20, 0, 0}, {24, 0, 0}, {24, 0, 0}}};
  triangles_index(&t);
  for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
    CU_ASSERT(triangles_are_near(&t, cases[k], cases[k][3] + 1e-9));
    CU_ASSERT_FALSE(triangles_are_near(&t, cases[k], cases[k][3] - 1e-9));
  }
  triangles_destroy(&t);
}

const UnitTest unit_tests[] = {UNIT_TEST(nearness_changes_at_the_distance), {0}};
