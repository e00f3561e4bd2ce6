#include "app/assembly/assembly.h"

#include "app/assembly/seating.h"
#include "app/conditions/free_motions.h"
#include "app/domain/thickness.h"
#include "app/support/memory.h"
#include "kernels/thermal.h"

static void copy_temperature(const Assembly *a, const double *from, double *to) {
  if (to) memcpy(to, from, (size_t)a->domain.subdomain->node_count * sizeof(double));
}

static void evaluate_mechanical_loads(Assembly *a, double time) {
  const double *pressure = a->conditions.crack_pressure;
  conditions_evaluate_mechanical(&a->conditions, time);
  free_motions_update(&a->loose_pieces, time);
  for (Batch *batch = a->batches.batches; pressure && batch < a->batches.batches + a->batches.count; batch++)
    for (int l = 0; l < LANES; l++) batch->crack_pressure[l] = pressure[batch->cells[l]];
}

static PetscErrorCode prescribe_displacement(const Assembly *a) {
  const Subdomain *s = a->domain.subdomain;
  PetscScalar *u;
  PetscCall(VecGetArray(a->problem.displacement, &u));
  for (int k = 0; k < a->held_count; k++)
    for (int axis = 0, node = a->held_nodes[k]; axis < s->dimension; axis++)
      if (a->conditions.fixed[axis][node]) u[s->dimension * node + axis] = a->conditions.values[axis][node];
  return VecRestoreArray(a->problem.displacement, &u);
}

static PetscErrorCode prescribe_damage(const Assembly *a) {
  const Problem *problem = &a->problem;
  PetscScalar *lower, *upper;
  PetscCall(VecGetArray(problem->lower_bound, &lower));
  PetscCall(VecGetArray(problem->upper_bound, &upper));
  for (int i = 0; i < a->domain.subdomain->owned_count; i++)
    if (!a->breakable[i])
      upper[i] = lower[i];
    else if (a->conditions.fixed[DAMAGE][i])
      upper[i] = lower[i] = fmax(lower[i], a->conditions.values[DAMAGE][i]);
  PetscCall(VecRestoreArray(problem->lower_bound, &lower));
  PetscCall(VecRestoreArray(problem->upper_bound, &upper));
  PetscCall(VecPointwiseMax(problem->damage, problem->damage, problem->lower_bound));
  return VecPointwiseMin(problem->damage, problem->damage, problem->upper_bound);
}

static PetscErrorCode set_load(Problem *problem, double time, bool *valid) {
  Assembly *a = problem->context;
  evaluate_mechanical_loads(a, time);
  copy_temperature(a, a->committed_temperature, a->fields.temperature);
  if (a->heat) PetscCall(heat_advance(a->heat, problem->committed_time, time, a->fields.temperature));
  if (a->thermal_strain)
    PetscCall(thermal_strain_evaluate(a->thermal_strain, time, a->fields.temperature, &a->batches));
  *valid = domain_is_valid(&a->domain);
  PetscCall(prescribe_displacement(a));
  return prescribe_damage(a);
}

static PetscErrorCode commit(Problem *problem) {
  Assembly *a = problem->context;
  copy_temperature(a, a->fields.temperature, a->committed_temperature);
  return 0;
}

static PetscErrorCode seat(Problem *problem, bool *moved) {
  const Assembly *a = problem->context;
  PetscScalar *displacements;
  PetscCall(VecGetArray(problem->displacement, &displacements));
  *moved = seating_settle(&a->loose_pieces, &a->fields, displacements);
  return VecRestoreArray(problem->displacement, &displacements);
}

static void scale_dissipation(Problem *problem, double factor) {
  batches_scale_costs(&((Assembly *)problem->context)->batches, factor);
}

PetscErrorCode assembly_check_loads(Assembly *a, double time) {
  evaluate_mechanical_loads(a, time);
  if (a->heat) heat_evaluate_loads(a->heat, time);
  return a->thermal_strain ? thermal_strain_evaluate(a->thermal_strain, time, NULL, NULL) : 0;
}

static PetscErrorCode fill_vector(Vec vector, const double *values) {
  PetscInt size;
  PetscScalar *array;
  PetscCall(VecGetLocalSize(vector, &size));
  PetscCall(VecGetArrayWrite(vector, &array));
  for (PetscInt i = 0; i < size; i++) array[i] = values[i];
  return VecRestoreArrayWrite(vector, &array);
}

PetscErrorCode assembly_adopt_fields(Assembly *a, double time) {
  a->problem.time = a->problem.committed_time = time;
  a->problem.current = 0;
  PetscCall(fill_vector(a->problem.displacement, a->fields.displacement));
  PetscCall(fill_vector(a->problem.damage, a->fields.damage));
  if (a->fields.temperature) PetscCall(subdomain_update_ghosts(a->domain.subdomain, 1, a->fields.temperature));
  return problem_commit(&a->problem);
}

static void allocate_arrays(Assembly *a, bool thermal) {
  const Subdomain *s = a->domain.subdomain;
  const int count = s->node_count;
  a->fields =
      (Fields){s->dimension, NEW(double, s->dimension *count), NEW(double, count), thermal ? NEW(double, count) : NULL};
  a->committed_temperature = thermal ? NEW(double, count) : NULL;
  a->force = NEW(double, s->dimension *count);
  a->damage_residual = NEW(double, count);
  a->stiffness_damage = NEW(double, count);
  a->breakable = NEW(unsigned char, count);
  a->began_broken = NEW(unsigned char, count);
  a->changed_nodes = NEW(unsigned char, count);
  a->stiffness_rows = NEW(unsigned char, count);
  a->coupling_rows = NEW(unsigned char, count);
  for (int i = 0; i < count; i++) a->stiffness_damage[i] = NAN;
}

// PETSc's multigrid needs the rigid motions, which follow from the coordinates.
static PetscErrorCode attach_rigid_motions(Assembly *a) {
  const Subdomain *s = a->domain.subdomain;
  MatNullSpace motions;
  for (int i = 0; i < s->dimension * s->owned_count; i++)
    a->force[i] = s->coordinates[3 * (i / s->dimension) + i % s->dimension];
  PetscCall(fill_vector(a->problem.force_residual, a->force));
  PetscCall(MatNullSpaceCreateRigidBody(a->problem.force_residual, &motions));
  PetscCall(MatSetNearNullSpace(a->problem.stiffness, motions));
  return MatNullSpaceDestroy(&motions);
}

// The scales come in the two arrays that later take the residuals.
static PetscErrorCode create_problem(Assembly *a, LinearMethod linear) {
  static const ProblemOperations operations = {.evaluate = assembly_evaluate,
                                               .set_load = set_load,
                                               .commit = commit,
                                               .seat = seat,
                                               .confine = assembly_confine,
                                               .scale_dissipation = scale_dissipation};
  const Subdomain *s = a->domain.subdomain;
  Problem *problem = &a->problem;
  int simple[2] = {a->batches.linear_elasticity, a->batches.quadratic_damage};
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, simple, 2, MPI_INT, MPI_MIN, s->comm));
  *problem = (Problem){&operations, a, .linear_elasticity = simple[0], .quadratic_damage = simple[1]};
  PetscCallMPI(MPI_Allreduce(&a->batches.steepness, &problem->steepness, 1, MPI_DOUBLE, MPI_MAX, s->comm));
  problem->has_contacts = a->conditions.has_contacts;
  if (linear == LINEAR_MULTIGRID && !problem->linear_elasticity) a->integrity = NEW(double, s->node_count);
  if (!problem->linear_elasticity) confinement_create(s, &a->batches, &a->confinement);
  problem->solid = (LinearSolid){.points = s->coordinates, .integrity = a->integrity};
  problem->node_numbers = s->mesh_numbers;
  PetscCall(pattern_create_matrix(&a->pattern, s->dimension, s->dimension, &problem->stiffness));
  PetscCall(pattern_create_matrix(&a->pattern, s->dimension, 1, &problem->coupling));
  PetscCall(pattern_create_matrix(&a->pattern, 1, 1, &problem->damage_hessian));
  PetscCall(problem_create_vectors(problem));
  for (int i = s->dimension * s->owned_count - 1; i >= 0; i--) a->force[i] = 1 / sqrt(a->force[i / s->dimension]);
  for (int i = 0; i < s->node_count; i++) {
    a->breakable[i] = a->damage_residual[i] > 0;
    a->damage_residual[i] = a->breakable[i] ? 1 / sqrt(a->damage_residual[i]) : 1;
  }
  PetscCall(fill_vector(problem->force_weights, a->force));
  PetscCall(fill_vector(problem->damage_weights, a->damage_residual));
  for (int i = 0; i < s->dimension * s->owned_count; i++)
    a->force[i] = !a->conditions.fixed[i % s->dimension][i / s->dimension];
  PetscCall(fill_vector(problem->movable, a->force));
  return linear == LINEAR_MULTIGRID ? attach_rigid_motions(a) : 0;
}

static void list_held_nodes(Assembly *a) {
  const Pattern *pattern = &a->pattern;
  a->held_nodes = NEW(int, pattern->subdomain->owned_count);
  for (int row = 0; row < pattern->subdomain->owned_count; row++) {
    bool held = false;
    for (int part = 0; part < 2; part++)
      for (int slot = pattern->start[part][row]; slot < pattern->start[part][row + 1]; slot++)
        for (int axis = 0; axis < 3; axis++) held |= a->conditions.fixed[axis][pattern->columns[slot]];
    if (held) a->held_nodes[a->held_count++] = row;
  }
}

PetscErrorCode assembly_create(const Domain *domain, const InputItem *root, LinearMethod linear, Assembly *a) {
  const InputItem *kernels = input_single(root, &kernels_input_type);
  *a = (Assembly){.domain = *domain};
  domain = &a->domain;
  a->domain.formulation = materials_formulation(domain, kernels);
  a->domain.thickness = thickness_from_input(domain, kernels);
  allocate_arrays(a, input_first(kernels, &thermal_strain_input_type) ||
                         input_first(kernels, &heat_conduction_input_type));
  pattern_create(domain->subdomain, &a->pattern);
  PetscCall(materials_create(domain, kernels, &a->materials));
  const bool has_batches = domain_is_valid(domain);
  if (has_batches) batches_create(domain, &a->pattern, &a->materials, &a->batches, a->force, a->damage_residual);
  PetscCall(conditions_create(domain, &a->materials, root, &a->conditions));
  const Location supports = input_location(input_single(root, &conditions_input_type), NULL);
  if (domain_is_valid(domain)) PetscCall(loose_pieces_create(&a->conditions, supports, &a->loose_pieces));
  PetscCall(thermal_strain_create(domain, kernels, &a->thermal_strain));
  PetscCall(heat_create(&a->pattern, &a->conditions, kernels, linear, &a->heat));
  if (!has_batches) return 0;
  list_held_nodes(a);
  PetscCall(create_problem(a, linear));
  PetscCall(conditions_initialise(&a->conditions, a->breakable, &a->fields));
  PetscCall(subdomain_update_ghosts(domain->subdomain, 1, a->fields.damage));
  for (int i = 0; i < domain->subdomain->node_count; i++) a->began_broken[i] = a->fields.damage[i] > 0.5;
  return assembly_adopt_fields(a, NAN);
}

PetscErrorCode assembly_destroy(Assembly *a) {
  PetscCall(heat_destroy(&a->heat));
  PetscCall(problem_release(&a->problem));
  thermal_strain_destroy(a->thermal_strain);
  confinement_destroy(&a->confinement);
  loose_pieces_destroy(&a->loose_pieces);
  free(a->stiffness_contacts.items);
  conditions_destroy(&a->conditions);
  materials_destroy(&a->materials);
  batches_destroy(&a->batches);
  pattern_destroy(&a->pattern);
  void *const blocks[] = {a->fields.displacement, a->fields.damage,  a->fields.temperature, a->force,
                          a->damage_residual,     a->breakable,      a->stiffness_damage,   a->committed_temperature,
                          a->changed_nodes,       a->stiffness_rows, a->held_nodes,         a->coupling_rows,
                          a->began_broken,        a->integrity};
  for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) free(blocks[i]);
  return 0;
}
