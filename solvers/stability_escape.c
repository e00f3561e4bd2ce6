// Leaves a saddle point along a mode of negative curvature, as far as the bounds on the damage allow.
#include "solvers/stability.h"

enum { MAX_MODES = 4, MAX_ESCAPES = 200 };
// A fall in energy counts from MARGIN times the round-off. The first trial is to gain FIRST_GAIN such margins.
static const double MARGIN = 100, FIRST_GAIN = 100;
// Lengths of a trial, as the greatest change of damage.
static const double GROWTH = 4, LONGEST = 1, NUDGE = 1e-3;
// On a symmetric body both signs gain the same, and round-off must not choose between them.
static const double CLEARLY_MORE = 1.01;

typedef struct {
  Solver *solver;
  PetscErrorCode (*algorithm)(Solver *solver);
  SolveReport total;
  Vec modes[MAX_MODES];
  // The converged state that is to be left.
  Vec displacement, damage;
  double energy, margin;
} Escape;

typedef struct {
  double length, gain;
} Move;

static double present_gain(const Escape *e) {
  return e->energy - energy_total(e->solver->problem->energy);
}

// Goes to the feasible damage nearest the saddle's plus length * mode, with the displacement in equilibrium.
static PetscErrorCode try_move(const Escape *e, Vec mode, Move *move) {
  Solver *solver = e->solver;
  Problem *problem = solver->problem;
  solver->report = (SolveReport){0};
  solver->first_iteration = 0;
  PetscCall(bounds_project_step(&solver->bounds, e->damage, move->length, mode, problem->damage));
  problem_damage_moved(problem);
  PetscCall(displacement_minimize(solver, 0, false));
  PetscCall(problem_evaluate(problem, WANT_ENERGY));
  move->gain = solver->report.reason == SOLVE_RUNNING ? present_gain(e) : NAN;
  return 0;
}

// Goes from short moves to long ones and stops when the energy turns up, so that it does not leap over a barrier.
static PetscErrorCode search_side(const Escape *e, Vec mode, double first_length, Move *best) {
  *best = (Move){0, e->margin};
  Move move = {first_length};
  while (fabs(move.length) <= LONGEST) {
    PetscCall(try_move(e, mode, &move));
    if (!(move.gain > best->gain)) break;
    *best = move;
    move.length *= GROWTH;
  }
  return problem_set_state(e->solver->problem, e->displacement, e->damage);
}

// The best move's length is 0 if neither side leads down.
static PetscErrorCode search_mode(const Escape *e, Vec mode, double value, Move *best) {
  const Solver *solver = e->solver;
  double hardening;
  Move backward;
  PetscCall(MatMult(solver->problem->damage_hessian, mode, solver->damage_work));
  PetscCall(VecDot(mode, solver->damage_work, &hardening));
  const double length = fmin(sqrt(2 * FIRST_GAIN * e->margin / (-value * hardening)), LONGEST);
  *best = (Move){0};
  if (!(length > 0)) return 0;
  PetscCall(search_side(e, mode, length, best));
  PetscCall(search_side(e, mode, -length, &backward));
  if (backward.gain > CLEARLY_MORE * best->gain) *best = backward;
  return 0;
}

static void add_work(SolveReport *total, const SolveReport *more) {
  total->iterations += more->iterations;
  total->newton_iterations += more->newton_iterations;
  total->newton_failures += more->newton_failures;
  total->krylov_iterations += more->krylov_iterations;
}

// A solve that fails at a lower energy fails the step, since the state that it left is known not to be a minimum.
static PetscErrorCode solve_again(Escape *e, Vec mode, Move move, bool *left) {
  Solver *solver = e->solver;
  const SolveReport *report = &solver->report;
  PetscCall(try_move(e, mode, &move));
  if (report->reason == SOLVE_RUNNING) PetscCall(e->algorithm(solver));
  PetscCall(problem_evaluate(solver->problem, WANT_ENERGY));
  add_work(&e->total, report);
  *left = report->reason == SOLVE_INTERRUPTED || present_gain(e) > e->margin;
  if (!*left) return problem_set_state(solver->problem, e->displacement, e->damage);
  e->total.reason = report->reason;
  e->total.residual = report->residual;
  e->total.newton_finished = report->newton_finished;
  e->total.escapes++;
  return 0;
}

// The bounds may block the least stable mode and not the next. Or they block each mode, yet not some direction that is
// near the first: the algorithm, which respects them, then finds it from a nudge, or else comes back.
static PetscErrorCode examine_state(Escape *e, bool *left) {
  Problem *problem = e->solver->problem;
  PetscCall(problem_evaluate(problem, WANT_RESIDUALS));
  PetscCall(problem_copy_state(problem, e->displacement, e->damage));
  e->energy = energy_total(problem->energy);
  e->margin = MARGIN * energy_noise(problem->energy);
  *left = false;
  for (int k = 0; k < MAX_MODES && !*left; k++) {
    double value;
    Move move;
    PetscCall(stability_find_mode(e->solver, k, e->modes, &value));
    if (k == 0) e->total.stability = value;
    if (!(e->total.stability < 0) || e->total.escapes == MAX_ESCAPES) return 0;
    if (!(value < 0)) break;
    PetscCall(search_mode(e, e->modes[k], value, &move));
    if (move.length != 0) PetscCall(solve_again(e, e->modes[k], move, left));
  }
  for (int sign = 1; sign >= -1 && !*left; sign -= 2)
    PetscCall(solve_again(e, e->modes[0], (Move){sign * NUDGE}, left));
  return 0;
}

PetscErrorCode stability_enforce(Solver *solver, PetscErrorCode (*algorithm)(Solver *solver)) {
  Escape e = {solver, algorithm, solver->report, {solver->stability_mode}};
  PetscCall(VecDuplicate(solver->problem->displacement, &e.displacement));
  PetscCall(VecDuplicate(solver->problem->damage, &e.damage));
  for (int k = 1; k < MAX_MODES; k++) PetscCall(VecDuplicate(e.damage, &e.modes[k]));
  for (bool left = true; left && e.total.reason == SOLVE_CONVERGED;) PetscCall(examine_state(&e, &left));
  solver->report = e.total;
  for (int k = 1; k < MAX_MODES; k++) PetscCall(VecDestroy(&e.modes[k]));
  PetscCall(VecDestroy(&e.damage));
  return VecDestroy(&e.displacement);
}
