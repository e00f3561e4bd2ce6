#include "app/domain/quadrature.h"

#include "app/support/vector3.h"

typedef double Matrix[3][3];

static void find_position(const Subdomain *s, const int *nodes, int count, const ShapeFunctions *shapes, double x[3]) {
  for (int d = 0; d < 3; d++) {
    x[d] = 0;
    for (int a = 0; a < count; a++) x[d] += shapes->value[a] * s->coordinates[3 * nodes[a] + d];
  }
}

// Row k is the tangent along reference axis k. In 2D, the z axis follows the cell's or the side's own.
static void find_tangents(const Subdomain *s, const int *nodes, const ReferenceCell *reference,
                          const ShapeFunctions *shapes, Matrix tangents) {
  memset(tangents, 0, sizeof(Matrix));
  for (int a = 1; a < reference->node_count; a++)
    for (int d = 0; d < s->dimension; d++) {
      const double offset = s->coordinates[3 * nodes[a] + d] - s->coordinates[3 * nodes[0] + d];
      for (int k = 0; k < reference->dimension; k++) tangents[k][d] += shapes->derivative[a][k] * offset;
    }
  if (s->dimension == 2) tangents[reference->dimension][2] = 1;
}

// Row k of `dual` is the gradient of reference coordinate k. Returns the Jacobian.
static double invert(Matrix tangents, Matrix dual) {
  for (int k = 0; k < 3; k++) vector3_cross(tangents[(k + 1) % 3], tangents[(k + 2) % 3], dual[k]);
  const double jacobian = vector3_dot(tangents[0], dual[0]), inverse = 1 / jacobian;
  for (int k = 0; k < 3; k++)
    for (int d = 0; d < 3; d++) dual[k][d] *= inverse;
  return jacobian;
}

static void place_point(const Domain *domain, const ReferenceCell *reference, int point, double jacobian,
                        Quadrature *q) {
  double position[3];
  find_position(domain->subdomain, q->nodes, q->node_count, &q->shapes[point], position);
  memcpy(q->position[point], position, sizeof position);
  const double breadth = domain->formulation == AXISYMMETRIC ? 2 * M_PI * position[0] : domain->thickness;
  q->weight[point] = reference->weight * jacobian * breadth;
}

static const ReferenceCell *start(int type, Quadrature *q) {
  const ReferenceCell *reference = reference_cell(type);
  q->point_count = reference->point_count;
  q->node_count = reference->node_count;
  q->shapes = reference->shapes;
  return reference;
}

void quadrature_of_cell(const Domain *domain, int cell, Quadrature *q) {
  const Subdomain *s = domain->subdomain;
  const ReferenceCell *reference = start(s->cell_types[cell], q);
  const bool affine = q->node_count == s->dimension + 1;
  memcpy(q->nodes, subdomain_cell(s, cell), (size_t)q->node_count * sizeof(int));
  double jacobian = 0, mean_jacobian = 0;
  for (int p = 0; p < q->point_count; p++) {
    if (p == 0 || !affine) {
      Matrix tangents, dual = {{0}};
      find_tangents(s, q->nodes, reference, &q->shapes[p], tangents);
      jacobian = invert(tangents, dual);
      for (int a = 0; a < q->node_count; a++)
        for (int d = 0; d < 3; d++)
          q->gradient[p][a][d] =
              vector3_dot(q->shapes[p].derivative[a], (double[]){dual[0][d], dual[1][d], dual[2][d]});
    } else {
      memcpy(q->gradient[p], q->gradient[0], (size_t)q->node_count * sizeof q->gradient[0][0]);
    }
    place_point(domain, reference, p, jacobian, q);
    mean_jacobian += jacobian / q->point_count;
  }
  q->size = s->dimension == 2 ? sqrt(mean_jacobian) : cbrt(mean_jacobian);
}

static void quadrature_of_side(const Domain *domain, int cell, int side, Quadrature *q) {
  const Subdomain *s = domain->subdomain;
  const CellShape *shape = subdomain_shape(s, cell);
  const int count = shape->side_node_count[side];
  const ReferenceCell *reference = start(count == 2 ? REFERENCE_LINE : count == 3 ? CELL_TRI3 : CELL_QUAD4, q);
  for (int a = 0; a < q->node_count; a++) q->nodes[a] = subdomain_cell(s, cell)[shape->side_nodes[side][a]];
  for (int p = 0; p < q->point_count; p++) {
    Matrix tangents;
    find_tangents(s, q->nodes, reference, &q->shapes[p], tangents);
    vector3_cross(tangents[0], tangents[1], q->normal[p]);
    const double jacobian = vector3_length(q->normal[p]);
    for (int d = 0; d < 3; d++) q->normal[p][d] /= jacobian > 0 ? jacobian : 1;
    place_point(domain, reference, p, jacobian, q);
  }
}

void quadrature_of_member(const Domain *domain, const Region *region, int member, Quadrature *quadrature) {
  if (region->sides)
    quadrature_of_side(domain, region->cells[member], region->sides[member], quadrature);
  else
    quadrature_of_cell(domain, region->cells[member], quadrature);
}

bool quadrature_add_load(const Domain *domain, const Region *region, const Expression *expression, double time,
                         int normal_axis, int stride, double *load) {
  for (int member = 0; member < region->count; member++) {
    Quadrature q;
    double values[MAX_POINTS];
    quadrature_of_member(domain, region, member, &q);
    if (!expression_evaluate(expression, q.point_count, q.position[0], time, values, domain->diagnostics)) return false;
    for (int p = 0; p < q.point_count; p++) {
      const double amount = values[p] * q.weight[p] * (normal_axis < 0 ? 1 : -q.normal[p][normal_axis]);
      for (int a = 0; a < q.node_count; a++) load[stride * q.nodes[a]] += amount * q.shapes[p].value[a];
    }
  }
  return true;
}

static bool is_near(const Subdomain *s, int cell, const double point[3]) {
  for (int d = 0; d < s->dimension; d++) {
    double low = INFINITY, high = -INFINITY;
    for (int a = 0; a < s->stride; a++) {
      low = fmin(low, s->coordinates[3 * subdomain_cell(s, cell)[a] + d]);
      high = fmax(high, s->coordinates[3 * subdomain_cell(s, cell)[a] + d]);
    }
    if (fabs(2 * point[d] - low - high) > 1.01 * (high - low)) return false;
  }
  return true;
}

bool quadrature_locate(const Domain *domain, int cell, const double point[3], ShapeFunctions *shapes) {
  enum { NEWTON_ITERATIONS = 12 };
  const Subdomain *s = domain->subdomain;
  if (!is_near(s, cell, point)) return false;
  const ReferenceCell *reference = reference_cell(s->cell_types[cell]);
  double local[3], change = 0;
  memcpy(local, reference->centre, sizeof local);
  reference_shape_functions(s->cell_types[cell], local, shapes);
  for (int i = 0; i < NEWTON_ITERATIONS; i++) {
    Matrix tangents, dual = {{0}};
    double miss[3];
    find_position(s, subdomain_cell(s, cell), reference->node_count, shapes, miss);
    for (int d = 0; d < 3; d++) miss[d] = point[d] - miss[d];
    find_tangents(s, subdomain_cell(s, cell), reference, shapes, tangents);
    invert(tangents, dual);
    change = 0;
    for (int k = 0; k < reference->dimension; k++) {
      local[k] += vector3_dot(dual[k], miss);
      change += fabs(vector3_dot(dual[k], miss));
    }
    reference_shape_functions(s->cell_types[cell], local, shapes);
  }
  bool inside = change < 1e-6;
  for (int a = 0; a < reference->node_count; a++) inside = inside && shapes->value[a] > -1e-4;
  return inside;
}
