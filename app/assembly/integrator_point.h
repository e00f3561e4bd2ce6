// The state and the material's response at one strain point of a batch. Part of integrator.c.
#pragma once

#include "app/assembly/integrator.h"

// Constant in each instance of the integrator, so that its loops unroll.
typedef struct {
  int dimension, nodes;
  bool axisymmetric;
} Element;

// The integration points that share a strain point.
enum { MAX_SHARING = 4 };

typedef struct {
  Lanes displacement[MAX_CELL_NODES][3], damage[MAX_CELL_NODES];
} NodalState;

typedef struct {
  const Lanes *geometry;
  const ShapeFunctions *shapes; // of the integration points that share it
  Lanes damage_gradient[3];
  DamageResponse damage[MAX_SHARING];
  ElasticState state;
  ElasticResponse elastic;
  ElasticTangent tangent;
} StrainPoint;

// Given a count, Clang unrolls a helper's loop before inlining makes its length known, and then vectorises nothing.
#ifdef __clang__
#define UNROLLED _Pragma("clang loop unroll(full)")
#else
#define UNROLLED _Pragma("GCC unroll 8")
#endif

INLINED int strain_point_count(Element e) {
  return STRAIN_POINTS(e.dimension, e.nodes, e.axisymmetric);
}

INLINED int sharing(Element e) {
  return e.nodes / strain_point_count(e);
}

INLINED int component_count(Element e) {
  return e.dimension == 2 ? COMPONENTS_2D : COMPONENTS_3D;
}

INLINED int component(int i, int j) {
  return i == j ? i : i + j == 1 ? XY : i + j == 3 ? YZ : ZX;
}

INLINED double weight(const StrainPoint *p, int l) {
  return p->geometry[GEOMETRY_WEIGHT][l];
}

INLINED double gradient(Element e, const StrainPoint *p, int node, int axis, int l) {
  return p->geometry[GEOMETRY_GRADIENTS + e.dimension * node + axis][l];
}

INLINED double mean_shape(Element e, const StrainPoint *p, int node) {
  return sharing(e) > 1 ? 1.0 / e.nodes : p->shapes->value[node];
}

INLINED double hoop(Element e, const StrainPoint *p, int node, int l) {
  return p->shapes->value[node] * p->geometry[GEOMETRY_CURVATURE(e.nodes)][l];
}

// The work of a stress on the strain of a unit displacement of one node along one axis.
INLINED double nodal_force(Element e, const StrainPoint *p, Lanes *stress, int node, int axis, int l) {
  double force = stress[component(axis, 0)][l] * gradient(e, p, node, 0, l);
  UNROLLED for (int j = 1; j < e.dimension; j++) force += stress[component(axis, j)][l] * gradient(e, p, node, j, l);
  return e.axisymmetric && axis == 0 ? force + stress[ZZ][l] * hoop(e, p, node, l) : force;
}

INLINED void gather_state(Element e, const Batch *batch, const Integrals *in, NodalState *nodal) {
  const double *displacement = in->displacement, *damage = in->damage;
  for (int a = 0; a < e.nodes; a++)
    EACH_LANE (l) {
      const size_t node = (size_t)batch->nodes[a][l];
      UNROLLED for (int i = 0; i < e.dimension; i++) nodal->displacement[a][i][l] =
          displacement[e.dimension * node + i];
      nodal->damage[a][l] = damage[node];
    }
}

// Sums over differences from the first node, so that a large rigid translation costs no accuracy.
INLINED double field_gradient(Element e, const StrainPoint *p, const Lanes *field, int stride, int axis, int l) {
  double sum = (field[stride][l] - field[0][l]) * gradient(e, p, 1, axis, l);
  UNROLLED for (int a = 2; a < e.nodes; a++) sum += (field[stride * a][l] - field[0][l]) * gradient(e, p, a, axis, l);
  return sum;
}

INLINED void find_strain(Element e, const Batch *batch, bool plane_stress, const NodalState *nodal, StrainPoint *p) {
  const Lanes *u = nodal->displacement[0];
  const double thermal_through = plane_stress ? 0 : 1;
  EACH_LANE (l) {
    double through = -thermal_through * batch->thermal_strain[l];
    if (e.axisymmetric) UNROLLED for (int a = 0; a < e.nodes; a++) through += u[3 * a][l] * hoop(e, p, a, l);
    if (e.dimension == 2) p->state.strain[ZZ][l] = through;
    UNROLLED for (int i = 0; i < e.dimension; i++) {
      p->state.strain[i][l] = field_gradient(e, p, u + i, 3, i, l) - batch->thermal_strain[l];
      UNROLLED for (int j = 0; j < i; j++) p->state.strain[component(i, j)][l] =
          field_gradient(e, p, u + i, 3, j, l) + field_gradient(e, p, u + j, 3, i, l);
    }
  }
}

INLINED void find_damage(Element e, const Batch *batch, const NodalState *nodal, StrainPoint *p) {
  for (int q = 0; q < sharing(e); q++) {
    Lanes damage;
    EACH_LANE (l) {
      double sum = 0;
      UNROLLED for (int a = 0; a < e.nodes; a++) sum += p->shapes[q].value[a] * nodal->damage[a][l];
      damage[l] = sum;
    }
    batch->model->respond(damage, batch->material->constants, &p->damage[q]);
  }
  EACH_LANE (l) {
    double sum = 0;
    UNROLLED for (int q = 0; q < sharing(e); q++) sum += p->damage[q].degradation[0][l];
    p->state.degradation[l] = sum * (1.0 / sharing(e)) + batch->material->residual_stiffness[l];
  }
}

// In a sound cell a split changes the tangent only by the share of the residual stiffness. Leaving that out keeps the
// cell's entries constant, so they are neither assembled nor factored again.
INLINED void unsplit_sound_tangent(Element e, const NodalState *nodal, StrainPoint *p) {
  Lanes damage = {0};
  for (int a = 0; a < e.nodes; a++)
    EACH_LANE (l) damage[l] += nodal->damage[a][l];
  for (int i = 0; i < component_count(e); i++)
    for (int j = 0; j < component_count(e); j++) {
      const double of_lambda = i < XY && j < XY, of_mu = (i == j) * (i < XY ? 2 : 1);
      EACH_LANE (l) {
        const double sound = p->state.degradation[l] * (of_lambda * p->state.lambda[l] + of_mu * p->state.mu[l]);
        p->tangent[i][j][l] = damage[l] == 0 ? sound : p->tangent[i][j][l];
      }
    }
}

INLINED void respond(Element e, const Batch *batch, unsigned wanted, const Integrals *in, const NodalState *nodal,
                     StrainPoint *p) {
  p->state.components = component_count(e);
  p->state.lambda = batch->material->lambda;
  p->state.mu = batch->material->mu;
  p->state.compression = batch->material->compression;
  UNROLLED for (int i = 0; i < e.dimension; i++) EACH_LANE (l) p->damage_gradient[i][l] =
      field_gradient(e, p, nodal->damage, 1, i, l);
  if (batch->model)
    find_damage(e, batch, nodal, p);
  else
    EACH_LANE (l) p->state.degradation[l] = 1;
  find_strain(e, batch, in->formulation == PLANE_STRESS, nodal, p);
  batch->split->respond(&p->state, &p->elastic, wanted & WANT_STIFFNESS ? &p->tangent : NULL);
  if (wanted & WANT_STIFFNESS && !batch->split->linear) unsplit_sound_tangent(e, nodal, p);
}
