#include "app/mesh/formats/abaqus/outside.h"

#include "app/mesh/traversal.h"

Outside outside_create(const Mesh *mesh) {
  const Outside outside = {.table = side_table_create(mesh, NULL), .masks = NEW(unsigned char, mesh->cell_count)};
  mesh_mark_outer_sides(mesh, NULL, outside.masks);
  return outside;
}

void outside_destroy(Outside *outside) {
  side_table_destroy(&outside->table);
  free(outside->masks);
}

bool outside_has(const Outside *outside, const int *nodes, int count) {
  const SideEntry *entry = side_table_find(&outside->table, nodes, count);
  return entry && outside->masks[entry->cell] >> entry->side & 1;
}
