#include "solvers/active_set.h"

#include "solvers/vectors.h"

enum { MAX_HALVINGS = 8 };
static const double SUFFICIENT_DECREASE = 1e-4;
// In multiples of its round-off, the least difference of energies that is believed.
static const double TELLING_CHANGE = 100;

struct ActiveSet {
  Vec step, trial, trial_residual, work;
  unsigned char *inactive;
};

PetscErrorCode active_set_create(Vec model, ActiveSet **method) {
  PetscInt size;
  PetscCall(PetscNew(method));
  ActiveSet *m = *method;
  PetscCall(vectors_create_like(model, (Vec *[]){&m->step, &m->trial, &m->trial_residual, &m->work, NULL}));
  PetscCall(VecGetLocalSize(model, &size));
  return PetscMalloc1(size + 1, &m->inactive);
}

PetscErrorCode active_set_destroy(ActiveSet **method) {
  ActiveSet *m = *method;
  if (!m) return 0;
  PetscCall(vectors_destroy((Vec *[]){&m->step, &m->trial, &m->trial_residual, &m->work, NULL}));
  PetscCall(PetscFree(m->inactive));
  return PetscFree(*method);
}

// Gives the change of energy from x to the trial, and its slope at x. The trapezoidal rule is exact for a quadratic,
// and does not cancel as a difference of energies does.
static PetscErrorCode measure_trial(const ActiveSet *method, const Complementarity *problem, Vec x, Vec f, Energy start,
                                    double *slope, double *change) {
  PetscScalar slopes[2];
  PetscCall(VecWAXPY(method->work, -1, x, method->trial));
  PetscCall(VecMDot(method->work, 2, (Vec[]){f, method->trial_residual}, slopes));
  const double difference = problem->energy ? energy_total(*problem->energy) - energy_total(start) : 0;
  *slope = slopes[0];
  *change = fabs(difference) <= TELLING_CHANGE * energy_noise(start) ? 0.5 * (slopes[0] + slopes[1]) : difference;
  return 0;
}

// Backtracks along the projection of x - length * step.
static PetscErrorCode search_line(const ActiveSet *method, const Complementarity *problem, Vec x, Vec f,
                                  ActiveSetResult *result, bool *moved) {
  const Energy start = problem->energy ? *problem->energy : (Energy){0};
  for (int halving = 0; halving <= MAX_HALVINGS; halving++) {
    double slope = 0, change = 0;
    PetscCall(bounds_project_step(&problem->bounds, x, -ldexp(1, -halving), method->step, method->trial));
    PetscCall(problem->residual(problem->context, method->trial, method->trial_residual));
    PetscCall(measure_trial(method, problem, x, f, start, &slope, &change));
    *moved = slope < 0 && change <= SUFFICIENT_DECREASE * slope;
    if (!*moved) continue;
    result->change += change;
    PetscCall(VecCopy(method->trial, x));
    return VecCopy(method->trial_residual, f);
  }
  return problem->residual(problem->context, x, f);
}

static PetscErrorCode try_newton(const ActiveSet *method, const Complementarity *problem, Vec x, Vec f, double norm,
                                 ActiveSetResult *result, bool *moved) {
  PetscCall(problem->newton_step(problem->context, method->inactive, f, norm, method->step, moved));
  return *moved ? search_line(method, problem, x, f, result, moved) : 0;
}

// Scaled by the Jacobian's diagonal, since the plain gradient has the wrong units for a step.
static PetscErrorCode steepest_descent(const ActiveSet *method, const Complementarity *problem, Vec f) {
  PetscCall(problem->diagonal(problem->context, method->work));
  PetscCall(VecAbs(method->work));
  PetscCall(VecPointwiseDivide(method->step, f, method->work));
  return bounds_restrict(method->step, method->inactive);
}

PetscErrorCode active_set_solve(ActiveSet *method, const Complementarity *problem, Vec x, Vec f, double tolerance,
                                int max_iterations, ActiveSetResult *result) {
  double norm;
  *result = (ActiveSetResult){0};
  PetscCall(bounds_residual_norm(&problem->bounds, x, f, &norm));
  while (norm > tolerance && result->iterations < max_iterations) {
    bool moved;
    PetscCall(bounds_find_inactive(&problem->bounds, x, f, method->inactive));
    PetscCall(try_newton(method, problem, x, f, norm, result, &moved));
    if (!moved && problem->convexify) {
      problem->convexify(problem->context);
      PetscCall(try_newton(method, problem, x, f, norm, result, &moved));
    }
    if (!moved && problem->diagonal) {
      PetscCall(steepest_descent(method, problem, f));
      PetscCall(search_line(method, problem, x, f, result, &moved));
      result->descents += moved;
    }
    if (!moved) break;
    result->iterations++;
    PetscCall(bounds_residual_norm(&problem->bounds, x, f, &norm));
  }
  result->converged = norm <= tolerance;
  return 0;
}
