// One rank's share of the mesh: its own nodes, every cell that touches them, and those cells' other nodes as ghosts.
// A rank can thus assemble its own rows without sending any. Functions that return an error code are collective.
#pragma once

#include <petscsf.h>

#include "app/mesh/mesh.h"

typedef struct {
  MPI_Comm comm;
  int rank, dimension;
  int owned_count, node_count; // the ghosts follow the owned nodes, in ascending global number
  int first_node, *ghost_numbers;
  int *mesh_numbers;   // of each node, in the whole mesh
  double *coordinates; // [node_count][3]
  int cell_count, stride;
  unsigned char *cell_types;
  int *cell_nodes; // [cell_count][stride]; a shorter cell repeats its first node
  PetscSF halo, whole_nodes, whole_cells;
  MPI_Datatype vector_type; // `dimension` doubles
} Subdomain;

// `whole` is read on rank 0 only, like every array of that name below.
PetscErrorCode subdomain_create(MPI_Comm comm, const Mesh *whole, Subdomain *subdomain);
PetscErrorCode subdomain_destroy(Subdomain *subdomain);

// Between arrays over the whole mesh's nodes or cells and this rank's. `map` is whole_nodes or whole_cells.
// Gathering needs the ghosts' values to be up to date, and leaves the nodes of no cell as they were.
PetscErrorCode subdomain_scatter(PetscSF map, MPI_Datatype type, const void *whole, void *local);
PetscErrorCode subdomain_gather(PetscSF map, MPI_Datatype type, const void *local, void *whole);
// The same, but the map keeps no buffers for it.
PetscErrorCode subdomain_gather_once(PetscSF map, MPI_Datatype type, const void *local, void *whole);

// Fills the ghosts' values from their owners'. `width` is 1 or the dimension.
PetscErrorCode subdomain_update_ghosts(const Subdomain *subdomain, int width, double *values);

static inline const int *subdomain_cell(const Subdomain *subdomain, int cell) {
  return subdomain->cell_nodes + (size_t)cell * (size_t)subdomain->stride;
}

static inline const CellShape *subdomain_shape(const Subdomain *subdomain, int cell) {
  return &cell_shapes[subdomain->cell_types[cell]];
}

// Exactly one rank owns each cell, and counts it in sums.
static inline int subdomain_owns_cell(const Subdomain *subdomain, int cell) {
  return subdomain_cell(subdomain, cell)[0] < subdomain->owned_count;
}

// The mean of a cell's nodes.
void subdomain_cell_centre(const Subdomain *subdomain, int cell, double centre[3]);
