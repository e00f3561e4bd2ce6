// The stress under a force on a point, or on a line in 3D, grows without bound as the mesh is refined.
#include "app/mesh/mesh_input.h"
#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"
#include "app/review/checks.h"

// A point that only stops a rigid motion carries less than this share of all forces, or of its own cell's.
static const double SHARE_OF_ALL = 0.02, SHARE_OF_CELL = 0.2, LEAST_USAGE = 1e-6;

static double size_of(const float *values, int count) {
  double sum = 0;
  for (int i = 0; i < count; i++) sum += (double)values[i] * values[i];
  return sqrt(sum);
}

// Leaves the flags of the nodes that are on no side of which the set has every node.
static void keep_lone_nodes(const Mesh *mesh, unsigned char *flags) {
  SideTable table = side_table_create(mesh, flags);
  for (int node = 0; node < mesh->node_count; node++)
    for (size_t i = table.starts[node]; i < table.starts[node + 1]; i++) {
      flags[node] = 0;
      for (int k = 0; k < MAX_SIDE_NODES - 1 && table.entries[i].others[k] >= 0; k++)
        flags[table.entries[i].others[k]] = 0;
    }
  side_table_destroy(&table);
}

static double force_on(const Facts *f, const Condition *c, int node) {
  float own[3] = {0};
  for (int axis = 0; axis < 3; axis++)
    if (c->prescribed[axis] || c->type->add_forces) own[axis] = f->nodes[node].force[axis];
  return size_of(own, 3);
}

// The breakable cell that the force stresses most, or -1.
static int find_crushed_cell(const Facts *f, const Condition *c, const unsigned char *lone) {
  int worst = -1;
  EACH_BLOCK (block, f->mesh)
    EACH_CELL (cell, block)
      for (int n = 0; f->cells[cell].usage > (worst < 0 ? LEAST_USAGE : f->cells[worst].usage) &&
                      n < cell_shapes[block->type].node_count;
           n++) {
        const int node = mesh_cell_nodes(block, cell)[n];
        if (!lone[node]) continue;
        const double section = pow(f->cells[cell].size, f->mesh->dimension - 1) *
                               (f->domain->formulation == AXISYMMETRIC ? 2 * M_PI * mesh_node_point(f->mesh, node)[0]
                                                                       : f->domain->thickness);
        if (force_on(f, c, node) > SHARE_OF_CELL * section * size_of(f->cells[cell].stress, COMPONENTS_3D))
          worst = cell;
      }
  return worst;
}

// Most sets are faces, which their first side shows cheaply.
static bool covers_only_faces(const Facts *f, const unsigned char *flags) {
  for (int node = 0; node < f->mesh->node_count; node++) {
    bool covered = !flags[node];
    for (int i = f->skin.first_at_node[node]; !covered && i < f->skin.first_at_node[node + 1]; i++) {
      const Face *face = &f->skin.faces[f->skin.at_node[i]];
      covered = true;
      for (int k = 0; k < face->node_count; k++) covered &= flags[face->nodes[k]];
    }
    if (!covered) return false;
  }
  return true;
}

static void check_condition(const Facts *f, const Condition *c, double all_forces) {
  unsigned char *lone = NEW(unsigned char, f->mesh->node_count);
  double carried = 0;
  mesh_select_nodes(f->mesh, c->item, "boundary", lone, f->diagnostics);
  if (!covers_only_faces(f, lone)) {
    for (int node = 0; node < f->mesh->node_count; node++) carried += lone[node] ? force_on(f, c, node) : 0;
    if (carried > SHARE_OF_ALL * all_forces) keep_lone_nodes(f->mesh, lone);
  }
  const int cell = carried > SHARE_OF_ALL * all_forces ? find_crushed_cell(f, c, lone) : -1;
  if (cell >= 0)
    diagnostics_warning(f->diagnostics, WARNING_POINT_LOAD, input_location(c->item, "boundary"),
                        "this acts on %s of breakable material near %s, which it will crush at a load that depends on "
                        "the mesh; use a <Contact> or "
                        "a wider boundary, or leave the cells round it out of the block of <Damage>",
                        f->mesh->dimension == 2 ? "a single node" : "a point or a line", facts_cell_text(f, cell).text);
  free(lone);
}

void check_point_load(const Facts *f) {
  double all_forces = 0;
  for (int node = 0; node < f->mesh->node_count; node++) all_forces += size_of(f->nodes[node].force, 3);
  EACH_CONDITION (c, &f->model->assembly.conditions) {
    const bool mechanical =
        c->prescribed[DISP_X] || c->prescribed[DISP_Y] || c->prescribed[DISP_Z] || c->type->add_forces;
    if (f->solved && mechanical && c->type->place != ON_CELLS && c->type->place != ON_SIDES)
      check_condition(f, c, all_forces);
  }
}
