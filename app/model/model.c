#include "app/model/model.h"

#include "app/model/solver_input.h"

PetscErrorCode model_create(const ModelSource *source, Model *m) {
  *m = (Model){0};
  PetscCall(subdomain_create(source->comm, source->mesh, &m->subdomain));
  m->node_count = m->subdomain.owned_count;
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &m->node_count, 1, MPI_LONG, MPI_SUM, source->comm));
  const Domain domain = {.subdomain = &m->subdomain, .whole = source->mesh, .diagnostics = source->diagnostics};
  PetscCall(
      solver_input_settings(input_single(source->root, &solver_input_type), &domain, m->node_count, &m->settings));
  PetscCall(assembly_create(&domain, source->root, m->settings.linear, &m->assembly));
  external_work_create(&m->assembly, &m->work);
  return postprocessors_create(&m->assembly, source->root, &m->postprocessors);
}

PetscErrorCode model_create_solver(Model *m) {
  PetscCall(solver_create(&m->assembly.problem, &m->settings, &m->solver));
  m->analysis_seconds = solver_linear_statistics(m->solver).setup_seconds;
  return 0;
}

PetscErrorCode model_destroy(Model *m) {
  postprocessors_destroy(&m->postprocessors);
  external_work_destroy(&m->work);
  PetscCall(solver_destroy(&m->solver));
  PetscCall(assembly_destroy(&m->assembly));
  PetscCall(subdomain_destroy(&m->subdomain));
  *m = (Model){0};
  return 0;
}

PetscErrorCode model_revisit(Model *m) {
  Problem *problem = &m->assembly.problem;
  bool valid;
  PetscCall(problem_roll_back(problem));
  PetscCall(problem_set_load(problem, problem->committed_time, &valid));
  PetscCall(problem_roll_back(problem));
  return problem_evaluate(problem, WANT_RESIDUALS);
}

void model_add_costs(const Model *m, ModelCosts *costs) {
  if (!m->solver) return;
  const LinearStatistics linear = solver_linear_statistics(m->solver);
  costs->assembly_seconds += m->assembly.problem.evaluation_seconds;
  costs->linear.setup_seconds += linear.setup_seconds - m->analysis_seconds;
  costs->linear.solve_seconds += linear.solve_seconds;
}
