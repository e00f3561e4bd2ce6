#include "app/conditions/loose_pieces.h"

#include "app/domain/quadrature.h"
#include "app/support/memory.h"

// Of the supports' grip on all motions together. A grip is the sum of the squares of unit forces' resultants.
static const double LEAST_GRIP = 1e-14;

bool loose_piece_contact(const LoosePieces *all, const LoosePiece *piece, const ContactPoint *point,
                         double resultant[SMALL]) {
  double position[3];
  if (!point->owned || all->labels[point->nodes[0]] != piece - all->items) return false;
  contact_point_position(point, all->conditions->domain->subdomain, position);
  loose_piece_resultant(piece, position, point->normal, resultant);
  return true;
}

static void add_axis(const LoosePiece *piece, const double point[3], int axis, double weight, SmallMatrix *sum) {
  double resultant[SMALL];
  loose_piece_resultant(piece, point, (double[3]){axis == 0, axis == 1, axis == 2}, resultant);
  small_matrix_add_square(sum, weight, resultant);
}

static SmallMatrix possible_motions(Formulation formulation) {
  SmallMatrix motions = {0};
  for (int k = 0; k < SMALL; k++)
    motions.at[k][k] = formulation == SOLID || k == 1 || (formulation != AXISYMMETRIC && (k == 0 || k == 5));
  return motions;
}

// Collective. On rank 0, sums each piece's grip in its member `loose`.
static PetscErrorCode add_grips(const LoosePieces *all, const MeshPieces *pieces, int axis) {
  const Domain *domain = all->conditions->domain;
  unsigned char *held = NEW(unsigned char, pieces->node_count);
  const PetscErrorCode error =
      subdomain_gather(domain->subdomain->whole_nodes, MPI_UNSIGNED_CHAR, all->conditions->fixed[axis], held);
  for (int i = 0; i < pieces->node_count; i++) {
    LoosePiece *piece = held[i] ? &all->items[pieces->labels[i]] : NULL;
    if (piece) add_axis(piece, domain->whole->coordinates + 3 * i, axis, 1, &piece->loose);
  }
  free(held);
  return error;
}

// On rank 0. Drops the pieces that are held, and labels the nodes anew.
static void keep_loose(LoosePieces *all, const MeshPieces *pieces) {
  const SmallMatrix possible = possible_motions(all->conditions->domain->formulation);
  int *numbers = NEW(int, pieces->count);
  for (int p = 0; p < pieces->count; p++) {
    all->items[p].loose = small_matrix_null_space(&all->items[p].loose, &possible, LEAST_GRIP);
    numbers[p] = small_matrix_trace(&all->items[p].loose) > 0.5 ? all->count++ : -1;
    if (numbers[p] >= 0 && numbers[p] < p) all->items[numbers[p]] = all->items[p];
  }
  for (int i = 0; i < pieces->node_count; i++)
    if (pieces->labels[i] >= 0) pieces->labels[i] = numbers[pieces->labels[i]];
  free(numbers);
}

// The first anchor is far from the middle, the second from the first, and the third from the line through both.
static double remoteness(const LoosePiece *piece, int anchor, const double point[3]) {
  double offset[3], line[3] = {0};
  vector3_subtract(point, anchor == 0 ? piece->centre : piece->anchor_points[0], offset);
  if (anchor > 1) vector3_subtract(piece->anchor_points[1], piece->anchor_points[0], line);
  vector3_normalise(line);
  vector3_reject(offset, line);
  return vector3_dot(offset, offset);
}

static void choose_anchors(const LoosePieces *all, const MeshPieces *pieces, int anchor) {
  double *farthest = NEW(double, all->count);
  for (int i = 0; i < pieces->node_count; i++) {
    const int p = pieces->labels[i];
    const double *point = all->conditions->domain->whole->coordinates + 3 * i;
    if (p < 0 || remoteness(&all->items[p], anchor, point) <= farthest[p]) continue;
    farthest[p] = remoteness(&all->items[p], anchor, point);
    all->items[p].anchor_numbers[anchor] = i;
    memcpy(all->items[p].anchor_points[anchor], point, 3 * sizeof(double));
  }
  free(farthest);
}

static void weigh_nodes(const LoosePieces *all) {
  const Domain *domain = all->conditions->domain;
  for (int cell = 0; cell < domain->subdomain->cell_count; cell++) {
    Quadrature q;
    quadrature_of_cell(domain, cell, &q);
    for (int p = 0; p < q.point_count; p++)
      for (int a = 0; a < q.node_count; a++) all->volumes[q.nodes[a]] += q.weight[p] * q.shapes[p].value[a];
  }
}

static void describe_locally(const LoosePieces *all) {
  const Subdomain *s = all->conditions->domain->subdomain;
  memset(all->anchors, -1, (size_t)all->count * sizeof *all->anchors);
  weigh_nodes(all);
  for (int i = 0; i < s->owned_count; i++) {
    if (all->labels[i] < 0) continue;
    LoosePiece *piece = &all->items[all->labels[i]];
    for (int d = 0; d < s->dimension; d++) add_axis(piece, s->coordinates + 3 * i, d, all->volumes[i], &piece->inertia);
    for (int k = 0; k < ANCHORS; k++)
      if (piece->anchor_numbers[k] == s->mesh_numbers[i]) all->anchors[all->labels[i]][k] = i;
  }
  for (int p = 0; p < all->count; p++) domain_sum(all->conditions->domain, &all->items[p].inertia, sizeof(SmallMatrix));
}

static PetscErrorCode distribute(LoosePieces *all, const MeshPieces *pieces) {
  const Subdomain *s = all->conditions->domain->subdomain;
  PetscCallMPI(MPI_Bcast(&all->count, 1, MPI_INT, 0, s->comm));
  if (all->count == 0) return 0;
  for (int anchor = 0; anchor < ANCHORS; anchor++) choose_anchors(all, pieces, anchor);
  all->items = RESIZE(LoosePiece, all->items, all->count);
  for (int p = 0; p < all->count; p++)
    PetscCallMPI(MPI_Bcast(&all->items[p], sizeof(LoosePiece), MPI_BYTE, 0, s->comm));
  PetscCallMPI(MPI_Bcast(&all->mesh_piece_count, 1, MPI_INT, 0, s->comm));
  all->labels = NEW(int, s->node_count);
  all->volumes = NEW(double, s->node_count);
  all->anchors = memory_zeroed((size_t)all->count, sizeof *all->anchors);
  PetscCall(subdomain_scatter(s->whole_nodes, MPI_INT, pieces->labels, all->labels));
  describe_locally(all);
  return 0;
}

static LoosePiece piece_in(const PieceBox *box) {
  LoosePiece piece = {.box = *box};
  double diagonal[3];
  vector3_subtract(box->high, box->low, diagonal);
  piece.inverse_size = 1 / vector3_length(diagonal);
  for (int d = 0; d < 3; d++) piece.centre[d] = (box->low[d] + box->high[d]) / 2;
  return piece;
}

// With no pin or contact, a support may simply have been forgotten.
static void mention(const LoosePieces *all) {
  const Domain *domain = all->conditions->domain;
  if (all->count == 0 || all->conditions->has_contacts) return;
  char *name = supports_name_piece(domain, all->mesh_piece_count, &all->items->box);
  diagnostics_note(domain->diagnostics, all->where,
                   "%s is not held against every rigid motion; those that are free are kept at a mean of zero", name);
  free(name);
}

PetscErrorCode loose_pieces_create(const Conditions *conditions, Location where, LoosePieces *all) {
  MeshPieces pieces = supports_find_pieces(conditions->domain);
  *all = (LoosePieces){.conditions = conditions,
                       .where = where,
                       .mesh_piece_count = pieces.count,
                       .items = NEW(LoosePiece, pieces.count)};
  for (int p = 0; p < pieces.count; p++) all->items[p] = piece_in(&pieces.boxes[p]);
  PetscErrorCode error = 0;
  for (int axis = 0; axis < conditions->domain->subdomain->dimension && !error; axis++)
    error = add_grips(all, &pieces, axis);
  keep_loose(all, &pieces);
  if (!error) error = distribute(all, &pieces);
  if (!error) mention(all);
  supports_release_pieces(&pieces);
  return error;
}

void loose_pieces_destroy(LoosePieces *all) {
  free(all->items);
  free(all->labels);
  free(all->volumes);
  free(all->anchors);
}
