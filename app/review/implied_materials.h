// What the constants of each breakable material come to.
#pragma once

#include "app/assembly/assembly.h"

typedef struct {
  int split;
  double toughness, length;
  Strengths strengths;
} ImpliedConstants;

// The cells that share one Damage and one Elastic.
typedef struct {
  const InputItem *damage, *elastic;
  bool varies;                // from cell to cell
  ImpliedConstants constants; // of the weakest cell
} ImpliedMaterial;

typedef struct {
  int count;
  ImpliedMaterial *items; // release with free()
} ImpliedMaterials;

// Collective.
ImpliedMaterials implied_materials_find(const Assembly *assembly, const InputItem *root);
