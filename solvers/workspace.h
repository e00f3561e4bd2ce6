// What the algorithms share: the two subproblems of alternate minimisation, and the test for convergence.
#pragma once

#include "solvers/active_set.h"
#include "solvers/linear/row_product.h"
#include "solvers/solver.h"

typedef struct CoupledNewton CoupledNewton;
typedef struct JointStep JointStep;
typedef struct ReducedStep ReducedStep;

struct Solver {
  Problem *problem;
  SolverSettings settings;
  SolveReport report;
  int first_iteration; // the report's count when this solve began or was resumed
  struct {
    int iteration;
    double residual, energy;
  } progress; // the least of each so far in this solve, and when one last fell

  Bounds bounds;      // of the damage
  Vec force_weights;  // the problem's, or ones for an absolute tolerance
  double unit_factor; // frees weighted residuals of their units; set with each residual

  LinearSolver *elastic_solver, *damage_solver;
  ActiveSet *active_set;
  Vec displacement_step, displacement_start, whole_step;
  Vec damage_minimizer, minimizer_residual; // what damage_minimize found
  double minimizer_change;                  // of the energy, from the state to that damage
  Vec damage_step, damage_work;
  Vec saved_displacement, saved_damage;
  Vec stability_mode;
  Vec held_lower, held_upper;           // stand in `bounds` while a wake is held
  Vec dissipation_slope, goal_response; // with a goal: the gradient g of the dissipation, and C^-1 g on the free set
  unsigned char *inactive, *zone;       // of each local damage

  CoupledNewton *coupled_newton;
  ReducedStep *reduced_step;
  JointStep *joint_step;
  RowProduct *coupling_product, *hessian_product;
  bool has_guess;          // displacement_step is near the next one
  double predicted_growth; // of the damage, until the prediction has been tried
  long lagged_version;     // of the stiffness, when the elastic solver was last prepared with a lagged one
};

// Sets report.residual, and the weighted norm of the force residual alone, at the present state.
PetscErrorCode convergence_measure(Solver *solver);
PetscErrorCode convergence_force_norm(Solver *solver, double *norm);
// Counts an iteration, measures, and sets report.reason if the solve is over.
PetscErrorCode convergence_end_iteration(Solver *solver);

// Minimises over the displacement, at least until its residual is cut by `reduction` or is well within the tolerance.
// If it `follows_damage`, it takes at least one step, and stops once the damage has the larger residual.
// This and the next two set report.reason if a linear solve fails.
PetscErrorCode displacement_minimize(Solver *solver, double reduction, bool follows_damage);
// Prepares the elastic solver with the stiffness as it stands, and solves with that for displacement_step.
PetscErrorCode displacement_prepare(Solver *solver);
PetscErrorCode displacement_find_step(Solver *solver, double reduction);
// Moves a length along that step, and gives the slope of the energy along it.
PetscErrorCode displacement_advance(const Solver *solver, double length);
PetscErrorCode displacement_find_slope(const Solver *solver, double *slope);
// Goes along that step from a state whose energy has been evaluated. `wanted` is evaluated along with the first trial.
PetscErrorCode displacement_search_line(const Solver *solver, unsigned wanted);
// Lowers the energy on the few nodes that hold most of the force residual, if there are such, or until its norm is
// `goal`.
PetscErrorCode kinks_relax(Solver *solver, double goal);

// Finds the damage that minimises the energy, to the same accuracy. Leaves the state as it was.
PetscErrorCode damage_minimize(Solver *solver, double reduction);
// Prepares the damage solver for the flagged damages, at the present state; if their Hessian proves indefinite, with
// the convexified one.
PetscErrorCode damage_prepare(Solver *solver, const unsigned char *inactive, bool *ready);

// Narrows the solver's bounds to hold the damage that has settled since saved_damage, and widens them again.
PetscErrorCode wake_hold(Solver *solver);
void wake_release(Solver *solver);

bool dissipation_goal_is_set(const Solver *solver);
bool dissipation_goal_is_far(const Solver *solver);
// True also if there is none. The energy must be current.
bool dissipation_goal_is_met(const Solver *solver);
// Stands for damage_minimize: changes the goal's factor until the minimiser heads for the goal.
PetscErrorCode dissipation_goal_minimize(Solver *solver);
// Once the damage solver has been prepared for the free set: readies, and then applies, the projection that turns a
// preconditioned residual into a direction along which nothing more is dissipated.
PetscErrorCode dissipation_goal_prepare(Solver *solver);
PetscErrorCode dissipation_goal_project(const Solver *solver, Vec residual, Vec preconditioned);

// One iteration of over-relaxed alternate minimisation; omega = 1 is the plain one.
PetscErrorCode alternate_iterate(Solver *solver, double omega);
PetscErrorCode alternate_solve(Solver *solver);
PetscErrorCode oram_newton_solve(Solver *solver);

// Tries to finish the step by the active-set method on both fields at once. Stops where the Jacobian proves indefinite,
// since Newton's method would head for a saddle point. Leaves the state at the best point found.
PetscErrorCode coupled_newton_solve(Solver *solver);
PetscErrorCode coupled_newton_destroy(CoupledNewton **newton);

PetscErrorCode reduced_newton_solve(Solver *solver);
// Extrapolates the state from the last step, before that solve.
PetscErrorCode reduced_newton_predict(Solver *solver);
// Brings the displacement near enough to equilibrium for that method's next iteration. It is `guessed` if it has
// already moved with the damage.
PetscErrorCode equilibrium_approach(Solver *solver, bool guessed);
