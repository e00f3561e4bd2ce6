// Physical groups may overlap and mix cell types. Blocks may do neither, so such groups become cell sets as well.
#include <stdlib.h>
#include <string.h>

#include "app/mesh/formats/gmsh/gmsh_contents.h"
#include "app/mesh/repair/repair.h"
#include "app/mesh/repair/repeats.h"
#include "app/mesh/sets/sets.h"
#include "app/mesh/traversal.h"

typedef struct {
  int64_t tag;
  const char *name;
  const GmshRun *runs, *end;
  int size;
  int block_sizes[CELL_TYPE_COUNT]; // of the cells that it owns
  int blocks[CELL_TYPE_COUNT];
} Group;

// The arrays are per element of each cell type, and are NULL for types of a lower dimension.
typedef struct {
  GmshContents *contents;
  Mesh *mesh;
  int group_count; // the last one stands for the cells of no group
  Group *groups;
  int *original[CELL_TYPE_COUNT]; // the first element with the same nodes
  int *owner[CELL_TYPE_COUNT];    // the smallest group that holds it
  int *cell[CELL_TYPE_COUNT];
  int64_t last_id;
  int stacked_count;
  int64_t stacked_ids[2]; // of one that is left out, and of its original
} Builder;

static int compare_runs(const void *first, const void *second) {
  const GmshRun *a = first, *b = second;
  if (element_dimension(a->kind) != element_dimension(b->kind))
    return three_way(element_dimension(a->kind), element_dimension(b->kind));
  if (a->tag != b->tag) return three_way(a->tag, b->tag);
  return a->kind != b->kind ? three_way(a->kind, b->kind) : three_way(a->first, b->first);
}

static int compare_names(const void *first, const void *second) {
  const GmshName *a = first, *b = second;
  return a->dimension != b->dimension ? three_way(a->dimension, b->dimension) : three_way(a->tag, b->tag);
}

// The group whose runs start at number `first` of the sorted runs.
static Group group_at(const GmshContents *contents, int first) {
  const GmshRun *run = contents->runs + first;
  const GmshName key = {.dimension = element_dimension(run->kind), .tag = run->tag};
  const GmshName *name =
      contents->names ? bsearch(&key, contents->names, (size_t)contents->name_count, sizeof key, compare_names) : NULL;
  Group group = {.tag = run->tag, .name = name ? name->name : "", .runs = run};
  for (; run < contents->runs + contents->run_count && run->tag == key.tag &&
         element_dimension(run->kind) == key.dimension;
       run++)
    group.size += run->count;
  group.end = run;
  return group;
}

static void add_facets(const GmshContents *contents, const Group *group, FacetGroups *facets) {
  FacetGroup *target = facet_groups_add(facets, group->tag, group->name, element_dimension(group->runs->kind));
  for (const GmshRun *run = group->runs; run < group->end; run++) {
    const int corners = element_corner_count(run->kind);
    for (int e = run->first; e < run->first + run->count; e++)
      facet_group_append(target, contents->elements[run->kind].nodes + (size_t)e * corners, corners);
  }
}

static void collect_groups(Builder *builder, FacetGroups *facets) {
  GmshContents *contents = builder->contents;
  if (contents->runs) qsort(contents->runs, (size_t)contents->run_count, sizeof(GmshRun), compare_runs);
  if (contents->names) qsort(contents->names, (size_t)contents->name_count, sizeof(GmshName), compare_names);
  for (int first = 0; contents->runs && first < contents->run_count;) {
    const Group group = group_at(contents, first);
    first = (int)(group.end - contents->runs);
    if (element_dimension(group.runs->kind) < builder->mesh->dimension) {
      add_facets(contents, &group, facets);
      continue;
    }
    GROW(Group, builder->groups, builder->group_count);
    builder->groups[builder->group_count++] = group;
    builder->last_id = group.tag;
  }
  GROW(Group, builder->groups, builder->group_count);
  builder->groups[builder->group_count++] = (Group){.name = "", .size = INT32_MAX};
}

// Format 2.2 writes an element once for each of its groups, under a new number each time. A copy in the same group or
// in another entity is a stacked cell.
static void find_repeats(Builder *builder, int type) {
  const GmshElements *elements = &builder->contents->elements[type];
  const MeshBlock all = {.type = (CellType)type, .cell_count = elements->count, .nodes = elements->nodes};
  int *original = builder->original[type];
  blocks_find_repeats(&all, 1, original);
  for (int e = 0; e < elements->count; e++) {
    const GmshOrigin mine = elements->origins[e], first = elements->origins[original[e]];
    if (original[e] == e || (mine.entity == first.entity && mine.group != first.group)) continue;
    if (builder->stacked_count++ > 0) continue;
    builder->stacked_ids[0] = elements->ids[e];
    builder->stacked_ids[1] = elements->ids[original[e]];
  }
}

static void prepare_type(Builder *builder, int type) {
  const GmshElements *elements = &builder->contents->elements[type];
  builder->original[type] = NEW(int, elements->count);
  builder->owner[type] = NEW(int, elements->count);
  builder->cell[type] = NEW(int, elements->count);
  for (int e = 0; e < elements->count; e++) {
    builder->original[type][e] = e;
    builder->owner[type][e] = builder->group_count - 1;
  }
  if (builder->contents->version == 2) find_repeats(builder, type);
}

// The smallest group wins, so that an inclusion stays a block beside a group of everything.
static void choose_owners(Builder *builder) {
  for (int g = 0; g < builder->group_count - 1; g++)
    for (const GmshRun *run = builder->groups[g].runs; run < builder->groups[g].end; run++)
      for (int e = run->first; e < run->first + run->count; e++) {
        int *owner = &builder->owner[run->kind][builder->original[run->kind][e]];
        if (builder->groups[g].size < builder->groups[*owner].size) *owner = g;
      }
  for (int type = 0; type < CELL_TYPE_COUNT; type++)
    for (int e = 0; builder->owner[type] && e < builder->contents->elements[type].count; e++)
      if (builder->original[type][e] == e) builder->groups[builder->owner[type][e]].block_sizes[type]++;
}

static bool is_one_block(const Group *group) {
  for (int type = 0; type < CELL_TYPE_COUNT; type++)
    if (group->block_sizes[type] == group->size) return true;
  return false;
}

// The blocks start empty. The first keeps the group's id; a part of a group is named after its cell type too.
static void add_blocks(Builder *builder, Group *group) {
  Mesh *mesh = builder->mesh;
  int64_t id = group->tag;
  for (int type = 0; type < CELL_TYPE_COUNT; type++) {
    if (group->block_sizes[type] == 0) continue;
    GROW(MeshBlock, mesh->blocks, mesh->block_count);
    group->blocks[type] = mesh->block_count;
    mesh->blocks[mesh->block_count++] = (MeshBlock){
        .id = id ? id : ++builder->last_id,
        .name = is_one_block(group) || !*group->name ? memory_copy_text(group->name)
                                                     : memory_format("%s_%s", group->name, cell_shapes[type].name),
        .type = (CellType)type,
        .first_cell = mesh->cell_count,
        .nodes = NEW(int, (size_t)group->block_sizes[type] * cell_shapes[type].node_count)};
    mesh->cell_count += group->block_sizes[type];
    id = 0;
  }
}

static void fill_blocks(Builder *builder, int type) {
  const GmshElements *elements = &builder->contents->elements[type];
  const size_t corners = (size_t)cell_shapes[type].node_count;
  for (int e = 0; e < elements->count; e++) {
    if (builder->original[type][e] != e) continue;
    MeshBlock *block = &builder->mesh->blocks[builder->groups[builder->owner[type][e]].blocks[type]];
    const int cell = block->first_cell + block->cell_count++;
    memcpy(mesh_cell_nodes(block, cell), elements->nodes + e * corners, corners * sizeof(int));
    builder->mesh->cell_ids[cell] = elements->ids[e];
    builder->cell[type][e] = cell;
  }
}

static void add_cell_sets(const Builder *builder) {
  unsigned char *seen = NEW(unsigned char, builder->mesh->cell_count);
  for (const Group *group = builder->groups; group < builder->groups + builder->group_count - 1; group++) {
    if (is_one_block(group)) continue;
    MeshSet *set = mesh_sets_add(&builder->mesh->cell_sets, group->tag, group->name);
    for (const GmshRun *run = group->runs; run < group->end; run++)
      for (int e = run->first; e < run->first + run->count; e++) {
        const int cell = builder->cell[run->kind][builder->original[run->kind][e]];
        if (!seen[cell]) mesh_set_append(set, cell);
        seen[cell] = 1;
      }
    for (int i = 0; i < set->count; i++) seen[set->members[i]] = 0;
  }
  free(seen);
}

static void build_cells(GmshContents *contents, Mesh *mesh, FacetGroups *facets, Location file,
                        Diagnostics *diagnostics) {
  Builder builder = {.contents = contents, .mesh = mesh};
  collect_groups(&builder, facets);
  for (int type = 0; type < CELL_TYPE_COUNT; type++)
    if (cell_shapes[type].dimension == mesh->dimension) prepare_type(&builder, type);
  choose_owners(&builder);
  for (int g = 0; g < builder.group_count; g++) add_blocks(&builder, &builder.groups[g]);
  mesh->cell_ids = NEW(int64_t, mesh->cell_count);
  for (int type = 0; type < CELL_TYPE_COUNT; type++)
    if (builder.owner[type]) fill_blocks(&builder, type);
  add_cell_sets(&builder);
  if (builder.stacked_count)
    mesh_note_stacked_cells(builder.stacked_count, builder.stacked_ids[0], builder.stacked_ids[1], file, diagnostics);
  for (int type = 0; type < CELL_TYPE_COUNT; type++) {
    free(builder.original[type]);
    free(builder.owner[type]);
    free(builder.cell[type]);
  }
  free(builder.groups);
}

Mesh *gmsh_build_mesh(GmshContents *contents, Location file, Diagnostics *diagnostics) {
  int dimension = 0;
  bool higher_order = false;
  for (int type = 0; type < CELL_TYPE_COUNT; type++) {
    if (contents->elements[type].count) dimension = cell_shapes[type].dimension;
    higher_order |= contents->elements[type].higher_order;
  }
  if (dimension == 0) {
    diagnostics_error(diagnostics, file,
                      "the mesh has only points and lines; once there are physical groups Gmsh saves nothing else, so "
                      "add a Physical Surface or Physical Volume, and mesh with gmsh -2 or gmsh -3");
    return NULL;
  }
  if (contents->name_count > 0 && contents->run_count == 0)
    diagnostics_warning(diagnostics, WARNING_EMPTY_GROUPS, file,
                        "the file names physical groups such as '%.80s', but no element is in any: in format 2.2, Save "
                        "All (-save_all, Mesh.SaveAll) empties them; export the mesh without it, or in format 4.1",
                        contents->names[0].name);
  Mesh *mesh = NEW(Mesh, 1);
  *mesh = (Mesh){.dimension = dimension,
                 .node_count = contents->node_count,
                 .coordinates = contents->coordinates,
                 .node_ids = contents->node_ids};
  contents->coordinates = NULL;
  contents->node_ids = NULL;
  curved_edges_move(&contents->curved[dimension - 2], mesh);
  FacetGroups facets = {0};
  build_cells(contents, mesh, &facets, file, diagnostics);
  return mesh_finish(mesh, &facets, higher_order, file, diagnostics);
}
