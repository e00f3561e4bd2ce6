// The program, but it builds its model anew on the same mesh after every third iteration, and when a step has
// converged.
#include "app/process/runtime.h"
#include "app/simulation.h"

typedef struct {
  int iterations, rebuilds;
  double converged_time;
} Counts;

static PetscErrorCode inspect(void *context, Model *model, const SolveReport *report, bool *wants_change) {
  const bool converged = report->reason == SOLVE_CONVERGED;
  Counts *counts = context;
  const double time = model->assembly.problem.time;
  *wants_change = converged ? time != counts->converged_time : ++counts->iterations % 3 == 0;
  if (converged) counts->converged_time = time;
  return 0;
}

static PetscErrorCode plan(void *context, const Model *model, const Snapshot *snapshot, bool *changed) {
  (void)context, (void)model, (void)snapshot;
  *changed = true;
  return 0;
}

static PetscErrorCode change(void *context, Snapshot *snapshot) {
  (void)snapshot;
  ((Counts *)context)->rebuilds++;
  return 0;
}

int main(int argc, char **argv) {
  Diagnostics diagnostics = {0};
  CommandLine line = command_line_parse(argc, argv, &diagnostics);
  Counts counts = {.converged_time = NAN};
  const MeshControl control = {.context = &counts, .inspect = inspect, .plan = plan, .change = change};
  int status = 0;
  if (runtime_start(line.petsc_count, line.petsc_arguments) || simulation_run(&line, &control, &status)) status = 1;
  if (runtime_is_first_process()) printf("rebuilds %d\n", counts.rebuilds);
  runtime_stop();
  command_line_destroy(&line);
  return status;
}
