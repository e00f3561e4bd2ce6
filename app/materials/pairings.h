// Which attributes, models and splits go together.
#pragma once

#include "app/materials/materials.h"

// Adds errors for attributes that a kernel's model needs and lacks, or has and does not take.
void pairings_check_attributes(const Domain *domain, const InputItem *item);
// Sets `split`, which a compressive strength may choose, and adds errors where it does not suit the cell's material.
void pairings_choose_splits(const Domain *domain, Materials *materials);
