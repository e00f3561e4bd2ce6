#pragma once

#include "app/assembly/assembly.h"

// Over each cell of a batch, in the state last evaluated.
typedef struct {
  Lanes volume, stress[COMPONENTS_3D], elastic_energy, driving_energy; // the energies are densities
} CellMeans;

void cell_means_find(const Assembly *assembly, const Batch *batch, CellMeans *means);
