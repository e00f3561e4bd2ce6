// The sides of cells that an Interface names, in the whole mesh. Nothing here uses MPI.
#pragma once

#include "app/input/input.h"
#include "app/materials/triangles.h"
#include "app/mesh/mesh.h"

typedef struct {
  const Mesh *mesh;
  unsigned char *nodes; // flags those on the surface
  Triangles triangles;
} JointSurface;

JointSurface joint_surface_create(const Mesh *mesh, const InputItem *item, Diagnostics *diagnostics);
void joint_surface_destroy(JointSurface *surface);

// Flags the cells that have a node on the surface, or nearer to it than `distance`. The caller frees the flags.
unsigned char *joint_surface_cells(const JointSurface *surface, double distance);
