#include "app/materials/mesh_correction.h"

#include "app/support/vector3.h"

// On coarser cells a crack is one layer, whose cost no longer falls with the length.
static const double LEAST_CORRECTION = 0.5;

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

// The cost of the broken layer, over the nominal toughness. The correction does not change it.
static double layer_cost(const Materials *m, int cell, double size) {
  return size / (damage_models[m->model[cell]]->normalization * m->length[cell]);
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
    const double finest = adaptive ? m->length[cell] / domain->cells_per_length : INFINITY;
    const double size = fmin(materials_cell_size(domain->subdomain, cell), finest);
    m->correction[cell] = fmax(1 - layer_cost(m, cell, size), LEAST_CORRECTION);
  }
}
