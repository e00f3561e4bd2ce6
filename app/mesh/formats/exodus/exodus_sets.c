#include <inttypes.h>
#include <stdlib.h>

#include "app/mesh/formats/exodus/exodus_names.h"
#include "app/mesh/formats/exodus/exodus_reader.h"
#include "app/mesh/sets/sets.h"

enum { SHELL_FACES = 2 };

static void read_node_sets(const ExodusReader *reader) {
  const ExodusNames labels = exodus_read_names(reader->file, "num_node_sets", "ns");
  for (int s = 0; s < labels.count; s++) {
    const int count = netcdf_count(reader->file, netcdf_numbered("num_nod_ns", s + 1).text);
    MeshSet *set = mesh_sets_add(&reader->mesh->node_sets, labels.ids[s], labels.names[s]);
    if (count == 0) continue;
    set->count = count;
    set->members =
        netcdf_indices(reader->file, netcdf_numbered("node_ns", s + 1).text, (size_t)count, reader->mesh->node_count);
  }
  exodus_free_names(labels);
}

// The members are still the file's elements, and the sides are numbered as the file does, less one.
static void read_raw_side_sets(const ExodusReader *reader) {
  const ExodusNames labels = exodus_read_names(reader->file, "num_side_sets", "ss");
  for (int s = 0; s < labels.count; s++) {
    const int count = netcdf_count(reader->file, netcdf_numbered("num_side_ss", s + 1).text);
    MeshSet *set = mesh_sets_add(&reader->mesh->side_sets, labels.ids[s], labels.names[s]);
    if (count == 0) continue;
    set->count = count;
    set->members =
        netcdf_indices(reader->file, netcdf_numbered("elem_ss", s + 1).text, (size_t)count, reader->element_count);
    set->sides = netcdf_indices(reader->file, netcdf_numbered("side_ss", s + 1).text, (size_t)count, MAX_CELL_SIDES);
  }
  exodus_free_names(labels);
}

static int compare_with_block(const void *key, const void *entry) {
  const ExodusBlock *block = entry;
  const int offset = *(const int *)key - block->first_element;
  return offset < 0 ? -1 : offset >= block->element_count;
}

static const ExodusBlock *block_of(const ExodusReader *reader, int element) {
  return bsearch(&element, reader->blocks, (size_t)reader->block_count, sizeof(ExodusBlock), compare_with_block);
}

static bool is_plain_triangle(const ExodusBlock *block) {
  return block->first_cell >= 0 && block->kind == CELL_TRI3 && !block->shell;
}

// By the format, a triangle with three coordinates is a shell, with edges 3 to 5. Some writers number them 1 to 3.
static bool triangles_are_shells(const ExodusReader *reader) {
  if (netcdf_count(reader->file, "num_dim") < 3) return false;
  const MeshSets *sets = &reader->mesh->side_sets;
  unsigned present = 0;
  for (int s = 0; s < sets->count; s++)
    for (int i = 0; i < sets->sets[s].count; i++)
      if (is_plain_triangle(block_of(reader, sets->sets[s].members[i]))) present |= 1U << sets->sets[s].sides[i];
  if (present == 1U << 2)
    netcdf_fail(reader->file, "the side sets use only side 3 of triangles with three coordinates, which some programs "
                              "mean as the first edge and others as the last; export the mesh with two coordinates, or "
                              "without its side sets");
  return present >= 1U << 3;
}

static void translate_side_set(ExodusReader *reader, MeshSet *set, bool shell_triangles) {
  int kept = 0;
  for (int i = 0; i < set->count; i++) {
    const ExodusBlock *block = block_of(reader, set->members[i]);
    const bool shell = block->shell || (shell_triangles && is_plain_triangle(block));
    const int side = set->sides[i] - (shell ? SHELL_FACES : 0);
    if (block->first_cell < 0 || side < 0) continue;
    if (side >= cell_shapes[block->kind].side_count)
      netcdf_damaged(reader->file, "side set %" PRId64 " names side %d of a %s", set->id, set->sides[i] + 1,
                     cell_shapes[block->kind].name);
    set->members[kept] = block->first_cell + set->members[i] - block->first_element;
    set->sides[kept++] = side;
  }
  if (kept < set->count && reader->trimmed_sets++ == 0) reader->first_trimmed_set = set->id;
  set->count = kept;
}

void exodus_read_sets(ExodusReader *reader) {
  read_node_sets(reader);
  read_raw_side_sets(reader);
  if (reader->file->failed) return;
  const bool shell_triangles = triangles_are_shells(reader);
  for (int s = 0; s < reader->mesh->side_sets.count; s++)
    translate_side_set(reader, &reader->mesh->side_sets.sets[s], shell_triangles);
}
