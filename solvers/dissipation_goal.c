// The factor on the toughness is the multiplier of the constraint. Newton's method finds it along with AM's step, and
// the extension of that step keeps to the constraint, where the reduced Hessian is positive even in a snap-back.
#include "solvers/workspace.h"

enum { MAX_TRIALS = 30 };
// A longer step at a fixed displacement would spread the damage where a crack should grow.
static const double LONGEST_STEP = 0.12;
static const double DAMAGE_REDUCTION = 1e-2, ALLOWED_MISS = 0.05, MOST_CHANGE = 1.3;

bool dissipation_goal_is_set(const Solver *solver) {
  return solver->settings.goal && solver->settings.goal->slack > 0;
}

bool dissipation_goal_is_far(const Solver *solver) {
  return dissipation_goal_is_set(solver) && isinf(solver->settings.goal->energy);
}

static double shortfall(const Solver *solver) {
  const DissipationGoal *goal = solver->settings.goal;
  return goal->energy - solver->problem->energy.dissipated / goal->factor;
}

bool dissipation_goal_is_met(const Solver *solver) {
  return !dissipation_goal_is_set(solver) || fabs(shortfall(solver)) <= solver->settings.goal->slack;
}

// The residual is linear in the factor.
static PetscErrorCode find_slope(Solver *solver) {
  Problem *problem = solver->problem;
  const double factor = solver->settings.goal->factor;
  if (!solver->dissipation_slope)
    PetscCall(MatCreateVecs(problem->damage_hessian, &solver->dissipation_slope, &solver->goal_response));
  PetscCall(problem_evaluate(problem, WANT_DAMAGE_RESIDUAL));
  PetscCall(VecCopy(problem->damage_residual, solver->dissipation_slope));
  problem_scale_dissipation(problem, factor + 1);
  PetscCall(problem_evaluate(problem, WANT_DAMAGE_RESIDUAL));
  problem_scale_dissipation(problem, factor);
  return VecAYPX(solver->dissipation_slope, -1, problem->damage_residual);
}

PetscErrorCode dissipation_goal_prepare(Solver *solver) {
  return linear_solver_approximate(solver->damage_solver, solver->dissipation_slope, solver->goal_response);
}

// The residual loses its part along the slope too, or round-off would soon swamp the rest.
PetscErrorCode dissipation_goal_project(const Solver *solver, Vec residual, Vec preconditioned) {
  double products[2];
  PetscCall(VecMDot(solver->dissipation_slope, 2, (Vec[]){preconditioned, solver->goal_response}, products));
  if (!(products[1] > 0)) return 0;
  PetscCall(VecAXPY(residual, -products[0] / products[1], solver->dissipation_slope));
  return VecAXPY(preconditioned, -products[0] / products[1], solver->goal_response);
}

typedef struct {
  double gain, turnover; // what the step dissipates, and the same with every node's part counted as positive
  double size;
} Trial;

static PetscErrorCode try_factor(Solver *solver, Trial *trial) {
  Vec step = solver->damage_step;
  PetscCall(damage_minimize(solver, DAMAGE_REDUCTION));
  PetscCall(VecWAXPY(step, -1, solver->problem->damage, solver->damage_minimizer));
  PetscCall(VecNorm(step, NORM_INFINITY, &trial->size));
  PetscCall(VecPointwiseMult(step, step, solver->dissipation_slope));
  PetscCall(VecSum(step, &trial->gain));
  return VecNorm(step, NORM_1, &trial->turnover);
}

// How fast the gain falls as the factor rises; 0 if no damage is free.
static PetscErrorCode find_sensitivity(Solver *solver, double *sensitivity) {
  bool ready;
  *sensitivity = 0;
  PetscCall(
      bounds_find_inactive(&solver->bounds, solver->damage_minimizer, solver->minimizer_residual, solver->inactive));
  PetscCall(damage_prepare(solver, solver->inactive, &ready));
  if (!ready) return 0;
  PetscCall(dissipation_goal_prepare(solver));
  return VecDot(solver->dissipation_slope, solver->goal_response, sensitivity);
}

static double next_factor(double factor, double excess, double sensitivity, double bracket[2]) {
  bracket[excess < 0] = factor;
  const double next = PetscClipInterval(factor + excess / sensitivity, factor / MOST_CHANGE, factor * MOST_CHANGE);
  return next > bracket[0] && next < bracket[1] ? next : (bracket[0] + bracket[1]) / 2;
}

PetscErrorCode dissipation_goal_minimize(Solver *solver) {
  DissipationGoal *goal = solver->settings.goal;
  PetscCall(problem_evaluate(solver->problem, WANT_ENERGY));
  // Any state near the goal will do, and holding on to it spares iterations.
  double wanted = fabs(shortfall(solver)) < goal->slack / 2 ? 0 : shortfall(solver), bracket[2] = {0, INFINITY};
  PetscCall(find_slope(solver));
  for (int count = 1;; count++) {
    Trial trial;
    double sensitivity;
    PetscCall(try_factor(solver, &trial));
    const double shortened = trial.gain * LONGEST_STEP / trial.size;
    if (trial.size > 2 * LONGEST_STEP && trial.gain > 0 && shortened < wanted) {
      wanted = shortened;
      bracket[1] = INFINITY;
    }
    const double excess = trial.gain - wanted;
    const bool long_enough = trial.size > LONGEST_STEP && trial.gain > 0 && excess < 0;
    if (fabs(excess) <= ALLOWED_MISS * trial.turnover || long_enough || count == MAX_TRIALS) return 0;
    PetscCall(find_sensitivity(solver, &sensitivity));
    goal->factor = next_factor(goal->factor, excess, fmax(sensitivity, 0), bracket);
    problem_scale_dissipation(solver->problem, goal->factor);
  }
}
