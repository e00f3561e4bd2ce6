#include "app/model/model.h"

#include "app/assembly/dissection.h"
#include "app/model/solver_input.h"

PetscErrorCode model_distribute(const ModelSource *source, Model *m) {
  *m = (Model){0};
  PetscCall(subdomain_create(source->comm, source->mesh, &m->subdomain));
  m->node_count = m->subdomain.owned_count;
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &m->node_count, 1, MPI_LONG, MPI_SUM, source->comm));
  m->assembly.domain = (Domain){.subdomain = &m->subdomain,
                                .whole = source->mesh,
                                .cells_per_length = source->cells_per_length,
                                .diagnostics = source->diagnostics};
  return 0;
}

PetscErrorCode model_create(const ModelSource *source, Model *m) {
  PetscCall(model_distribute(source, m));
  const Domain domain = m->assembly.domain;
  PetscCall(
      solver_input_settings(input_single(source->root, &solver_input_type), &domain, m->node_count, &m->settings));
  PetscCall(assembly_create(&domain, source->root, m->settings.linear, &m->assembly));
  external_work_create(&m->assembly, &m->work);
  return postprocessors_create(&m->assembly, source->root, &m->postprocessors);
}

static PetscErrorCode attach_order(const Assembly *a) {
  const int count = a->domain.subdomain->owned_count;
  PetscInt *blocks;
  IS order;
  PetscCall(PetscMalloc1(count + 1, &blocks));
  int *nodes = dissection_order(&a->pattern);
  for (int i = 0; i < count; i++) blocks[i] = nodes[i];
  free(nodes);
  PetscCall(ISCreateGeneral(PETSC_COMM_SELF, count, blocks, PETSC_OWN_POINTER, &order));
  PetscCall(PetscObjectCompose((PetscObject)a->problem.stiffness, LINEAR_SOLVER_ORDER, (PetscObject)order));
  PetscCall(PetscObjectCompose((PetscObject)a->problem.damage_hessian, LINEAR_SOLVER_ORDER, (PetscObject)order));
  return ISDestroy(&order);
}

PetscErrorCode model_create_solver(Model *m) {
  const bool short_lived = m->assembly.domain.cells_per_length > 0;
  if (short_lived && m->subdomain.dimension == 2 && m->settings.linear == LINEAR_DIRECT)
    PetscCall(attach_order(&m->assembly));
  m->settings.holds_wakes = short_lived;
  PetscCall(solver_create(&m->assembly.problem, &m->settings, &m->solver));
  model_forget_costs(m);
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

void model_share_forces(Model *m, double share) {
  Assembly *a = &m->assembly;
  Conditions *c = &a->conditions;
  const double factor = share / c->force_share;
  c->force_share = share;
  for (int i = 0; c->forces && i < m->subdomain.dimension * m->subdomain.node_count; i++) c->forces[i] *= factor;
  for (int cell = 0; c->crack_pressure && cell < m->subdomain.cell_count; cell++) c->crack_pressure[cell] *= factor;
  for (int i = 0; c->crack_pressure && i < a->batches.count * LANES; i++) a->batches.crack_pressures[i] *= factor;
  a->problem.current = 0;
}

void model_add_costs(const Model *m, ModelCosts *costs) {
  if (!m->solver) return;
  const LinearStatistics linear = solver_linear_statistics(m->solver);
  costs->assembly_seconds += m->assembly.problem.evaluation_seconds - m->set_up_costs.assembly_seconds;
  costs->linear.setup_seconds += linear.setup_seconds - m->set_up_costs.linear.setup_seconds;
  costs->linear.solve_seconds += linear.solve_seconds - m->set_up_costs.linear.solve_seconds;
}

void model_forget_costs(Model *m) {
  m->set_up_costs = (ModelCosts){.assembly_seconds = m->assembly.problem.evaluation_seconds,
                                 .linear = solver_linear_statistics(m->solver)};
}
