#include "app/conditions/free_motions.h"

#include "app/conditions/load_balance.h"
#include "app/support/memory.h"

// Of the grip that all contact points together could have.
static const double LEAST_GRIP = 1e-13;

typedef double Resultant[SMALL];

// Of each piece, for values[node][axis] times the nodes' weights. Either may be NULL. Free the array.
static Resultant *sum_resultants(const LoosePieces *all, const double *values, const double *weights) {
  const Subdomain *s = all->conditions->domain->subdomain;
  Resultant *sums = NEW(Resultant, all->count);
  for (int i = 0; values && i < s->owned_count;) {
    const int label = all->labels[i];
    Resultant own, run = {0}; // summed in registers, over a run of nodes of one piece
    for (; i < s->owned_count && all->labels[i] == label; i++) {
      const double *value = values + s->dimension * i, weight = weights ? weights[i] : 1;
      loose_piece_resultant(&all->items[PetscMax(label, 0)], s->coordinates + 3 * i,
                            (double[3]){value[0], value[1], s->dimension == 3 ? value[2] : 0}, own);
      for (int k = 0; k < SMALL; k++) run[k] += weight * own[k];
    }
    for (int k = 0; label >= 0 && k < SMALL; k++) sums[label][k] += run[k];
  }
  domain_sum(all->conditions->domain, sums, (size_t)all->count * sizeof(Resultant));
  return sums;
}

static void project(const LoosePieces *all, double *values, const double *before, const double *after, int count) {
  const Subdomain *s = all->conditions->domain->subdomain;
  Resultant *motions = sum_resultants(all, values, before);
  for (int p = 0; p < all->count; p++) small_matrix_apply(&all->items[p].free_mobility, motions[p], motions[p]);
  for (int i = 0; i < count; i++) {
    if (all->labels[i] < 0) continue;
    double rigid[3];
    loose_piece_displacement(&all->items[all->labels[i]], s->coordinates + 3 * i, motions[all->labels[i]], rigid);
    for (int d = 0; d < 3; d++)
      if (d < s->dimension && !all->conditions->fixed[d][i])
        values[s->dimension * i + d] -= (after ? after[i] : 1) * rigid[d];
  }
  free(motions);
}

void free_motions_centre(const LoosePieces *all, double *displacements) {
  if (all->any_free) project(all, displacements, all->volumes, NULL, all->conditions->domain->subdomain->node_count);
}

void free_motions_relieve(const LoosePieces *all, double *forces) {
  if (all->any_free) project(all, forces, NULL, all->volumes, all->conditions->domain->subdomain->owned_count);
}

static void find_free(LoosePieces *all, LoosePiece *piece) {
  SmallMatrix grip = {0};
  Resultant resultant;
  EACH_CONTACT_POINT (point, &all->conditions->contacts) {
    if (loose_piece_contact(all, piece, point, resultant)) small_matrix_add_square(&grip, 1, resultant);
  }
  domain_sum(all->conditions->domain, &grip, sizeof grip);
  piece->free = small_matrix_null_space(&grip, &piece->loose, LEAST_GRIP);
  piece->holdable = piece->loose;
  small_matrix_add(&piece->holdable, -1, &piece->free);
  piece->free_mobility = small_matrix_invert(&piece->inertia, &piece->free);
  all->any_free |= small_matrix_trace(&piece->free) > 0.5;
}

static void measure_loads(const LoosePieces *all) {
  const Subdomain *s = all->conditions->domain->subdomain;
  const double *forces = all->conditions->forces;
  Resultant *loads = sum_resultants(all, forces, NULL);
  double *sizes = NEW(double, all->count);
  for (int i = 0; forces && i < s->owned_count; i++)
    for (int d = 0; all->labels[i] >= 0 && d < s->dimension; d++)
      if (!all->conditions->fixed[d][i]) sizes[all->labels[i]] += fabs(forces[s->dimension * i + d]);
  domain_sum(all->conditions->domain, sizes, (size_t)all->count * sizeof(double));
  for (int p = 0; p < all->count; p++) {
    for (int k = 0; k < SMALL; k++) all->items[p].load[k] = sizes[p] > 0 ? loads[p][k] : 0;
    all->items[p].load_size = sizes[p];
  }
  free(sizes);
  free(loads);
}

static void relieve_load(LoosePiece *piece) {
  Resultant inertial;
  small_matrix_apply(&piece->free_mobility, piece->load, inertial);
  small_matrix_apply(&piece->inertia, inertial, inertial);
  for (int k = 0; k < SMALL; k++) piece->load[k] -= inertial[k];
}

void free_motions_update(LoosePieces *all, double time) {
  if (all->count == 0 || !domain_is_valid(all->conditions->domain)) return;
  all->any_free = false;
  measure_loads(all);
  for (LoosePiece *piece = all->items; piece < all->items + all->count; piece++) {
    find_free(all, piece);
    if (!load_balance_check_free(all, piece, time)) return;
    relieve_load(piece);
    if (!load_balance_check_contacts(all, piece, time)) return;
  }
}
