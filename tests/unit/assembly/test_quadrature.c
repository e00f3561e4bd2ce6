// The integration rules, on irregular cells that fill the unit square or cube.
#include "app/domain/quadrature.h"
#include "tests/unit/assembly/model.h"
#include "tests/unit/unit.h"

static const char *const elements[CELL_TYPE_COUNT] = {"tri3", "quad4", "tet4", "hex8", "wedge6"};

static Model *create(CellType type, double irregularity, const char *formulation) {
  const bool plane = cell_shapes[type].dimension == 2;
  return model_create("<Mesh><%s element='%s' irregularity='%g'/></Mesh>"
                      "<Kernels><Elastic youngs_modulus='1' poissons_ratio='0' %s/></Kernels><BCs>"
                      "<Surfing K='0' boundary='left'/>%s</BCs>",
                      plane ? "Rectangle cells='3 3'" : "Box cells='3 3 3'", elements[type], irregularity,
                      plane ? formulation : "",
                      plane ? "" : "<Dirichlet variable='disp_z' boundary='left' value='0'/>");
}

static Model *create_plain(CellType type, double irregularity) {
  return create(type, irregularity, "formulation='plane_strain'");
}

static double integrate_monomial(const Model *model, const int powers[3]) {
  double sum = 0;
  for (int cell = 0; cell < model->subdomain.cell_count; cell++) {
    Quadrature q;
    quadrature_of_cell(&model->assembly.domain, cell, &q);
    for (int p = 0; p < q.point_count; p++)
      sum += q.weight[p] * pow(q.position[p][0], powers[0]) * pow(q.position[p][1], powers[1]) *
             pow(q.position[p][2], powers[2]);
  }
  return sum;
}

// Distortion raises the degree on all but simplices.
static void rules_are_exact_to_degree_two(void) {
  for (CellType type = 0; type < CELL_TYPE_COUNT; type++) {
    const int dimension = cell_shapes[type].dimension;
    Model *model = create_plain(type, cell_shapes[type].node_count == dimension + 1);
    for (int k = 0; k < (dimension == 2 ? 9 : 27); k++) {
      const int n[3] = {k % 3, k / 3 % 3, k / 9};
      if (n[0] + n[1] + n[2] <= 2)
        ASSERT_CLOSE(integrate_monomial(model, n), 1.0 / ((n[0] + 1) * (n[1] + 1) * (n[2] + 1)), 1e-14);
    }
    model_destroy(model);
  }
}

static void axisymmetric_weights_cover_the_full_turn(void) {
  for (CellType type = CELL_TRI3; type <= CELL_QUAD4; type++) {
    Model *model = create(type, 1, "formulation='axisymmetric'");
    ASSERT_CLOSE(integrate_monomial(model, (int[]){0, 0, 0}), M_PI, 1e-14);
    ASSERT_CLOSE(integrate_monomial(model, (int[]){1, 0, 0}), 2 * M_PI / 3, 1e-14);
    model_destroy(model);
  }
}

// How far the integrals of the shape functions' gradients over a cell are from those of the functions times the normal.
static double gauss_mismatch(const Domain *domain, int cell) {
  double sums[MAX_CELL_NODES][3] = {{0}}, worst = 0;
  Quadrature q, side;
  quadrature_of_cell(domain, cell, &q);
  for (int k = 0; k < q.point_count * q.node_count * 3; k++) {
    const int d = k % 3, a = k / 3 % q.node_count, p = k / 3 / q.node_count;
    sums[a][d] += q.weight[p] * q.gradient[p][a][d];
  }
  const CellShape *shape = subdomain_shape(domain->subdomain, cell);
  for (unsigned char s = 0; s < shape->side_count; s++) {
    quadrature_of_member(domain, &(Region){1, &cell, &s}, 0, &side);
    for (int k = 0; k < side.point_count * side.node_count * 3; k++) {
      const int d = k % 3, a = k / 3 % side.node_count, p = k / 3 / side.node_count;
      sums[shape->side_nodes[s][a]][d] -= side.weight[p] * side.shapes[p].value[a] * side.normal[p][d];
    }
  }
  for (int k = 0; k < 3 * q.node_count; k++) worst += fabs(sums[k / 3][k % 3]);
  return worst;
}

static void gradients_and_normals_obey_the_divergence_theorem(void) {
  for (CellType type = 0; type < CELL_TYPE_COUNT; type++) {
    Model *model = create_plain(type, 1);
    ASSERT_CLOSE(integrate_monomial(model, (int[]){0, 0, 0}), 1, 1e-14);
    for (int cell = 0; cell < model->subdomain.cell_count; cell++)
      ASSERT_CLOSE(gauss_mismatch(&model->assembly.domain, cell), 0, 1e-14);
    model_destroy(model);
  }
}

static void a_point_is_found_in_one_cell(void) {
  for (CellType type = 0; type < CELL_TYPE_COUNT; type++) {
    Model *model = create_plain(type, 1);
    const Subdomain *s = &model->subdomain;
    const double point[3] = {0.41, 0.57, s->dimension == 3 ? 0.23 : 0};
    double found[3] = {0};
    ShapeFunctions shapes;
    for (int cell = 0; cell < s->cell_count; cell++) {
      if (!quadrature_locate(&model->assembly.domain, cell, point, &shapes)) continue;
      for (int k = 0; k < 3 * cell_shapes[type].node_count; k++)
        found[k % 3] += shapes.value[k / 3] * s->coordinates[3 * subdomain_cell(s, cell)[k / 3] + k % 3];
    }
    for (int d = 0; d < 3; d++) ASSERT_CLOSE(found[d], point[d], 1e-13);
    model_destroy(model);
  }
}

const UnitTest unit_tests[] = {
    UNIT_TEST(rules_are_exact_to_degree_two),
    UNIT_TEST(axisymmetric_weights_cover_the_full_turn),
    UNIT_TEST(gradients_and_normals_obey_the_divergence_theorem),
    UNIT_TEST(a_point_is_found_in_one_cell),
    {0},
};
