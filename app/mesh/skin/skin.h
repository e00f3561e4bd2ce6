// The outer sides of a whole mesh, and which of them adjoin.
#pragma once

#include <stdbool.h>

#include "app/mesh/mesh.h"

typedef struct {
  int cell, side;
  int node_count, nodes[MAX_SIDE_NODES];
  int neighbours[MAX_SIDE_NODES];    // beyond node k in 2D, and beyond the edge from node k in 3D; -1 if there is none
  double centre[3], normal[3], area; // the normal points out of the body
} Face;

typedef struct {
  const Mesh *mesh;
  bool by_block;
  int count;
  Face *faces;
  int *first_at_node, *at_node; // the faces round each node
} Skin;

Skin skin_create(const Mesh *mesh);
// The skins of all the blocks, each by itself: a side between two blocks is a face of both.
Skin skin_create_of_blocks(const Mesh *mesh);
void skin_destroy(Skin *skin);

// One side of a cell, inner or outer, without its neighbours.
Face skin_face(const Mesh *mesh, int cell, int side);
static inline bool skin_joint_has_node(const Face *face, int joint, int node) {
  return face->nodes[joint] == node || (face->node_count > 2 && face->nodes[(joint + 1) % face->node_count] == node);
}

// The distance from its centre to its farthest node.
double skin_face_radius(const Mesh *mesh, const Face *face);
// The angle by which the surface turns between two faces that adjoin: positive where it is hollow, and pi at a slit's
// tip.
double skin_hollow_angle(const Face *a, const Face *b);
