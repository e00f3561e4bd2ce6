#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/repair/renumber.h"
#include "app/mesh/repair/repair.h"
#include "app/mesh/repair/repeats.h"
#include "app/mesh/sets/sets.h"
#include "app/mesh/traversal.h"

static void sorted_side(const Mesh *mesh, int cell, int side, int nodes[MAX_SIDE_NODES]) {
  memset(nodes, -1, MAX_SIDE_NODES * sizeof *nodes);
  sort_corners(nodes, mesh_side_nodes(mesh_cell_block(mesh, cell), cell, side, nodes));
}

// The layers may list their nodes in different orders. Only a tangled one has a side that the other lacks: -1.
static int side_of_original(const Mesh *mesh, int cell, int side, int original) {
  int wanted[MAX_SIDE_NODES], nodes[MAX_SIDE_NODES];
  if (cell == original) return side;
  sorted_side(mesh, cell, side, wanted);
  for (int other = 0; other < cell_shapes[mesh_cell_block(mesh, original)->type].side_count; other++) {
    sorted_side(mesh, original, other, nodes);
    if (memcmp(nodes, wanted, sizeof nodes) == 0) return other;
  }
  return -1;
}

static void renumber_side_sets(Mesh *mesh, const int *original, const CellRange *ranges) {
  unsigned char *masks = NEW(unsigned char, mesh->cell_count);
  for (int s = 0; s < mesh->side_sets.count; s++) {
    MeshSet *set = &mesh->side_sets.sets[s];
    const MeshSet old = mesh_set_take(set);
    for (int i = 0; i < old.count; i++) {
      const int cell = ranges[old.members[i]].first;
      const int side = side_of_original(mesh, old.members[i], old.sides[i], original[old.members[i]]);
      if (side < 0 || masks[cell] >> side & 1) continue;
      masks[cell] |= 1U << side;
      mesh_set_append_side(set, cell, side);
    }
    for (int i = 0; i < set->count; i++) masks[set->members[i]] = 0;
    free(old.members);
    free(old.sides);
  }
  free(masks);
}

static void keep_names(Mesh *mesh, const int *original) {
  int64_t last_id = mesh_largest_id(mesh);
  EACH_BLOCK (block, mesh) {
    bool on_another = false;
    EACH_CELL (cell, block) on_another |= original[cell] < block->first_cell;
    if (on_another) mesh_keep_block_as_set(mesh, block, &last_id);
  }
}

static void close_up_blocks(Mesh *mesh, const int *original) {
  const int block_count = mesh->block_count;
  mesh->block_count = mesh->cell_count = 0;
  for (int b = 0; b < block_count; b++) {
    const MeshBlock old = mesh->blocks[b];
    MeshBlock block = old;
    block.first_cell = mesh->cell_count;
    EACH_CELL (cell, &old) {
      if (original[cell] != cell) continue;
      memmove(mesh_cell_nodes(&block, mesh->cell_count), mesh_cell_nodes(&old, cell),
              (size_t)cell_shapes[old.type].node_count * sizeof(int));
      mesh->cell_ids[mesh->cell_count++] = mesh->cell_ids[cell];
    }
    block.cell_count = mesh->cell_count - block.first_cell;
    if (block.cell_count > 0) {
      mesh->blocks[mesh->block_count++] = block;
    } else {
      free(block.name);
      free(block.nodes);
    }
  }
}

static void remove_repeats(Mesh *mesh, const int *original) {
  CellRange *ranges = NEW(CellRange, mesh->cell_count);
  for (int cell = 0, kept = 0; cell < mesh->cell_count; cell++)
    ranges[cell] = original[cell] == cell ? (CellRange){.first = kept++, .count = 1} : ranges[original[cell]];
  keep_names(mesh, original);
  renumber_side_sets(mesh, original, ranges);
  close_up_blocks(mesh, original);
  mesh_renumber_cell_sets(mesh, ranges);
  free(ranges);
}

void mesh_note_stacked_cells(int count, int64_t removed, int64_t kept, Location file, Diagnostics *diagnostics) {
  diagnostics_note(diagnostics, file,
                   "stacked cells count once: %d left out, such as cell %" PRId64
                   ", which has the nodes of cell %" PRId64
                   "; the name of any layer selects the cells that are kept, so give them one material",
                   count, removed, kept);
}

void mesh_remove_stacked_cells(Mesh *mesh, Location file, Diagnostics *diagnostics) {
  int *original = NEW(int, mesh->cell_count);
  const int count = blocks_find_repeats(mesh->blocks, mesh->block_count, original);
  if (count > 0) {
    int cell = 0;
    while (original[cell] == cell) cell++;
    mesh_note_stacked_cells(count, mesh->cell_ids[cell], mesh->cell_ids[original[cell]], file, diagnostics);
    remove_repeats(mesh, original);
  }
  free(original);
}
