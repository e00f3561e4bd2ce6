// Cells are rightly left unbreakable round loads and supports. Elsewhere that may hide the place where the part breaks.
#include "app/review/checks.h"
#include "app/support/memory.h"
#include "app/support/vector3.h"

// Of the greatest tension in breakable cells, of the part's size, and of the greatest force on a node.
static const double MUCH_MORE = 1.3, NEAR = 0.1, SOME_FORCE = 0.01;

static double force_at(const Facts *f, int node) {
  const float *force = f->nodes[node].force;
  return vector3_length((double[]){force[0], force[1], force[2]});
}

// No principal stress is greater.
static double stress_size(const CellFacts *cell) {
  double sum = 0;
  for (int i = 0; i < COMPONENTS_3D; i++) sum += (i < XY ? 1.0 : 2.0) * cell->stress[i] * cell->stress[i];
  return sqrt(sum);
}

static int list_loaded_nodes(const Facts *f, int *nodes) {
  double greatest = 0;
  int count = 0;
  for (int node = 0; node < f->mesh->node_count; node++) greatest = fmax(greatest, force_at(f, node));
  for (int node = 0; node < f->mesh->node_count; node++)
    if (force_at(f, node) > SOME_FORCE * greatest) nodes[count++] = node;
  return count;
}

static bool is_near(const Facts *f, int cell, const int *nodes, int count, double distance) {
  double centre[3];
  mesh_cell_centre(f->mesh, mesh_cell_block(f->mesh, cell), cell, centre);
  for (int k = 0; k < count; k++)
    if (vector3_distance(centre, mesh_node_point(f->mesh, nodes[k])) < distance) return true;
  return false;
}

void check_unbreakable_hot_spot(const Facts *f) {
  if (f->hot_spot_count == 0 || input_type(facts_kernel(f, f->hot_spots[0])) == &interface_input_type) return;
  const CellFacts *hottest = &f->cells[f->hot_spots[0]];
  double lower[3], upper[3], most = MUCH_MORE * stress_size(hottest);
  const double distance = NEAR * mesh_extent(f->mesh, lower, upper);
  int *nodes = NEW(int, f->mesh->node_count), worst = -1;
  const int count = list_loaded_nodes(f, nodes);
  for (int cell = 0; cell < f->mesh->cell_count; cell++) {
    const CellFacts *c = &f->cells[cell];
    if (c->kernel > 0 || c->modulus != hottest->modulus || stress_size(c) <= most) continue;
    const double tension = facts_principal_stresses(c).greatest;
    if (tension <= most || is_near(f, cell, nodes, count, distance)) continue;
    most = tension;
    worst = cell;
  }
  free(nodes);
  if (worst >= 0)
    diagnostics_warning(f->diagnostics, WARNING_UNBREAKABLE_HOT_SPOT,
                        input_location(facts_kernel(f, f->hot_spots[0]), "block"),
                        "the same material is under %.1f times as much tension at %s, where it cannot break, as "
                        "anywhere that it can; widen the block of <Damage>",
                        most / stress_size(hottest), facts_cell_text(f, worst).text);
}
