#include "app/stepping/advice.h"

#include "app/model/solver_input.h"
#include "app/process/petsc_options.h"
#include "app/support/memory.h"

// Step 0 cannot be shortened, and leaves nothing to recover.
static char *on_iterations(const Model *model, const Schedule *schedule, int step, const SolveReport *report) {
  const char *smaller = step == 0                     ? ""
                        : schedule->max_halvings == 0 ? ", take smaller steps or set adaptive=\"on\" in <Time>"
                        : schedule->max_halvings < MOST_HALVINGS ? ", or raise max_halvings in <Time>"
                                                                 : "";
  return memory_format("after %d iterations the residual is %.2g, not %g; raise max_iterations in <Solver>%s%s%s",
                       report->iterations, report->residual, model->settings.tolerance,
                       model->settings.type == SOLVER_REDUCED_NEWTON ? "" : ", use the default type of solver", smaller,
                       step == 0 ? "" : ", then run again with --recover");
}

static char *on_linear_failure(const Model *model, bool damaged) {
  if (petsc_options_steer_solvers())
    return memory_copy_text(
        "a linear solve failed; run it again without the PETSc options that you gave, to see if they are the cause");
  return memory_format(
      "a linear solve failed; check that no part hangs on a single node or edge, %sor try linear=\"%s\" in <Solver>",
      damaged ? "raise residual_stiffness, " : "", model->settings.linear == LINEAR_DIRECT ? "amg" : "direct");
}

static char *explain(const Model *model, const Schedule *schedule, int step, const SolveReport *report) {
  double damage = 0;
  VecMax(model->assembly.problem.damage, NULL, &damage);
  const bool damaged = damage > 0.9;
  if (report->reason == SOLVE_OUT_OF_ITERATIONS) return on_iterations(model, schedule, step, report);
  if (report->reason == SOLVE_LINEAR_FAILURE) return on_linear_failure(model, damaged);
  if (report->reason == SOLVE_STALLED)
    return memory_format(
        "the residual has stopped falling at %.2g, probably by round-off; set a tolerance above that in <Solver>%s",
        report->residual, damaged ? ", or raise residual_stiffness" : "");
  return memory_copy_text("the energy is not finite; check the sizes and units of the loads and materials");
}

void advice_explain_failure(const StepSolver *s, const Schedule *schedule, int step, const SolveReport *report) {
  // An override may have made the block, but it is not the cause.
  const Location block = input_location(input_single(s->source->root, &solver_input_type), NULL);
  char *explanation = explain(s->model, schedule, step, report);
  diagnostics_error(s->source->diagnostics, block.line > 0 ? block : input_location(s->source->root, NULL),
                    "step %d (t = %g) did not converge: %s", step, s->model->assembly.problem.time, explanation);
  free(explanation);
}
