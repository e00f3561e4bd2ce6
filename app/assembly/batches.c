#include "app/assembly/batches.h"

#include "app/domain/quadrature.h"
#include "app/materials/joints.h"
#include "app/support/memory.h"
#include "app/support/vector3.h"
#include "kernels/registry.h"

typedef struct {
  const Domain *domain;
  const Pattern *pattern;
  const Materials *materials;
  double *stiffness_scale, *damage_scale;
} Builder;

// Cells with the same key can share a batch.
static int batch_key(const Builder *b, int cell) {
  const Materials *m = b->materials;
  return b->domain->subdomain->cell_types[cell] |
         (m->damage[cell] ? m->split[cell] << 8 | (m->model[cell] + 1) << 16 : 0);
}

// Keeps the cells' order within a key, so that a batch is compact in space. Returns the count; `batches` may be NULL.
static int group_cells(const Builder *b, Batch *batches) {
  const int cell_count = b->domain->subdomain->cell_count;
  int count = 0;
  for (int key = 0, next; key < INT_MAX; key = next) {
    int lane = 0;
    next = INT_MAX;
    for (int cell = 0; cell < cell_count; cell++) {
      const int own = batch_key(b, cell);
      if (own > key && own < next) next = own;
      if (own != key) continue;
      count += lane == 0;
      if (batches && lane == 0) batches[count - 1] = (Batch){.type = (CellType)b->domain->subdomain->cell_types[cell]};
      if (batches) batches[count - 1].cells[batches[count - 1].count++] = cell;
      lane = (lane + 1) % LANES;
    }
  }
  return count;
}

static int strain_points(const Builder *b, CellType type) {
  return STRAIN_POINTS(cell_shapes[type].dimension, cell_shapes[type].node_count,
                       b->domain->formulation == AXISYMMETRIC);
}

static void set_material(const Builder *b, Batch *batch, int lane, BatchMaterial *material) {
  const Materials *m = b->materials;
  const int cell = batch->cells[lane];
  material->owned[lane] = lane < batch->count && subdomain_owns_cell(b->domain->subdomain, cell);
  batch->split = m->damage[cell] ? energy_splits[m->split[cell]] : &split_none;
  elastic_lame_constants(b->domain->formulation, m->youngs_modulus[cell], m->poissons_ratio[cell],
                         &material->lambda[lane], &material->mu[lane]);
  if (!m->damage[cell]) return;
  batch->model = damage_models[m->model[cell]];
  material->residual_stiffness[lane] = m->residual_stiffness[cell];
  material->local_cost[lane] = m->toughness[cell] / (batch->model->normalization * m->length[cell]);
  material->gradient_cost[lane] =
      PetscSqr(m->correction[cell]) * m->toughness[cell] * m->length[cell] / batch->model->normalization;
  material->toughness[lane] = m->toughness[cell];
  material->compression[lane] = m->compression[cell];
  for (int k = 0; k < DAMAGE_MAX_CONSTANTS; k++) material->constants[k][lane] = m->constants[cell][k];
}

static void set_geometry(const Builder *b, Batch *batch, int lane, const Quadrature *q) {
  const int dimension = b->domain->subdomain->dimension, points = strain_points(b, batch->type);
  for (int p = 0; p < points; p++) {
    Lanes *geometry = batch->geometry + p * GEOMETRY_SIZE(dimension, q->node_count);
    geometry[GEOMETRY_WEIGHT][lane] = q->weight[p] * q->point_count / points;
    if (dimension == 2)
      geometry[GEOMETRY_CURVATURE(q->node_count)][lane] =
          b->domain->formulation == AXISYMMETRIC ? 1 / q->position[p][0] : 0;
    for (int a = 0; a < q->node_count; a++)
      for (int d = 0; d < dimension; d++) geometry[GEOMETRY_GRADIENTS + dimension * a + d][lane] = q->gradient[p][a][d];
  }
  for (int a = 0; a < q->node_count; a++) {
    const bool owned = q->nodes[a] < b->domain->subdomain->owned_count;
    batch->has_ghosts |= !owned;
    batch->nodes[a][lane] = q->nodes[a];
    for (int c = 0; c < q->node_count; c++)
      batch->places[q->node_count * a + c][lane] = owned ? pattern_place(b->pattern, q->nodes[a], q->nodes[c]) : 0;
  }
}

static void add_scales(const Builder *b, const Batch *batch, int lane, const Quadrature *q) {
  const BatchMaterial *material = batch->material;
  for (int p = 0; p < q->point_count; p++)
    for (int a = 0; a < q->node_count; a++) {
      const double slope = vector3_dot(q->gradient[p][a], q->gradient[p][a]), weight = q->weight[p];
      b->stiffness_scale[q->nodes[a]] += weight * b->materials->youngs_modulus[batch->cells[lane]] * slope;
      b->damage_scale[q->nodes[a]] +=
          weight * (material->local_cost[lane] * q->shapes[p].value[a] + 2 * material->gradient_cost[lane] * slope);
    }
}

static void fill(const Builder *b, Batch *batch, Batches *all) {
  BatchMaterial *material = &all->materials[all->material_count];
  *material = (BatchMaterial){0};
  batch->material = material;
  for (int lane = 0; lane < LANES; lane++) {
    Quadrature q;
    if (lane >= batch->count) batch->cells[lane] = batch->cells[lane - 1];
    quadrature_of_cell(b->domain, batch->cells[lane], &q);
    set_material(b, batch, lane, material);
    set_geometry(b, batch, lane, &q);
    if (lane < batch->count) add_scales(b, batch, lane, &q);
  }
  // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison,cert-exp42-c,cert-flp37-c): equal bits are what is asked
  if (all->material_count > 0 && memcmp(material, material - 1, sizeof *material) == 0)
    batch->material = material - 1;
  else
    all->material_count++;
}

// Of each kind of storage.
typedef struct {
  size_t geometry, nodes, places;
} Rows;

static void add_rows(const Builder *b, const Batch *batch, Rows *rows) {
  const CellShape *shape = &cell_shapes[batch->type];
  rows->geometry += (size_t)strain_points(b, batch->type) * GEOMETRY_SIZE(shape->dimension, shape->node_count);
  rows->nodes += (size_t)shape->node_count;
  rows->places += (size_t)shape->node_count * shape->node_count;
}

static void allocate(const Builder *b, Batches *all) {
  const size_t count = (size_t)all->count;
  Rows rows = {0};
  for (size_t i = 0; i < count; i++) add_rows(b, &all->batches[i], &rows);
  all->materials = memory_aligned(count, sizeof(BatchMaterial));
  all->thermal_strains = NEW(double, count *LANES);
  all->crack_pressures = NEW(double, count *LANES);
  all->geometry = memory_aligned(rows.geometry, sizeof(Lanes));
  all->nodes = memory_aligned(rows.nodes, sizeof(LaneIndices));
  all->places = memory_aligned(rows.places, sizeof(LanePlaces));
}

// A driving energy that can be negative makes the damage Hessian indefinite, as a model that is not quadratic can.
static void note_properties(const Batch *batch, Batches *all) {
  if (!batch->model) return;
  const Lanes sound = {0};
  DamageResponse response;
  batch->model->respond(sound, batch->material->constants, &response);
  for (int l = 0; l < LANES; l++) all->steepness = fmax(all->steepness, -response.degradation[1][l]);
  all->linear_elasticity &= batch->split->linear;
  all->quadratic_damage &= batch->model->quadratic && !batch->split->takes_compressive_strength;
}

void batches_create(const Domain *domain, const Pattern *pattern, const Materials *materials, Batches *batches,
                    double *stiffness_scale, double *damage_scale) {
  Builder b = {domain, pattern, materials};
  b.stiffness_scale = stiffness_scale;
  b.damage_scale = damage_scale;
  *batches = (Batches){group_cells(&b, NULL), .linear_elasticity = true, .quadratic_damage = true};
  batches->batches = NEW(Batch, batches->count);
  group_cells(&b, batches->batches);
  allocate(&b, batches);
  Rows rows = {0};
  for (size_t i = 0; i < (size_t)batches->count; i++) {
    Batch *batch = &batches->batches[i];
    batch->thermal_strain = batches->thermal_strains + i * LANES;
    batch->crack_pressure = batches->crack_pressures + i * LANES;
    batch->geometry = batches->geometry + rows.geometry;
    batch->nodes = batches->nodes + rows.nodes;
    batch->places = batches->places + rows.places;
    add_rows(&b, batch, &rows);
    fill(&b, batch, batches);
    note_properties(batch, batches);
  }
  joints_hold_edges(materials, damage_scale);
}

void batches_scale_costs(Batches *b, double factor) {
  const bool first = !b->true_costs;
  if (first) b->true_costs = memory_aligned((size_t)b->material_count, sizeof *b->true_costs);
  for (int i = 0; i < b->material_count; i++) {
    double *const costs[2] = {b->materials[i].local_cost, b->materials[i].gradient_cost};
    for (int k = 0; k < 2; k++) {
      if (first) memcpy(b->true_costs[i][k], costs[k], sizeof(Lanes));
      for (int l = 0; l < LANES; l++) costs[k][l] = factor * b->true_costs[i][k][l];
    }
  }
}

void batches_destroy(Batches *b) {
  void *const blocks[] = {b->batches,  b->materials, b->thermal_strains, b->crack_pressures,
                          b->geometry, b->nodes,     b->places,          b->true_costs};
  for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) free(blocks[i]);
}
