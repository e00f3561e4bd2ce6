// A cohesive solid without load, whose damage starts above its bound: the damage Hessian is then indefinite.
#include "solvers/workspace.h"
#include "tests/unit/assembly/model.h"
#include "tests/unit/unit.h"

static Model *create(void) {
  Model *model = model_create(
      "<Mesh><Rectangle cells='24 24' irregularity='1'/></Mesh><Kernels>"
      "<Elastic youngs_modulus='1' poissons_ratio='0.3' formulation='plane_strain'/>"
      "<Damage model='cohesive' toughness='1' strength='1' length='0.1'/></Kernels><BCs>"
      "<Dirichlet variable='disp_x' boundary='left' value='0'/><Dirichlet variable='disp_y' boundary='left' value='0'/>"
      "<Dirichlet variable='damage' boundary='left' value='1'/></BCs>");
  Problem *p = &model->assembly.problem;
  MUST(VecSet(p->damage, 0.4));
  MUST(VecPointwiseMax(p->damage, p->damage, p->lower_bound));
  problem_damage_moved(p);
  return model;
}

static double curvature_of_even_change(const Problem *p) {
  double sum;
  MUST(MatGetRowSum(p->damage_hessian, p->damage_rate));
  MUST(VecSum(p->damage_rate, &sum));
  return sum;
}

static void convexifying_drops_the_negative_curvature(void) {
  Model *model = create();
  Problem *p = &model->assembly.problem;
  MUST(problem_evaluate_convex_hessian(p));
  ASSERT_CLOSE(curvature_of_even_change(p), 0, 1e-10);
  MUST(problem_evaluate(p, WANT_DAMAGE_HESSIAN));
  ASSERT_CLOSE(curvature_of_even_change(p), -2 / (M_PI * 0.1), 1e-10);
  model_destroy(model);
}

// The minimum is half a crack along the left side.
static void every_solver_finds_the_minimum(void) {
  for (SolverType type = SOLVER_REDUCED_NEWTON; type <= SOLVER_ORAM_N; type++)
    for (LinearMethod linear = LINEAR_DIRECT; linear <= LINEAR_MULTIGRID; linear++) {
      const SolverSettings settings = {.type = type,
                                       .linear = linear,
                                       .tolerance = 1e-8,
                                       .max_iterations = 30,
                                       .omega = 1.6,
                                       .switch_tolerance = 0.1,
                                       .max_newton_iterations = 10,
                                       .stability = STABILITY_REPORT};
      Model *model = create();
      Solver *solver;
      SolveReport report;
      MUST(solver_create(&model->assembly.problem, &settings, &solver));
      MUST(solver_solve(solver, &report));
      CU_ASSERT_EQUAL(report.reason, SOLVE_CONVERGED);
      ASSERT_CLOSE(model->assembly.problem.energy.dissipated, 0.5, 0.01);
      // On the band, sin(2 x / length) has the least of 1 - 1 / (length * wavenumber)^2.
      ASSERT_CLOSE(report.stability, 0.75, 0.06);
      CU_ASSERT(linear_solver_statistics(solver->damage_solver)->solves < 100); // steepest descent takes far more
      MUST(solver_destroy(&solver));
      model_destroy(model);
    }
}

const UnitTest unit_tests[] = {
    UNIT_TEST(convexifying_drops_the_negative_curvature), UNIT_TEST(every_solver_finds_the_minimum), {0}};
