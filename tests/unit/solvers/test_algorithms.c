// The four algorithms on a problem with no mesh: unit springs that soften, each pulled through a stiff linear one.
// With its end at u, one stores (1 - d)^2 u^2 / 2 + STIFF (pull - u)^2 / 2 and has dissipated d / 2.
// It damages once u > sqrt(1/2), and then (1 - d) u^2 = 1/2, so that the pull is u + 1 / (4 STIFF u^3).
#include "solvers/solver.h"
#include "tests/unit/solvers/petsc_test.h"

enum { SIZE = 4 };
static const double STIFF = 3.2;
// Where the springs' ends should come to lie at time 1. The first stays sound.
static const double ends[SIZE] = {0.5, 0.75, 0.9, 1.5};

typedef struct {
  Problem problem;
  double pull[SIZE], last_energy;
  int rises;
} Springs;

static double exact_damage(int i) {
  return fmax(0, 1 - 0.5 / (ends[i] * ends[i]));
}

static PetscErrorCode set_load(Problem *problem, double time, bool *valid) {
  Springs *springs = problem->context;
  for (int i = 0; i < SIZE; i++) springs->pull[i] = time * ends[i] * (1 + PetscSqr(1 - exact_damage(i)) / STIFF);
  *valid = true;
  return 0;
}

static PetscErrorCode set_diagonal(Mat matrix, PetscInt i, double value) {
  PetscCall(MatSetValue(matrix, i, i, value, INSERT_VALUES));
  PetscCall(MatAssemblyBegin(matrix, MAT_FLUSH_ASSEMBLY));
  return MatAssemblyEnd(matrix, MAT_FLUSH_ASSEMBLY);
}

static PetscErrorCode evaluate(Problem *p, unsigned wanted) {
  const Springs *springs = p->context;
  Energy energy = {0};
  for (PetscInt i = 0; i < SIZE; i++) {
    double u, damage;
    PetscCall(VecGetValues(p->displacement, 1, &i, &u));
    PetscCall(VecGetValues(p->damage, 1, &i, &damage));
    const double sound = 1 - damage, stretch = springs->pull[i] - u;
    energy.elastic += (PetscSqr(sound * u) + STIFF * stretch * stretch) / 2;
    energy.dissipated += damage / 2;
    if (wanted & WANT_FORCE_RESIDUAL)
      PetscCall(VecSetValue(p->force_residual, i, sound * sound * u - STIFF * stretch, INSERT_VALUES));
    if (wanted & WANT_DAMAGE_RESIDUAL)
      PetscCall(VecSetValue(p->damage_residual, i, 0.5 - sound * u * u, INSERT_VALUES));
    if (wanted & WANT_STIFFNESS) PetscCall(set_diagonal(p->stiffness, i, sound * sound + STIFF));
    if (wanted & WANT_COUPLING) PetscCall(set_diagonal(p->coupling, i, -2 * sound * u));
    if (wanted & WANT_DAMAGE_HESSIAN) PetscCall(set_diagonal(p->damage_hessian, i, u * u));
  }
  if (wanted & WANT_ENERGY) p->energy = energy;
  const Mat matrices[] = {p->stiffness, p->coupling, p->damage_hessian};
  for (int k = 0; k < 3; k++)
    PetscCall(MatAssemblyBegin(matrices[k], MAT_FINAL_ASSEMBLY) || MatAssemblyEnd(matrices[k], MAT_FINAL_ASSEMBLY));
  return 0;
}

static bool watch_energy(void *context, const SolveReport *report) {
  Springs *springs = context;
  const double energy = energy_total(springs->problem.energy);
  springs->rises += report->iterations > 1 && energy > springs->last_energy + energy_noise(springs->problem.energy);
  springs->last_energy = energy;
  return true;
}

static Solver *start(Springs *springs, SolverSettings settings) {
  static const ProblemOperations operations = {evaluate, set_load};
  Solver *solver;
  petsc_test_start();
  *springs = (Springs){{&operations, springs, .linear_elasticity = true, .quadratic_damage = true}};
  Mat *const matrices[] = {&springs->problem.stiffness, &springs->problem.coupling, &springs->problem.damage_hessian};
  for (int k = 0; k < 3; k++) {
    ASSERT_SUCCEEDS(MatCreateSeqAIJ(PETSC_COMM_SELF, SIZE, SIZE, 1, NULL, matrices[k]));
    for (PetscInt i = 0; i < SIZE; i++) ASSERT_SUCCEEDS(set_diagonal(*matrices[k], i, 1));
    ASSERT_SUCCEEDS(MatAssemblyBegin(*matrices[k], MAT_FINAL_ASSEMBLY) ||
                    MatAssemblyEnd(*matrices[k], MAT_FINAL_ASSEMBLY));
  }
  settings.monitor = watch_energy;
  settings.monitor_context = springs;
  ASSERT_SUCCEEDS(problem_create_vectors(&springs->problem));
  ASSERT_SUCCEEDS(solver_create(&springs->problem, &settings, &solver));
  return solver;
}

static SolveReport load(Springs *springs, Solver *solver, double time) {
  SolveReport report = {0};
  bool valid;
  ASSERT_SUCCEEDS(problem_set_load(&springs->problem, time, &valid) || solver_solve(solver, &report));
  return report;
}

static void assert_damage(const Springs *springs, double share) {
  for (PetscInt i = 0; i < SIZE; i++) {
    double damage;
    ASSERT_SUCCEEDS(VecGetValues(springs->problem.damage, 1, &i, &damage));
    ASSERT_CLOSE(damage, share * exact_damage(i), 1e-8);
  }
}

static SolverSettings settings_of(SolverType type) {
  return (SolverSettings){type,
                          .tolerance = 1e-11,
                          .max_iterations = 1000,
                          .omega = 1.3,
                          .feasibility = FEASIBILITY_PROJECT,
                          .switch_tolerance = 0.1,
                          .max_newton_iterations = 10};
}

// Loads to the known state, and unloads, which must not heal it.
static SolveReport solve_exactly(SolverSettings settings, int *rises) {
  Springs springs;
  Solver *solver = start(&springs, settings);
  const SolveReport report = load(&springs, solver, 1);
  CU_ASSERT_EQUAL(report.reason, SOLVE_CONVERGED);
  assert_damage(&springs, 1);
  ASSERT_SUCCEEDS(problem_commit(&springs.problem));
  CU_ASSERT_EQUAL(load(&springs, solver, 0.5).reason, SOLVE_CONVERGED);
  assert_damage(&springs, 1);
  *rises = springs.rises;
  ASSERT_SUCCEEDS(solver_destroy(&solver) || problem_release(&springs.problem));
  return report;
}

static void each_algorithm_finds_the_closed_form_faster_than_the_last(void) {
  int rises;
  const SolveReport am = solve_exactly(settings_of(SOLVER_AM), &rises);
  CU_ASSERT_EQUAL(rises, 0);
  const SolveReport oram = solve_exactly(settings_of(SOLVER_ORAM), &rises);
  const SolveReport composite = solve_exactly(settings_of(SOLVER_ORAM_N), &rises);
  const SolveReport reduced = solve_exactly(settings_of(SOLVER_REDUCED_NEWTON), &rises);
  CU_ASSERT_EQUAL(rises, 0);
  CU_ASSERT(oram.iterations < am.iterations);
  CU_ASSERT(composite.newton_finished && composite.iterations + composite.newton_iterations < oram.iterations);
  CU_ASSERT(reduced.iterations < oram.iterations);
}

static void newton_that_fails_hands_back_to_oram(void) {
  int rises;
  SolverSettings settings = settings_of(SOLVER_ORAM_N);
  settings.max_newton_iterations = 1;
  CU_ASSERT(solve_exactly(settings, &rises).newton_failures > 0);
}

static void the_coupled_jacobian_can_be_factored_whole(void) {
  int rises;
  SolverSettings settings = settings_of(SOLVER_ORAM_N);
  settings.newton_solve = NEWTON_COUPLED;
  const SolveReport report = solve_exactly(settings, &rises);
  CU_ASSERT(report.newton_finished && report.krylov_iterations == 0);
}

static void an_unfinished_solve_says_so_and_rolls_back(void) {
  for (SolverType type = SOLVER_REDUCED_NEWTON; type <= SOLVER_ORAM_N; type++) {
    Springs springs;
    SolverSettings settings = settings_of(type);
    settings.max_iterations = 1;
    Solver *solver = start(&springs, settings);
    CU_ASSERT_EQUAL(load(&springs, solver, 1).reason, SOLVE_OUT_OF_ITERATIONS);
    ASSERT_SUCCEEDS(problem_roll_back(&springs.problem));
    assert_damage(&springs, 0);
    CU_ASSERT_EQUAL(load(&springs, solver, 1e200).reason, SOLVE_NOT_FINITE);
    ASSERT_SUCCEEDS(solver_destroy(&solver) || problem_release(&springs.problem));
  }
}

const UnitTest unit_tests[] = {UNIT_TEST(each_algorithm_finds_the_closed_form_faster_than_the_last),
                               UNIT_TEST(newton_that_fails_hands_back_to_oram),
                               UNIT_TEST(the_coupled_jacobian_can_be_factored_whole),
                               UNIT_TEST(an_unfinished_solve_says_so_and_rolls_back),
                               {0}};
