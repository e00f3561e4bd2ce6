#include <stdlib.h>
#include <string.h>

#include "app/mesh/refine/bisection.h"
#include "app/mesh/refine/children.h"
#include "app/mesh/traversal.h"

static unsigned sides_on(const void *context, int base_cell, int child, int base_side) {
  static const int opposite_node[] = {2, 0, 1, 3};
  const Bisection *b = context;
  (void)base_cell;
  return (b->cells[b->exported_cells[child]].outer >> opposite_node[base_side] & 1U) << base_side;
}

// Puts the children of each base cell together. Returns where those of each start.
static int *order_cells(Bisection *b) {
  int *first = NEW(int, b->base->cell_count + 2);
  b->exported_cells = RESIZE(int, b->exported_cells, b->cell_count);
  for (int cell = 0; cell < b->cell_count; cell++) first[b->cells[cell].base_cell + 2]++;
  for (int base = 0; base < b->base->cell_count; base++) first[base + 2] += first[base + 1];
  for (int cell = 0; cell < b->cell_count; cell++)
    b->exported_cells[b->cells[cell].exported = first[b->cells[cell].base_cell + 1]++] = cell;
  return first;
}

Mesh *bisection_export(Bisection *b) {
  Mesh *mesh = NEW(Mesh, 1);
  int *first = order_cells(b);
  int64_t *ids = new_nodes_extend_ids(b->base->cell_ids, b->base->cell_count, b->cell_count);
  new_nodes_export(&b->nodes, mesh);
  children_export(b->base, &(Children){.first = first, .sides_on = sides_on, .context = b}, mesh);
  mesh->cell_ids = NEW(int64_t, mesh->cell_count);
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block) {
      memcpy(mesh_cell_nodes(block, cell), b->cells[b->exported_cells[cell]].nodes,
             (mesh->dimension + 1) * sizeof(int));
      mesh->cell_ids[cell] = ids[b->exported_cells[cell]];
    }
  free(first);
  free(ids);
  return mesh;
}
