#include "solvers/linear/preconditioner.h"

#include "solvers/linear/band.h"
#include "solvers/linear/multigrid/multigrid.h"
#include "solvers/linear/symmetric_product.h"
#include "solvers/vectors.h"

// The factor by which a node's stiffness must change to count, and the share of it below which no change does.
static const double DRIFT = 10, BROKEN = 0.01;

struct Preconditioner {
  const LinearSolid *solid;
  BlockMatrix matrix;
  SymmetricProduct product;
  Multigrid *multigrid;
  double *stiffnesses; // of each node, when that was made
  Band *band;
  bool eliminated; // the residuals that come in are zero on the band
  Vec band_part, rest;
};

PetscErrorCode preconditioner_create(Mat matrix, const LinearSolid *solid, Preconditioner **preconditioner) {
  PetscCall(PetscNew(preconditioner));
  Preconditioner *p = *preconditioner;
  p->solid = solid;
  PetscCall(block_matrix_view(matrix, &p->matrix));
  PetscCall(PetscCalloc1(p->matrix.count + 1, &p->stiffnesses));
  if (solid->integrity) PetscCall(MatCreateVecs(matrix, &p->band_part, &p->rest));
  return symmetric_product_create(&p->matrix, &p->product);
}

PetscErrorCode preconditioner_destroy(Preconditioner **preconditioner) {
  Preconditioner *p = *preconditioner;
  if (!p) return 0;
  PetscCall(vectors_destroy((Vec *[]){&p->band_part, &p->rest, NULL}));
  PetscCall(PetscFree(p->stiffnesses));
  PetscCall(band_destroy(&p->band));
  PetscCall(multigrid_destroy(&p->multigrid));
  PetscCall(symmetric_product_destroy(&p->product));
  PetscCall(block_matrix_destroy(&p->matrix));
  return PetscFree(*preconditioner);
}

// With a split, a broken node keeps much of its diagonal.
static double node_stiffness(const Preconditioner *p, int node) {
  const BlockMatrix *m = &p->matrix;
  const Block block = block_matrix_diagonal(m, node);
  double sum = 0;
  for (int r = 0; r < m->size; r++) sum += block.values[(block.stride + 1) * r];
  return p->solid->integrity ? sum * fmax(p->solid->integrity[node], BROKEN) : sum;
}

PetscErrorCode preconditioner_has_drifted(Preconditioner *preconditioner, bool *drifted) {
  BlockMatrix *m = &preconditioner->matrix;
  enum { CHANGED, ALL };
  double counts[2] = {[ALL] = m->count};
  PetscCall(block_matrix_follow(m));
  for (int i = 0; i < m->count; i++) {
    const double now = node_stiffness(preconditioner, i), then = preconditioner->stiffnesses[i];
    counts[CHANGED] += now > DRIFT * then || then > DRIFT * now;
  }
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, counts, 2, MPI_DOUBLE, MPI_SUM, m->comm));
  *drifted = counts[CHANGED] > pow(counts[ALL], 1 - 1.0 / PetscMax(m->size, 2)) / 2;
  return 0;
}

PetscErrorCode preconditioner_prepare(Preconditioner *p, bool renew, bool *ready) {
  PetscCall(block_matrix_follow(&p->matrix));
  symmetric_product_refresh(&p->product);
  *ready = true;
  if (p->solid->integrity) PetscCall(band_prepare(&p->band, p->matrix.source, p->solid, ready));
  if (!*ready) return 0;
  if (p->multigrid && !renew) return multigrid_refresh(p->multigrid, ready);
  PetscCall(multigrid_destroy(&p->multigrid));
  for (int i = 0; i < p->matrix.count; i++) p->stiffnesses[i] = node_stiffness(p, i);
  return multigrid_create(&p->matrix, p->solid->points, &p->multigrid, ready);
}

static PetscErrorCode apply(PC pc, Vec rhs, Vec solution) {
  Preconditioner *p;
  PetscCall(PCShellGetContext(pc, &p));
  const bool eliminates = p->band && !p->eliminated;
  if (eliminates) PetscCall(band_eliminate(p->band, rhs, p->band_part, p->rest));
  PetscCall(multigrid_cycle(p->multigrid, eliminates ? p->rest : rhs, solution));
  return p->band ? band_relax(p->band, rhs, solution) : 0;
}

static PetscErrorCode multiply(Mat shell, Vec x, Vec result) {
  Preconditioner *p;
  PetscCall(MatShellGetContext(shell, &p));
  return symmetric_product_multiply(&p->product, x, result);
}

PetscErrorCode preconditioner_attach(Preconditioner *p, KSP ksp) {
  const PetscInt size = (PetscInt)p->matrix.size * p->matrix.count;
  PC pc;
  Mat shell;
  PetscCall(MatCreateShell(p->matrix.comm, size, size, PETSC_DETERMINE, PETSC_DETERMINE, p, &shell));
  PetscCall(MatShellSetOperation(shell, MATOP_MULT, (void (*)(void))multiply));
  PetscCall(KSPSetOperators(ksp, shell, p->matrix.source));
  PetscCall(KSPGetPC(ksp, &pc));
  PetscCall(PCSetType(pc, PCSHELL));
  PetscCall(PCShellSetName(pc, "Fissura's multigrid"));
  PetscCall(PCShellSetContext(pc, p));
  PetscCall(PCShellSetApply(pc, apply));
  return MatDestroy(&shell);
}

// Once the band is eliminated, every later residual is zero on it, and one solve there serves each iteration.
PetscErrorCode preconditioner_solve(Preconditioner *p, KSP ksp, Vec rhs, Vec solution) {
  if (!p->band) return KSPSolve(ksp, rhs, solution);
  PetscCall(band_eliminate(p->band, rhs, p->band_part, p->rest));
  p->eliminated = true;
  PetscCall(KSPSolve(ksp, p->rest, solution));
  p->eliminated = false;
  return VecAXPY(solution, 1, p->band_part);
}
