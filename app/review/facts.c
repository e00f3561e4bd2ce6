#include "app/review/facts.h"

#include "app/assembly/cell_means.h"
#include "app/conditions/notch_roots.h"
#include "app/support/memory.h"
#include "app/support/vector3.h"
#include "kernels/principal_strains.h"

// In usage, of the first hot spot's; and in sizes of the part.
static const double LEAST_HEAT = 0.25, SPOT_SPACING = 0.05;

static void describe_materials(const Assembly *a, const InputItem *kernels, CellFacts *cells) {
  const Materials *m = &a->materials;
  float number = 0;
  for (const InputItem *item = NULL; (item = materials_next_breakable(kernels, item));) {
    number++;
    for (int c = 0; c < a->domain.subdomain->cell_count; c++) {
      if (m->damage[c] != item) continue;
      const double size = materials_cell_size(a->domain.subdomain, c);
      cells[c] = (CellFacts){.kernel = number,
                             .length = (float)m->length[c],
                             .band = (float)materials_band_width(m, c),
                             .toughness = (float)m->toughness[c],
                             .splits = !energy_splits[m->split[c]]->linear,
                             .size = (float)size,
                             .excess = (float)materials_excess(m, c, size)};
    }
  }
  for (int c = 0; c < a->domain.subdomain->cell_count; c++) cells[c].modulus = (float)m->youngs_modulus[c];
}

static void describe_stresses(const Assembly *a, CellFacts *cells) {
  for (const Batch *batch = a->batches.batches; batch < a->batches.batches + a->batches.count; batch++) {
    CellMeans means;
    cell_means_find(a, batch, &means);
    for (int l = 0; l < batch->count; l++) {
      CellFacts *cell = &cells[batch->cells[l]];
      bool sound = batch->model;
      for (int n = 0; n < cell_shapes[batch->type].node_count; n++) sound &= a->fields.damage[batch->nodes[n][l]] < 0.5;
      if (sound) cell->usage = (float)(means.driving_energy[l] / a->materials.onset_energy[batch->cells[l]]);
      for (int i = 0; i < COMPONENTS_3D; i++) cell->stress[i] = (float)means.stress[i][l];
    }
  }
}

static void describe_nodes(const Assembly *a, NodeFacts *nodes) {
  const int dimension = a->domain.subdomain->dimension;
  for (int i = 0; i < a->domain.subdomain->owned_count; i++) {
    nodes[i].damage = (float)a->fields.damage[i];
    for (int axis = 0; axis < dimension; axis++) {
      nodes[i].force[axis] = (float)a->force[dimension * i + axis];
      nodes[i].displacement[axis] = (float)a->fields.displacement[dimension * i + axis];
      if (a->conditions.fixed[axis][i]) nodes[i].acted_on = 1;
      if (a->conditions.fixed[axis][i]) nodes[i].held_axes++;
    }
  }
  EACH_CONDITION (c, &a->conditions)
    for (int k = 0; c->type->add_forces && k < c->nodes.count; k++) nodes[c->nodes.nodes[k]].acted_on = 1;
}

// Records of floats. A node's ghosts are first filled from its owner.
static PetscErrorCode gather_records(const Subdomain *s, bool nodal, size_t bytes, void *local, void *whole) {
  MPI_Datatype record;
  PetscCallMPI(MPI_Type_contiguous((int)(bytes / sizeof(float)), MPI_FLOAT, &record));
  PetscCallMPI(MPI_Type_commit(&record));
  if (nodal) PetscCall(subdomain_scatter(s->halo, record, local, (char *)local + bytes * s->owned_count));
  PetscCall(subdomain_gather_once(nodal ? s->whole_nodes : s->whole_cells, record, local, whole));
  PetscCallMPI(MPI_Type_free(&record));
  return 0;
}

bool facts_is_acted_on(const Facts *f, int cell) {
  const MeshBlock *block = mesh_cell_block(f->mesh, cell);
  for (int n = 0; n < cell_shapes[block->type].node_count; n++)
    if (f->nodes[mesh_cell_nodes(block, cell)[n]].acted_on > 0) return true;
  return false;
}

static bool is_apart(const Facts *f, int cell, double spacing) {
  double centre[3], other[3];
  mesh_cell_centre(f->mesh, mesh_cell_block(f->mesh, cell), cell, centre);
  for (int k = 0; k < f->hot_spot_count; k++) {
    mesh_cell_centre(f->mesh, mesh_cell_block(f->mesh, f->hot_spots[k]), f->hot_spots[k], other);
    if (vector3_distance(centre, other) < spacing) return false;
  }
  return true;
}

static void find_hot_spots(Facts *f) {
  double lower[3], upper[3];
  const double spacing = SPOT_SPACING * mesh_extent(f->mesh, lower, upper);
  while (f->hot_spot_count < MAX_HOT_SPOTS) {
    double most = f->hot_spot_count > 0 ? LEAST_HEAT * f->cells[f->hot_spots[0]].usage : 0;
    int best = -1;
    for (int cell = 0; cell < f->mesh->cell_count; cell++)
      if (f->cells[cell].usage > most && !facts_is_acted_on(f, cell) && is_apart(f, cell, spacing))
        most = f->cells[best = cell].usage;
    if (best < 0) return;
    f->hot_spots[f->hot_spot_count++] = best;
  }
}

PetscErrorCode facts_gather(const Model *model, Facts *f) {
  const Assembly *a = &model->assembly;
  const Subdomain *s = &model->subdomain;
  CellFacts *cells;
  NodeFacts *nodes;
  f->model = model;
  f->domain = &a->domain;
  f->mesh = a->domain.whole;
  f->diagnostics = a->domain.diagnostics;
  if (s->rank == 0) f->skin = skin_create(f->mesh);
  if (!a->materials.breakable) return 0;
  f->cells = NEW(CellFacts, s->rank == 0 ? f->mesh->cell_count : 0);
  f->nodes = NEW(NodeFacts, s->rank == 0 ? f->mesh->node_count : 0);
  PetscCall(PetscCalloc2(s->cell_count + 1, &cells, s->node_count + 1, &nodes));
  describe_materials(a, input_single(f->root, &kernels_input_type), cells);
  if (f->solved) describe_stresses(a, cells);
  describe_nodes(a, nodes);
  PetscCall(gather_records(s, false, sizeof *cells, cells, f->cells));
  PetscCall(gather_records(s, true, sizeof *nodes, nodes, f->nodes));
  PetscCall(PetscFree2(cells, nodes));
  if (s->rank == 0) find_hot_spots(f);
  return notch_roots_find(&a->domain, &a->materials, a->conditions.fixed, &f->skin, WIDEST_NOTCH, &f->notch_roots);
}

void facts_destroy(Facts *f) {
  skin_destroy(&f->skin);
  free(f->cells);
  free(f->nodes);
  free(f->notch_roots);
}

PrincipalStresses facts_principal_stresses(const CellFacts *cell) {
  ElasticState state = {.components = COMPONENTS_3D};
  PrincipalStrains found;
  for (int i = 0; i < COMPONENTS_3D; i++) state.strain[i][0] = (i < XY ? 1.0 : 2.0) * cell->stress[i];
  principal_strains_find(&state, &found);
  PrincipalStresses principal = {.greatest = -INFINITY, .least = INFINITY};
  for (int k = 0; k < 3; k++) {
    principal.least = fmin(principal.least, found.values[k][0]);
    if (found.values[k][0] <= principal.greatest) continue;
    principal.greatest = found.values[k][0];
    for (int i = 0; i < COMPONENTS_3D; i++) principal.mode[i] = found.modes[k][i][0];
  }
  return principal;
}

const InputItem *facts_kernel(const Facts *f, int cell) {
  const InputItem *kernels = input_single(f->root, &kernels_input_type), *item = NULL;
  for (int k = 0; k < (int)f->cells[cell].kernel; k++) item = materials_next_breakable(kernels, item);
  return item;
}

PointText facts_cell_text(const Facts *f, int cell) {
  double centre[3];
  mesh_cell_centre(f->mesh, mesh_cell_block(f->mesh, cell), cell, centre);
  return domain_point_text(f->domain, centre);
}
