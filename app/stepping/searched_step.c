// A step is kept only if it cannot hide a peak, a collapse or the first crack, or if it is so short that it does not
// matter. Each is as long as the bend of the load curve allows. One in which a crack starts to run is given up at once,
// and its time becomes a ceiling that the next steps close in on by halves.
#include <float.h>

#include "app/review/crack_growth.h"
#include "app/stepping/elastic_load.h"
#include "app/stepping/goal.h"
#include "app/stepping/next_step.h"
#include "app/stepping/overload.h"

// Of the load: the shortest step, the most that a step may hide, and the bend that steps aim at.
static const double FINEST = 0.004, HIDDEN = 0.005, BEND = 0.003;
// Of the span from the start, and of the step before.
static const double LONGEST = 0.4, MOST_GROWTH = 4, LONGEST_PAST_PEAK = 0.25;
// A crack is running once it has dissipated this share of the elastic energy, or changed it by that.
static const double RUNNING_DISSIPATION = 0.04, RUNNING_CHANGE = 0.1;
// A fall of the load this much steeper than its rise was a jump, after which it rises again.
static const double JUMP = 3;
// A step that is too long would refine much that never cracks, and the mesh would stay so.
static const double MESH_GROWTH = 1.3;
enum { SPARE_NODES = 1000 };
// A load that rises this much faster after the first step than over it had a gap to close.
static const double STEEPER = 1.5;

typedef struct {
  const Stepping *stepping;
  const CurvePoint *last;
  double span, largest; // the time since the start, and the largest load so far
  double load;          // the size of the last one, on the mesh that `mesh_changes` stands for
  int mesh_changes;
  double slope, finest; // the most that the load is expected to rise with time, and the shortest step
  double dissipation_rate;
  double length, first_energy; // of the step that is being tried
} Search;

static Search survey(const Stepping *s) {
  const LoadCurve *curve = &s->history->curve;
  const int k = curve->count - 1;
  Search search = {.stepping = s, .last = curve->points + k, .span = curve->points[k].time - s->schedule->times[0]};
  search.load = fabs(search.last->load);
  search.mesh_changes = s->solver->mesh_changes;
  double steepest = 0;
  for (int i = 0; i <= k; i++) search.largest = fmax(search.largest, fabs(curve->points[i].load));
  for (int i = 1; i <= k; i++) steepest = fmax(steepest, load_curve_slope(curve, i));
  search.finest = FINEST * (k == 0         ? s->schedule->times[1] - s->schedule->times[0]
                            : steepest > 0 ? fmin(search.span, fmax(search.largest / steepest, FINEST * search.span))
                                           : search.span);
  if (k == 0) return search;
  const double secant = search.load / search.span;
  const bool jumped = load_curve_slope(curve, k) < -JUMP * secant;
  search.slope = jumped ? secant : load_curve_tangent(curve, k);
  if (!jumped && search.last->time - search.last[-1].time > search.finest * (1 + FINEST))
    search.dissipation_rate = (search.last->dissipated_energy - search.last[-1].dissipated_energy) /
                              (search.last->time - search.last[-1].time);
  return search;
}

static double highest_load(const Search *search) {
  return search->span > 0 ? search->load + search->slope * search->length : INFINITY;
}

static double dissipated_share(const Search *search, const Energy *energy) {
  return (energy->dissipated - search->last->dissipated_energy - 2 * search->dissipation_rate * search->length) /
         energy->elastic;
}

static bool gives_up(void *context, const SolveReport *report) {
  Search *search = context;
  const Stepping *s = search->stepping;
  const Assembly *assembly = &s->solver->model->assembly;
  const Energy *energy = &assembly->problem.energy;
  if (report->iterations == 1) search->first_energy = energy->elastic;
  if (s->schedule->until == UNTIL_FIRST_CRACK && crack_has_grown(assembly)) return true;
  const bool harmless = highest_load(search) <= (1 + HIDDEN) * search->largest && load_step_motion(s->solver) == 0;
  if (harmless && s->schedule->kind == STEPS_SEARCHED) return false;
  return dissipated_share(search, energy) > RUNNING_DISSIPATION ||
         fabs(energy->elastic - search->first_energy) > RUNNING_CHANGE * search->first_energy;
}

static PetscErrorCode attempt(Search *search, double time, SolveReport *report) {
  StepSolver *solver = search->stepping->solver;
  const History *h = search->stepping->history;
  bool valid;
  *report = (SolveReport){0};
  PetscCall(load_step_begin(solver, time, &valid));
  solver->gives_up = gives_up;
  solver->context = search;
  solver->node_limit = h->node_column < 0 ? 0 : lround(MESH_GROWTH * h->columns[h->node_column]) + SPARE_NODES;
  if (valid) PetscCall(load_step_solve(solver, report));
  solver->node_limit = 0;
  solver->gives_up = NULL;
  return 0;
}

// Of a step that has converged: the share of the load by which a peak inside it may exceed those that are known.
static double hidden_share(const Search *search, double load) {
  if (search->span == 0) return 0;
  const double known = fmax(search->largest, load);
  return known > 0 ? highest_load(search) / known - 1 : 0;
}

// A finer mesh is softer, and the load that it loses is no sign of a peak.
static PetscErrorCode allow_for_new_mesh(Search *search) {
  double load;
  PetscCall(elastic_load_find(search->stepping, search->last->time, &load));
  search->mesh_changes = search->stepping->solver->mesh_changes;
  if (!(load > 0 && search->load > 0)) return 0;
  search->slope *= load / search->load;
  search->load = load;
  return 0;
}

// The first step may have spent most of its time in closing a gap, and then says nothing of how fast the load rises.
static PetscErrorCode allow_for_gap(Search *search) {
  const double lag = FINEST * search->finest;
  double load;
  PetscCall(elastic_load_find(search->stepping, search->last->time + lag, &load));
  const double slope = (load - search->load) / lag;
  if (!(slope > STEEPER * search->slope && search->load > 0)) return 0;
  const double span = fmax(search->load / slope, FINEST * search->span);
  double *length = &search->stepping->history->state[STATE_STEP_LENGTH];
  search->slope = slope;
  search->finest = FINEST * span;
  *length = fmin(*length, LONGEST * span);
  return 0;
}

// The bend goes with the square of the step. Under forces it shows only in the dissipation.
static double next_length(const Search *search, double load, const Energy *energy) {
  const double span = search->span + search->length;
  const double softening = (energy->dissipated - search->last->dissipated_energy) / fmax(energy->elastic, DBL_MIN);
  const double bend = fmax(hidden_share(search, load), load < search->largest ? 0 : softening / 10);
  const double growth = bend > 0 ? fmin(sqrt(BEND / bend), MOST_GROWTH) : MOST_GROWTH;
  return fmin(growth * search->length, (load < search->largest ? LONGEST_PAST_PEAK : LONGEST) * span);
}

static double choose_time(Search *search, double ceiling) {
  const Stepping *s = search->stepping;
  const double now = search->last->time, room = ceiling - now, length = s->history->state[STATE_STEP_LENGTH];
  const double wanted = isnan(ceiling)           ? fmax(length, search->finest)
                        : room <= search->finest ? room
                                                 : fmin(fmax(length, search->finest), room / 2);
  const double time = fmin(now + wanted, goal_cap(s->schedule, s->history));
  search->length = time - now;
  return time;
}

static void note_acceptance(const Search *search, double load) {
  double *state = search->stepping->history->state;
  const Problem *problem = &search->stepping->solver->model->assembly.problem;
  state[STATE_STEP_LENGTH] = next_length(search, load, &problem->energy);
  // Where half the step does a fair share of the damage, the whole was merely too long, unless it had the first crack.
  const bool crack_ahead = search->stepping->schedule->until == UNTIL_FIRST_CRACK && load < search->largest;
  if (state[STATE_CEILING] - problem->time < FINEST * search->finest ||
      (!crack_ahead && dissipated_share(search, &problem->energy) > RUNNING_DISSIPATION / 4))
    state[STATE_CEILING] = NAN;
}

static void note_rejection(const Search *search, double time, double load, const SolveReport *report) {
  const StepSolver *solver = search->stepping->solver;
  double *state = search->stepping->history->state;
  const char *reason = solver->given_up ? "let a crack run" : "did not converge";
  if (report->reason == SOLVE_CONVERGED) {
    state[STATE_STEP_LENGTH] = search->length * fmax(sqrt(BEND / hidden_share(search, load)), 1 / MOST_GROWTH);
    reason = "may have passed a peak";
  } else if (solver->given_up && solver->wants_new_mesh) {
    state[STATE_STEP_LENGTH] = search->length / MOST_GROWTH;
    reason = "asked for many more cells";
  } else {
    state[STATE_CEILING] = time;
  }
  console_reject(solver->console, time, reason, report);
}

PetscErrorCode searched_step_solve(const Stepping *s, SolveReport *report, bool *collapsed) {
  double *state = s->history->state;
  const bool by_crack = s->schedule->kind == STEPS_BY_CRACK;
  Search search = survey(s);
  if (search.span == 0) state[STATE_STEP_LENGTH] = s->schedule->times[1] - s->schedule->times[0];
  if (s->history->step == 1) PetscCall(allow_for_gap(&search));
  for (;;) {
    const double time = choose_time(&search, state[STATE_CEILING]);
    const bool finest = search.length <= search.finest * (1 + FINEST);
    PetscCall(finest && !by_crack ? overload_solve_step(s->solver, s->schedule->times[0], time, report, collapsed)
                                  : attempt(&search, time, report));
    const bool converged = report->reason == SOLVE_CONVERGED;
    if (report->reason == SOLVE_RUNNING || (report->reason == SOLVE_INTERRUPTED && !s->solver->given_up)) return 0;
    if (finest && !converged) return by_crack ? crack_step_solve(s, report, collapsed) : 0;
    const double load = converged ? fabs(history_measure_load(s->history, s->solver->model)) : 0;
    // A collapsed part must keep its eased loads, which solving on the new mesh would put back.
    if (converged && !*collapsed && hidden_share(&search, load) > BEND &&
        search.mesh_changes != s->solver->mesh_changes)
      PetscCall(allow_for_new_mesh(&search));
    if (finest || (converged && hidden_share(&search, load) <= HIDDEN)) {
      note_acceptance(&search, load);
      return 0;
    }
    note_rejection(&search, time, load, report);
    PetscCall(problem_roll_back(&s->solver->model->assembly.problem));
  }
}
