#include "app/mesh/sets/sets.h"

#include "app/mesh/traversal.h"

MeshSet *mesh_sets_add(MeshSets *sets, int64_t id, const char *name) {
  GROW(MeshSet, sets->sets, sets->count);
  MeshSet *set = &sets->sets[sets->count++];
  *set = (MeshSet){.id = id, .name = memory_copy_text(name)};
  return set;
}

void mesh_set_append(MeshSet *set, int member) {
  GROW(int, set->members, set->count);
  set->members[set->count++] = member;
}

void mesh_set_append_side(MeshSet *set, int cell, int side) {
  GROW(int, set->sides, set->count);
  set->sides[set->count] = side;
  mesh_set_append(set, cell);
}

void mesh_sets_add_flagged(MeshSets *sets, int64_t id, const char *name, const unsigned char *flags, int count) {
  MeshSet *set = mesh_sets_add(sets, id, name);
  for (int i = 0; i < count; i++)
    if (flags[i]) mesh_set_append(set, i);
}

void mesh_sets_add_sides(MeshSets *sets, int64_t id, const char *name, const unsigned char *masks, int cell_count) {
  MeshSet *set = NULL;
  for (int cell = 0; cell < cell_count; cell++)
    for (int side = 0; masks[cell] >> side; side++) {
      if (!(masks[cell] >> side & 1)) continue;
      if (!set) set = mesh_sets_add(sets, id, name);
      mesh_set_append_side(set, cell, side);
    }
}

bool mesh_sets_have_id(const MeshSets *sets, int64_t id) {
  for (int s = 0; s < sets->count; s++)
    if (sets->sets[s].id == id) return true;
  return false;
}

int64_t mesh_largest_id(const Mesh *mesh) {
  const MeshSets *kinds[] = {&mesh->node_sets, &mesh->side_sets, &mesh->cell_sets};
  int64_t largest = 0;
  for (int k = 0; k < 3; k++)
    for (int s = 0; s < kinds[k]->count; s++)
      if (kinds[k]->sets[s].id > largest) largest = kinds[k]->sets[s].id;
  EACH_BLOCK (block, mesh)
    if (block->id > largest) largest = block->id;
  return largest;
}
