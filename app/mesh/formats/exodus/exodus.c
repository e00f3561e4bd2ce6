// Exodus II meshes, by the NetCDF layout that the format's manual gives.
#include <inttypes.h>
#include <stdlib.h>

#include "app/mesh/formats/exodus/exodus_reader.h"
#include "app/mesh/formats/readers.h"
#include "app/support/memory.h"

static int64_t *read_id_map(NetcdfFile *file, const char *variable, int count) {
  if (file->failed) return NULL;
  return netcdf_has(file, variable) ? netcdf_integers(file, variable, (size_t)count) : mesh_numbers_from_one(count);
}

// The map covers elements of every dimension.
static void read_cell_ids(const ExodusReader *reader) {
  int64_t *ids = read_id_map(reader->file, "elem_num_map", reader->element_count);
  for (const ExodusBlock *block = reader->blocks; ids && block < reader->blocks + reader->block_count; block++)
    for (int i = 0; block->first_cell >= 0 && i < block->element_count; i++)
      ids[block->first_cell + i] = ids[block->first_element + i];
  reader->mesh->cell_ids = ids;
}

static void read_mesh(NetcdfFile *file, void *context) {
  ExodusReader *reader = context;
  Mesh *mesh = reader->mesh;
  mesh->node_count = netcdf_count(file, "num_nodes");
  if (mesh->node_count == 0) netcdf_fail(file, "this NetCDF file has no nodes; name an Exodus II mesh");
  mesh->coordinates = netcdf_coordinates(file, mesh->node_count);
  mesh->node_ids = read_id_map(file, "node_num_map", mesh->node_count);
  exodus_read_blocks(reader);
  read_cell_ids(reader);
  exodus_read_sets(reader);
}

Mesh *mesh_read_exodus(const char *path, Bytes bytes, Diagnostics *diagnostics) {
  NetcdfFile file;
  ExodusReader reader = {.file = &file, .mesh = NEW(Mesh, 1)};
  const bool read = netcdf_open(&file, path, bytes, read_mesh, &reader, diagnostics);
  netcdf_close(&file);
  free(reader.blocks);
  curved_edges_move(&reader.curved, reader.mesh);
  if (!read) {
    facet_groups_clear(&reader.facets);
    mesh_destroy(reader.mesh);
    return NULL;
  }
  Mesh *mesh = mesh_finish(reader.mesh, &reader.facets, reader.higher_order, file.where, diagnostics);
  if (mesh && reader.trimmed_sets)
    diagnostics_note(diagnostics, file.where,
                     "faces of shells and sides of lower-dimensional elements are not sides of cells, and are left out "
                     "of side set %" PRId64 "%s",
                     reader.first_trimmed_set, reader.trimmed_sets > 1 ? " and others" : "");
  return mesh;
}
