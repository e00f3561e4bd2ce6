#include "app/model/nodal_fields.h"

void nodal_fields_add(NodalFields *fields, NodalField field) {
  fields->items[fields->count++] = field;
}

void nodal_fields_add_variables(NodalFields *fields, const Model *model) {
  for (Variable v = 0; v < VARIABLE_COUNT; v++) {
    NodalField field = {.name = variable_names[v]};
    field.array = fields_variable(&model->assembly.fields, v, &field.stride);
    if (field.array) nodal_fields_add(fields, field);
  }
}

void nodal_fields_add_memory(NodalFields *fields, const Model *model) {
  static const char *const rate_names[] = {"disp_rate_x", "disp_rate_y", "disp_rate_z"};
  const Problem *problem = &model->assembly.problem;
  const int dimension = model->subdomain.dimension;
  for (int axis = 0; axis < dimension && axis < 3; axis++)
    nodal_fields_add(fields, (NodalField){.name = rate_names[axis],
                                          .vector = problem->displacement_rate,
                                          .stride = dimension,
                                          .offset = axis});
  nodal_fields_add(fields, (NodalField){.name = "damage_rate", .vector = problem->damage_rate, .stride = 1});
  nodal_fields_add(fields, (NodalField){.name = "lagged_damage", .vector = problem->lagged_damage, .stride = 1});
}

PetscErrorCode nodal_fields_gather(const NodalFields *fields, const Subdomain *s, int node_count, double *whole) {
  double *local;
  PetscCall(PetscMalloc1(s->node_count + 1, &local));
  for (int f = 0; f < fields->count; f++) {
    const NodalField *field = &fields->items[f];
    const double *values = field->array;
    if (!field->array) PetscCall(VecGetArrayRead(field->vector, &values));
    for (int i = 0; i < s->owned_count; i++) local[i] = values[field->stride * i + field->offset];
    if (!field->array) PetscCall(VecRestoreArrayRead(field->vector, &values));
    PetscCall(subdomain_update_ghosts(s, 1, local));
    PetscCall(subdomain_gather(s->whole_nodes, MPI_DOUBLE, local, whole + (size_t)f * node_count));
  }
  return PetscFree(local);
}

PetscErrorCode nodal_fields_scatter(const NodalFields *fields, const Subdomain *s, int node_count,
                                    const double *whole) {
  double *local;
  PetscCall(PetscMalloc1(s->node_count + 1, &local));
  for (int f = 0; f < fields->count; f++) {
    const NodalField *field = &fields->items[f];
    double *values = field->array;
    PetscCall(subdomain_scatter(s->whole_nodes, MPI_DOUBLE, whole + (size_t)f * node_count, local));
    if (!field->array) PetscCall(VecGetArray(field->vector, &values));
    for (int i = 0; i < s->owned_count; i++) values[field->stride * i + field->offset] = local[i];
    if (!field->array) PetscCall(VecRestoreArray(field->vector, &values));
  }
  return PetscFree(local);
}

PetscErrorCode nodal_fields_adopt(Model *model, double time, int node_count, const double *variables,
                                  const double *memory) {
  NodalFields of_variables = {0}, of_memory = {0};
  nodal_fields_add_variables(&of_variables, model);
  nodal_fields_add_memory(&of_memory, model);
  PetscCall(nodal_fields_scatter(&of_variables, &model->subdomain, node_count, variables));
  PetscCall(assembly_adopt_fields(&model->assembly, time));
  // Adopting a state forgets how it was reached, so the solver's memory comes after.
  PetscCall(nodal_fields_scatter(&of_memory, &model->subdomain, node_count, memory));
  PetscCall(model_revisit(model));
  external_work_advance(&model->assembly, &model->work);
  return 0;
}
