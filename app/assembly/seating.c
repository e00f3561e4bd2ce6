#include "app/assembly/seating.h"

enum { MAX_MOVES = 2 * SMALL };
// Of the closed contacts' grip on all motions together. Less would be lost in the stiffness's round-off.
static const double LEAST_GRIP = 1e-12;
// Of the sum of all forces' sizes.
static const double LEAST_DRIVE = 1e-10;
// A move ends just past a touch: by this share of its length, and until the point takes this share of the drive.
static const double OVERSHOOT = 1e-12, FIRST_SHARE = 1e-3;

typedef struct {
  SmallMatrix grip;
  double resultant[SMALL], size; // of the forces
} Closed;

static Closed sum_closed(const LoosePieces *all, const LoosePiece *piece, const Fields *fields) {
  Closed closed = {0};
  double resultant[SMALL];
  EACH_CONTACT_POINT (point, &all->conditions->contacts) {
    const double force = -point->stiffness * contact_point_gap(point, fields);
    if (force < 0 || !loose_piece_contact(all, piece, point, resultant)) continue;
    small_matrix_add_square(&closed.grip, 1, resultant);
    for (int k = 0; k < SMALL; k++) closed.resultant[k] += force * resultant[k];
    closed.size += force;
  }
  domain_sum(all->conditions->domain, &closed, sizeof closed);
  return closed;
}

void seating_choose_anchors(const LoosePieces *all, const LoosePiece *piece, const Fields *fields,
                            bool anchored[ANCHORS][3]) {
  const Closed closed = sum_closed(all, piece, fields);
  SmallMatrix left = small_matrix_null_space(&closed.grip, &piece->holdable, LEAST_GRIP);
  small_matrix_add(&left, 1, &piece->free);
  memset(anchored, 0, sizeof(bool[ANCHORS][3]));
  for (long count = lround(small_matrix_trace(&left)); count > 0; count--) {
    double best[SMALL] = {0}, own[SMALL];
    int chosen = 0;
    for (int k = 0; k < 3 * ANCHORS; k++) {
      loose_piece_resultant(piece, piece->anchor_points[k / 3], (double[3]){k % 3 == 0, k % 3 == 1, k % 3 == 2}, own);
      small_matrix_apply(&left, own, own);
      if (small_dot(own, own) <= 1.001 * small_dot(best, best)) continue; // round-off must not decide a tie
      memcpy(best, own, sizeof best);
      chosen = k;
    }
    anchored[chosen / 3][chosen % 3] = true;
    small_matrix_add_square(&left, -1 / small_dot(best, best), best);
  }
}

// The multiple of `drive`, as a motion, that closes a further point or that the closed ones stop.
static double find_length(const LoosePieces *all, const LoosePiece *piece, const Fields *fields,
                          const double drive[SMALL]) {
  const double descent = small_dot(drive, drive);
  double length = INFINITY, curvature = 0, resultant[SMALL];
  EACH_CONTACT_POINT (point, &all->conditions->contacts) {
    if (!loose_piece_contact(all, piece, point, resultant)) continue;
    const double gap = contact_point_gap(point, fields), closing = -small_dot(resultant, drive);
    const double own_curvature = point->stiffness * closing * closing;
    if (gap <= 0) curvature += own_curvature;
    if (gap > 0 && closing > 1e-9 * sqrt(descent))
      length = fmin(length, (1 + OVERSHOOT) * gap / closing + FIRST_SHARE * descent / own_curvature);
  }
  domain_sum(all->conditions->domain, &curvature, sizeof curvature);
  MPI_Allreduce(MPI_IN_PLACE, &length, 1, MPI_DOUBLE, MPI_MIN, all->conditions->domain->subdomain->comm);
  return isinf(length) ? 0 : curvature * length > descent ? descent / curvature : length;
}

static void move(const LoosePieces *all, const LoosePiece *piece, const double motion[SMALL], const Fields *fields,
                 double *displacements) {
  const Subdomain *s = all->conditions->domain->subdomain;
  for (int i = 0; i < s->node_count; i++) {
    if (all->labels[i] != piece - all->items) continue;
    double rigid[3];
    loose_piece_displacement(piece, s->coordinates + 3 * i, motion, rigid);
    for (int d = 0; d < 3; d++) {
      if (d >= s->dimension || all->conditions->fixed[d][i]) continue;
      fields->displacement[s->dimension * i + d] += rigid[d];
      if (i < s->owned_count) displacements[s->dimension * i + d] += rigid[d];
    }
  }
}

static bool move_to_next_touch(const LoosePieces *all, const LoosePiece *piece, const Fields *fields,
                               double *displacements) {
  const Closed closed = sum_closed(all, piece, fields);
  const SmallMatrix unheld = small_matrix_null_space(&closed.grip, &piece->holdable, LEAST_GRIP);
  double drive[SMALL];
  for (int k = 0; k < SMALL; k++) drive[k] = piece->load[k] + closed.resultant[k];
  small_matrix_apply(&unheld, drive, drive);
  if (!(small_length(drive) > LEAST_DRIVE * (piece->load_size + closed.size))) return false;
  const double length = find_length(all, piece, fields, drive);
  for (int k = 0; k < SMALL; k++) drive[k] *= length;
  move(all, piece, drive, fields, displacements);
  return length > 0;
}

bool seating_settle(const LoosePieces *all, const Fields *fields, double *displacements) {
  bool moved = false;
  for (int p = 0; p < all->count; p++)
    for (int i = 0; i < MAX_MOVES && move_to_next_touch(all, &all->items[p], fields, displacements); i++) moved = true;
  return moved;
}
