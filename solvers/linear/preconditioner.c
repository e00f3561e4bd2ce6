#include "solvers/linear/preconditioner.h"

#include "solvers/linear/band.h"
#include "solvers/linear/multigrid/multigrid.h"
#include "solvers/linear/symmetric_product.h"
#include "solvers/vectors.h"

struct Preconditioner {
  const LinearSolid *solid;
  BlockMatrix matrix;
  SymmetricProduct product;
  Multigrid *multigrid;
  Band *band;
  bool eliminated; // the residuals that come in are zero on the band
  Vec band_part, rest;
};

PetscErrorCode preconditioner_create(Mat matrix, const LinearSolid *solid, Preconditioner **preconditioner) {
  PetscCall(PetscNew(preconditioner));
  Preconditioner *p = *preconditioner;
  p->solid = solid;
  PetscCall(block_matrix_view(matrix, &p->matrix));
  if (solid->integrity) PetscCall(MatCreateVecs(matrix, &p->band_part, &p->rest));
  return symmetric_product_create(&p->matrix, &p->product);
}

PetscErrorCode preconditioner_destroy(Preconditioner **preconditioner) {
  Preconditioner *p = *preconditioner;
  if (!p) return 0;
  PetscCall(vectors_destroy((Vec *[]){&p->band_part, &p->rest, NULL}));
  PetscCall(band_destroy(&p->band));
  PetscCall(multigrid_destroy(&p->multigrid));
  PetscCall(symmetric_product_destroy(&p->product));
  PetscCall(block_matrix_destroy(&p->matrix));
  return PetscFree(*preconditioner);
}

PetscErrorCode preconditioner_prepare(Preconditioner *p, bool renew, bool *ready) {
  PetscCall(block_matrix_follow(&p->matrix));
  symmetric_product_refresh(&p->product);
  *ready = true;
  if (p->solid->integrity) PetscCall(band_prepare(&p->band, p->matrix.source, p->solid, ready));
  if (!*ready) return 0;
  if (p->multigrid && !renew) return multigrid_refresh(p->multigrid, ready);
  PetscCall(multigrid_destroy(&p->multigrid));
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
