// Stability on a problem with no mesh, whose saddle points and minima are known. With x the damage less 1/2, the energy
// is |u|^2 / 2 - u . B x + |x|^2 / 2 + QUARTIC sum x^4. At x = 0 the reduced Hessian is I - B^T B.
#include "solvers/solver.h"
#include "tests/unit/solvers/petsc_test.h"

enum { SIZE = 3 };
static const double QUARTIC = 4;

typedef struct {
  double coupling[SIZE][SIZE];
  double lower[SIZE], upper[SIZE]; // bounds on x
  double pressure[SIZE];           // adds pressure . x to the energy
} Model;

typedef struct {
  SolveReport report;
  double x[SIZE], mode[SIZE], energy;
} Outcome;

static const PetscInt indices[SIZE] = {0, 1, 2};

static PetscErrorCode fill_matrix(Mat matrix, const double *values) {
  PetscCall(MatSetValues(matrix, SIZE, indices, SIZE, indices, values, INSERT_VALUES));
  PetscCall(MatAssemblyBegin(matrix, MAT_FINAL_ASSEMBLY));
  return MatAssemblyEnd(matrix, MAT_FINAL_ASSEMBLY);
}

static PetscErrorCode evaluate(Problem *problem, unsigned wanted) {
  (void)wanted;
  const Model *model = problem->context;
  double u[SIZE], x[SIZE], force[SIZE], drive[SIZE], a[SIZE][SIZE] = {0}, b[SIZE][SIZE], c[SIZE][SIZE] = {0};
  PetscCall(VecGetValues(problem->displacement, SIZE, indices, u));
  PetscCall(VecGetValues(problem->damage, SIZE, indices, x));
  problem->energy = (Energy){.dissipated = 1};
  for (int i = 0; i < SIZE; i++) {
    x[i] -= 0.5;
    force[i] = u[i];
    drive[i] = model->pressure[i] + x[i] + 4 * QUARTIC * pow(x[i], 3);
    a[i][i] = 1;
    c[i][i] = 1 + 12 * QUARTIC * x[i] * x[i];
    problem->energy.loads += model->pressure[i] * x[i] + (u[i] * u[i] + x[i] * x[i]) / 2 + QUARTIC * pow(x[i], 4);
  }
  for (int i = 0; i < SIZE; i++)
    for (int j = 0; j < SIZE; j++) {
      b[i][j] = -model->coupling[i][j];
      force[i] += b[i][j] * x[j];
      drive[j] += b[i][j] * u[i];
      problem->energy.loads += u[i] * b[i][j] * x[j];
    }
  PetscCall(VecSetValues(problem->force_residual, SIZE, indices, force, INSERT_VALUES));
  PetscCall(VecSetValues(problem->damage_residual, SIZE, indices, drive, INSERT_VALUES));
  PetscCall(fill_matrix(problem->stiffness, a[0]));
  PetscCall(fill_matrix(problem->coupling, b[0]));
  return fill_matrix(problem->damage_hessian, c[0]);
}

static PetscErrorCode create_problem(Model *model, Problem *problem) {
  static const ProblemOperations operations = {evaluate};
  *problem = (Problem){&operations, model, .linear_elasticity = true};
  Mat *const matrices[] = {&problem->stiffness, &problem->coupling, &problem->damage_hessian};
  for (int m = 0; m < 3; m++) {
    PetscCall(MatCreateSeqAIJ(PETSC_COMM_SELF, SIZE, SIZE, SIZE, NULL, matrices[m]));
    PetscCall(fill_matrix(*matrices[m], (const double[SIZE * SIZE]){0}));
  }
  PetscCall(problem_create_vectors(problem));
  PetscCall(VecSet(problem->damage, 0.5));
  PetscCall(VecSetValues(problem->lower_bound, SIZE, indices, model->lower, INSERT_VALUES));
  PetscCall(VecSetValues(problem->upper_bound, SIZE, indices, model->upper, INSERT_VALUES));
  PetscCall(VecShift(problem->lower_bound, 0.5));
  return VecShift(problem->upper_bound, 0.5);
}

static PetscErrorCode solve_from_centre(Model model, const SolverSettings *settings, Outcome *outcome) {
  Problem problem;
  Solver *solver;
  petsc_test_start();
  PetscCall(create_problem(&model, &problem));
  PetscCall(solver_create(&problem, settings, &solver));
  PetscCall(solver_solve(solver, &outcome->report));
  PetscCall(problem_evaluate(&problem, WANT_ENERGY));
  outcome->energy = problem.energy.loads;
  PetscCall(VecShift(problem.damage, -0.5));
  PetscCall(VecGetValues(problem.damage, SIZE, indices, outcome->x));
  PetscCall(VecGetValues(solver_stability_mode(solver), SIZE, indices, outcome->mode));
  PetscCall(solver_destroy(&solver));
  return problem_release(&problem);
}

static SolverSettings settings_for(StabilityMode stability) {
  return (SolverSettings){SOLVER_AM, LINEAR_DIRECT, .tolerance = 1e-10, .max_iterations = 1000, .stability = stability};
}

static Outcome solve(Model model, SolverSettings settings) {
  Outcome outcome = {0};
  CU_ASSERT_EQUAL(solve_from_centre(model, &settings, &outcome), 0);
  return outcome;
}

// Three separate unknowns that may move either way.
static Model diagonal(double first, double second, double third) {
  return (Model){{{first}, {0, second}, {0, 0, third}}, {-0.5, -0.5, -0.5}, {0.5, 0.5, 0.5}};
}

// Where one such unknown comes to rest.
static double minimum(double coupling) {
  return sqrt((coupling * coupling - 1) / (4 * QUARTIC));
}

static void reports_the_least_value_and_stays(void) {
  const Outcome outcome = solve(diagonal(0.5, 1.5, 1.2), settings_for(STABILITY_REPORT));
  ASSERT_CLOSE(outcome.report.stability, 1 - 1.5 * 1.5, 1e-10);
  for (int i = 0; i < SIZE; i++) {
    ASSERT_CLOSE(outcome.mode[i], i == 1, 1e-10);
    ASSERT_CLOSE(outcome.x[i], 0, 0);
  }
}

static void held_damage_is_left_out(void) {
  Model model = diagonal(0.5, 1.5, 1.2);
  model.lower[1] = model.upper[1] = 0;
  model.lower[2] = 0;
  ASSERT_CLOSE(solve(model, settings_for(STABILITY_REPORT)).report.stability, 1 - 1.2 * 1.2, 1e-10);
  model.pressure[2] = 0.01;
  ASSERT_CLOSE(solve(model, settings_for(STABILITY_REPORT)).report.stability, 1 - 0.5 * 0.5, 1e-10);
  model.upper[0] = 0;
  model.pressure[0] = -0.01;
  const Outcome outcome = solve(model, settings_for(STABILITY_ENFORCE));
  ASSERT_CLOSE(outcome.report.stability, 1, 0);
  for (int i = 0; i < SIZE; i++) ASSERT_CLOSE(outcome.mode[i], 0, 0);
}

static void nothing_softens_without_coupling(void) {
  ASSERT_CLOSE(solve(diagonal(0, 0, 0), settings_for(STABILITY_ENFORCE)).report.stability, 1, 0);
}

static void every_solver_leaves_every_negative_mode(void) {
  SolverSettings settings = settings_for(STABILITY_ENFORCE);
  settings.omega = 1.6;
  settings.switch_tolerance = 0.1;
  settings.max_newton_iterations = 10;
  for (settings.type = SOLVER_REDUCED_NEWTON; settings.type <= SOLVER_ORAM_N; settings.type++) {
    const Outcome outcome = solve(diagonal(1.2, 1.5, 0.5), settings);
    CU_ASSERT_EQUAL(outcome.report.reason, SOLVE_CONVERGED);
    CU_ASSERT_TRUE(outcome.report.escapes > 0 && outcome.report.iterations > outcome.report.escapes);
    ASSERT_CLOSE(fabs(outcome.x[0]), minimum(1.2), 1e-8);
    ASSERT_CLOSE(fabs(outcome.x[1]), minimum(1.5), 1e-8);
    ASSERT_CLOSE(outcome.x[2], 0, 1e-8);
    ASSERT_CLOSE(outcome.report.stability, 1 - 1.44 / (1 + 3 * 0.44), 1e-8);
  }
}

// On a bound, one move along a mix of repeated modes cannot release them all.
static void leaves_repeated_modes_in_the_feasible_sense(void) {
  Model model = diagonal(1.5, 1.5, 1.5);
  model.lower[0] = model.upper[1] = model.lower[2] = 0;
  const Outcome outcome = solve(model, settings_for(STABILITY_ENFORCE));
  for (int i = 0; i < SIZE; i++) ASSERT_CLOSE(outcome.x[i], i == 1 ? -minimum(1.5) : minimum(1.5), 1e-8);
}

// The mode (1, -1, 0) has the value -0.62, but neither damage can fall, and each alone has the curvature 0.19.
static Model blocked_pair(double third) {
  return (Model){{{0.9, -0.9}, {0}, {0, 0, third}}, {0, 0, 0}, {0.5, 0.5, 0.5}};
}

static void stays_where_the_bounds_block_the_mode(void) {
  const Outcome outcome = solve(blocked_pair(0.5), settings_for(STABILITY_ENFORCE));
  CU_ASSERT_EQUAL(outcome.report.reason, SOLVE_CONVERGED);
  CU_ASSERT_EQUAL(outcome.report.escapes, 0);
  ASSERT_CLOSE(outcome.report.stability, -0.62, 1e-10);
  ASSERT_CLOSE(outcome.mode[0] * outcome.mode[1], -1, 1e-8);
  ASSERT_CLOSE(outcome.energy, 0, 0);
}

static void takes_the_next_mode_if_the_first_is_blocked(void) {
  const Outcome outcome = solve(blocked_pair(1.1), settings_for(STABILITY_ENFORCE));
  CU_ASSERT_EQUAL(outcome.report.escapes, 1);
  ASSERT_CLOSE(outcome.report.stability, -0.62, 1e-8);
  ASSERT_CLOSE(outcome.x[0] + outcome.x[1], 0, 1e-8);
  ASSERT_CLOSE(outcome.x[2], minimum(1.1), 1e-8);
}

static bool stop_at_second_iteration(void *context, const SolveReport *report) {
  (void)context;
  return report->iterations < 2;
}

static void an_unfinished_escape_is_not_converged(void) {
  SolverSettings settings = settings_for(STABILITY_ENFORCE);
  settings.max_iterations = 3;
  const Outcome outcome = solve(diagonal(1.2, 0, 0), settings);
  CU_ASSERT_EQUAL(outcome.report.reason, SOLVE_OUT_OF_ITERATIONS);
  CU_ASSERT_EQUAL(outcome.report.iterations, 1 + 3);
  CU_ASSERT_TRUE(outcome.report.residual > settings.tolerance);
  settings.monitor = stop_at_second_iteration;
  CU_ASSERT_EQUAL(solve(diagonal(1.2, 0, 0), settings).report.reason, SOLVE_INTERRUPTED);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(reports_the_least_value_and_stays),
    UNIT_TEST(held_damage_is_left_out),
    UNIT_TEST(nothing_softens_without_coupling),
    UNIT_TEST(every_solver_leaves_every_negative_mode),
    UNIT_TEST(leaves_repeated_modes_in_the_feasible_sense),
    UNIT_TEST(stays_where_the_bounds_block_the_mode),
    UNIT_TEST(takes_the_next_mode_if_the_first_is_blocked),
    UNIT_TEST(an_unfinished_escape_is_not_converged),
    {0},
};
