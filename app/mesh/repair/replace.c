#include "app/mesh/repair/replace.h"

#include "app/mesh/repair/centres.h"
#include "app/mesh/repair/split_sets.h"
#include "app/mesh/sets/sets.h"
#include "app/mesh/traversal.h"

typedef struct {
  Mesh *mesh;
  const Mesh *old;
  const int *counts;
  const Simplex *simplices; // the next to be placed
  CellRange *ranges;
  int64_t last_group_id;
  uint64_t last_cell_id;
} Replacement;

// Unsigned, so that the ids after it may wrap round.
static uint64_t largest_of(const int64_t *ids, int count) {
  int64_t largest = 0;
  for (int i = 0; i < count; i++)
    if (ids[i] > largest) largest = ids[i];
  return (uint64_t)largest;
}

static void add_centres(Mesh *mesh, Split *split) {
  const int first = mesh->node_count;
  uint64_t last_id = largest_of(mesh->node_ids, first);
  mesh->node_count += split->centre_count;
  mesh->coordinates = RESIZE(double, mesh->coordinates, 3 * (size_t)mesh->node_count);
  mesh->node_ids = RESIZE(int64_t, mesh->node_ids, mesh->node_count);
  mesh->centres = RESIZE(MeshCorners, mesh->centres, mesh->centre_count + split->centre_count);
  for (int k = 0; k < split->centre_count; k++) mesh->centres[mesh->centre_count++] = split->centres[k];
  for (int node = first; node < mesh->node_count; node++) mesh->node_ids[node] = (int64_t)++last_id;
  mesh_fill_centres_from(mesh, first, 3, mesh->coordinates);
}

// Returns the block's number. It starts empty.
static int add_block(Mesh *mesh, MeshBlock block, int size) {
  block.first_cell = mesh->cell_count;
  block.nodes = NEW(int, (size_t)size *cell_shapes[block.type].node_count);
  mesh->cell_count += size;
  mesh->blocks[mesh->block_count] = block;
  return mesh->block_count++;
}

static void add_cell(Mesh *mesh, MeshBlock *block, const int *nodes, int64_t id) {
  const int cell = block->first_cell + block->cell_count++;
  memcpy(mesh_cell_nodes(block, cell), nodes, (size_t)cell_shapes[block->type].node_count * sizeof *nodes);
  mesh->cell_ids[cell] = id;
}

static void fill_blocks(Replacement *r, const MeshBlock *old, MeshBlock *of_kept, MeshBlock *of_simplices) {
  EACH_CELL (cell, old) {
    const int count = r->counts[cell];
    MeshBlock *block = count ? of_simplices : of_kept;
    r->ranges[cell] = (CellRange){.first = block->first_cell + block->cell_count, .count = count ? count : 1};
    for (int k = 0; k < r->ranges[cell].count; k++)
      r->mesh->cell_keys[r->ranges[cell].first + k] = mesh_cell_key(r->old, old, cell);
    add_cell(r->mesh, block, count ? r->simplices++->nodes : mesh_cell_nodes(old, cell), r->old->cell_ids[cell]);
    for (int k = 1; k < count; k++) add_cell(r->mesh, block, r->simplices++->nodes, (int64_t)++r->last_cell_id);
  }
}

static void replace_block(Replacement *r, const MeshBlock *old) {
  Mesh *mesh = r->mesh;
  const CellType simplex = mesh->dimension == 2 ? CELL_TRI3 : CELL_TET4;
  int kept = 0, added = 0;
  EACH_CELL (cell, old) {
    kept += r->counts[cell] == 0;
    added += r->counts[cell];
  }
  const bool mixed = kept > 0 && added > 0 && old->type != simplex;
  const int first = add_block(mesh, (MeshBlock){.id = old->id, .name = old->name, .type = kept ? old->type : simplex},
                              mixed ? kept : kept + added);
  if (mixed) {
    char *name = *old->name ? memory_format("%s_%s", old->name, cell_shapes[simplex].name) : memory_copy_text("");
    add_block(mesh, (MeshBlock){.id = ++r->last_group_id, .name = name, .type = simplex}, added);
    mesh_keep_block_as_set(mesh, old, &r->last_group_id);
  }
  fill_blocks(r, old, &mesh->blocks[first], &mesh->blocks[first + mixed]);
}

static void drop_split_curves(Mesh *mesh, const Lines *lines) {
  int kept = 0;
  for (int e = 0; e < mesh->curved_edge_count; e++)
    if (lines_between(lines, mesh->curved_edges[e].ends[0], mesh->curved_edges[e].ends[1], NULL) == 0)
      mesh->curved_edges[kept++] = mesh->curved_edges[e];
  mesh->curved_edge_count = kept;
}

void mesh_replace_split_cells(Mesh *mesh, Split *split, const int *counts) {
  split_extend_node_sets(split, mesh);
  add_centres(mesh, split);
  const Mesh old = *mesh;
  Replacement r = {.mesh = mesh,
                   .old = &old,
                   .counts = counts,
                   .simplices = split->simplices,
                   .ranges = NEW(CellRange, old.cell_count),
                   .last_group_id = mesh_largest_id(mesh),
                   .last_cell_id = largest_of(old.cell_ids, old.cell_count)};
  mesh->block_count = mesh->cell_count = 0;
  mesh->blocks = NEW(MeshBlock, 2 * (size_t)old.block_count);
  mesh->cell_ids = NEW(int64_t, old.cell_count + split->simplex_count);
  mesh->cell_keys = NEW(uint64_t, old.cell_count + split->simplex_count);
  EACH_BLOCK (block, &old) replace_block(&r, block);
  split->mesh = &old;
  split_renumber_side_sets(split, counts, r.ranges, mesh);
  split->mesh = mesh;
  mesh_renumber_cell_sets(mesh, r.ranges);
  drop_split_curves(mesh, split->lines);
  EACH_BLOCK (block, &old) free(block->nodes);
  free(old.blocks);
  free(old.cell_ids);
  free(old.cell_keys);
  free(r.ranges);
}
