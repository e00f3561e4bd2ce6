// This rank's cells, in batches of one element type and one pair of models, with all that integrating them needs.
#pragma once

#include "app/assembly/pattern.h"
#include "app/domain/reference_cell.h"
#include "app/materials/materials.h"

typedef int LaneIndices[LANES];

typedef uint16_t LanePlaces[LANES];

// Neighbouring batches share one if they can.
typedef struct {
  _Alignas(64) Lanes owned; // 1 or 0
  Lanes lambda, mu, residual_stiffness;
  Lanes local_cost, gradient_cost; // toughness / c_w, over the length and times it
  Lanes toughness;                 // nominal
  Lanes compression, constants[DAMAGE_MAX_CONSTANTS];
} BatchMaterial;

// Lanes past `count` repeat the last cell, and are not owned.
typedef struct {
  const BatchMaterial *material;
  double *thermal_strain, *crack_pressure; // one per lane
  LaneIndices cells;
  int count;
  bool has_ghosts;
  CellType type;
  const EnergySplit *split;
  const DamageModel *model; // NULL if unbreakable
  LaneIndices *nodes;       // [node]
  LanePlaces
      *places;     // [row node][column node]: the slot, counted from the row's start in its part; 0 for a ghost's row
  Lanes *geometry; // [strain point][GEOMETRY_SIZE]
} Batch;

// At a strain point: the weight, the gradients as [node][axis], and in 2D 1 / radius, which is 0 unless axisymmetric.
enum { GEOMETRY_WEIGHT, GEOMETRY_GRADIENTS };
#define GEOMETRY_CURVATURE(nodes) (GEOMETRY_GRADIENTS + 2 * (nodes))
#define GEOMETRY_SIZE(dimension, nodes) (GEOMETRY_GRADIENTS + (dimension) * (nodes) + ((dimension) == 2))

// A plane or solid simplex has one strain, which serves all its integration points. Other cells have one at each.
#define STRAIN_POINTS(dimension, nodes, axisymmetric) ((nodes) == (dimension) + 1 && !(axisymmetric) ? 1 : (nodes))

static inline double batch_weight(const Batch *batch, int strain_point, int lane) {
  const CellShape *shape = &cell_shapes[batch->type];
  return batch->geometry[strain_point * GEOMETRY_SIZE(shape->dimension, shape->node_count) + GEOMETRY_WEIGHT][lane];
}

static inline bool batch_touches(const Batch *batch, const unsigned char *flags) {
  for (int a = 0; a < cell_shapes[batch->type].node_count; a++) {
    int any = 0;
    for (int l = 0; l < LANES; l++) any |= flags[batch->nodes[a][l]];
    if (any) return true;
  }
  return false;
}

typedef struct {
  int count;
  Batch *batches;
  bool linear_elasticity, quadratic_damage; // on this rank
  double steepness;                         // likewise; see Problem
  // Storage. Pages that are never written take no memory.
  int material_count;
  BatchMaterial *materials;
  Lanes (*true_costs)[2]; // of each, once they have been scaled
  double *thermal_strains, *crack_pressures;
  Lanes *geometry;
  LaneIndices *nodes;
  LanePlaces *places;
} Batches;

// Also sums, at each local node, the typical diagonals of the stiffness and of the damage Hessian in the sound body.
// The second is 0 at the nodes that cannot be damaged.
void batches_create(const Domain *domain, const Pattern *pattern, const Materials *materials, Batches *batches,
                    double *stiffness_scale, double *damage_scale);
// Sets the costs of damage to a multiple of their true values.
void batches_scale_costs(Batches *batches, double factor);
void batches_destroy(Batches *batches);
