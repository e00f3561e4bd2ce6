// The cells of a deck, in a block for each owner and type.
#pragma once

#include "app/mesh/formats/abaqus/deck.h"

// Gives every set its name in the mesh: its own, or where that would not tell it from another, after its instance's.
void abaqus_label_sets(Deck *deck);
// A mesh of blocks and cell sets, without coordinates. Needs the labels.
Mesh *abaqus_build_cells(Deck *deck);
