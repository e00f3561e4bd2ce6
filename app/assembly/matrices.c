#include "app/assembly/matrices.h"

#include "app/assembly/contact_terms.h"

// Whole rows are redone, not corrected, so that the matrix does not depend on its history.
static void choose_stiffness_rows(Assembly *a) {
  const int count = a->domain.subdomain->node_count;
  const bool split = !a->problem.linear_elasticity; // which counts only in damaged cells
  const double *damage = a->fields.damage;
  for (int i = 0; i < count; i++)
    a->changed_nodes[i] = damage[i] != a->stiffness_damage[i] || (split && damage[i] != 0);
  memcpy(a->stiffness_damage, a->fields.damage, (size_t)count * sizeof(double));
  pattern_flag_neighbours(&a->pattern, a->changed_nodes, a->stiffness_rows);
  if (a->problem.contacts_changed) contact_terms_renew(a);
  a->problem.contacts_changed = false;
}

// Every ghost's column counts as wanted, which spares a message.
static void choose_coupling_rows(const Assembly *a) {
  const Subdomain *s = a->domain.subdomain;
  memset(a->changed_nodes, 1, (size_t)s->node_count);
  if (a->problem.coupling_columns) memcpy(a->changed_nodes, a->problem.coupling_columns, (size_t)s->owned_count);
  pattern_flag_neighbours(&a->pattern, a->changed_nodes, a->coupling_rows);
  for (int axis = 0; axis < s->dimension; axis++)
    for (int i = 0; i < s->owned_count; i++) a->problem.coupling_rows[s->dimension * i + axis] = a->coupling_rows[i];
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

static PetscErrorCode open_stiffness(Assembly *a, Integrals *in) {
  if (a->confinement.active) {
    memcpy(a->stiffness_rows, a->confinement.nodes, (size_t)in->owned_count);
  } else {
    choose_stiffness_rows(a);
    in->integrity = a->integrity;
  }
  for (int i = 0; in->integrity && i < in->owned_count; i++)
    if (a->stiffness_rows[i]) in->integrity[i] = 1;
  PetscCall(pattern_open_matrix(&a->pattern, a->problem.stiffness, &in->stiffness));
  matrix_values_clear(&in->stiffness, a->stiffness_rows);
  return 0;
}

PetscErrorCode matrices_open(Assembly *a, unsigned wanted, Integrals *in) {
  if (wanted & WANT_STIFFNESS) PetscCall(open_stiffness(a, in));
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

PetscErrorCode matrices_close(const Assembly *a, unsigned wanted, Integrals *in) {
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
