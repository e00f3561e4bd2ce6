// One pass over the batches, from the solver's vectors to its energy, residuals and matrices.
#include "app/assembly/contact_terms.h"
#include "app/assembly/matrices.h"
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
  a->energies = confinement_energies(&a->confinement, in);
  double sums[4] = {a->energies.elastic, a->energies.dissipated, a->energies.loads, contact_terms_energy(a)};
  for (int i = 0; a->conditions.forces && i < s->dimension * s->owned_count; i++)
    sums[2] -= a->conditions.forces[i] * a->fields.displacement[i];
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, sums, 4, MPI_DOUBLE, MPI_SUM, s->comm));
  a->problem.energy = (Energy){.elastic = sums[0], .dissipated = sums[1], .loads = sums[2], .contacts = sums[3]};
  return 0;
}

static void start_sums(double *sums, const double *rest, int count) {
  if (rest)
    memcpy(sums, rest, (size_t)count * sizeof *sums);
  else
    memset(sums, 0, (size_t)count * sizeof *sums);
}

static void integrate_batches(const Assembly *a, unsigned wanted, Integrals *in) {
  const Subdomain *s = a->domain.subdomain;
  const Confinement *c = &a->confinement;
  if (wanted & WANT_FORCE_RESIDUAL) start_sums(a->force, c->active ? c->force : NULL, s->dimension * s->node_count);
  if (wanted & WANT_DAMAGE_RESIDUAL)
    start_sums(a->damage_residual, c->active ? c->damage_residual : NULL, s->node_count);
  for (int k = 0; k < (c->active ? c->count : a->batches.count); k++) {
    const Batch *batch = a->batches.batches + (c->active ? c->batches[k] : k);
    unsigned needed = wanted;
    if (wanted & WANT_STIFFNESS && !batch_touches(batch, a->stiffness_rows)) needed &= ~(unsigned)WANT_STIFFNESS;
    if (wanted & WANT_COUPLING && !batch_touches(batch, a->coupling_rows)) needed &= ~(unsigned)WANT_COUPLING;
    if (needed) integrate_batch(batch, needed, in);
  }
}

PetscErrorCode assembly_evaluate(Problem *problem, unsigned wanted) {
  Assembly *a = problem->context;
  const Subdomain *s = a->domain.subdomain;
  Integrals in = start_integrals(a);
  PetscCall(read_field(s, problem->displacement, s->dimension, a->fields.displacement));
  PetscCall(read_field(s, problem->damage, 1, a->fields.damage));
  free_motions_centre(&a->loose_pieces, a->fields.displacement);
  problem->contacts_changed = contact_terms_have_changed(a);
  PetscCall(matrices_open(a, wanted, &in));
  integrate_batches(a, wanted, &in);
  PetscCall(matrices_close(a, wanted, &in));
  if (wanted & WANT_FORCE_RESIDUAL) PetscCall(write_force_residual(a));
  if (wanted & WANT_DAMAGE_RESIDUAL) PetscCall(write_damage_residual(a));
  return wanted & WANT_ENERGY ? write_energy(a, &in) : 0;
}

PetscErrorCode assembly_confine(Problem *problem, unsigned char *nodes) {
  Assembly *a = problem->context;
  const Integrals whole = start_integrals(a);
  a->confinement.active = false;
  if (nodes) PetscCall(confinement_begin(&a->confinement, &a->pattern, &a->batches, &whole, a->energies, nodes));
  return confinement_copy_rows(&a->confinement, &a->pattern, problem->stiffness, !nodes);
}

void assembly_sample(const Assembly *assembly, const Batch *batch, BatchSamples *samples) {
  Integrals in = start_integrals(assembly);
  in.samples = samples;
  integrate_batch(batch, WANT_SAMPLES, &in);
}
