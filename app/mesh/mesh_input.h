// The <Mesh> block, and the attributes that name parts of the mesh. Nothing here uses MPI.
#pragma once

#include <stdio.h>

#include "app/input/input.h"
#include "app/mesh/mesh.h"

extern const InputType mesh_input_type;

// Reads or generates the mesh and adds the sets that the block defines. Returns NULL after adding errors.
Mesh *mesh_from_input(const InputItem *item, Diagnostics *diagnostics);
// Its two halves: the mesh of the file or the generator, refined as asked; and the regions, false after adding errors.
Mesh *mesh_without_regions(const InputItem *item, Diagnostics *diagnostics);
bool mesh_add_regions(Mesh *mesh, const InputItem *item, Diagnostics *diagnostics);

// Each marks what a list attribute names, in a zeroed array, or adds an error and returns false.
// One flag per node.
bool mesh_select_nodes(const Mesh *mesh, const InputItem *item, const char *attribute, unsigned char *selected,
                       Diagnostics *diagnostics);
// One mask per cell, with bit s for side s. A node set stands for the outer sides whose nodes all belong to it.
bool mesh_select_sides(const Mesh *mesh, const InputItem *item, const char *attribute, unsigned char *selected,
                       Diagnostics *diagnostics);
// One flag per cell. An attribute that is not given selects them all.
bool mesh_select_cells(const Mesh *mesh, const InputItem *item, const char *attribute, unsigned char *selected,
                       Diagnostics *diagnostics);
// The same for one name, which was given at `where`.
bool mesh_select_block(const Mesh *mesh, const char *name, Location where, unsigned char *selected,
                       Diagnostics *diagnostics);

// Size, extent, blocks and sets, for --check-input.
void mesh_print_summary(FILE *stream, const Mesh *mesh);
