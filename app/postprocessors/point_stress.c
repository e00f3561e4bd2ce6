#include "app/postprocessors/point_stress.h"

#include "app/assembly/cell_means.h"
#include "app/domain/quadrature.h"
#include "app/support/memory.h"

// A patch's spread counts from this share of its size, both squared.
static const double LEAST_SPREAD = 1e-6;

// Counts from the input's last.
static int material_of(const Assembly *a, int cell) {
  int number = 0;
  for (const InputItem *item = a->materials.elastic[cell]; item; item = input_next(item, &elastic_input_type)) number++;
  return number;
}

// Flags the nodes of the cells that hold the point. Where materials meet, it gives the first of the input.
static int flag_core(const Assembly *a, const double point[3], double *flags) {
  const Subdomain *s = a->domain.subdomain;
  int material = 0;
  for (int cell = 0; cell < s->cell_count; cell++) {
    ShapeFunctions shapes;
    if (!quadrature_locate(&a->domain, cell, point, &shapes)) continue;
    material = PetscMax(material, material_of(a, cell));
    for (int n = 0; n < s->stride; n++) flags[subdomain_cell(s, cell)[n]] = 1;
  }
  MPI_Allreduce(MPI_IN_PLACE, &material, 1, MPI_INT, MPI_MAX, s->comm);
  return material;
}

static PetscErrorCode select_patch(const Assembly *a, Postprocessor *p) {
  const Subdomain *s = a->domain.subdomain;
  double *core = NEW(double, s->node_count);
  const int material = flag_core(a, p->point, core);
  const PetscErrorCode error = subdomain_update_ghosts(s, 1, core);
  for (int cell = 0; cell < s->cell_count; cell++) {
    bool near = false;
    for (int n = 0; n < s->stride; n++) near |= core[subdomain_cell(s, cell)[n]] > 0;
    if (!near || !subdomain_owns_cell(s, cell) || material_of(a, cell) != material) continue;
    p->region.cells = RESIZE(int, p->region.cells, p->region.count + 1);
    p->region.cells[p->region.count++] = cell;
  }
  free(core);
  return error;
}

// A cell's volume, and the offset of its centroid from the point.
static void weigh_cell(const Assembly *a, const Postprocessor *p, int member, double *volume, double offset[SMALL]) {
  Quadrature q;
  quadrature_of_cell(&a->domain, p->region.cells[member], &q);
  *volume = 0;
  memset(offset, 0, SMALL * sizeof(double));
  for (int k = 0; k < q.point_count; k++) *volume += q.weight[k];
  for (int k = 0; k < q.point_count; k++)
    for (int d = 0; d < 3; d++) offset[d] += q.weight[k] / *volume * (q.position[k][d] - p->point[d]);
}

// The fit is the mean, less the slope times the offset of the patch's centre from the point. Along a direction in which
// the patch is one cell thick there is no slope.
PetscErrorCode point_stress_set_up(const Assembly *a, Postprocessor *p) {
  PetscCall(select_patch(a, p));
  struct {
    double volume, centre[SMALL];
    SmallMatrix spread;
  } patch = {0};
  double volume, offset[SMALL], lever[SMALL];
  for (int k = 0; k < p->region.count; k++) {
    weigh_cell(a, p, k, &volume, offset);
    patch.volume += volume;
    vector3_add_scaled(patch.centre, volume, offset);
    small_matrix_add_square(&patch.spread, volume, offset);
  }
  domain_sum(&a->domain, &patch, sizeof patch);
  for (int d = 0; d < 3; d++) patch.centre[d] /= patch.volume;
  const double damping = LEAST_SPREAD * small_matrix_trace(&patch.spread);
  small_matrix_add_square(&patch.spread, -patch.volume, patch.centre);
  for (int d = 0; d < 3; d++) patch.spread.at[d][d] += damping;
  patch.spread = small_matrix_invert(&patch.spread, NULL);
  small_matrix_apply(&patch.spread, patch.centre, lever);
  p->weights = NEW(double, p->region.count);
  for (int k = 0; k < p->region.count; k++) {
    weigh_cell(a, p, k, &volume, offset);
    p->weights[k] = volume * (1 / patch.volume + small_dot(lever, patch.centre) - small_dot(lever, offset));
  }
  return 0;
}

void point_stress_measure(const Assembly *a, const Postprocessor *p, double stress[COMPONENTS_3D]) {
  const NodeList cells = {.count = p->region.count, .nodes = p->region.cells}; // ascending too
  memset(stress, 0, COMPONENTS_3D * sizeof(double));
  for (const Batch *batch = a->batches.batches; batch < a->batches.batches + a->batches.count; batch++)
    for (int l = 0; l < batch->count; l++) {
      if (!node_list_has(&cells, batch->cells[l])) continue;
      CellMeans means;
      cell_means_find(a, batch, &means);
      for (int i = 0; i < COMPONENTS_3D; i++)
        stress[i] += p->weights[node_list_find(&cells, batch->cells[l])] * means.stress[i][l];
    }
  domain_sum(&a->domain, stress, COMPONENTS_3D * sizeof(double));
}
