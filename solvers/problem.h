// What a solver sees: minimise an energy over displacement and bounded damage. Every function is collective.
#pragma once

#include <petscmat.h>
#include <stdbool.h>

#include "solvers/linear/linear_solver.h"

typedef enum {
  WANT_ENERGY = 1,
  WANT_FORCE_RESIDUAL = 2,
  WANT_DAMAGE_RESIDUAL = 4,
  WANT_STIFFNESS = 8,
  WANT_COUPLING = 16,
  WANT_DAMAGE_HESSIAN = 32,
  WANT_CONVEXIFIED = 64, // the damage Hessian leaves out the negative curvature of each point
  WANT_RESIDUALS = WANT_ENERGY | WANT_FORCE_RESIDUAL | WANT_DAMAGE_RESIDUAL,
  WANT_JACOBIAN = WANT_STIFFNESS | WANT_COUPLING | WANT_DAMAGE_HESSIAN,
} Wanted;

typedef struct {
  double elastic, dissipated;
  double loads;    // the potential of the applied forces and pressures
  double contacts; // what the stiff springs that stand for them store
} Energy;

typedef struct Problem Problem;

typedef struct {
  // Computes at least what is wanted, a sum of Wanted, at the problem's displacement and damage.
  PetscErrorCode (*evaluate)(Problem *problem, unsigned wanted);
  // Sets the loads and the bounds, and moves the state on to its prescribed values. False if the input gives no value.
  PetscErrorCode (*set_load)(Problem *problem, double time, bool *valid);
  // Keeps what set_load computed besides; may be NULL.
  PetscErrorCode (*commit)(Problem *problem);
  // Moves a body that its contacts do not yet hold, rigidly, until they do. The present displacement has been
  // evaluated. Needed only with contacts.
  PetscErrorCode (*seat)(Problem *problem, bool *moved);
  // Makes the dissipated energy this multiple of its true value. Needed only with a DissipationGoal.
  void (*scale_dissipation)(Problem *problem, double factor);
  // See problem_confine. The present state's residuals have been evaluated. May be NULL.
  PetscErrorCode (*confine)(Problem *problem, unsigned char *nodes);
} ProblemOperations;

struct Problem {
  const ProblemOperations *operations;
  void *context;
  MPI_Comm comm;
  bool linear_elasticity; // the stiffness does not depend on the displacement, but for contacts
  bool has_contacts;      // which add to the stiffness where they are closed
  bool quadratic_damage;  // the damage Hessian does not depend on the damage, and is positive semidefinite
  double steepness;       // the most that the stiffness falls, as a share, for a unit of damage at its onset

  // The state. Whoever changes it says so, by one of the functions below.
  Vec displacement, damage;
  Vec committed_displacement, committed_damage;
  Vec lower_bound, upper_bound;
  Vec movable;                 // 1 for each displacement, or 0 if it is prescribed
  double time, committed_time; // NaN before the first step

  // What a solver remembers from step to step, and a restart therefore keeps: the rates of change over the last step,
  // zero where a value is prescribed, and the damage at which a lagged stiffness is assembled.
  Vec displacement_rate, damage_rate, lagged_damage;
  Vec loaded_displacement; // the displacement as set_load left it

  // The results of evaluate. A prescribed displacement has no residual, no coupling, and only a diagonal stiffness.
  // A rigid motion that nothing holds has a spring in the stiffness alone.
  Energy energy;
  Vec force_residual, damage_residual;
  Mat stiffness, coupling, damage_hessian; // the paper's A, B and C
  LinearSolid solid;                       // goes with the stiffness
  long stiffness_version;                  // counts its evaluations
  bool contacts_changed; // others are closed, in the state last evaluated, than when the stiffness was
  // If the first is not NULL, only those columns of the coupling are wanted. The second flags the rows that then hold.
  const unsigned char *coupling_columns;
  unsigned char *coupling_rows;

  // One over the root of each unknown's typical stiffness in the sound body, so that a weighted residual is the root
  // of an energy.
  Vec force_weights, damage_weights;
  const int *node_numbers; // of each local damage, the same on any number of ranks; may be NULL

  unsigned current; // the results that belong to the present state
  double evaluation_seconds;
};

// Creates every vector to fit the three matrices, which the problem then owns. Bounds start as 0 and 1, weights and
// `movable` as 1.
PetscErrorCode problem_create_vectors(Problem *problem);
PetscErrorCode problem_release(Problem *problem);

// Whether the force is linear in the displacement. Not collective.
bool problem_is_linear(const Problem *problem);

// Evaluates whatever is wanted and not current.
PetscErrorCode problem_evaluate(Problem *problem, unsigned wanted);
// The coupling's flagged columns only, the stiffness at the lagged damage, and a damage Hessian that is positive
// semidefinite. None becomes current.
PetscErrorCode problem_evaluate_coupling_of(Problem *problem, const unsigned char *columns);
PetscErrorCode problem_evaluate_lagged_stiffness(Problem *problem);
PetscErrorCode problem_evaluate_convex_hessian(Problem *problem);

// Flags the neighbours of the flagged nodes too, and promises that only the displacements of all these will change
// until the next call, which has NULL. Meanwhile WANT_RESIDUALS and these nodes' rows of the stiffness cost only what
// their cells do, and nothing else may be evaluated. That call puts the rows back, as the linear solver knows them.
PetscErrorCode problem_confine(Problem *problem, unsigned char *nodes);
PetscErrorCode problem_evaluate_confined_stiffness(Problem *problem);

// Evaluates the energy and the force residual, once the contacts hold the body against its loads.
PetscErrorCode problem_seat(Problem *problem);

void problem_scale_dissipation(Problem *problem, double factor);

// Adds length * step to the movable displacements. Multigrid leaves small errors in the others.
PetscErrorCode problem_move_displacement(Problem *problem, double length, Vec step);
void problem_displacement_moved(Problem *problem);
void problem_damage_moved(Problem *problem);
PetscErrorCode problem_set_state(Problem *problem, Vec displacement, Vec damage);
// As near to that state as the bounds and the prescribed displacements allow. Uses up `displacement`.
PetscErrorCode problem_approach_state(Problem *problem, Vec displacement, Vec damage);
PetscErrorCode problem_copy_state(const Problem *problem, Vec displacement, Vec damage);

PetscErrorCode problem_set_load(Problem *problem, double time, bool *valid);
// Accepts the state, whose damage then never heals; or returns to the state last accepted.
PetscErrorCode problem_commit(Problem *problem);
PetscErrorCode problem_roll_back(Problem *problem);

double energy_total(Energy energy);
// Differences of the total below this are round-off.
double energy_noise(Energy energy);
