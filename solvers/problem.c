#include "solvers/problem.h"

#include "solvers/vectors.h"

// clang-format off
#define DISPLACEMENT_VECTORS(p) \
  {&(p)->displacement, &(p)->committed_displacement, &(p)->displacement_rate, &(p)->loaded_displacement, \
   &(p)->force_residual, &(p)->force_weights, &(p)->movable, NULL}
#define DAMAGE_VECTORS(p) \
  {&(p)->damage, &(p)->committed_damage, &(p)->damage_rate, &(p)->lagged_damage, &(p)->lower_bound, &(p)->upper_bound, \
   &(p)->damage_residual, &(p)->damage_weights, NULL}
// clang-format on

PetscErrorCode problem_create_vectors(Problem *problem) {
  Vec *const of_displacement[] = DISPLACEMENT_VECTORS(problem), *const of_damage[] = DAMAGE_VECTORS(problem);
  PetscCall(PetscObjectGetComm((PetscObject)problem->stiffness, &problem->comm));
  for (int i = 0; of_displacement[i]; i++) PetscCall(MatCreateVecs(problem->stiffness, of_displacement[i], NULL));
  for (int i = 0; of_damage[i]; i++) PetscCall(MatCreateVecs(problem->damage_hessian, of_damage[i], NULL));
  PetscInt size;
  PetscCall(VecGetLocalSize(problem->displacement, &size));
  PetscCall(PetscMalloc1(size + 1, &problem->coupling_rows));
  memset(problem->coupling_rows, 1, (size_t)size);
  problem->time = problem->committed_time = NAN;
  PetscCall(VecSet(problem->upper_bound, 1));
  PetscCall(VecSet(problem->movable, 1));
  PetscCall(VecSet(problem->force_weights, 1));
  return VecSet(problem->damage_weights, 1);
}

PetscErrorCode problem_release(Problem *problem) {
  Vec *const of_displacement[] = DISPLACEMENT_VECTORS(problem), *const of_damage[] = DAMAGE_VECTORS(problem);
  PetscCall(vectors_destroy(of_displacement));
  PetscCall(vectors_destroy(of_damage));
  PetscCall(PetscFree(problem->coupling_rows));
  PetscCall(MatDestroy(&problem->stiffness));
  PetscCall(MatDestroy(&problem->coupling));
  return MatDestroy(&problem->damage_hessian);
}

PetscErrorCode problem_evaluate(Problem *problem, unsigned wanted) {
  const unsigned missing = wanted & ~problem->current;
  if (!missing) return 0;
  const double start = MPI_Wtime();
  PetscCall(problem->operations->evaluate(problem, missing));
  problem->current |= missing;
  problem->stiffness_version += (missing & WANT_STIFFNESS) != 0;
  problem->evaluation_seconds += MPI_Wtime() - start;
  return 0;
}

static PetscErrorCode evaluate_specially(Problem *problem, unsigned matrix) {
  problem->current &= ~matrix;
  PetscCall(problem_evaluate(problem, matrix));
  problem->current &= ~matrix;
  return 0;
}

PetscErrorCode problem_evaluate_coupling_of(Problem *problem, const unsigned char *columns) {
  problem->coupling_columns = columns;
  PetscCall(evaluate_specially(problem, WANT_COUPLING));
  problem->coupling_columns = NULL;
  return 0;
}

PetscErrorCode problem_evaluate_lagged_stiffness(Problem *problem) {
  Vec damage = problem->damage;
  problem->damage = problem->lagged_damage;
  PetscCall(evaluate_specially(problem, WANT_STIFFNESS));
  problem->damage = damage;
  return 0;
}

PetscErrorCode problem_evaluate_convex_hessian(Problem *problem) {
  if (problem->quadratic_damage) return problem_evaluate(problem, WANT_DAMAGE_HESSIAN);
  return evaluate_specially(problem, WANT_DAMAGE_HESSIAN | WANT_CONVEXIFIED);
}

PetscErrorCode problem_confine(Problem *problem, unsigned char *nodes) {
  PetscCall(problem_evaluate(problem, WANT_RESIDUALS));
  const double start = MPI_Wtime();
  PetscCall(problem->operations->confine(problem, nodes));
  problem->evaluation_seconds += MPI_Wtime() - start;
  return 0;
}

PetscErrorCode problem_evaluate_confined_stiffness(Problem *problem) {
  return evaluate_specially(problem, WANT_STIFFNESS);
}

PetscErrorCode problem_seat(Problem *problem) {
  bool moved = false;
  PetscCall(problem_evaluate(problem, WANT_ENERGY | WANT_FORCE_RESIDUAL));
  PetscCall(problem->operations->seat(problem, &moved));
  if (moved) problem_displacement_moved(problem);
  return problem_evaluate(problem, WANT_ENERGY | WANT_FORCE_RESIDUAL);
}

void problem_scale_dissipation(Problem *problem, double factor) {
  problem->current &= WANT_STIFFNESS;
  problem->operations->scale_dissipation(problem, factor);
}

PetscErrorCode problem_move_displacement(Problem *problem, double length, Vec step) {
  problem_displacement_moved(problem);
  PetscCall(VecPointwiseMult(step, step, problem->movable));
  return VecAXPY(problem->displacement, length, step);
}

bool problem_is_linear(const Problem *problem) {
  return problem->linear_elasticity && !problem->has_contacts;
}

void problem_displacement_moved(Problem *problem) {
  problem->current &= problem_is_linear(problem) ? WANT_STIFFNESS : 0;
}

void problem_damage_moved(Problem *problem) {
  problem->current &= problem->quadratic_damage ? WANT_DAMAGE_HESSIAN : 0;
}

PetscErrorCode problem_set_state(Problem *problem, Vec displacement, Vec damage) {
  problem->current = 0;
  PetscCall(VecCopy(displacement, problem->displacement));
  return VecCopy(damage, problem->damage);
}

PetscErrorCode problem_approach_state(Problem *problem, Vec displacement, Vec damage) {
  problem->current = 0;
  PetscCall(VecPointwiseMax(problem->damage, damage, problem->lower_bound));
  PetscCall(VecPointwiseMin(problem->damage, problem->damage, problem->upper_bound));
  PetscCall(VecAXPY(displacement, -1, problem->displacement));
  return problem_move_displacement(problem, 1, displacement);
}

PetscErrorCode problem_copy_state(const Problem *problem, Vec displacement, Vec damage) {
  PetscCall(VecCopy(problem->displacement, displacement));
  return VecCopy(problem->damage, damage);
}

PetscErrorCode problem_set_load(Problem *problem, double time, bool *valid) {
  problem->current = 0;
  PetscCall(VecCopy(problem->committed_damage, problem->lower_bound));
  PetscCall(VecSet(problem->upper_bound, 1));
  problem->time = time;
  PetscCall(problem->operations->set_load(problem, time, valid));
  return VecCopy(problem->displacement, problem->loaded_displacement);
}

static PetscErrorCode set_rate(Vec rate, Vec before, Vec after, double elapsed) {
  if (!(elapsed > 0)) return VecZeroEntries(rate);
  PetscCall(VecWAXPY(rate, -1, before, after));
  return VecScale(rate, 1 / elapsed);
}

PetscErrorCode problem_commit(Problem *problem) {
  const double elapsed = problem->time - problem->committed_time;
  PetscCall(set_rate(problem->displacement_rate, problem->loaded_displacement, problem->displacement, elapsed));
  PetscCall(set_rate(problem->damage_rate, problem->lower_bound, problem->damage, elapsed));
  problem->committed_time = problem->time;
  PetscCall(problem_copy_state(problem, problem->committed_displacement, problem->committed_damage));
  return problem->operations->commit ? problem->operations->commit(problem) : 0;
}

PetscErrorCode problem_roll_back(Problem *problem) {
  return problem_set_state(problem, problem->committed_displacement, problem->committed_damage);
}

double energy_total(Energy energy) {
  return energy.elastic + energy.dissipated + energy.loads + energy.contacts;
}

double energy_noise(Energy energy) {
  return 1e-13 * (energy.elastic + energy.dissipated + fabs(energy.loads) + energy.contacts);
}
