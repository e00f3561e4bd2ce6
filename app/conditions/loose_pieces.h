// The pieces of the mesh that prescribed displacements leave able to move rigidly. Contacts may hold such a motion.
// If none can, it is free: the loads must not drive it, and its mean is taken out of the displacement.
//
// A rigid motion, or the resultant of forces, has six components: along x, y and z, then about them, with lengths in
// units of the piece's size.
#pragma once

#include "app/conditions/supports.h"
#include "app/domain/small_matrix.h"
#include "app/support/vector3.h"

enum { ANCHORS = 3 };

// The same on every rank.
typedef struct {
  PieceBox box;
  double centre[3], inverse_size; // the box's middle, and one over its diagonal
  SmallMatrix loose;              // the subspace of those motions
  SmallMatrix inertia;            // at unit density
  int anchor_numbers[ANCHORS];    // nodes far apart, in the whole mesh
  double anchor_points[ANCHORS][3];

  // Under the loads last evaluated.
  SmallMatrix free, holdable;    // the two parts of the loose subspace
  SmallMatrix free_mobility;     // the inverse of the inertia within the first
  double load[SMALL], load_size; // the applied forces' resultant, with no free part, and the sum of their sizes
} LoosePiece;

// The arrays are over this rank's nodes, and NULL if no piece is loose.
typedef struct {
  const Conditions *conditions;
  Location where;
  int count, mesh_piece_count;
  LoosePiece *items;
  int *labels;             // which item, or -1
  double *volumes;         // complete on owned nodes
  int (*anchors)[ANCHORS]; // of each item: owned nodes, or -1
  bool any_free;
} LoosePieces;

// Collective. Borrows the conditions.
PetscErrorCode loose_pieces_create(const Conditions *conditions, Location where, LoosePieces *all);
void loose_pieces_destroy(LoosePieces *all);

static inline void loose_piece_arm(const LoosePiece *piece, const double point[3], double arm[3]) {
  for (int d = 0; d < 3; d++) arm[d] = (point[d] - piece->centre[d]) * piece->inverse_size;
}

static inline void loose_piece_resultant(const LoosePiece *piece, const double point[3], const double force[3],
                                         double resultant[SMALL]) {
  double arm[3];
  loose_piece_arm(piece, point, arm);
  for (int d = 0; d < 3; d++) resultant[d] = force[d];
  vector3_cross(arm, force, resultant + 3);
}

static inline void loose_piece_displacement(const LoosePiece *piece, const double point[3], const double motion[SMALL],
                                            double displacement[3]) {
  double arm[3];
  loose_piece_arm(piece, point, arm);
  vector3_cross(motion + 3, arm, displacement);
  vector3_add_scaled(displacement, 1, motion);
}

// The resultant of a unit force at a contact point. False if the point is on another piece or counted by another rank.
bool loose_piece_contact(const LoosePieces *all, const LoosePiece *piece, const ContactPoint *point,
                         double resultant[SMALL]);
