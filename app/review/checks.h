// The checks of a model, each in the file of its name. They run on rank 0, and add warnings.
#pragma once

#include "app/review/facts.h"

// Of any model.
void check_no_load(const Facts *facts);
void check_separate_pieces(const Facts *facts);

// Of a model that can break.
void check_length_too_large(const Facts *facts);
void check_odd_units(const Facts *facts);
void check_large_deflection(const Facts *facts);
void check_unbreakable_hot_spot(const Facts *facts);
void check_implied_strength(const Facts *facts);
void check_thin_block(const Facts *facts);
void check_coarse_mesh(const Facts *facts);
void check_sharp_notch(const Facts *facts);
void check_point_load(const Facts *facts);
void check_clamped_hole(const Facts *facts);
void check_crushing(const Facts *facts);
void check_plane_strain_heat(const Facts *facts);
void check_j_contour(const Facts *facts);
