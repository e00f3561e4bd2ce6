#include "app/mesh/repair/renumber.h"

#include <stdlib.h>

#include "app/mesh/sets/sets.h"
#include "app/mesh/traversal.h"

// A cell set that has the block's id already is the group that the block is a part of.
void mesh_keep_block_as_set(Mesh *mesh, const MeshBlock *block, int64_t *last_id) {
  const bool taken = mesh_sets_have_id(&mesh->cell_sets, block->id);
  if (taken && !*block->name) return;
  MeshSet *set = mesh_sets_add(&mesh->cell_sets, taken ? ++*last_id : block->id, block->name);
  EACH_CELL (cell, block) mesh_set_append(set, cell);
}

MeshSet mesh_set_take(MeshSet *set) {
  const MeshSet old = *set;
  *set = (MeshSet){.id = old.id, .name = old.name};
  return old;
}

void mesh_renumber_cell_sets(Mesh *mesh, const CellRange *ranges) {
  unsigned char *seen = NEW(unsigned char, mesh->cell_count);
  for (int s = 0; s < mesh->cell_sets.count; s++) {
    MeshSet *set = &mesh->cell_sets.sets[s];
    const MeshSet old = mesh_set_take(set);
    for (int i = 0; i < old.count; i++) {
      const CellRange range = ranges[old.members[i]];
      for (int k = 0; !seen[range.first] && k < range.count; k++) mesh_set_append(set, range.first + k);
      seen[range.first] = 1;
    }
    for (int i = 0; i < set->count; i++) seen[set->members[i]] = 0;
    free(old.members);
  }
  free(seen);
}
