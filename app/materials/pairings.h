// Which attributes, models and splits go together.
#pragma once

#include "app/materials/materials.h"

// Adds errors for attributes that a kernel's model needs and lacks, or has and does not take.
void pairings_check_attributes(const Domain *domain, const InputItem *item);
// Sets `split`, which a compressive strength may choose, and adds errors where the two do not suit each other.
void pairings_choose_splits(const Domain *domain, Materials *materials);
// Adds an error if a breakable cell's split does not hold with its negative Poisson's ratio.
void pairings_check_auxetic(const Domain *domain, const Materials *materials);
