#include <inttypes.h>

#include "app/mesh/repair/repair.h"
#include "app/mesh/repair/replace.h"
#include "app/mesh/traversal.h"

// The caller frees it.
static char *describe(const Mesh *mesh, Hanging hanging) {
  const double *point = mesh_node_point(mesh, hanging.node);
  return memory_format("node %" PRId64 " at (%g, %g, %g) on a side of cell %" PRId64, mesh->node_ids[hanging.node],
                       point[0], point[1], point[2], mesh->cell_ids[hanging.cell]);
}

static void refuse(const Mesh *mesh, Hanging hanging, const char *fault, Location file, Diagnostics *diagnostics) {
  char *example = describe(mesh, hanging);
  diagnostics_error(
      diagnostics, file,
      "the mesh has hanging nodes that cannot be tied, such as %s: %s; mesh the part so that neighbouring "
      "cells share whole sides",
      example, fault);
  free(example);
}

static void note_tied(const Mesh *mesh, const Covers *covers, const int *counts, Location file,
                      Diagnostics *diagnostics) {
  int split_count = 0;
  bool bricks = false;
  for (int cell = 0; cell < mesh->cell_count; cell++) split_count += counts[cell] > 0;
  EACH_BLOCK (block, mesh) bricks |= block->type == CELL_HEX8 || block->type == CELL_WEDGE6;
  char *example = describe(mesh, covers->example);
  diagnostics_note(diagnostics, file, "hanging nodes (%d, such as %s) are tied by splitting %d cell%s into %s%s",
                   covers->hanging_count, example, split_count, split_count == 1 ? "" : "s",
                   mesh->dimension == 2 ? "triangles" : "tetrahedra",
                   bricks ? "; no hexahedron or wedge is left, and coarse tetrahedra are stiffer in bending" : "");
  free(example);
}

static bool tie(Mesh *mesh, const Surface *surface, Covers *covers, Location file, Diagnostics *diagnostics) {
  Lines lines = lines_create(surface, covers);
  Split split = {.mesh = mesh, .surface = surface, .covers = covers, .lines = &lines};
  int *counts = NEW(int, mesh->cell_count);
  char *fault = covers->fault ? memory_copy_text(covers->fault) : split_cells(&split, counts);
  const bool tied = !fault;
  if (tied) {
    note_tied(mesh, covers, counts, file, diagnostics);
    mesh_replace_split_cells(mesh, &split, counts);
  } else {
    refuse(mesh, covers->example, fault, file, diagnostics);
  }
  free(fault);
  free(counts);
  split_destroy(&split);
  lines_destroy(&lines);
  return tied;
}

bool mesh_tie_hanging_nodes(Mesh *mesh, Location file, Diagnostics *diagnostics) {
  Surface surface = surface_create(mesh);
  Covers covers = covers_find(&surface);
  const bool sound = (!covers.fault && covers.hanging_count == 0) || tie(mesh, &surface, &covers, file, diagnostics);
  covers_destroy(&covers);
  surface_destroy(&surface);
  return sound;
}
