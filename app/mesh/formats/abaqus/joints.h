// Whatever holds the deck's cells together besides their nodes. Each joint is closed, refused or warned of.
#pragma once

#include "app/mesh/formats/abaqus/deck.h"

// Merges the coincident nodes that ties, equations and MPCs join.
void abaqus_close_joints(Deck *deck);
