#include "app/conditions/supports.h"

#include "app/mesh/pieces.h"
#include "app/support/memory.h"

// Translations along x, y and z, then rotations about them.
enum { MODES = 6 };

typedef struct {
  bool seen;
  double low[3], high[3];
  double gram[MODES][MODES]; // of the modes' values at the held unknowns
} Piece;

typedef struct {
  const Domain *domain;
  int count, *labels;
  Piece *pieces;
} Pieces;

static Pieces find_pieces(const Domain *domain) {
  const Mesh *mesh = domain->whole;
  Pieces all = {domain, .labels = NEW(int, mesh->node_count)};
  all.count = mesh_label_pieces(mesh, all.labels);
  all.pieces = NEW(Piece, all.count);
  for (int i = 0; i < mesh->node_count; i++) {
    if (all.labels[i] < 0) continue;
    Piece *piece = &all.pieces[all.labels[i]];
    for (int d = 0; d < 3; d++) {
      const double x = mesh->coordinates[3 * i + d];
      if (!piece->seen || x < piece->low[d]) piece->low[d] = x;
      if (!piece->seen || x > piece->high[d]) piece->high[d] = x;
    }
    piece->seen = true;
  }
  return all;
}

static void hold(Piece *piece, const double point[3], int axis) {
  const double size =
      hypot(hypot(piece->high[0] - piece->low[0], piece->high[1] - piece->low[1]), piece->high[2] - piece->low[2]);
  const int next = (axis + 1) % 3, last = (axis + 2) % 3;
  double modes[MODES] = {0};
  modes[axis] = 1;
  modes[3 + next] = (point[last] - piece->low[last]) / size;
  modes[3 + last] = -(point[next] - piece->low[next]) / size;
  for (int i = 0; i < MODES; i++)
    for (int j = 0; j < MODES; j++) piece->gram[i][j] += modes[i] * modes[j];
}

// Collective. Adds the flagged nodes, held along an axis, to their pieces on rank 0.
static PetscErrorCode hold_nodes(const Pieces *all, const unsigned char *flags, int axis) {
  const Subdomain *s = all->domain->subdomain;
  const int count = s->rank == 0 ? all->domain->whole->node_count : 0;
  unsigned char *whole = NEW(unsigned char, count);
  const PetscErrorCode error = subdomain_gather(s->whole_nodes, MPI_UNSIGNED_CHAR, flags, whole);
  for (int i = 0; i < count; i++)
    if (whole[i]) hold(&all->pieces[all->labels[i]], all->domain->whole->coordinates + 3 * i, axis);
  free(whole);
  return error;
}

static bool is_possible(Formulation formulation, int mode) {
  return formulation == SOLID || mode == 1 || (formulation != AXISYMMETRIC && (mode == 0 || mode == 5));
}

// Eliminates mode after mode until one has nothing left to hold it. Returns it and its mixture, or -1.
static int find_free_mode(Formulation formulation, Piece *piece, double mixture[MODES]) {
  double(*gram)[MODES] = piece->gram, scale = 0;
  for (int k = 0; k < MODES; k++) scale += gram[k][k];
  for (int k = 0; k < MODES; k++) {
    if (!is_possible(formulation, k)) continue;
    if (gram[k][k] <= 1e-13 * scale) {
      mixture[k] = 1;
      for (int i = k - 1; i >= 0; i--)
        for (int j = i + 1; j <= k && is_possible(formulation, i); j++)
          mixture[i] -= gram[i][j] * mixture[j] / gram[i][i];
      return k;
    }
    for (int i = k + 1; i < MODES; i++)
      for (int j = k + 1; j < MODES; j++) gram[i][j] -= gram[k][i] * gram[k][j] / gram[k][k];
  }
  return -1;
}

static char *name_piece(const Pieces *all, const Piece *piece) {
  if (all->count == 1) return memory_copy_text("the body");
  return memory_format("the piece between %s and %s, one of %d that share no node,",
                       domain_point_text(all->domain, piece->low).text,
                       domain_point_text(all->domain, piece->high).text, all->count);
}

static bool report_free_motion(const Pieces *all, Piece *piece, Location where) {
  double mixture[MODES] = {0};
  const int mode = find_free_mode(all->domain->formulation, piece, mixture);
  if (mode < 0) return false;
  char *name = name_piece(all, piece);
  for (int d = 3; d < MODES; d++) mixture[d] = round(100 * mixture[d]) / 100 + 0.0;
  if (mode < 3)
    diagnostics_error(all->domain->diagnostics, where,
                      "%s is free to move along %c; add a Dirichlet condition on %s, at one point if no more", name,
                      "xyz"[mode], variable_names[mode]);
  else if ((mixture[3] != 0) + (mixture[4] != 0) + (mixture[5] != 0) == 1)
    diagnostics_error(all->domain->diagnostics, where,
                      "%s is free to rotate about %c; hold a further point, away from that axis", name,
                      "xyz"[mode - 3]);
  else
    diagnostics_error(all->domain->diagnostics, where,
                      "%s is free to rotate about the direction %s; hold a further point, away from that axis", name,
                      domain_point_text(all->domain, mixture + 3).text);
  free(name);
  return true;
}

static Pieces start(const Domain *domain) {
  return domain->subdomain->rank == 0 ? find_pieces(domain) : (Pieces){domain};
}

static void finish(Pieces *all) {
  free(all->labels);
  free(all->pieces);
}

PetscErrorCode supports_check(const Conditions *conditions, Location where) {
  Pieces all = start(conditions->domain);
  PetscErrorCode error = 0;
  for (int axis = 0; axis < all.domain->subdomain->dimension && !error; axis++)
    error = hold_nodes(&all, conditions->fixed[axis], axis);
  for (int p = 0; p < all.count; p++)
    if (report_free_motion(&all, &all.pieces[p], where)) break;
  finish(&all);
  return error;
}

PetscErrorCode supports_check_temperature(const Domain *domain, const unsigned char *anchored, Location where) {
  Pieces all = start(domain);
  const PetscErrorCode error = hold_nodes(&all, anchored, 0);
  for (int p = 0; p < all.count; p++) {
    if (all.pieces[p].gram[0][0] > 0) continue;
    char *name = name_piece(&all, &all.pieces[p]);
    diagnostics_error(domain->diagnostics, where,
                      "%s has no steady temperature; prescribe one, or add a Convection or a heat_capacity", name);
    free(name);
    break;
  }
  finish(&all);
  return error;
}
