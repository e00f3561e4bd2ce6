#include "app/model/snapshot.h"

#include "app/mesh/repair/centres.h"
#include "app/model/nodal_fields.h"
#include "app/support/memory.h"

static void add_state(NodalFields *fields, int dimension, Vec displacement, Vec damage) {
  for (int axis = 0; axis < dimension; axis++)
    nodal_fields_add(fields, (NodalField){.vector = displacement, .stride = dimension, .offset = axis});
  nodal_fields_add(fields, (NodalField){.vector = damage, .stride = 1});
}

// The iterate comes first, then the accepted variables, then the solver's memory.
PetscErrorCode snapshot_take(const Model *model, Snapshot *snapshot) {
  const Assembly *a = &model->assembly;
  const Problem *problem = &a->problem;
  NodalFields fields = {0};
  add_state(&fields, model->subdomain.dimension, problem->displacement, problem->damage);
  add_state(&fields, model->subdomain.dimension, problem->committed_displacement, problem->committed_damage);
  if (a->committed_temperature) nodal_fields_add(&fields, (NodalField){.array = a->committed_temperature, .stride = 1});
  nodal_fields_add_memory(&fields, model);
  *snapshot = (Snapshot){.time = problem->time,
                         .committed_time = problem->committed_time,
                         .dimension = model->subdomain.dimension,
                         .field_count = fields.count,
                         .node_count = model->subdomain.rank == 0 ? a->domain.whole->node_count : 0};
  snapshot->values = NEW(double, (size_t)fields.count * snapshot->node_count);
  return nodal_fields_gather(&fields, &model->subdomain, snapshot->node_count, snapshot->values);
}

static PetscErrorCode restore_iterate(const Snapshot *snapshot, Model *model) {
  Problem *problem = &model->assembly.problem;
  NodalFields fields = {0};
  Vec displacement, damage;
  PetscCall(VecDuplicate(problem->displacement, &displacement));
  PetscCall(VecDuplicate(problem->damage, &damage));
  add_state(&fields, model->subdomain.dimension, displacement, damage);
  PetscCall(nodal_fields_scatter(&fields, &model->subdomain, snapshot->node_count, snapshot->values));
  PetscCall(problem_approach_state(problem, displacement, damage));
  PetscCall(VecDestroy(&displacement));
  return VecDestroy(&damage);
}

PetscErrorCode snapshot_restore(const Snapshot *snapshot, Model *model, bool *valid) {
  const size_t count = (size_t)snapshot->node_count, state_size = (model->subdomain.dimension + 1) * count;
  const double *variables = snapshot->values + state_size;
  const double *memory = variables + state_size + (model->assembly.committed_temperature ? count : 0);
  if (!isnan(snapshot->committed_time))
    PetscCall(nodal_fields_adopt(model, snapshot->committed_time, snapshot->node_count, variables, memory));
  PetscCall(problem_set_load(&model->assembly.problem, snapshot->time, valid));
  return restore_iterate(snapshot, model);
}

const double *snapshot_damage(const Snapshot *snapshot, bool accepted) {
  return snapshot->values +
         (size_t)(snapshot->dimension + (accepted ? snapshot->dimension + 1 : 0)) * snapshot->node_count;
}

void snapshot_interpolate(Snapshot *snapshot, const Mesh *mesh) {
  double *values = NEW(double, (size_t)snapshot->field_count * mesh->node_count);
  for (size_t f = 0; f < (size_t)snapshot->field_count; f++) {
    memcpy(values + f * mesh->node_count, snapshot->values + f * snapshot->node_count,
           snapshot->node_count * sizeof(double));
    mesh_fill_centres_from(mesh, snapshot->node_count, 1, values + f * mesh->node_count);
  }
  free(snapshot->values);
  snapshot->values = values;
  snapshot->node_count = mesh->node_count;
}

void snapshot_destroy(Snapshot *snapshot) {
  free(snapshot->values);
}
