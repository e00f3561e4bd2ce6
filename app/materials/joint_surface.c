#include "app/materials/joint_surface.h"

#include <stdlib.h>
#include <string.h>

#include "app/mesh/mesh_input.h"
#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"

// Gives each cell the place in `between`, from 1, of its block.
static bool find_groups(const Mesh *mesh, const InputItem *item, int *groups, Diagnostics *diagnostics) {
  const Location where = input_location(item, "between");
  int count;
  const char *const *names = input_names(item, "between", &count);
  unsigned char *flags = NEW(unsigned char, mesh->cell_count);
  bool valid = true;
  for (int k = 0; valid && k < count; k++) {
    memset(flags, 0, (size_t)mesh->cell_count);
    valid = mesh_select_block(mesh, names[k], where, flags, diagnostics);
    for (int cell = 0; valid && cell < mesh->cell_count; cell++) {
      if (!flags[cell]) continue;
      valid = groups[cell] == 0;
      if (!valid)
        diagnostics_error(diagnostics, where, "the blocks '%s' and '%s' overlap; name blocks that meet at the joint",
                          names[groups[cell] - 1], names[k]);
      groups[cell] = k + 1;
    }
  }
  free(flags);
  return valid;
}

static void flag_shared_nodes(const Mesh *mesh, const int *groups, unsigned char *flags) {
  int *last = NEW(int, mesh->node_count);
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block)
      for (int a = 0; groups[cell] && a < cell_shapes[block->type].node_count; a++) {
        const int node = mesh_cell_nodes(block, cell)[a];
        flags[node] |= last[node] && last[node] != groups[cell];
        last[node] = groups[cell];
      }
  free(last);
}

static void add_side(JointSurface *s, const SideEntry *side) {
  int nodes[MAX_SIDE_NODES];
  const int count = mesh_side_nodes(mesh_cell_block(s->mesh, side->cell), side->cell, side->side, nodes);
  for (int a = 0; a < count; a++) s->nodes[nodes[a]] = 1;
  for (int a = 1; a == 1 || a < count - 1; a++) {
    const int corners[3] = {nodes[0], nodes[a], nodes[count == 2 ? a : a + 1]};
    GROW(Triangle, s->triangles.items, s->triangles.count);
    Triangle *triangle = &s->triangles.items[s->triangles.count++];
    for (int k = 0; k < 3; k++) memcpy(triangle->corners[k], mesh_node_point(s->mesh, corners[k]), 3 * sizeof(double));
  }
}

// The sides in `within` that two cells share. If there are groups, the cells must be in two of them.
static void add_inner_sides(JointSurface *s, const unsigned char *within, const int *groups) {
  SideTable table = side_table_create(s->mesh, within);
  for (int node = 0; node < s->mesh->node_count; node++)
    for (size_t k = table.starts[node] + 1; k < table.starts[node + 1]; k++) {
      const SideEntry *a = &table.entries[k - 1], *b = &table.entries[k];
      if (memcmp(a->others, b->others, sizeof a->others) != 0) continue;
      if (!groups || (groups[a->cell] && groups[b->cell] && groups[a->cell] != groups[b->cell])) add_side(s, a);
    }
  side_table_destroy(&table);
}

static void add_between(JointSurface *s, const InputItem *item, unsigned char *within, Diagnostics *diagnostics) {
  int *groups = NEW(int, s->mesh->cell_count);
  if (find_groups(s->mesh, item, groups, diagnostics)) {
    flag_shared_nodes(s->mesh, groups, within);
    add_inner_sides(s, within, groups);
    if (s->triangles.count == 0)
      diagnostics_error(diagnostics, input_location(item, "between"),
                        "these blocks share no side; name blocks that touch, and mesh them with common nodes");
  }
  free(groups);
}

static void add_boundary(JointSurface *s, const InputItem *item, unsigned char *within, Diagnostics *diagnostics) {
  if (!mesh_select_nodes(s->mesh, item, "boundary", within, diagnostics)) return;
  add_inner_sides(s, within, NULL);
  // A corner of the outside can have an inner side between two of its nodes, so the outer sides are counted too.
  unsigned char *masks = NEW(unsigned char, s->mesh->cell_count);
  int outer = 0;
  mesh_mark_outer_sides(s->mesh, within, masks);
  for (int cell = 0; cell < s->mesh->cell_count; cell++) outer += masks[cell] != 0;
  free(masks);
  if (s->triangles.count <= outer)
    diagnostics_error(diagnostics, input_location(item, "boundary"),
                      "this boundary does not run between cells; name a curve or surface that is embedded in the "
                      "mesh, or use between=\"...\" with the blocks on its two sides");
}

JointSurface joint_surface_create(const Mesh *mesh, const InputItem *item, Diagnostics *diagnostics) {
  JointSurface s = {.mesh = mesh, .nodes = NEW(unsigned char, mesh->node_count)};
  unsigned char *within = NEW(unsigned char, mesh->node_count);
  if (input_given(item, "between") == input_given(item, "boundary"))
    diagnostics_error(diagnostics, input_location(item, NULL),
                      "<Interface> needs either between or boundary to say where it is; give exactly one");
  else
    (input_given(item, "between") ? add_between : add_boundary)(&s, item, within, diagnostics);
  free(within);
  triangles_index(&s.triangles);
  return s;
}

void joint_surface_destroy(JointSurface *s) {
  free(s->nodes);
  triangles_destroy(&s->triangles);
}

unsigned char *joint_surface_cells(const JointSurface *s, double distance) {
  const Mesh *mesh = s->mesh;
  unsigned char *near = NEW(unsigned char, mesh->node_count), *flags = NEW(unsigned char, mesh->cell_count);
  for (int node = 0; node < mesh->node_count; node++)
    near[node] = s->nodes[node] || triangles_are_near(&s->triangles, mesh_node_point(mesh, node), distance);
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block)
      for (int a = 0; a < cell_shapes[block->type].node_count; a++)
        flags[cell] |= near[mesh_cell_nodes(block, cell)[a]];
  free(near);
  return flags;
}
