// Each solver must recover a known solution from its product with the matrix.
#include "solvers/bounds.h"
#include "solvers/linear/linear_solver.h"
#include "solvers/linear/row_product.h"
#include "tests/unit/solvers/petsc_test.h"

enum { SIDE = 23, MOST_UNKNOWNS = 3 * SIDE * SIDE };

typedef struct {
  Mat matrix;
  LinearSolver *solver;
  Vec exact, rhs, found;
} System;

static System create_system(int side, int block_size, LinearMethod method) {
  System s = {petsc_test_grid_matrix(side, block_size, 1)};
  s.exact = petsc_test_vector(s.matrix);
  ASSERT_SUCCEEDS(MatCreateVecs(s.matrix, &s.found, &s.rhs));
  ASSERT_SUCCEEDS(linear_solver_create(s.matrix, "test_", method, &s.solver));
  return s;
}

static void destroy_system(System *s) {
  Vec *const vectors[] = {&s->exact, &s->rhs, &s->found, NULL};
  for (int i = 0; vectors[i]; i++) ASSERT_SUCCEEDS(VecDestroy(vectors[i]));
  ASSERT_SUCCEEDS(linear_solver_destroy(&s->solver));
  ASSERT_SUCCEEDS(MatDestroy(&s->matrix));
}

static void assert_recovers(const System *s, const unsigned char *kept, double tolerance) {
  bool done = false;
  if (kept) ASSERT_SUCCEEDS(bounds_restrict(s->exact, kept));
  ASSERT_SUCCEEDS(MatMult(s->matrix, s->exact, s->rhs));
  ASSERT_SUCCEEDS(linear_solver_prepare(s->solver, kept, &done));
  CU_ASSERT_TRUE_FATAL(done);
  ASSERT_SUCCEEDS(linear_solver_solve(s->solver, s->rhs, s->found, 1e-12, &done));
  CU_ASSERT_TRUE(done);
  ASSERT_CLOSE(petsc_test_distance(s->found, s->exact), 0, tolerance);
}

static void soften(const System *s, int side, int block_size, double softness) {
  Mat softened = petsc_test_grid_matrix(side, block_size, softness);
  ASSERT_SUCCEEDS(MatCopy(softened, s->matrix, SAME_NONZERO_PATTERN));
  ASSERT_SUCCEEDS(MatDestroy(&softened));
}

// The largest grid has fronts that are eliminated in several passes.
static void the_factorisation_follows_a_local_change(void) {
  static const int sides[] = {2, 3, 7, SIDE, 90};
  for (int block_size = 1; block_size <= 3; block_size++)
    for (int k = 0; k < 5; k++) {
      System s = create_system(sides[k], block_size, LINEAR_DIRECT);
      assert_recovers(&s, NULL, 1e-11);
      soften(&s, sides[k], block_size, 1e-6);
      assert_recovers(&s, NULL, 1e-11);
      destroy_system(&s);
    }
}

static void every_method_solves_on_a_changing_subset(void) {
  for (LinearMethod method = LINEAR_DIRECT; method <= LINEAR_MULTIGRID; method++) {
    System s = create_system(SIDE, 1, method);
    unsigned char kept[MOST_UNKNOWNS];
    assert_recovers(&s, NULL, 1e-8);
    static const int counts[] = {SIDE * SIDE, SIDE * SIDE, 500, 100, 2, 0};
    for (int k = 0; k < 6; k++) {
      for (int i = 0; i < SIDE * SIDE; i++) kept[i] = i < counts[k] && i % 11 != 0;
      assert_recovers(&s, kept, 1e-8);
    }
    destroy_system(&s);
  }
}

static void a_focused_solve_is_right_where_it_is_wanted(void) {
  System s = create_system(SIDE, 2, LINEAR_DIRECT);
  unsigned char wanted[MOST_UNKNOWNS] = {0};
  bool solved;
  memset(wanted + 100, 1, 30);
  assert_recovers(&s, NULL, 1e-11);
  linear_solver_focus(s.solver, wanted);
  ASSERT_SUCCEEDS(linear_solver_solve_focused(s.solver, s.rhs, s.found, 0, &solved));
  CU_ASSERT(petsc_test_distance(s.found, s.exact) > 1); // the rest was skipped
  ASSERT_SUCCEEDS(bounds_restrict(s.found, wanted));
  ASSERT_SUCCEEDS(bounds_restrict(s.exact, wanted));
  ASSERT_CLOSE(petsc_test_distance(s.found, s.exact), 0, 1e-12);
  destroy_system(&s);
}

static void an_indefinite_matrix_is_reported_and_then_forgotten(void) {
  System s = create_system(SIDE, 2, LINEAR_DIRECT);
  bool ready = true;
  soften(&s, SIDE, 2, -5);
  ASSERT_SUCCEEDS(linear_solver_prepare(s.solver, NULL, &ready));
  CU_ASSERT_FALSE(ready);
  soften(&s, SIDE, 2, 1);
  assert_recovers(&s, NULL, 1e-11);
  destroy_system(&s);
}

static void multigrid_keeps_its_hierarchy_until_the_matrix_drifts(void) {
  System s = create_system(40, 2, LINEAR_MULTIGRID);
  assert_recovers(&s, NULL, 1e-7);
  soften(&s, 40, 2, 0.9);
  assert_recovers(&s, NULL, 1e-7);
  CU_ASSERT_EQUAL(linear_solver_statistics(s.solver)->setups, 1);
  ASSERT_SUCCEEDS(MatScale(s.matrix, 1e4)); // the old coarse levels now overshoot
  assert_recovers(&s, NULL, 1e-7);
  CU_ASSERT_EQUAL(linear_solver_statistics(s.solver)->setups, 2);
  destroy_system(&s);
}

static void row_products_equal_whole_ones_on_their_rows(void) {
  System s = create_system(SIDE, 2, LINEAR_DIRECT);
  RowProduct *product;
  unsigned char rows[MOST_UNKNOWNS];
  for (int i = 0; i < MOST_UNKNOWNS; i++) rows[i] = i % 5 < 2;
  ASSERT_SUCCEEDS(row_product_create(s.matrix, &product));
  row_product_select(product, rows);
  ASSERT_SUCCEEDS(row_product_multiply(product, s.exact, s.found));
  ASSERT_SUCCEEDS(MatMult(s.matrix, s.exact, s.rhs));
  ASSERT_SUCCEEDS(bounds_restrict(s.rhs, rows));
  ASSERT_CLOSE(petsc_test_distance(s.found, s.rhs), 0, 1e-12);
  ASSERT_SUCCEEDS(row_product_multiply_transposed(product, s.exact, s.found));
  ASSERT_SUCCEEDS(bounds_restrict(s.exact, rows));
  ASSERT_SUCCEEDS(MatMultTranspose(s.matrix, s.exact, s.rhs));
  ASSERT_CLOSE(petsc_test_distance(s.found, s.rhs), 0, 1e-12);
  ASSERT_SUCCEEDS(row_product_destroy(&product));
  destroy_system(&s);
}

static void multigrid_works_beyond_the_range_of_a_float(void) {
  for (int block_size = 1; block_size <= 3; block_size++)
    for (int exponent = -60; exponent <= 60; exponent += 120) {
      System s = create_system(SIDE, block_size, LINEAR_MULTIGRID);
      ASSERT_SUCCEEDS(MatScale(s.matrix, pow(10, exponent)));
      assert_recovers(&s, NULL, 1e-7);
      destroy_system(&s);
    }
}

static void the_product_from_one_triangle_equals_the_whole(void) {
  for (int block_size = 1; block_size <= 3; block_size++) {
    System s = create_system(SIDE, block_size, LINEAR_MULTIGRID);
    assert_recovers(&s, NULL, 1e-7);
    soften(&s, SIDE, block_size, 0.5);
    assert_recovers(&s, NULL, 1e-7);
    ASSERT_SUCCEEDS(linear_solver_multiply(s.solver, s.exact, s.found));
    ASSERT_CLOSE(petsc_test_distance(s.found, s.rhs), 0, 1e-12);
    destroy_system(&s);
  }
}

// The weak nodes are solved for exactly, and conjugate gradients need the whole to be symmetric.
static void a_cycle_with_a_band_is_symmetric_and_exact_on_the_band(void) {
  static double points[3 * SIDE * SIDE], integrity[SIDE * SIDE];
  unsigned char band[MOST_UNKNOWNS];
  for (int i = 0; i < SIDE * SIDE; i++) {
    const int column = i % SIDE, row = i / SIDE;
    memcpy(points + 3 * i, (double[]){column, row, column * row % 3}, 3 * sizeof *points);
    integrity[i] = column / 3 == 4 ? 0 : 1;
    memset(band + 3 * i, integrity[i] == 0, 3);
  }
  System s = create_system(SIDE, 3, LINEAR_MULTIGRID);
  double products[2];
  linear_solver_set_solid(s.solver, (LinearSolid){.points = points, .integrity = integrity});
  assert_recovers(&s, NULL, 1e-7);
  ASSERT_SUCCEEDS(linear_solver_cycle(s.solver, s.exact, s.found));
  ASSERT_SUCCEEDS(VecDot(s.found, s.rhs, &products[0]));
  ASSERT_SUCCEEDS(linear_solver_cycle(s.solver, s.rhs, s.found));
  ASSERT_SUCCEEDS(VecDot(s.found, s.exact, &products[1]));
  ASSERT_CLOSE(products[0] / products[1], 1, 1e-5);
  ASSERT_SUCCEEDS(MatMult(s.matrix, s.found, s.exact));
  CU_ASSERT(petsc_test_distance(s.exact, s.rhs) > 1e-3);
  ASSERT_SUCCEEDS(bounds_restrict(s.exact, band));
  ASSERT_SUCCEEDS(bounds_restrict(s.rhs, band));
  ASSERT_CLOSE(petsc_test_distance(s.exact, s.rhs), 0, 1e-11);
  destroy_system(&s);
}

const UnitTest unit_tests[] = {UNIT_TEST(the_factorisation_follows_a_local_change),
                               UNIT_TEST(every_method_solves_on_a_changing_subset),
                               UNIT_TEST(a_focused_solve_is_right_where_it_is_wanted),
                               UNIT_TEST(an_indefinite_matrix_is_reported_and_then_forgotten),
                               UNIT_TEST(multigrid_keeps_its_hierarchy_until_the_matrix_drifts),
                               UNIT_TEST(row_products_equal_whole_ones_on_their_rows),
                               UNIT_TEST(multigrid_works_beyond_the_range_of_a_float),
                               UNIT_TEST(the_product_from_one_triangle_equals_the_whole),
                               UNIT_TEST(a_cycle_with_a_band_is_symmetric_and_exact_on_the_band),
                               {0}};
