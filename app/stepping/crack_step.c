// The solver meets a goal for the dissipated energy by changing the toughness. The load is then changed until the
// toughness is the true one, which takes one correction if every load is proportional to t.
#include "app/stepping/crack_seed.h"
#include "app/stepping/goal.h"
#include "app/stepping/next_step.h"
#include "app/stepping/overload.h"

enum { MOST_CORRECTIONS = 30 };
// Of the elastic energy: the first step, the shortest, and the usual one. Of the step: how well it is met.
static const double FIRST = 1e-3, SHORTEST = 1e-7, USUAL = 0.06, SLACK = 0.1;
// A path that can be solved only in shorter steps than this would never end.
static const double SHORTEST_RETRY = 2e-4;
// The changes that a step aims at: of the load, against its peak, and of the time since the start.
static const double LOAD_CHANGE = 0.03, TIME_CHANGE = 0.08;
// A step that changes things this much more is taken back; and the next step is at most so many times as long.
static const double TOO_MUCH = 1.6, MOST_GROWTH = 2;
// The energy that drives a crack goes with a power of the load.
static const double USUAL_POWER = 2, LEAST_POWER = 0.2, MOST_POWER = 20, MOST_RESCALING = 2;

// How many times faster than the time since the start the load grows, as shares: 1 unless a gap had to close first.
static double find_leverage(const LoadCurve *curve, double time) {
  if (curve->count < 3 || !(load_curve_slope(curve, 2) > 0) || curve->points[2].time < curve->points[1].time) return 1;
  const double reach = fabs(curve->points[2].load) / load_curve_slope(curve, 2);
  return fmax(1, (time - curve->points[0].time) / fmax(time - curve->points[2].time + reach, reach));
}

// Keeps the damage.
static PetscErrorCode move_load(StepSolver *s, double time, double ratio, bool *valid) {
  PetscCall(VecScale(s->model->assembly.problem.displacement, ratio));
  s->goal.factor = 1;
  return load_step_begin(s, time, valid);
}

static PetscErrorCode find_load(const Stepping *stepping, SolveReport *report) {
  StepSolver *s = stepping->solver;
  const double start = stepping->schedule->times[0];
  const double leverage = find_leverage(&stepping->history->curve, stepping->history->time);
  double power = USUAL_POWER;
  for (int count = 0; report->reason == SOLVE_CONVERGED && s->goal.factor != 1; count++) {
    const double factor = s->goal.factor,
                 ratio = PetscClipInterval(pow(factor, -1 / power), 1 / MOST_RESCALING, MOST_RESCALING);
    bool valid;
    PetscCall(
        move_load(s, start + pow(ratio, 1 / leverage) * (s->model->assembly.problem.time - start), ratio, &valid));
    report->reason = valid ? SOLVE_OUT_OF_ITERATIONS : SOLVE_RUNNING;
    if (valid && count < MOST_CORRECTIONS) PetscCall(load_step_solve(s, report));
    const double seen = log(s->goal.factor / factor) / log(ratio);
    if (seen > LEAST_POWER && seen < MOST_POWER) power = seen;
  }
  return 0;
}

static PetscErrorCode attempt(const Stepping *stepping, double growth, bool first, SolveReport *report) {
  StepSolver *s = stepping->solver;
  const History *h = stepping->history;
  bool valid;
  *report = (SolveReport){0};
  PetscCall(problem_roll_back(&s->model->assembly.problem));
  PetscCall(load_step_begin(s, h->time, &valid));
  if (!valid) return 0;
  s->goal =
      (DissipationGoal){.energy = h->columns[COLUMN_DISSIPATED_ENERGY] + growth, .slack = SLACK * growth, .factor = 1};
  PetscCall(load_step_solve(s, report));
  if (first && report->reason == SOLVE_CONVERGED) {
    PetscCall(crack_seed_plant(&s->model->assembly));
    PetscCall(load_step_solve(s, report));
  }
  PetscCall(find_load(stepping, report));
  s->goal.slack = 0;
  if (s->model->solver) problem_scale_dissipation(&s->model->assembly.problem, 1);
  return s->model->solver ? problem_evaluate(&s->model->assembly.problem, WANT_RESIDUALS) : 0;
}

// Over what a step aims at.
static double measure_change(const Stepping *s, double growth) {
  History *h = s->history;
  const CurvePoint *last = &h->curve.points[h->step];
  const double load = fabs(history_measure_load(h, s->solver->model)),
               peak = fabs(h->curve.points[load_curve_peak(&h->curve).index].load);
  const double time_change =
      fabs(s->solver->model->assembly.problem.time - last->time) / (last->time - s->schedule->times[0]);
  return fmax(fmax(growth / (USUAL * fmax(last->elastic_energy,
                                          (last->dissipated_energy - h->curve.points[0].dissipated_energy) / 4)),
                   time_change / TIME_CHANGE),
              fabs(load - fabs(last->load)) / (LOAD_CHANGE * fmax(peak, load)));
}

static PetscErrorCode step_to_cap(const Stepping *s, SolveReport *report, bool *collapsed) {
  PetscCall(problem_roll_back(&s->solver->model->assembly.problem));
  return overload_solve_step(s->solver, NAN, goal_cap(s->schedule, s->history), report, collapsed);
}

PetscErrorCode crack_step_solve(const Stepping *s, SolveReport *report, bool *collapsed) {
  double *stored = &s->history->state[STATE_DISSIPATION_STEP];
  const double energy = s->history->columns[COLUMN_ELASTIC_ENERGY];
  const bool first = isnan(*stored);
  for (double growth = first ? FIRST * energy : *stored;;) {
    PetscCall(attempt(s, growth, first, report));
    if (report->reason == SOLVE_RUNNING || report->reason == SOLVE_INTERRUPTED) return 0;
    const bool converged = report->reason == SOLVE_CONVERGED,
               shortest = growth < (converged ? SHORTEST : SHORTEST_RETRY) * energy;
    const double change = converged ? measure_change(s, growth) : INFINITY,
                 time = s->solver->model->assembly.problem.time;
    if (change <= TOO_MUCH || shortest) {
      if (!converged) return 0;
      *stored = growth * fmin(1 / fmin(change, TOO_MUCH), MOST_GROWTH);
      return time > goal_cap(s->schedule, s->history) ? step_to_cap(s, report, collapsed) : 0;
    }
    console_reject(s->solver->console, time, converged ? "changed the load too much" : "did not converge", report);
    growth /= fmin(change, 2 * MOST_GROWTH);
  }
}
