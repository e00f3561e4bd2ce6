// The rigid motions that nothing can hold. Every function is collective.
#pragma once

#include "app/conditions/loose_pieces.h"

// Finds them for the loads just evaluated. Adds an error if the loads drive one, or lift a piece off its contacts.
void free_motions_update(LoosePieces *all, double time);

// Takes their mean out of displacements[node][axis], ghosts included. The energy is that of the result, so its
// derivative loses what the second function takes out of forces, on owned nodes: a load spread over the volume.
void free_motions_centre(const LoosePieces *all, double *displacements);
void free_motions_relieve(const LoosePieces *all, double *forces);
