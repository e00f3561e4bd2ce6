// One pass over the batches, from the solver's vectors to its energy, residuals and matrices.
#include "app/assembly/contact_terms.h"
#include "app/conditions/free_motions.h"

static PetscErrorCode read_field(const Subdomain *s, Vec vector, int width, double *field) {
  const PetscScalar *values;
  PetscCall(VecGetArrayRead(vector, &values));
  if (s->owned_count > 0) memcpy(field, values, (size_t)width * s->owned_count * sizeof(double));
  PetscCall(VecRestoreArrayRead(vector, &values));
  return subdomain_update_ghosts(s, width, field);
}

static Integrals start_integrals(const Assembly *a) {
  return (Integrals){.formulation = a->domain.formulation,
                     .pressurised = a->conditions.crack_pressure != NULL,
                     .displacement = a->fields.displacement,
                     .damage = a->fields.damage,
                     .force = a->force,
                     .damage_residual = a->damage_residual,
                     .stiffness_rows = a->stiffness_rows,
                     .coupling_rows = a->coupling_rows,
                     .owned_count = a->domain.subdomain->owned_count};
}

// Flags the owned nodes that share a cell with a changed node.
static void flag_neighbours(const Assembly *a, unsigned char *rows) {
  const Pattern *pattern = &a->pattern;
  const int *const own = pattern->start[0], *const ghost = pattern->start[1], *const columns = pattern->columns;
  const int count = pattern->subdomain->owned_count;
  const unsigned char *changed = a->changed_nodes;
  memset(rows, 0, (size_t)count);
  for (int i = 0; i < count; i++) {
    for (int slot = own[i]; changed[i] && slot < own[i + 1]; slot++) rows[columns[slot]] = 1;
    for (int slot = ghost[i]; slot < ghost[i + 1]; slot++) rows[i] |= changed[columns[slot]];
  }
}

// Whole rows are redone, not corrected, so that the matrix does not depend on its history.
static void choose_stiffness_rows(Assembly *a) {
  const int count = a->domain.subdomain->node_count;
  const bool split = !a->problem.linear_elasticity; // which counts only in damaged cells
  const double *damage = a->fields.damage;
  for (int i = 0; i < count; i++)
    a->changed_nodes[i] = damage[i] != a->stiffness_damage[i] || (split && damage[i] != 0);
  memcpy(a->stiffness_damage, a->fields.damage, (size_t)count * sizeof(double));
  flag_neighbours(a, a->stiffness_rows);
  if (a->problem.contacts_changed) contact_terms_renew(a);
  a->problem.contacts_changed = false;
}

// Every ghost's column counts as wanted, which spares a message.
static void choose_coupling_rows(const Assembly *a) {
  const Subdomain *s = a->domain.subdomain;
  memset(a->changed_nodes, 1, (size_t)s->node_count);
  if (a->problem.coupling_columns) memcpy(a->changed_nodes, a->problem.coupling_columns, (size_t)s->owned_count);
  flag_neighbours(a, a->coupling_rows);
  for (int axis = 0; axis < s->dimension; axis++)
    for (int i = 0; i < s->owned_count; i++) a->problem.coupling_rows[s->dimension * i + axis] = a->coupling_rows[i];
}

static bool touches(const Batch *batch, const unsigned char *flags) {
  for (int a = 0; a < cell_shapes[batch->type].node_count; a++) {
    int any = 0;
    for (int l = 0; l < LANES; l++) any |= flags[batch->nodes[a][l]];
    if (any) return true;
  }
  return false;
}

// Clears the rows of prescribed displacements, and in the stiffness their columns, but for the diagonal.
static void hold_matrix(const Assembly *a, const MatrixValues *values) {
  const Pattern *pattern = &a->pattern;
  unsigned char *const *fixed = a->conditions.fixed;
  const bool square = values->columns > 1;
  for (const int *row = a->held_nodes; row < a->held_nodes + a->held_count; row++)
    for (int part = 0; part < 2 && (square ? a->stiffness_rows : a->coupling_rows)[*row]; part++)
      for (int slot = pattern->start[part][*row]; slot < pattern->start[part][*row + 1]; slot++) {
        int stride;
        const int column = pattern->columns[slot];
        double *block = matrix_values_block(values, *row, slot, &stride);
        for (int i = 0; i < values->rows; i++)
          for (int j = 0; j < values->columns; j++)
            if (square ? (fixed[i][*row] || fixed[j][column]) && (column != *row || i != j) : fixed[i][*row])
              block[stride * i + j] = 0;
      }
}

static PetscErrorCode open_matrices(Assembly *a, unsigned wanted, Integrals *in) {
  if (wanted & WANT_STIFFNESS) {
    choose_stiffness_rows(a);
    PetscCall(pattern_open_matrix(&a->pattern, a->problem.stiffness, &in->stiffness));
    matrix_values_clear(&in->stiffness, a->stiffness_rows);
  }
  if (wanted & WANT_COUPLING) {
    choose_coupling_rows(a);
    PetscCall(pattern_open_matrix(&a->pattern, a->problem.coupling, &in->coupling));
    matrix_values_clear(&in->coupling, a->coupling_rows);
  }
  if (wanted & WANT_DAMAGE_HESSIAN) {
    PetscCall(pattern_open_matrix(&a->pattern, a->problem.damage_hessian, &in->damage_hessian));
    matrix_values_clear(&in->damage_hessian, NULL);
  }
  return 0;
}

static PetscErrorCode close_matrices(const Assembly *a, unsigned wanted, Integrals *in) {
  if (wanted & WANT_STIFFNESS) {
    contact_terms_add_stiffness(a, &in->stiffness);
    hold_matrix(a, &in->stiffness);
    PetscCall(pattern_close_matrix(a->problem.stiffness, &in->stiffness));
  }
  if (wanted & WANT_COUPLING) {
    hold_matrix(a, &in->coupling);
    PetscCall(pattern_close_matrix(a->problem.coupling, &in->coupling));
  }
  return wanted & WANT_DAMAGE_HESSIAN ? pattern_close_matrix(a->problem.damage_hessian, &in->damage_hessian) : 0;
}

static PetscErrorCode write_force_residual(const Assembly *a) {
  const Subdomain *s = a->domain.subdomain;
  const int size = s->dimension * s->owned_count;
  PetscScalar *residual;
  PetscCall(VecGetArrayWrite(a->problem.force_residual, &residual));
  for (int i = 0; i < size; i++) residual[i] = a->force[i];
  for (int i = 0; a->conditions.forces && i < size; i++) residual[i] -= a->conditions.forces[i];
  contact_terms_add_residual(a, residual);
  for (const int *node = a->held_nodes; node < a->held_nodes + a->held_count; node++)
    for (int axis = 0; axis < s->dimension; axis++)
      if (a->conditions.fixed[axis][*node]) residual[s->dimension * *node + axis] = 0;
  free_motions_relieve(&a->loose_pieces, residual);
  return VecRestoreArrayWrite(a->problem.force_residual, &residual);
}

static PetscErrorCode write_damage_residual(const Assembly *a) {
  PetscScalar *residual;
  PetscCall(VecGetArrayWrite(a->problem.damage_residual, &residual));
  for (int i = 0; i < a->domain.subdomain->owned_count; i++) residual[i] = a->damage_residual[i];
  return VecRestoreArrayWrite(a->problem.damage_residual, &residual);
}

static PetscErrorCode write_energy(Assembly *a, const Integrals *in) {
  const Subdomain *s = a->domain.subdomain;
  double sums[4] = {[3] = contact_terms_energy(a)};
  for (int l = 0; l < LANES; l++) {
    sums[0] += in->elastic_energy[l];
    sums[1] += in->dissipated_energy[l];
    sums[2] += in->load_energy[l];
  }
  for (int i = 0; a->conditions.forces && i < s->dimension * s->owned_count; i++)
    sums[2] -= a->conditions.forces[i] * a->fields.displacement[i];
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, sums, 4, MPI_DOUBLE, MPI_SUM, s->comm));
  a->problem.energy = (Energy){.elastic = sums[0], .dissipated = sums[1], .loads = sums[2], .contacts = sums[3]};
  return 0;
}

PetscErrorCode assembly_evaluate(Problem *problem, unsigned wanted) {
  Assembly *a = problem->context;
  const Subdomain *s = a->domain.subdomain;
  Integrals in = start_integrals(a);
  PetscCall(read_field(s, problem->displacement, s->dimension, a->fields.displacement));
  PetscCall(read_field(s, problem->damage, 1, a->fields.damage));
  free_motions_centre(&a->loose_pieces, a->fields.displacement);
  problem->contacts_changed = contact_terms_have_changed(a);
  if (wanted & WANT_FORCE_RESIDUAL) memset(a->force, 0, (size_t)s->dimension * s->node_count * sizeof(double));
  if (wanted & WANT_DAMAGE_RESIDUAL) memset(a->damage_residual, 0, (size_t)s->node_count * sizeof(double));
  PetscCall(open_matrices(a, wanted, &in));
  for (const Batch *batch = a->batches.batches; batch < a->batches.batches + a->batches.count; batch++) {
    unsigned needed = wanted;
    if (wanted & WANT_STIFFNESS && !touches(batch, a->stiffness_rows)) needed &= ~(unsigned)WANT_STIFFNESS;
    if (wanted & WANT_COUPLING && !touches(batch, a->coupling_rows)) needed &= ~(unsigned)WANT_COUPLING;
    if (needed) integrate_batch(batch, needed, &in);
  }
  PetscCall(close_matrices(a, wanted, &in));
  if (wanted & WANT_FORCE_RESIDUAL) PetscCall(write_force_residual(a));
  if (wanted & WANT_DAMAGE_RESIDUAL) PetscCall(write_damage_residual(a));
  return wanted & WANT_ENERGY ? write_energy(a, &in) : 0;
}

void assembly_sample(const Assembly *assembly, const Batch *batch, BatchSamples *samples) {
  Integrals in = start_integrals(assembly);
  in.samples = samples;
  integrate_batch(batch, WANT_SAMPLES, &in);
}
