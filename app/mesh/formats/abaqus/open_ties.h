#pragma once

#include "app/mesh/formats/abaqus/deck.h"

// For the finished mesh. The extra nodes of a tie's finer surface have been tied only if they lie on the coarser one,
// which on a curved surface they do not.
void abaqus_warn_of_open_ties(Deck *deck, const Mesh *mesh);
