#include "app/review/review.h"

#include "app/process/petsc_options.h"
#include "app/review/checks.h"
#include "app/review/trial.h"

static const double TRIAL_REDUCTION = 1e-3;

static void run_checks(const Facts *facts) {
  check_no_load(facts);
  check_separate_pieces(facts);
  if (!facts->cells) return;
  check_length_too_large(facts);
  check_odd_units(facts);
  check_large_deflection(facts);
  check_unbreakable_hot_spot(facts);
  check_implied_strength(facts);
  check_thin_block(facts);
  check_coarse_mesh(facts);
  check_sharp_notch(facts);
  check_point_load(facts);
  check_clamped_hole(facts);
  check_crushing(facts);
  check_plane_strain_heat(facts);
  check_j_contour(facts);
}

// An option that PETSc refuses only when a solver first runs should do so before any earlier result is replaced.
static PetscErrorCode rehearse(Model *model) {
  Solver *spare;
  PetscCall(solver_create(&model->assembly.problem, &model->settings, &spare));
  PetscCall(solver_rehearse(spare));
  return solver_destroy(&spare);
}

PetscErrorCode review_model(Model *model, const InputItem *root, ImpliedMaterials materials, const double *times,
                            int time_count) {
  Facts facts = {.root = root, .materials = materials};
  PetscCall(trial_load(model, times, time_count, &facts.loaded));
  if (domain_is_valid(&model->assembly.domain)) {
    if (facts.loaded && model->assembly.materials.breakable)
      PetscCall(solver_equilibrate(model->solver, TRIAL_REDUCTION, &facts.solved));
    PetscCall(facts_gather(model, &facts));
    if (model->subdomain.rank == 0) run_checks(&facts);
    facts_destroy(&facts);
    if (petsc_options_steer_solvers()) PetscCall(rehearse(model));
  }
  return trial_end(model);
}
