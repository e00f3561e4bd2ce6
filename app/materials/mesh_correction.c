#include "app/materials/mesh_correction.h"

#include "app/support/vector3.h"

// On coarser cells a crack is one layer, whose cost no longer falls with the length.
static const double LEAST_CORRECTION = 0.5;

// The thickness of the broken layer over the shortest edge, where a crack cannot run along a line of a grid. Measured
// by the J integral of a steadily growing crack on Gmsh's meshes.
static const double ROUGHNESS[CELL_TYPE_COUNT] = {
    [CELL_TRI3] = 1.2, [CELL_QUAD4] = 1.35, [CELL_TET4] = 1.35, [CELL_HEX8] = 1.35, [CELL_WEDGE6] = 1.2};

double materials_cell_size(const Subdomain *s, int cell) {
  const int *nodes = subdomain_cell(s, cell), count = subdomain_shape(s, cell)->node_count;
  double least = INFINITY;
  for (int a = 1; a < count; a++)
    for (int b = 0; b < a; b++) {
      double edge[3];
      vector3_subtract(s->coordinates + 3 * nodes[a], s->coordinates + 3 * nodes[b], edge);
      const double square = vector3_dot(edge, edge);
      if (square < least && square > 0) least = square;
    }
  return sqrt(least);
}

// Whether its nodes are corners of a box along the axes.
static bool is_on_grid(const Subdomain *s, int cell, double size) {
  const int *nodes = subdomain_cell(s, cell);
  for (int axis = 0; axis < s->dimension; axis++) {
    double other = 0;
    for (int a = 1; a < s->stride; a++) {
      const double offset = s->coordinates[3 * nodes[a] + axis] - s->coordinates[3 * nodes[0] + axis];
      if (fabs(offset) < 1e-3 * size) continue;
      if (other != 0 && fabs(offset - other) > 1e-3 * size) return false;
      other = offset;
    }
  }
  return true;
}

// The cost of the broken layer, over the nominal toughness. The correction does not change it.
static double layer_cost(const Materials *m, int cell, double size) {
  const double roughness = is_on_grid(m->subdomain, cell, size) ? 1 : ROUGHNESS[m->subdomain->cell_types[cell]];
  return roughness * size / (damage_models[m->model[cell]]->normalization * m->length[cell]);
}

double materials_excess(const Materials *m, int cell, double size) {
  return m->correction[cell] + layer_cost(m, cell, size) - 1;
}

void mesh_correction_apply(const Domain *domain, Materials *m) {
  const bool adaptive = domain->cells_per_length > 0;
  bool wanted = false;
  for (int cell = 0; cell < domain->subdomain->cell_count; cell++) {
    if (!m->damage[cell]) continue;
    if (cell == 0 || m->damage[cell] != m->damage[cell - 1]) {
      const int choice = input_choice(m->damage[cell], "mesh_correction");
      wanted = choice == CORRECTION_ON || (choice == CORRECTION_AUTO && adaptive);
    }
    m->correction[cell] = 1;
    if (!wanted) continue;
    const double finest = adaptive ? domain_finest_size(domain, m->length[cell]) : INFINITY;
    const double size = fmin(materials_cell_size(domain->subdomain, cell), finest);
    m->correction[cell] = fmax(1 - layer_cost(m, cell, size), LEAST_CORRECTION);
  }
}
