#include <stdlib.h>

#include "app/mesh/repair/repair.h"
#include "app/mesh/repair/replace.h"
#include "app/mesh/traversal.h"

bool mesh_split_into_simplices(Mesh *mesh, Location where, Diagnostics *diagnostics) {
  int others = 0;
  EACH_BLOCK (block, mesh) others += cell_shapes[block->type].node_count > mesh->dimension + 1 ? block->cell_count : 0;
  if (others == 0) return true;
  Surface surface = surface_create(mesh);
  Covers covers = covers_find(&surface);
  Lines lines = lines_create(&surface, &covers);
  Split split = {.mesh = mesh, .surface = &surface, .covers = &covers, .lines = &lines, .everywhere = true};
  int *counts = NEW(int, mesh->cell_count);
  char *fault = split_cells(&split, counts);
  const char *simplices = mesh->dimension == 2 ? "triangles" : "tetrahedra";
  const bool done = !fault;
  if (done) {
    mesh_replace_split_cells(mesh, &split, counts);
    diagnostics_note(diagnostics, where, "only %s can be refined, so the mesh's %d other cells are split into them",
                     simplices, others);
  } else {
    diagnostics_error(diagnostics, where, "only %s can be refined, but %s; mesh the part with %s", simplices, fault,
                      simplices);
  }
  free(fault);
  free(counts);
  split_destroy(&split);
  lines_destroy(&lines);
  covers_destroy(&covers);
  surface_destroy(&surface);
  return done;
}
