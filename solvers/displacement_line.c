// The energy along the displacement's step.
#include "solvers/workspace.h"

enum { MAX_LINE_ITERATIONS = 30 };
static const double FLAT_ENOUGH = 0.3;

PetscErrorCode displacement_advance(const Solver *solver, double length) {
  return problem_move_displacement(solver->problem, -length, solver->displacement_step);
}

PetscErrorCode displacement_find_slope(const Solver *solver, double *slope) {
  PetscCall(problem_evaluate(solver->problem, WANT_ENERGY | WANT_FORCE_RESIDUAL));
  PetscCall(VecDot(solver->problem->force_residual, solver->displacement_step, slope));
  *slope = -*slope;
  return 0;
}

// Takes the whole step if that lowers the energy; otherwise finds the minimum on the line from its slope, which rises.
PetscErrorCode displacement_search_line(const Solver *solver, unsigned wanted) {
  const Energy start = solver->problem->energy;
  // A body between two contacts could otherwise be thrown from one into the other for ever.
  const double least_fall = solver->problem->has_contacts ? 1e-3 : 0;
  double start_slope, slope, low = 0, high = 1, length = 1;
  PetscCall(displacement_find_slope(solver, &start_slope));
  PetscCall(displacement_advance(solver, 1));
  PetscCall(problem_evaluate(solver->problem, wanted | WANT_ENERGY | WANT_FORCE_RESIDUAL));
  PetscCall(displacement_find_slope(solver, &slope));
  for (int i = 0; i < MAX_LINE_ITERATIONS; i++) {
    const bool lower = energy_total(solver->problem->energy) <=
                       energy_total(start) + least_fall * length * start_slope + energy_noise(start);
    if (lower && (i == 0 || slope > FLAT_ENOUGH * start_slope)) break;
    *(slope > 0 ? &high : &low) = length;
    const double next = low > 0 ? sqrt(low * high) : high / 4;
    PetscCall(displacement_advance(solver, next - length));
    length = next;
    PetscCall(problem_evaluate(solver->problem, (wanted & WANT_RESIDUALS) | WANT_ENERGY | WANT_FORCE_RESIDUAL));
    PetscCall(displacement_find_slope(solver, &slope));
  }
  return 0;
}
