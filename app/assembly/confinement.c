#include "app/assembly/confinement.h"

#include "app/support/memory.h"

CellEnergies confinement_energies(const Confinement *c, const Integrals *in) {
  CellEnergies sums = c->active ? c->energies : (CellEnergies){0};
  for (int l = 0; l < LANES; l++) {
    sums.elastic += in->elastic_energy[l];
    sums.dissipated += in->dissipated_energy[l];
    sums.loads += in->load_energy[l];
  }
  return sums;
}

void confinement_create(const Subdomain *s, const Batches *batches, Confinement *c) {
  *c = (Confinement){.batches = NEW(int, batches->count),
                     .nodes = NEW(unsigned char, s->node_count),
                     .force = NEW(double, s->dimension * s->node_count),
                     .damage_residual = NEW(double, s->node_count)};
}

// Copies the owned nodes' flags, and gets those of the ghosts.
static PetscErrorCode share_flags(const Confinement *c, const Subdomain *s, const unsigned char *flags) {
  double *numbers = c->damage_residual;
  for (int i = 0; i < s->owned_count; i++) numbers[i] = flags[i];
  PetscCall(subdomain_update_ghosts(s, 1, numbers));
  for (int i = 0; i < s->node_count; i++) c->nodes[i] = numbers[i] != 0;
  return 0;
}

static void find_rest(Confinement *c, const Subdomain *s, const Batches *batches, const Integrals *whole,
                      CellEnergies energies) {
  Integrals in = *whole;
  in.force = memset(c->force, 0, (size_t)s->dimension * s->node_count * sizeof(double));
  in.damage_residual = memset(c->damage_residual, 0, (size_t)s->node_count * sizeof(double));
  for (int k = 0; k < c->count; k++) integrate_batch(batches->batches + c->batches[k], WANT_RESIDUALS, &in);
  for (int i = 0; i < s->dimension * s->node_count; i++) c->force[i] = whole->force[i] - c->force[i];
  for (int i = 0; i < s->node_count; i++) c->damage_residual[i] = whole->damage_residual[i] - c->damage_residual[i];
  const CellEnergies part = confinement_energies(c, &in);
  c->energies = (CellEnergies){.elastic = energies.elastic - part.elastic,
                               .dissipated = energies.dissipated - part.dissipated,
                               .loads = energies.loads - part.loads};
}

PetscErrorCode confinement_begin(Confinement *c, const Pattern *pattern, const Batches *batches, const Integrals *whole,
                                 CellEnergies energies, unsigned char *nodes) {
  const Subdomain *s = pattern->subdomain;
  PetscCall(share_flags(c, s, nodes));
  pattern_flag_neighbours(pattern, c->nodes, nodes);
  PetscCall(share_flags(c, s, nodes));
  c->count = 0;
  for (int b = 0; b < batches->count; b++)
    if (batch_touches(batches->batches + b, c->nodes)) c->batches[c->count++] = b;
  find_rest(c, s, batches, whole, energies);
  c->active = true;
  return 0;
}

// Returns the count of values, and copies none if there is no store.
static size_t copy_rows(const Confinement *c, const MatrixValues *values, bool back) {
  const Pattern *pattern = values->pattern;
  size_t count = 0;
  for (int node = 0; node < pattern->subdomain->owned_count; node++)
    for (int part = 0, stride; c->nodes[node] && part < 2; part++) {
      if (pattern->start[part][node] == pattern->start[part][node + 1]) continue;
      double *rows = matrix_values_block(values, node, pattern->start[part][node], &stride);
      const size_t length = (size_t)values->rows * stride;
      if (c->rows) memcpy(back ? rows : c->rows + count, back ? c->rows + count : rows, length * sizeof *rows);
      count += length;
    }
  return count;
}

PetscErrorCode confinement_copy_rows(Confinement *c, const Pattern *pattern, Mat stiffness, bool back) {
  MatrixValues values;
  PetscCall(pattern_open_matrix(pattern, stiffness, &values));
  if (!back) {
    free(c->rows);
    c->rows = NULL;
    const size_t count = copy_rows(c, &values, false);
    c->rows = NEW(double, count);
  }
  copy_rows(c, &values, back);
  return pattern_close_matrix(stiffness, &values);
}

void confinement_destroy(Confinement *c) {
  free(c->rows);
  free(c->batches);
  free(c->nodes);
  free(c->force);
  free(c->damage_residual);
}
