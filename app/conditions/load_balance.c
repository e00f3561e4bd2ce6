#include "app/conditions/load_balance.h"

#include "app/support/memory.h"

enum { MAX_EXCHANGES = 50 };
// Shares of the sum of the forces' sizes. The first allows for rounded coordinates, since it is spread over the volume.
static const double FREE_IMBALANCE = 1e-4, CONTACT_IMBALANCE = 1e-8;

// Frees the complaint.
static bool refuse(const LoosePieces *all, const LoosePiece *piece, char *complaint) {
  const Domain *domain = all->conditions->domain;
  char *name = supports_name_piece(domain, all->mesh_piece_count, &piece->box);
  diagnostics_error(domain->diagnostics, all->where, "%s %s", name, complaint);
  free(name);
  free(complaint);
  return false;
}

// Names a direction by its axis, or else by components of which the largest is 1. Sets `axis` to that one.
static PointText direction_text(const Domain *domain, const double direction[3], int *axis) {
  double rounded[3];
  *axis = 0;
  for (int d = 1; d < 3; d++)
    if (fabs(direction[d]) > fabs(direction[*axis])) *axis = d;
  for (int d = 0; d < 3; d++) rounded[d] = round(100 * direction[d] / direction[*axis]) / 100 + 0.0;
  PointText text = {.text = {"xyz"[*axis]}};
  if (vector3_length(rounded) > 1)
    snprintf(text.text, sizeof text.text, "the direction %.60s", domain_point_text(domain, rounded).text);
  return text;
}

bool load_balance_check_free(const LoosePieces *all, const LoosePiece *piece, double time) {
  const Domain *domain = all->conditions->domain;
  const SmallMatrix turning = {.at = {[3][3] = 1, [4][4] = 1, [5][5] = 1}};
  double drive[SMALL], slide[SMALL];
  int axis;
  small_matrix_apply(&piece->free, piece->load, drive);
  if (small_length(drive) <= FREE_IMBALANCE * piece->load_size) return true;
  const SmallMatrix translations = small_matrix_null_space(&turning, &piece->free, 1e-12);
  small_matrix_apply(&translations, piece->load, slide);
  const bool slides = small_length(slide) > FREE_IMBALANCE * piece->load_size / 2;
  const PointText direction = direction_text(domain, slides ? slide : drive + 3, &axis);
  return refuse(all, piece,
                slides ? memory_format("is free to move along %s, and at t = %g the loads drive it with a force of "
                                       "%.3g; balance them, or add a Dirichlet condition on %s",
                                       direction.text, time, small_length(slide), variable_names[axis])
                       : memory_format("is free to rotate about %s, and at t = %g the loads drive it; balance them, or "
                                       "hold a further point, away from that axis",
                                       direction.text, time));
}

// Lawson and Hanson's non-negative least squares, for the contact forces that come nearest to balancing the load.
typedef struct {
  double load[SMALL];
  int count;
  double resultants[SMALL + 1][SMALL], forces[SMALL + 1];
} Balance;

static void find_imbalance(const Balance *b, double imbalance[SMALL]) {
  memcpy(imbalance, b->load, sizeof b->load);
  for (int j = 0; j < b->count; j++)
    for (int k = 0; k < SMALL; k++) imbalance[k] += b->forces[j] * b->resultants[j][k];
}

// Gives the resultant of the point that most opposes the imbalance, and returns how much it does.
static double find_opponent(const LoosePieces *all, const LoosePiece *piece, const double imbalance[SMALL],
                            double best[SMALL]) {
  const Domain *domain = all->conditions->domain;
  double resultant[SMALL];
  memset(best, 0, sizeof resultant);
  EACH_CONTACT_POINT (point, &all->conditions->contacts) {
    if (loose_piece_contact(all, piece, point, resultant) &&
        small_dot(resultant, imbalance) < small_dot(best, imbalance))
      memcpy(best, resultant, sizeof resultant);
  }
  MPI_Bcast(best, SMALL, MPI_DOUBLE, domain_rank_with_least(domain, small_dot(best, imbalance)),
            domain->subdomain->comm);
  small_matrix_apply(&piece->holdable, best, best);
  return -small_dot(best, imbalance);
}

// Moves the forces towards the best of either sign. If one reaches zero on the way, drops it and returns false.
static bool approach_best_forces(Balance *b) {
  SmallMatrix grip = {0};
  double motion[SMALL], changes[SMALL + 1], share = 1;
  int dropped = -1;
  for (int j = 0; j < b->count; j++) small_matrix_add_square(&grip, 1, b->resultants[j]);
  const SmallMatrix inverse = small_matrix_invert(&grip, NULL);
  find_imbalance(b, motion);
  small_matrix_apply(&inverse, motion, motion);
  for (int j = 0; j < b->count; j++) {
    changes[j] = -small_dot(b->resultants[j], motion);
    if (b->forces[j] + share * changes[j] >= 0) continue;
    share = -b->forces[j] / changes[j];
    dropped = j;
  }
  for (int j = 0; j < b->count; j++) b->forces[j] = fmax(0, b->forces[j] + share * changes[j]);
  if (dropped < 0) return true;
  b->forces[dropped] = b->forces[--b->count];
  memmove(b->resultants[dropped], b->resultants[b->count], sizeof b->load);
  return false;
}

// Only a motion that no point opposes is a proof. Where round-off leaves a doubt, the solver gets its chance.
static bool can_escape(const LoosePieces *all, const LoosePiece *piece) {
  Balance b = {0};
  small_matrix_apply(&piece->holdable, piece->load, b.load);
  for (int i = 0; i < MAX_EXCHANGES && b.count <= SMALL; i++) {
    double imbalance[SMALL];
    find_imbalance(&b, imbalance);
    if (small_length(imbalance) <= CONTACT_IMBALANCE * piece->load_size) return false;
    if (find_opponent(all, piece, imbalance, b.resultants[b.count]) <= 1e-9 * small_length(imbalance)) return true;
    b.forces[b.count++] = 0;
    for (bool reached = false; !reached;) reached = approach_best_forces(&b);
  }
  return false;
}

bool load_balance_check_contacts(const LoosePieces *all, const LoosePiece *piece, double time) {
  if (!can_escape(all, piece)) return true;
  return refuse(all, piece,
                memory_format("is free to leave its contacts, which only push, and at t = %g the loads lift, tip or "
                              "slide it off them; check the loads' signs, or add a support",
                              time));
}
