#include "app/materials/joints.h"

#include "app/materials/damage_kernel.h"
#include "app/materials/default_length.h"
#include "app/materials/joint_surface.h"
#include "app/support/memory.h"

typedef struct {
  const Domain *domain;
  const InputItem *item;
  const GivenStrengths *given;
  Materials *materials;
  JointSurface surface;    // on rank 0
  const InputItem **cells; // the item, in the cells chosen
} Joint;

static PetscErrorCode choose_cells(const Joint *j, double distance) {
  const Subdomain *s = j->domain->subdomain;
  unsigned char *whole = s->rank == 0 ? joint_surface_cells(&j->surface, distance) : NULL;
  unsigned char *flags = NEW(unsigned char, s->cell_count);
  const PetscErrorCode error = subdomain_scatter(s->whole_cells, MPI_UNSIGNED_CHAR, whole, flags);
  for (int cell = 0; cell < s->cell_count; cell++) j->cells[cell] = flags[cell] ? j->item : NULL;
  free(whole);
  free(flags);
  return error;
}

static PetscErrorCode take_cells(const Joint *j, double default_length) {
  Materials *m = j->materials;
  double *strength = domain_material_values(j->domain, j->cells, "strength");
  for (int cell = 0; cell < j->domain->subdomain->cell_count; cell++) {
    if (materials_is_joint(m, cell) && m->damage[cell] != j->item && j->given->tension[cell] <= strength[cell])
      j->cells[cell] = NULL;
    if (!j->cells[cell]) continue;
    m->damage[cell] = j->item;
    if (j->given->compression[cell] > 0)
      j->given->compression[cell] = fmax(j->given->compression[cell], strength[cell]);
  }
  free(strength);
  return damage_kernel_apply(j->domain, j->item, default_length, j->given, m);
}

// Over the chosen cells that are breakable: the least, and minus the greatest.
static void find_lengths(const Joint *j, double lengths[2]) {
  lengths[0] = lengths[1] = INFINITY;
  for (int cell = 0; cell < j->domain->subdomain->cell_count; cell++) {
    if (!j->cells[cell] || !j->materials->damage[cell]) continue;
    lengths[0] = fmin(lengths[0], j->materials->length[cell]);
    lengths[1] = fmin(lengths[1], -j->materials->length[cell]);
  }
  MPI_Allreduce(MPI_IN_PLACE, lengths, 2, MPI_DOUBLE, MPI_MIN, j->domain->subdomain->comm);
}

// The cells that touch the joint settle its length, which settles how far it reaches.
static PetscErrorCode spread(const Joint *j) {
  const DamageModel *model = damage_models[input_choice(j->item, "model")];
  double lengths[2];
  PetscCall(choose_cells(j, 0));
  find_lengths(j, lengths);
  PetscCall(take_cells(j, fmin(lengths[0], default_length_of_kernel(j->domain, j->cells, j->item))));
  find_lengths(j, lengths);
  if (!domain_is_valid(j->domain) || isinf(lengths[0])) return 0;
  const bool defaulted = model->strength_factor == 0 && !input_given(j->item, "length");
  PetscCall(choose_cells(j, model->band_width / 2 * (defaulted ? lengths[0] : -lengths[1])));
  return take_cells(j, lengths[0]);
}

PetscErrorCode joints_apply(const Domain *domain, const InputItem *item, const GivenStrengths *given, Materials *m) {
  Joint j = {.domain = domain, .item = item, .given = given, .materials = m};
  j.cells = NEW(const InputItem *, domain->subdomain->cell_count);
  if (domain->subdomain->rank == 0) j.surface = joint_surface_create(domain->whole, item, domain->diagnostics);
  const PetscErrorCode error = domain_is_valid(domain) ? spread(&j) : 0;
  joint_surface_destroy(&j.surface);
  free((void *)j.cells);
  return error;
}

// zero.
void joints_hold_edges(const Materials *m, double *nodal) {
  const Subdomain *s = m->subdomain;
  unsigned char *in_joint = NEW(unsigned char, s->node_count);
  for (int cell = 0; cell < s->cell_count; cell++)
    for (int a = 0, joint = materials_is_joint(m, cell); joint && a < s->stride; a++)
      in_joint[subdomain_cell(s, cell)[a]] = 1;
  for (int cell = 0; cell < s->cell_count; cell++)
    for (int a = 0; !m->damage[cell] && a < s->stride; a++)
      if (in_joint[subdomain_cell(s, cell)[a]]) nodal[subdomain_cell(s, cell)[a]] = 0;
  free(in_joint);
}
