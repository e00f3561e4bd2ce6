#include "solvers/linear/ksp_methods.h"

enum { MAX_ITERATIONS = 500, COARSEST_SIZE = 400, MAX_LEVELS = 10 };

// Connections weaker than this are not aggregated. Those across a crack are far weaker, so no aggregate spans it, and
// every piece that cracks have cut loose gets its own rigid motions on the coarse levels.
static const double WEAK_CONNECTION = 0.01;

PetscErrorCode ksp_method_has_options(const char *prefix, const char *start, bool *found) {
  char *options, dashed[64];
  PetscCall(PetscOptionsGetAll(NULL, &options));
  PetscCall(PetscSNPrintf(dashed, sizeof dashed, "-%s%s", prefix, start));
  *found = strstr(options, dashed) != NULL;
  return PetscFree(options);
}

static PetscErrorCode use_factorisation(PC pc, bool parallel) {
  if (parallel && !HAS_PARALLEL_FACTORISATION) return PCSetType(pc, PCREDUNDANT);
  if (PetscDefined(HAVE_MUMPS)) {
    PetscCall(PCSetType(pc, PCCHOLESKY));
    return PCFactorSetMatSolverType(pc, MATSOLVERMUMPS);
  }
  PetscCall(PCSetType(pc, parallel ? PCLU : PCCHOLESKY));
  return parallel ? PCFactorSetMatSolverType(pc, MATSOLVERSUPERLU_DIST) : 0;
}

static PetscErrorCode use_multigrid(PC pc, Mat system) {
  PetscInt block_size, size, fewest_rows;
  PetscCall(MatGetBlockSize(system, &block_size));
  PetscCall(MatGetSize(system, &size, NULL));
  PetscCall(MatGetLocalSize(system, &fewest_rows, NULL));
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &fewest_rows, 1, MPIU_INT, MPI_MIN, PetscObjectComm((PetscObject)system)));
  if (size <= COARSEST_SIZE) return PCSetType(pc, PCREDUNDANT);
  // ML cannot cope with a rank that has no rows.
  if (block_size == 1 && fewest_rows > 0 && PetscDefined(HAVE_ML)) return PCSetType(pc, "ml");
  PetscCall(PCSetType(pc, PCGAMG));
  PetscCall(PCGAMGSetCoarseEqLim(pc, COARSEST_SIZE));
  return PCGAMGSetThreshold(pc, (PetscReal[]){WEAK_CONNECTION}, 1);
}

// Defaults that PETSc has no call for, or that it resets as it reads its options.
static PetscErrorCode economise_gamg(PC pc, Mat system, const char *prefix) {
  PetscBool gamg, chosen;
  PetscInt block_size;
  PetscCall(MatGetBlockSize(system, &block_size));
  PetscCall(PetscObjectTypeCompare((PetscObject)pc, PCGAMG, &gamg));
  if (!gamg) return 0;
  // In 3D coarsen fast on every level, or the coarse matrices fill in until they outweigh the fine one.
  PetscCall(PetscOptionsHasName(NULL, prefix, "-pc_gamg_aggressive_coarsening", &chosen));
  if (!chosen && block_size == 3) PetscCall(PCGAMGSetAggressiveLevels(pc, MAX_LEVELS));
  // Free each Galerkin product's work space at once, since none is computed twice. Reading the option marks it used.
  PetscCall(PetscOptionsSetValue(NULL, "-mat_product_clear", NULL));
  return PetscOptionsHasName(NULL, NULL, "-mat_product_clear", &chosen);
}

PetscErrorCode ksp_method_create(Mat system, const char *prefix, LinearMethod method, Preconditioner *own, KSP *ksp) {
  MPI_Comm comm = PetscObjectComm((PetscObject)system);
  PC pc;
  int ranks;
  PetscCallMPI(MPI_Comm_size(comm, &ranks));
  PetscCall(MatSetOption(system, MAT_SYMMETRIC, PETSC_TRUE));
  PetscCall(MatSetOption(system, MAT_SYMMETRY_ETERNAL, PETSC_TRUE));
  PetscCall(MatSetOption(system, MAT_SPD, PETSC_TRUE));
  PetscCall(MatSetOption(system, MAT_SPD_ETERNAL, PETSC_TRUE));
  PetscCall(KSPCreate(comm, ksp));
  PetscCall(KSPSetOptionsPrefix(*ksp, prefix));
  PetscCall(KSPSetOperators(*ksp, system, system));
  PetscCall(KSPSetTolerances(*ksp, PETSC_DEFAULT, 0, PETSC_DEFAULT, MAX_ITERATIONS));
  PetscCall(KSPSetType(*ksp, method == LINEAR_MULTIGRID ? KSPCG : KSPPREONLY));
  PetscCall(KSPGetPC(*ksp, &pc));
  if (own)
    PetscCall(preconditioner_attach(own, *ksp));
  else
    PetscCall(method == LINEAR_MULTIGRID ? use_multigrid(pc, system) : use_factorisation(pc, ranks > 1));
  PetscCall(KSPSetFromOptions(*ksp));
  PetscCall(economise_gamg(pc, system, prefix));

  // The norm of the energy has no units to speak of, and costs nothing. Other Krylov methods lack it.
  PetscBool conjugate_gradients, chosen;
  PetscCall(PetscObjectTypeCompare((PetscObject)*ksp, KSPCG, &conjugate_gradients));
  PetscCall(PetscOptionsHasName(NULL, prefix, "-ksp_norm_type", &chosen));
  return conjugate_gradients && !chosen ? KSPSetNormType(*ksp, KSP_NORM_NATURAL) : 0;
}
