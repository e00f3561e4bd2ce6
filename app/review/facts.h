// What the checks know of the whole model, on rank 0.
#pragma once

#include "app/mesh/skin/skin.h"
#include "app/model/model.h"
#include "app/review/implied_materials.h"

typedef struct {
  float kernel; // which Damage, counting from 1; 0 if it is unbreakable, as is all but its modulus and stress
  float length, band, toughness; // nominal
  float size, excess;            // the second is the share by which a crack in it is too tough
  float splits;                  // 1 if only a part of the energy drives its damage
  float usage;                   // the trial's driving energy, over that at which damage starts
  float modulus;
  float stress[COMPONENTS_3D]; // in the trial
} CellFacts;

typedef struct {
  float damage;   // at the start
  float acted_on; // 1 if it is held or loaded
  float held_axes;
  float force[3]; // of the supports and the loads, in the trial
  float displacement[3];
} NodeFacts;

enum { MAX_HOT_SPOTS = 6 };
// The scaled models of research have a modulus near 1, and strains to match.
#define LEAST_REAL_MODULUS 5

typedef struct {
  const Model *model;
  const Domain *domain;
  const InputItem *root;
  const Mesh *mesh;
  Diagnostics *diagnostics;
  bool loaded, solved; // the trial
  ImpliedMaterials materials;
  Skin skin;
  CellFacts *cells;
  NodeFacts *nodes;
  unsigned char *notch_roots;
  // The cells where cracks would start, most stressed first, apart from those at supports and loads.
  int hot_spot_count, hot_spots[MAX_HOT_SPOTS];
} Facts;

// Collective, on the state last evaluated. `facts` must have its root, and the trial's outcome.
PetscErrorCode facts_gather(const Model *model, Facts *facts);
void facts_destroy(Facts *facts);

typedef struct {
  double greatest, least;
  double mode[COMPONENTS_3D]; // the direction n of the greatest, as the tensor n n
} PrincipalStresses;

PrincipalStresses facts_principal_stresses(const CellFacts *cell);

// Whether a load or a support acts on one of its nodes.
bool facts_is_acted_on(const Facts *facts, int cell);
// The Damage of a breakable cell.
const InputItem *facts_kernel(const Facts *facts, int cell);
PointText facts_cell_text(const Facts *facts, int cell);
