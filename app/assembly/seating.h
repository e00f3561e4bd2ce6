// The rigid motions that the contacts do not hold at present, because too few of them are closed. Both are collective.
#pragma once

#include "app/conditions/loose_pieces.h"

// Chooses as many of the anchors' displacements as there are such motions, free ones included. A spring on each makes
// the stiffness regular, and carries no force in a Newton step as long as the forces do not drive those motions.
void seating_choose_anchors(const LoosePieces *all, const LoosePiece *piece, const Fields *fields,
                            bool anchored[ANCHORS][3]);

// Moves each piece rigidly, as the forces drive it, until its contacts hold it. Changes both the fields and the owned
// displacements[node][axis], and returns whether anything moved.
bool seating_settle(const LoosePieces *all, const Fields *fields, double *displacements);
