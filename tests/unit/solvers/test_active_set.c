// The active-set method on -x'' = -load between two obstacles, with x = 1 at the left end. For a load of 2 / width^2
// the solution is (1 - s / width)^2 up to that width and 0 beyond: the profile of a crack.
#include "solvers/active_set.h"
#include "solvers/linear/linear_solver.h"
#include "tests/unit/solvers/petsc_test.h"

enum { SIZE = 30, WIDTH = 12 };

typedef struct {
  Mat matrix;
  LinearSolver *solver;
  bool newton_works;
} Obstacle;

static PetscErrorCode residual(void *context, Vec x, Vec f) {
  PetscCall(MatMult(((Obstacle *)context)->matrix, x, f));
  return VecShift(f, 2.0 / (WIDTH * WIDTH));
}

static PetscErrorCode newton_step(void *context, const unsigned char *inactive, Vec f, double norm, Vec step,
                                  bool *solved) {
  const Obstacle *obstacle = context;
  (void)norm;
  PetscCall(linear_solver_prepare(obstacle->solver, inactive, solved));
  PetscCall(linear_solver_solve(obstacle->solver, f, step, 0, solved));
  return obstacle->newton_works ? 0 : VecScale(step, -1);
}

static PetscErrorCode diagonal(void *context, Vec values) {
  return MatGetDiagonal(((Obstacle *)context)->matrix, values);
}

static Mat second_difference(void) {
  Mat matrix;
  petsc_test_start();
  ASSERT_SUCCEEDS(MatCreateSeqAIJ(PETSC_COMM_SELF, SIZE, SIZE, 3, NULL, &matrix));
  for (PetscInt i = 1; i < SIZE; i++) {
    const PetscInt ends[] = {i - 1, i};
    ASSERT_SUCCEEDS(MatSetValues(matrix, 2, ends, 2, ends, (double[]){1, -1, -1, 1}, ADD_VALUES));
  }
  ASSERT_SUCCEEDS(MatAssemblyBegin(matrix, MAT_FINAL_ASSEMBLY));
  ASSERT_SUCCEEDS(MatAssemblyEnd(matrix, MAT_FINAL_ASSEMBLY));
  return matrix;
}

static ActiveSetResult solve(bool newton_works, bool descends, int max_iterations) {
  enum { X, F, LOWER, UPPER, WEIGHTS, COUNT };
  Obstacle obstacle = {second_difference(), .newton_works = newton_works};
  ActiveSet *method;
  ActiveSetResult result;
  Vec v[COUNT];
  for (int k = 0; k < COUNT; k++) ASSERT_SUCCEEDS(MatCreateVecs(obstacle.matrix, &v[k], NULL));
  ASSERT_SUCCEEDS(VecSetValue(v[LOWER], 0, 1, INSERT_VALUES) || VecSet(v[UPPER], 1) || VecSet(v[WEIGHTS], 1));
  ASSERT_SUCCEEDS(VecCopy(v[LOWER], v[X]) || residual(&obstacle, v[X], v[F]));
  ASSERT_SUCCEEDS(linear_solver_create(obstacle.matrix, "test_", LINEAR_DIRECT, &obstacle.solver));
  ASSERT_SUCCEEDS(active_set_create(v[X], &method));
  const Complementarity problem = {
      &obstacle, {v[LOWER], v[UPPER], v[WEIGHTS]}, residual, newton_step, descends ? diagonal : NULL};
  ASSERT_SUCCEEDS(active_set_solve(method, &problem, v[X], v[F], 1e-10, max_iterations, &result));
  for (PetscInt i = 0; result.converged && i < SIZE; i++) {
    double x;
    ASSERT_SUCCEEDS(VecGetValues(v[X], 1, &i, &x));
    ASSERT_CLOSE(x, PetscSqr(fmax(0, 1 - (double)i / WIDTH)), 1e-8);
  }
  for (int k = 0; k < COUNT; k++) ASSERT_SUCCEEDS(VecDestroy(&v[k]));
  ASSERT_SUCCEEDS(active_set_destroy(&method) || linear_solver_destroy(&obstacle.solver) ||
                  MatDestroy(&obstacle.matrix));
  return result;
}

static void newton_steps_find_the_profile(void) {
  const ActiveSetResult result = solve(true, true, 2 * WIDTH);
  CU_ASSERT_TRUE(result.converged);
  CU_ASSERT_EQUAL(result.descents, 0);
}

static void steepest_descent_takes_over_from_a_useless_direction(void) {
  const ActiveSetResult result = solve(false, true, 5000);
  CU_ASSERT_TRUE(result.converged);
  CU_ASSERT_EQUAL(result.descents, result.iterations);
}

static void without_steepest_descent_a_useless_direction_ends_the_solve(void) {
  const ActiveSetResult result = solve(false, false, 5000);
  CU_ASSERT_FALSE(result.converged);
  CU_ASSERT_EQUAL(result.iterations, 0);
}

static void too_few_iterations_are_not_convergence(void) {
  const ActiveSetResult result = solve(true, true, 3);
  CU_ASSERT_FALSE(result.converged);
  CU_ASSERT_EQUAL(result.iterations, 3);
}

static double norm_at(double lower, double x, double upper, double f) {
  const double values[] = {lower, upper, 1, x, f};
  Vec v[5];
  double norm = NAN;
  petsc_test_start();
  for (int k = 0; k < 5; k++) ASSERT_SUCCEEDS(VecCreateSeq(PETSC_COMM_SELF, 1, &v[k]) || VecSet(v[k], values[k]));
  ASSERT_SUCCEEDS(bounds_residual_norm(&(Bounds){v[0], v[1], v[2]}, v[3], v[4], &norm));
  for (int k = 0; k < 5; k++) ASSERT_SUCCEEDS(VecDestroy(&v[k]));
  return norm;
}

static void the_norm_vanishes_only_at_solutions(void) {
  const double none = 2 * BOUNDS_NONE;
  ASSERT_CLOSE(norm_at(0, 0, 1, 5), 0, 1e-15);
  ASSERT_CLOSE(norm_at(0, 1, 1, -5), 0, 1e-15);
  ASSERT_CLOSE(norm_at(0, 0.5, 1, 0), 0, 1e-15);
  ASSERT_CLOSE(norm_at(0.3, 0.3, 0.3, -5), 0, 0);
  ASSERT_CLOSE(norm_at(-none, 7, none, -5), 5, 0);
  ASSERT_CLOSE(norm_at(0, 3, none, 4), 2, 1e-15);  // 3 + 4 - 5
  ASSERT_CLOSE(norm_at(0, 0, none, -4), 8, 1e-15); // 4 - 0 + 4
  ASSERT_CLOSE(norm_at(-none, -3, 0, -4), 2, 1e-15);
}

const UnitTest unit_tests[] = {UNIT_TEST(newton_steps_find_the_profile),
                               UNIT_TEST(steepest_descent_takes_over_from_a_useless_direction),
                               UNIT_TEST(without_steepest_descent_a_useless_direction_ends_the_solve),
                               UNIT_TEST(too_few_iterations_are_not_convergence),
                               UNIT_TEST(the_norm_vanishes_only_at_solutions),
                               {0}};
