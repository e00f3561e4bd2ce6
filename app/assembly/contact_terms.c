#include "app/assembly/contact_terms.h"

#include "app/assembly/seating.h"

static bool is_closed(const Assembly *a, const ContactPoint *point) {
  return contact_point_gap(point, &a->fields) <= 0;
}

static bool have_same_stiffness(const ContactPoint *p, const ContactPoint *q) {
  bool same = p->node_count == q->node_count && p->stiffness == q->stiffness;
  for (int k = 0; k < p->node_count; k++) same &= p->nodes[k] == q->nodes[k] && p->shares[k] == q->shares[k];
  for (int d = 0; d < 3; d++) same &= p->normal[d] == q->normal[d];
  return same;
}

bool contact_terms_have_changed(const Assembly *a) {
  const ContactPoints *held = &a->stiffness_contacts;
  int changed = false, count = 0;
  if (!a->conditions.has_contacts) return false;
  EACH_CONTACT_POINT (point, &a->conditions.contacts) {
    if (!changed && is_closed(a, point))
      changed = count == held->count || !have_same_stiffness(point, &held->items[count++]);
  }
  changed |= count != held->count;
  MPI_Allreduce(MPI_IN_PLACE, &changed, 1, MPI_INT, MPI_MAX, a->problem.comm);
  return changed;
}

static void flag_rows(const Assembly *a, int count, const int *nodes) {
  for (int k = 0; k < count; k++)
    if (nodes[k] >= 0 && nodes[k] < a->domain.subdomain->owned_count) a->stiffness_rows[nodes[k]] = 1;
}

void contact_terms_renew(Assembly *a) {
  ContactPoints *held = &a->stiffness_contacts;
  EACH_CONTACT_POINT (point, held) {
    flag_rows(a, point->node_count, point->nodes);
  }
  held->count = 0;
  EACH_CONTACT_POINT (point, &a->conditions.contacts) {
    if (is_closed(a, point)) contact_points_add(held, point);
  }
  EACH_CONTACT_POINT (point, held) {
    flag_rows(a, point->node_count, point->nodes);
  }
  for (int p = 0; p < a->loose_pieces.count; p++) flag_rows(a, ANCHORS, a->loose_pieces.anchors[p]);
}

static void add_point(const Assembly *a, const ContactPoint *p, const MatrixValues *values) {
  for (int k = 0; k < p->node_count; k++)
    for (int l = 0, stride; a->stiffness_rows[p->nodes[k]] && l < p->node_count; l++) {
      const int slot = pattern_slot(&a->pattern, p->nodes[k], p->nodes[l]);
      double *block = matrix_values_block(values, p->nodes[k], slot, &stride);
      for (int i = 0; i < values->rows; i++)
        for (int j = 0; j < values->columns; j++)
          block[stride * i + j] += p->stiffness * (p->shares[k] * p->normal[i] * (p->shares[l] * p->normal[j]));
    }
}

// A spring is as stiff as the node that it holds.
static void add_anchors(const Assembly *a, int piece, const MatrixValues *values) {
  bool anchored[ANCHORS][3];
  seating_choose_anchors(&a->loose_pieces, &a->loose_pieces.items[piece], &a->fields, anchored);
  for (int k = 0, stride; k < ANCHORS; k++) {
    const int node = a->loose_pieces.anchors[piece][k];
    if (node < 0 || !a->stiffness_rows[node]) continue;
    double *block = matrix_values_block(values, node, pattern_slot(&a->pattern, node, node), &stride);
    for (int d = 0; d < values->rows; d++) block[stride * d + d] *= 1 + anchored[k][d];
  }
}

void contact_terms_add_stiffness(const Assembly *a, const MatrixValues *stiffness) {
  EACH_CONTACT_POINT (point, &a->stiffness_contacts) {
    add_point(a, point, stiffness);
  }
  for (int p = 0; p < a->loose_pieces.count; p++) add_anchors(a, p, stiffness);
}

void contact_terms_add_residual(const Assembly *a, double *residual) {
  EACH_CONTACT_POINT (point, &a->conditions.contacts) {
    contact_point_add_force(point, &a->fields, a->domain.subdomain->owned_count, -1, residual);
  }
}

double contact_terms_energy(const Assembly *a) {
  double energy = 0;
  EACH_CONTACT_POINT (point, &a->conditions.contacts) {
    const double gap = contact_point_gap(point, &a->fields);
    if (point->owned && gap < 0) energy += point->stiffness * gap * gap / 2;
  }
  return energy;
}
