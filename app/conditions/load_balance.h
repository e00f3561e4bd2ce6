// Whether a loose piece can be in equilibrium under its load. Each function is collective, and adds an error if not.
#pragma once

#include "app/conditions/loose_pieces.h"

// The load must do next to no work on the free motions.
bool load_balance_check_free(const LoosePieces *all, const LoosePiece *piece, double time);
// The contacts must be able to balance the rest by pushing.
bool load_balance_check_contacts(const LoosePieces *all, const LoosePiece *piece, double time);
