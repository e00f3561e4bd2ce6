// Solves one load step of a Problem. Every function is collective.
#pragma once

#include "solvers/linear/linear_solver.h"
#include "solvers/problem.h"

typedef struct Solver Solver;
typedef struct SolveReport SolveReport;

typedef enum { SOLVER_REDUCED_NEWTON, SOLVER_AM, SOLVER_ORAM, SOLVER_ORAM_N } SolverType;
typedef enum { FEASIBILITY_HALVE, FEASIBILITY_PROJECT } Feasibility;
typedef enum { NEWTON_FIELD_SPLIT, NEWTON_COUPLED } NewtonSolve;
typedef enum { STABILITY_OFF, STABILITY_REPORT, STABILITY_ENFORCE } StabilityMode;

// Asks ReducedNewton for the least energy among the states that have dissipated a given amount. That is a stationary
// point of a body whose toughness is some multiple of the true one, and the problem is left with that toughness.
typedef struct {
  double energy, slack; // there is no goal while the slack is 0; an infinite one keeps cracks growing at a gentle pace
  double factor;        // the multiple: a guess, which the solver corrects
} DissipationGoal;

typedef struct {
  SolverType type;
  LinearMethod linear;
  double tolerance;
  bool absolute; // the tolerance is on the paper's residual, in the problem's units
  int max_iterations;
  // ORAM and ORAM-N
  double omega;
  Feasibility feasibility;
  // ORAM-N
  double switch_tolerance;
  int max_newton_iterations;
  NewtonSolve newton_solve;
  double krylov_tolerance; // 0 adapts it
  StabilityMode stability;
  bool holds_wakes;      // of running cracks, which pays where they are a large part of the mesh
  DissipationGoal *goal; // may be NULL
  // Called after each iteration; may be NULL. Returning false, which all ranks must do together, stops the solve.
  bool (*monitor)(void *context, const SolveReport *report);
  void *monitor_context;
} SolverSettings;

typedef enum {
  SOLVE_RUNNING,
  SOLVE_CONVERGED,
  SOLVE_OUT_OF_ITERATIONS,
  SOLVE_STALLED, // neither the residual nor the energy falls any more
  SOLVE_LINEAR_FAILURE,
  SOLVE_NOT_FINITE,
  SOLVE_INTERRUPTED,
} SolveReason;

struct SolveReport {
  SolveReason reason;
  double residual, force_residual; // the second is the part of the first that the displacement has
  int iterations;                  // of alternate minimisation, or of ReducedNewton
  int newton_iterations;           // of ORAM-N's coupled Newton method
  int newton_failures;             // returns to alternate minimisation
  int krylov_iterations;           // on the coupled Jacobian or on the reduced Hessian
  int linear_iterations;           // of multigrid solves
  int factorizations;              // of the stiffness; with multigrid, its set-ups
  bool newton_finished;            // ORAM-N's Newton method reached the tolerance
  double stability; // the least eigenvalue of the reduced Hessian, relative to the damage Hessian; at most 1
  int escapes;      // saddle points that were left
};

// The problem is borrowed.
PetscErrorCode solver_create(Problem *problem, const SolverSettings *settings, Solver **solver);
PetscErrorCode solver_destroy(Solver **solver);

// Moves the problem's state to a stationary point under its present load. Failing to is a reason, not an error.
PetscErrorCode solver_solve(Solver *solver, SolveReport *report);
// Goes on with a solve that was interrupted, perhaps on another mesh, and adds to its report.
PetscErrorCode solver_resume(Solver *solver, SolveReport *report);

// Moves the displacement alone towards equilibrium, until its residual is cut by `reduction`.
PetscErrorCode solver_equilibrate(Solver *solver, double reduction, bool *solved);
// Uses each of the PETSc solvers that the settings can call for once, so that a bad option fails now. Spoils the state.
PetscErrorCode solver_rehearse(Solver *solver);

// The damage part of the eigenvector that goes with the last report's stability. The solver owns it.
Vec solver_stability_mode(const Solver *solver);

// Of both subproblems' linear solvers, since the solver was created.
LinearStatistics solver_linear_statistics(const Solver *solver);
