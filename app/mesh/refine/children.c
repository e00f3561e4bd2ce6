#include "app/mesh/refine/children.h"

#include "app/mesh/sets/sets.h"
#include "app/mesh/traversal.h"

static void export_sets(const MeshSets *from, const Children *children, MeshSets *to) {
  for (const MeshSet *set = from->sets; set < from->sets + from->count; set++) {
    MeshSet *copy = mesh_sets_add(to, set->id, set->name);
    for (int i = 0; i < set->count; i++)
      for (int child = children->first[set->members[i]]; child < children->first[set->members[i] + 1]; child++) {
        if (!set->sides) mesh_set_append(copy, child);
        const unsigned sides =
            set->sides ? children->sides_on(children->context, set->members[i], child, set->sides[i]) : 0;
        for (int side = 0; sides >> side; side++)
          if (sides >> side & 1) mesh_set_append_side(copy, child, side);
      }
  }
}

void children_export(const Mesh *base, const Children *children, Mesh *mesh) {
  mesh->cell_count = children->first[base->cell_count];
  mesh->blocks = NEW(MeshBlock, base->block_count);
  mesh->cell_keys = NEW(uint64_t, mesh->cell_count);
  EACH_BLOCK (block, base) {
    EACH_CELL (cell, block) {
      const uint64_t key = mesh_cell_key(base, block, cell);
      for (int child = children->first[cell]; child < children->first[cell + 1]; child++) mesh->cell_keys[child] = key;
    }
    const int first = children->first[block->first_cell],
              count = children->first[block->first_cell + block->cell_count] - first;
    mesh->blocks[mesh->block_count++] =
        (MeshBlock){.id = block->id,
                    .name = memory_copy_text(block->name),
                    .type = block->type,
                    .first_cell = first,
                    .cell_count = count,
                    .nodes = NEW(int, (size_t)count *cell_shapes[block->type].node_count)};
  }
  int file_count = 0;
  while (base->included_files && base->included_files[file_count]) file_count++;
  mesh->included_files = NEW(char *, file_count + 1);
  for (int k = 0; k < file_count; k++) mesh->included_files[k] = memory_copy_text(base->included_files[k]);
  export_sets(&base->side_sets, children, &mesh->side_sets);
  export_sets(&base->cell_sets, children, &mesh->cell_sets);
}
