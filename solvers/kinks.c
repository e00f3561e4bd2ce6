// With a split, a broken cell is thousands of times stiffer on one side of a kink than on the other. A Newton step
// carries a few cells across, and leaves nearly all of its residual on their nodes. Newton's method on a patch round
// those nodes mends that, at a small part of the cost of another step.
#include "solvers/linear/patch.h"
#include "solvers/workspace.h"

// A node is chosen if it has the first share of the squared residual, provided that those chosen have the second.
static const double NODE_SHARE = 1e-3, CHOSEN_SHARE = 0.5;
// A patch is left once its squared residual has fallen by the first factor, or to the second times that outside it.
static const double FALL = 1e-2, OUTSIDE_SHARE = 0.3;
enum { MAX_ITERATIONS = 10, MAX_PATCHES = 3 };

typedef struct {
  PetscInt count;
  double *squares; // of the weighted residual at each node
  unsigned char *members;
  double inside, total; // their sums over the members, and over all nodes
} Choice;

static PetscErrorCode find_squares(const Solver *solver, const Choice *c) {
  const Problem *problem = solver->problem;
  const PetscScalar *weights, *forces;
  PetscInt n;
  PetscCall(MatGetBlockSize(problem->stiffness, &n));
  PetscCall(VecGetArrayRead(solver->force_weights, &weights));
  PetscCall(VecGetArrayRead(problem->force_residual, &forces));
  for (PetscInt i = 0; i < c->count; i++) {
    double sum = 0;
    for (PetscInt k = n * i; k < n * (i + 1); k++) sum += weights[k] * forces[k] * (weights[k] * forces[k]);
    c->squares[i] = sum;
  }
  PetscCall(VecRestoreArrayRead(solver->force_weights, &weights));
  return VecRestoreArrayRead(problem->force_residual, &forces);
}

static PetscErrorCode add_up(const Solver *solver, Choice *c) {
  double sums[2] = {0};
  for (PetscInt i = 0; i < c->count; i++) {
    sums[0] += c->members[i] * c->squares[i];
    sums[1] += c->squares[i];
  }
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, sums, 2, MPI_DOUBLE, MPI_SUM, solver->problem->comm));
  c->inside = sums[0];
  c->total = sums[1];
  return 0;
}

static PetscErrorCode measure(const Solver *solver, Choice *c) {
  PetscCall(find_squares(solver, c));
  return add_up(solver, c);
}

static PetscErrorCode take_step(Solver *solver, const Choice *c, Patch **patch, bool *taken) {
  Problem *problem = solver->problem;
  PetscCall(problem_evaluate_confined_stiffness(problem));
  if (!*patch) PetscCall(patch_create(problem->stiffness, problem->solid.points, c->members, patch));
  PetscCall(patch_prepare(*patch, taken));
  if (!*taken) return 0;
  PetscCall(VecZeroEntries(solver->displacement_step));
  PetscCall(patch_add_solution(*patch, problem->force_residual, solver->displacement_step));
  return displacement_search_line(solver, WANT_RESIDUALS);
}

static PetscErrorCode relax_patch(Solver *solver, Choice *c, double least_square) {
  const double goal = fmax(FALL * c->inside, least_square);
  Patch *patch = NULL;
  bool goes_on = true;
  PetscCall(problem_confine(solver->problem, c->members));
  for (int i = 0; i < MAX_ITERATIONS && goes_on; i++) {
    PetscCall(take_step(solver, c, &patch, &goes_on));
    PetscCall(measure(solver, c));
    goes_on &= c->inside > fmax(goal, OUTSIDE_SHARE * (c->total - c->inside));
  }
  PetscCall(patch_destroy(&patch));
  return problem_confine(solver->problem, NULL);
}

PetscErrorCode kinks_relax(Solver *solver, double goal) {
  Choice c = {0};
  const double least_square = pow(goal / solver->unit_factor, 2);
  PetscCall(VecGetLocalSize(solver->problem->damage, &c.count));
  PetscCall(PetscCalloc2(c.count + 1, &c.squares, c.count + 1, &c.members));
  PetscCall(problem_evaluate(solver->problem, WANT_RESIDUALS));
  PetscCall(measure(solver, &c));
  for (int patches = 0; patches < MAX_PATCHES; patches++) {
    for (PetscInt i = 0; i < c.count; i++) c.members[i] = c.squares[i] > NODE_SHARE * c.total;
    PetscCall(add_up(solver, &c));
    if (!(c.inside > CHOSEN_SHARE * c.total && c.inside > least_square)) break;
    PetscCall(relax_patch(solver, &c, least_square));
  }
  return PetscFree2(c.squares, c.members);
}
