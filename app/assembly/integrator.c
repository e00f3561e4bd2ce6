// One body, instantiated for each element type. Sums over strain points start at the first (s == 0).
#include "app/assembly/integrator_point.h"

typedef struct {
  Lanes force[MAX_CELL_NODES][3], damage_residual[MAX_CELL_NODES];
  Lanes damage_hessian[MAX_CELL_NODES][MAX_CELL_NODES]; // [a][b] for b <= a, as in the stiffness
  Lanes coupling[MAX_CELL_NODES][MAX_CELL_NODES][3];
  Lanes stiffness[MAX_CELL_NODES][MAX_CELL_NODES][3][3];
} CellSums;

INLINED void accumulate(int s, double *sum, double term) {
  *sum = s == 0 ? term : *sum + term;
}

INLINED double dissipation_density(Element e, const Batch *batch, const StrainPoint *p, int l) {
  double local = 0, slope = 0;
  UNROLLED for (int q = 0; q < sharing(e); q++) local += p->damage[q].dissipation[0][l];
  UNROLLED for (int i = 0; i < e.dimension; i++) slope += p->damage_gradient[i][l] * p->damage_gradient[i][l];
  return batch->material->local_cost[l] * local * (1.0 / sharing(e)) + batch->material->gradient_cost[l] * slope;
}

INLINED void add_energy(Element e, const Batch *batch, const StrainPoint *p, Integrals *out) {
  EACH_LANE (l) out->elastic_energy[l] += batch->material->owned[l] * weight(p, l) * p->elastic.energy[l];
  if (batch->model)
    EACH_LANE (l)
      out->dissipated_energy[l] += batch->material->owned[l] * weight(p, l) * dissipation_density(e, batch, p, l);
}

INLINED void add_force(Element e, int s, StrainPoint *p, CellSums *sums) {
  for (int a = 0; a < e.nodes; a++)
    UNROLLED for (int i = 0; i < e.dimension; i++) EACH_LANE (l)
        accumulate(s, &sums->force[a][i][l], weight(p, l) * nodal_force(e, p, p->elastic.stress, a, i, l));
}

// The first or second derivative of the density's local terms by damage, weighted, at each sharing point.
INLINED void find_local_derivative(Element e, const Batch *batch, const StrainPoint *p, int order, Lanes *values) {
  for (int q = 0; q < sharing(e); q++)
    EACH_LANE (l) {
      values[q][l] = weight(p, l) * (1.0 / sharing(e)) *
                     (p->damage[q].degradation[order][l] * p->elastic.driving_energy[l] +
                      p->damage[q].dissipation[order][l] * batch->material->local_cost[l]);
    }
}

INLINED void add_damage_residual(Element e, const Batch *batch, int s, const StrainPoint *p, CellSums *sums) {
  Lanes local[MAX_SHARING];
  find_local_derivative(e, batch, p, 1, local);
  for (int a = 0; a < e.nodes; a++)
    EACH_LANE (l) {
      double sum = 0;
      UNROLLED for (int i = 0; i < e.dimension; i++) sum += p->damage_gradient[i][l] * gradient(e, p, a, i, l);
      sum *= 2 * weight(p, l) * batch->material->gradient_cost[l];
      UNROLLED for (int q = 0; q < sharing(e); q++) sum += p->shapes[q].value[a] * local[q][l];
      accumulate(s, &sums->damage_residual[a][l], sum);
    }
}

INLINED void add_damage_hessian(Element e, const Batch *batch, bool convexified, int s, const StrainPoint *p,
                                CellSums *sums) {
  Lanes local[MAX_SHARING];
  find_local_derivative(e, batch, p, 2, local);
  for (int q = 0; convexified && q < sharing(e); q++)
    EACH_LANE (l) local[q][l] = local[q][l] > 0 ? local[q][l] : 0;
  for (int a = 0; a < e.nodes; a++)
    for (int b = 0; b <= a; b++)
      EACH_LANE (l) {
        double sum = 0;
        UNROLLED for (int i = 0; i < e.dimension; i++) sum += gradient(e, p, a, i, l) * gradient(e, p, b, i, l);
        sum *= 2 * weight(p, l) * batch->material->gradient_cost[l];
        UNROLLED for (int q = 0; q < sharing(e); q++) sum +=
            p->shapes[q].value[a] * p->shapes[q].value[b] * local[q][l];
        accumulate(s, &sums->damage_hessian[a][b][l], sum);
      }
}

INLINED void add_coupling(Element e, int s, StrainPoint *p, CellSums *sums) {
  Lanes softening[MAX_CELL_NODES];
  for (int b = 0; b < e.nodes; b++)
    EACH_LANE (l) {
      double sum = 0;
      UNROLLED for (int q = 0; q < sharing(e); q++) sum += p->shapes[q].value[b] * p->damage[q].degradation[1][l];
      softening[b][l] = sum * weight(p, l) * (1.0 / sharing(e));
    }
  for (int a = 0; a < e.nodes; a++) UNROLLED for (int i = 0; i < e.dimension; i++) EACH_LANE (l) {
      const double force = nodal_force(e, p, p->elastic.driving_stress, a, i, l);
      UNROLLED for (int b = 0; b < e.nodes; b++) accumulate(s, &sums->coupling[a][b][i][l], force * softening[b][l]);
    }
}

INLINED void add_stiffness(Element e, int s, StrainPoint *p, CellSums *sums) {
  for (int b = 0; b < e.nodes; b++) UNROLLED for (int j = 0; j < e.dimension; j++) {
      Lanes stress[COMPONENTS_3D];
      for (int m = 0; m < component_count(e); m++)
        EACH_LANE (l) stress[m][l] = weight(p, l) * nodal_force(e, p, p->tangent[m], b, j, l);
      for (int a = b; a < e.nodes; a++)
        UNROLLED for (int i = 0; i < e.dimension; i++) EACH_LANE (l)
            accumulate(s, &sums->stiffness[a][b][i][j][l], nodal_force(e, p, stress, a, i, l));
    }
}

INLINED void lower_integrity(Element e, const Batch *batch, const StrainPoint *p, double *integrity) {
  for (int a = 0; a < e.nodes; a++)
    for (int l = 0; l < batch->count; l++) {
      double *least = integrity + batch->nodes[a][l];
      *least = p->state.degradation[l] < *least ? p->state.degradation[l] : *least;
    }
}

// The potential of a crack pressure is pressure * u . grad(damage), for the crack's volume is minus that product.
INLINED void add_crack_pressure(Element e, const Batch *batch, unsigned wanted, const NodalState *nodal,
                                const StrainPoint *p, CellSums *sums, Integrals *out) {
  for (int a = 0; a < e.nodes; a++)
    for (int i = 0; i < e.dimension; i++) {
      Lanes load;
      EACH_LANE (l) load[l] = batch->crack_pressure[l] * weight(p, l) * mean_shape(e, p, a);
      const double *u = nodal->displacement[a][i], *slope = p->damage_gradient[i];
      if (wanted & WANT_ENERGY)
        EACH_LANE (l) out->load_energy[l] += batch->material->owned[l] * load[l] * u[l] * slope[l];
      if (wanted & WANT_FORCE_RESIDUAL)
        EACH_LANE (l) sums->force[a][i][l] += load[l] * slope[l];
      for (int b = 0; wanted & WANT_DAMAGE_RESIDUAL && b < e.nodes; b++)
        EACH_LANE (l) sums->damage_residual[b][l] += load[l] * u[l] * gradient(e, p, b, i, l);
      for (int b = 0; wanted & WANT_COUPLING && b < e.nodes; b++)
        EACH_LANE (l) sums->coupling[a][b][i][l] += load[l] * gradient(e, p, b, i, l);
    }
}

INLINED void take_sample(Element e, const Batch *batch, int s, const StrainPoint *p, Integrals *out) {
  BatchSamples *samples = out->samples;
  samples->count = strain_point_count(e);
  memset(samples->stress[s], 0, sizeof samples->stress[s]);
  memcpy(samples->stress[s], p->elastic.stress, (size_t)component_count(e) * sizeof(Lanes));
  if (out->formulation == PLANE_STRESS) memset(samples->stress[s][ZZ], 0, sizeof(Lanes));
  memcpy(samples->elastic_energy[s], p->elastic.energy, sizeof(Lanes));
  memcpy(samples->driving_energy[s], p->elastic.driving_energy, sizeof(Lanes));
  memset(samples->crack_surface[s], 0, sizeof(Lanes));
  if (!batch->model) return;
  EACH_LANE (l) samples->crack_surface[s][l] = dissipation_density(e, batch, p, l) / batch->material->toughness[l];
}

INLINED void scatter_vector(Element e, const Batch *batch, int width, int stride, Lanes *sums, double *vector) {
  for (int a = 0; a < e.nodes; a++)
    for (int l = 0; l < batch->count; l++) {
      double *entry = vector + (size_t)width * (size_t)batch->nodes[a][l];
      UNROLLED for (int i = 0; i < width; i++) entry[i] += sums[stride * a + i][l];
    }
}

// `matrix` is a constant, so its branches vanish.
INLINED void add_block(Element e, Wanted matrix, const CellSums *sums, int a, int b, int l, double *block, int stride) {
  if (matrix == WANT_DAMAGE_HESSIAN) block[0] += b <= a ? sums->damage_hessian[a][b][l] : sums->damage_hessian[b][a][l];
  UNROLLED for (int i = 0; i < e.dimension; i++) {
    if (matrix == WANT_COUPLING) block[stride * i] += sums->coupling[a][b][i][l];
    if (matrix != WANT_STIFFNESS) continue;
    UNROLLED for (int j = 0; j < e.dimension; j++) block[stride * i + j] +=
        b <= a ? sums->stiffness[a][b][i][j][l] : sums->stiffness[b][a][j][i][l];
  }
}

INLINED void scatter_matrix(Element e, const Batch *batch, Wanted matrix, const CellSums *sums, const Integrals *out) {
  const MatrixValues *values = matrix == WANT_STIFFNESS  ? &out->stiffness
                               : matrix == WANT_COUPLING ? &out->coupling
                                                         : &out->damage_hessian;
  const int rows = matrix == WANT_DAMAGE_HESSIAN ? 1 : e.dimension,
            columns = matrix == WANT_STIFFNESS ? e.dimension : 1;
  const unsigned char *flags = matrix == WANT_STIFFNESS ? out->stiffness_rows : out->coupling_rows;
  const int *start = values->pattern->start[0];
  double *own_part = values->parts[0];
  UNROLLED for (int a = 0; a < e.nodes; a++) for (int l = 0; l < batch->count; l++) {
    const int node = batch->nodes[a][l];
    if (matrix == WANT_DAMAGE_HESSIAN ? node >= out->owned_count : !flags[node]) continue;
    if (batch->has_ghosts) {
      for (int b = 0, stride; b < e.nodes; b++) {
        const int slot =
            pattern_row_start(values->pattern, node, batch->nodes[b][l]) + batch->places[e.nodes * a + b][l];
        double *block = matrix_values_block(values, node, slot, &stride);
        add_block(e, matrix, sums, a, b, l, block, stride);
      }
      continue;
    }
    // The same, with all of the row in the first part.
    double *row = own_part + (size_t)rows * columns * start[node];
    const int stride = columns * (start[node + 1] - start[node]);
    UNROLLED for (int b = 0; b < e.nodes; b++)
        add_block(e, matrix, sums, a, b, l, row + (size_t)columns * batch->places[e.nodes * a + b][l], stride);
  }
}

INLINED void integrate(Element e, const Batch *batch, unsigned wanted, Integrals *out) {
  _Alignas(64) NodalState nodal;
  _Alignas(64) StrainPoint p;
  _Alignas(64) CellSums sums;
  // An unbreakable cell has no terms in damage but those of a crack pressure, which pushes on it from a crack beside
  // it.
  if (!batch->model)
    wanted &= ~(unsigned)(WANT_DAMAGE_HESSIAN | (out->pressurised ? 0 : WANT_DAMAGE_RESIDUAL | WANT_COUPLING));
  if (!batch->model && out->pressurised) memset(&sums, 0, offsetof(CellSums, stiffness));
  gather_state(e, batch, out, &nodal);
  const ShapeFunctions *shapes = reference_cell(batch->type)->shapes;
  for (int s = 0; s < strain_point_count(e); s++) {
    p.geometry = (const Lanes *)batch->geometry + s * GEOMETRY_SIZE(e.dimension, e.nodes);
    p.shapes = shapes + s;
    respond(e, batch, wanted, out, &nodal, &p);
    if (wanted & WANT_ENERGY) add_energy(e, batch, &p, out);
    if (wanted & WANT_FORCE_RESIDUAL) add_force(e, s, &p, &sums);
    if (wanted & WANT_DAMAGE_RESIDUAL && batch->model) add_damage_residual(e, batch, s, &p, &sums);
    if (wanted & WANT_DAMAGE_HESSIAN) add_damage_hessian(e, batch, wanted & WANT_CONVEXIFIED, s, &p, &sums);
    if (wanted & WANT_COUPLING && batch->model) add_coupling(e, s, &p, &sums);
    if (wanted & WANT_STIFFNESS) add_stiffness(e, s, &p, &sums);
    if (wanted & WANT_STIFFNESS && out->integrity && !batch->split->linear)
      lower_integrity(e, batch, &p, out->integrity);
    if (out->pressurised) add_crack_pressure(e, batch, wanted, &nodal, &p, &sums, out);
    if (wanted & WANT_SAMPLES) take_sample(e, batch, s, &p, out);
  }
  if (wanted & WANT_FORCE_RESIDUAL) scatter_vector(e, batch, e.dimension, 3, sums.force[0], out->force);
  if (wanted & WANT_DAMAGE_RESIDUAL) scatter_vector(e, batch, 1, 1, sums.damage_residual, out->damage_residual);
  if (wanted & WANT_DAMAGE_HESSIAN) scatter_matrix(e, batch, WANT_DAMAGE_HESSIAN, &sums, out);
  if (wanted & WANT_COUPLING) scatter_matrix(e, batch, WANT_COUPLING, &sums, out);
  if (wanted & WANT_STIFFNESS) scatter_matrix(e, batch, WANT_STIFFNESS, &sums, out);
}

#define INSTANCE(name, ...)                                                          \
  VECTORISED static void name(const Batch *batch, unsigned wanted, Integrals *out) { \
    integrate((Element){__VA_ARGS__}, batch, wanted, out);                           \
  }
INSTANCE(integrate_tri3, 2, 3, false)
INSTANCE(integrate_tri3_ring, 2, 3, true)
INSTANCE(integrate_quad4, 2, 4, false)
INSTANCE(integrate_quad4_ring, 2, 4, true)
INSTANCE(integrate_tet4, 3, 4, false)
INSTANCE(integrate_hex8, 3, 8, false)
INSTANCE(integrate_wedge6, 3, 6, false)

void integrate_batch(const Batch *batch, unsigned wanted, Integrals *integrals) {
  static void (*const instances[CELL_TYPE_COUNT][2])(const Batch *, unsigned, Integrals *) = {
      [CELL_TRI3] = {integrate_tri3, integrate_tri3_ring},
      [CELL_QUAD4] = {integrate_quad4, integrate_quad4_ring},
      [CELL_TET4] = {integrate_tet4},
      [CELL_HEX8] = {integrate_hex8},
      [CELL_WEDGE6] = {integrate_wedge6}};
  instances[batch->type][integrals->formulation == AXISYMMETRIC](batch, wanted, integrals);
}
