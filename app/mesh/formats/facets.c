#include "app/mesh/formats/facets.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/geometry.h"
#include "app/mesh/repair/repair.h"
#include "app/mesh/sets/sets.h"
#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"

int element_dimension(int kind) {
  return kind < CELL_TYPE_COUNT ? cell_shapes[kind].dimension : kind - ELEMENT_POINT;
}

int element_corner_count(int kind) {
  return kind < CELL_TYPE_COUNT ? cell_shapes[kind].node_count : element_dimension(kind) + 1;
}

FacetGroup *facet_groups_add(FacetGroups *groups, int64_t id, const char *name, int dimension) {
  GROW(FacetGroup, groups->groups, groups->count);
  FacetGroup *group = &groups->groups[groups->count++];
  *group = (FacetGroup){.id = id, .name = memory_copy_text(name), .dimension = dimension};
  return group;
}

void facet_group_append(FacetGroup *group, const int *nodes, int count) {
  GROW(Facet, group->facets, group->count);
  Facet *facet = &group->facets[group->count++];
  facet->count = count;
  memcpy(facet->nodes, nodes, (size_t)count * sizeof *nodes);
}

void facet_groups_clear(FacetGroups *groups) {
  for (int g = 0; g < groups->count; g++) {
    free(groups->groups[g].name);
    free(groups->groups[g].facets);
  }
  free(groups->groups);
  *groups = (FacetGroups){0};
}

typedef struct {
  Mesh *mesh;
  SideTable sides;
  unsigned char *used;  // by cells
  unsigned char *seen;  // per node, clear between groups
  unsigned char *masks; // per cell, clear between groups
  int64_t last_id;
  Location file;
  Diagnostics *diagnostics;
} Conversion;

static void add_node_set(const Conversion *conversion, const FacetGroup *group, int64_t id, const char *name) {
  MeshSet *set = mesh_sets_add(&conversion->mesh->node_sets, id, name);
  set->form = group->dimension == 0                                ? SET_OF_POINTS
              : group->dimension + 1 < conversion->mesh->dimension ? SET_OF_LINES
                                                                   : SET_OF_SIDES;
  int loose = 0;
  for (int f = 0; f < group->count; f++)
    for (int i = 0; i < group->facets[f].count; i++) {
      const int node = group->facets[f].nodes[i];
      if (conversion->seen[node]) continue;
      conversion->seen[node] = 1;
      loose += !conversion->used[node];
      mesh_set_append(set, node);
    }
  for (int i = 0; i < set->count; i++) conversion->seen[set->members[i]] = 0;
  if (!loose) return;
  char *label = *name ? memory_copy_text(name) : memory_format("%" PRId64, id);
  diagnostics_warning(conversion->diagnostics, WARNING_LOOSE_NODES, conversion->file,
                      "boundary '%s' has nodes that belong to no cell (%d of %d), and no condition acts on those; if "
                      "one should, embed the boundary in the body when meshing",
                      label, loose, set->count);
  free(label);
}

static void add_side_set(const Conversion *conversion, const FacetGroup *group, int64_t id, const char *name) {
  MeshSet *set = NULL;
  for (int f = 0; f < group->count; f++) {
    const SideEntry *entry = side_table_find(&conversion->sides, group->facets[f].nodes, group->facets[f].count);
    if (!entry || conversion->masks[entry->cell] >> entry->side & 1) continue;
    conversion->masks[entry->cell] |= 1U << entry->side;
    if (!set) set = mesh_sets_add(&conversion->mesh->side_sets, id, name);
    mesh_set_append_side(set, entry->cell, entry->side);
  }
  for (int i = 0; set && i < set->count; i++) conversion->masks[set->members[i]] = 0;
}

static void convert_group(Conversion *conversion, const FacetGroup *group) {
  static const char *const nouns[] = {"point", "curve", "surface"};
  const Mesh *mesh = conversion->mesh;
  const bool clash = mesh_sets_have_id(&mesh->node_sets, group->id) || mesh_sets_have_id(&mesh->side_sets, group->id);
  const int64_t id = clash ? ++conversion->last_id : group->id;
  char *name = clash && !*group->name ? memory_format("%s_%" PRId64, nouns[group->dimension], group->id)
                                      : memory_copy_text(group->name);
  if (clash && !*group->name)
    diagnostics_note(conversion->diagnostics, conversion->file,
                     "the id %" PRId64 " stands for another boundary too, so the %s group with that id is called '%s'",
                     group->id, nouns[group->dimension], name);
  if (!group->sides_only) add_node_set(conversion, group, id, name);
  if (group->dimension == mesh->dimension - 1) add_side_set(conversion, group, id, name);
  free(name);
}

static SideTable table_near(const Mesh *mesh, const FacetGroups *groups) {
  unsigned char *within = NEW(unsigned char, mesh->node_count);
  for (const FacetGroup *group = groups->groups; group < groups->groups + groups->count; group++)
    for (int f = 0; f < group->count; f++)
      for (int i = 0; i < group->facets[f].count; i++) within[group->facets[f].nodes[i]] = 1;
  const SideTable table = side_table_create(mesh, within);
  free(within);
  return table;
}

static void add_groups(Mesh *mesh, const FacetGroups *groups, Location file, Diagnostics *diagnostics) {
  if (groups->count == 0) return;
  Conversion conversion = {.mesh = mesh,
                           .sides = table_near(mesh, groups),
                           .used = mesh_used_nodes(mesh),
                           .seen = NEW(unsigned char, mesh->node_count),
                           .masks = NEW(unsigned char, mesh->cell_count),
                           .last_id = mesh_largest_id(mesh),
                           .file = file,
                           .diagnostics = diagnostics};
  for (int g = 0; g < groups->count; g++)
    if (groups->groups[g].id > conversion.last_id) conversion.last_id = groups->groups[g].id;
  for (int dimension = mesh->dimension - 1; dimension >= 0; dimension--)
    for (int g = 0; g < groups->count; g++)
      if (groups->groups[g].dimension == dimension) convert_group(&conversion, &groups->groups[g]);
  side_table_destroy(&conversion.sides);
  free(conversion.used);
  free(conversion.seen);
  free(conversion.masks);
}

Mesh *mesh_finish(Mesh *mesh, FacetGroups *groups, bool higher_order, Location file, Diagnostics *diagnostics) {
  mesh_remove_stacked_cells(mesh, file, diagnostics);
  bool sound = mesh_settle_geometry(mesh, file, diagnostics);
  if (sound && higher_order)
    diagnostics_note(diagnostics, file, "the cells are of second or higher order; only their corner nodes are used");
  if (sound) add_groups(mesh, groups, file, diagnostics);
  sound = sound && mesh_tie_hanging_nodes(mesh, file, diagnostics);
  if (!sound) mesh_destroy(mesh);
  facet_groups_clear(groups);
  return sound ? mesh : NULL;
}
