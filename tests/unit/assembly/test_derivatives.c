// The residuals against differences of the energy, and the Jacobian's blocks against differences of the residuals.
#include "kernels/registry.h"
#include "tests/unit/assembly/model.h"
#include "tests/unit/unit.h"

enum { U, D };
static const double STEP = 1e-6, TOLERANCE = 1e-7;

typedef struct {
  const char *mesh, *formulation;
} Shape;

#define RECTANGLE(element) "><Rectangle x='0 1.2' cells='6 4' irregularity='1' element='" element "'/>"
#define BOX(element) "><Box x='0 1.2' cells='3 3 2' irregularity='1' element='" element "'/>"
#define FILE_OF(name) " file='" UNIT_FOLDER "/" name "'>"
#define COHESIVE "model='cohesive' softening='exponential' strength='0.2'"
#define PLANE(formulation) "formulation='" formulation "'"

static const Shape shapes[] = {
    {RECTANGLE("tri3"), PLANE("plane_stress")},
    {RECTANGLE("tri3"), PLANE("plane_strain")},
    {RECTANGLE("tri3"), PLANE("axisymmetric")},
    {RECTANGLE("quad4"), PLANE("plane_stress")},
    {RECTANGLE("quad4"), PLANE("plane_strain")},
    {RECTANGLE("quad4"), PLANE("axisymmetric")},
    {FILE_OF("mixed_plane.msh"), PLANE("plane_strain")},
    {BOX("tet4"), ""},
    {BOX("hex8"), ""},
    {BOX("wedge6"), ""},
    {FILE_OF("mixed_solid.msh"), ""},
    {0},
};

// Three blocks along x: the model with the split, AT2 without, and an unbreakable one. Every kind of load acts.
static Model *create(const Shape *shape, const char *split, const char *model) {
  const char *f = shape->formulation;
  return model_create(
      "<Mesh%s<Block name='a' where='x lt 0.4'/><Block name='b' where='x ge 0.4 and x lt 0.8'/>"
      "<Block name='c' where='x ge 0.8'/><Boundary name='held' where='y lt 1e-9'/></Mesh><Kernels>"
      "<Elastic block='a c' youngs_modulus='2 + x * y' poissons_ratio='0.3' split='%s' %s/>"
      "<Elastic block='b' youngs_modulus='5' poissons_ratio='0.1 + 0.2 * y' %s/>"
      "<Damage block='a' %s toughness='0.1 + 0.1 * y' length='0.7' residual_stiffness='0.01' %s/>"
      "<Damage block='b' model='AT2' toughness='0.2' strength='0.4'/>"
      "<ThermalStrain expansion='0.1' temperature='x - 2 * y' reference_temperature='-0.3'/>"
      "<CrackPressure value='0.3 + x'/><BodyForce x='y' y='-1'/></Kernels><BCs>"
      "<Dirichlet variable='disp_x' boundary='held' value='0'/><Dirichlet variable='disp_y' boundary='held' value='0'/>"
      "%s<Pressure boundary='exterior' value='x'/><Traction boundary='exterior' y='0.2'/></BCs>",
      shape->mesh, split, f, f, model, strcmp(split, "star_convex") == 0 ? "compressive_strength='2'" : "",
      *f ? "" : "<Dirichlet variable='disp_z' boundary='held' value='0'/>");
}

// A displacement stays zero where it is held.
static void randomise(const Assembly *a, int field, Vec vector, double low, double high) {
  static unsigned long long seed = 1;
  const int width = field == U ? a->fields.dimension : 1;
  PetscScalar *values;
  MUST(VecGetArray(vector, &values));
  for (int i = 0; i < width * a->domain.subdomain->owned_count; i++) {
    seed = seed * 6364136223846793005ULL + 1442695040888963407ULL;
    const bool held = field == U && a->conditions.fixed[i % width][i / width];
    values[i] = held ? 0 : low + (high - low) * ldexp((double)(seed >> 32), -32);
  }
  MUST(VecRestoreArray(vector, &values));
}

static void randomise_state(Assembly *a) {
  randomise(a, U, a->problem.displacement, -0.1, 0.1);
  randomise(a, D, a->problem.damage, 0.1, 0.9);
  a->problem.current = 0;
}

// Says what moved as the solvers do, so that whatever the problem keeps is checked too.
static void move(Problem *p, int field, double step, Vec direction) {
  MUST(VecAXPY(field == U ? p->displacement : p->damage, step, direction));
  (field == U ? problem_displacement_moved : problem_damage_moved)(p);
}

// Takes the central differences of the residuals off `errors`, and returns that of the energy.
static double subtract_differences(Problem *p, int field, Vec direction, Vec errors[2]) {
  double slope = 0;
  for (int sign = -1; sign <= 1; sign += 2) {
    move(p, field, sign * STEP, direction);
    MUST(problem_evaluate(p, WANT_RESIDUALS));
    slope += sign * energy_total(p->energy) / (2 * STEP);
    MUST(VecAXPY(errors[U], -sign / (2 * STEP), p->force_residual));
    MUST(VecAXPY(errors[D], -sign / (2 * STEP), p->damage_residual));
    move(p, field, -sign * STEP, direction);
  }
  return slope;
}

static void check_derivatives_by(Assembly *a, int field) {
  Problem *p = &a->problem;
  Vec direction, products[2];
  double slope, sizes[2], error;
  MUST(VecDuplicate(field == U ? p->displacement : p->damage, &direction));
  MUST(MatCreateVecs(p->coupling, &products[D], &products[U]));
  randomise(a, field, direction, -1, 1);
  MUST(problem_evaluate(p, WANT_RESIDUALS | WANT_JACOBIAN));
  MUST(VecDot(field == U ? p->force_residual : p->damage_residual, direction, &slope));
  MUST(MatMult(field == U ? p->stiffness : p->coupling, direction, products[U]));
  MUST(field == U ? MatMultTranspose(p->coupling, direction, products[D])
                  : MatMult(p->damage_hessian, direction, products[D]));
  for (int k = U; k <= D; k++) MUST(VecNorm(products[k], NORM_INFINITY, &sizes[k]));
  ASSERT_CLOSE(subtract_differences(p, field, direction, products), slope, TOLERANCE * (1 + fabs(slope)));
  for (int k = U; k <= D; k++) {
    MUST(VecNorm(products[k], NORM_INFINITY, &error));
    ASSERT_CLOSE(error / sizes[k], 0, TOLERANCE);
    MUST(VecDestroy(&products[k]));
  }
  MUST(VecDestroy(&direction));
}

static void derivatives_match_differences(void) {
  for (const Shape *shape = shapes; shape->mesh; shape++)
    for (int split = 0; energy_splits[split]; split++) {
      if (strstr(shape->formulation, "plane_stress") && !energy_splits[split]->in_plane_stress) continue;
      Model *model = create(shape, energy_split_names[split], (shape - shapes + split) % 2 ? "" : COHESIVE);
      randomise_state(&model->assembly);
      for (int round = 0; round < 2; round++)
        for (int field = U; field <= D; field++) check_derivatives_by(&model->assembly, field);
      model_destroy(model);
    }
}

static bool same_matrices(Mat first, Mat second) {
  PetscBool equal;
  MUST(MatEqual(first, second, &equal));
  return equal;
}

static void partial_reassembly_equals_a_fresh_one(void) {
  for (const Shape *shape = shapes; shape->mesh; shape++) {
    Model *used = create(shape, "none", ""), *fresh = create(shape, "none", "");
    Problem *p = &used->assembly.problem, *q = &fresh->assembly.problem;
    Mat before;
    randomise_state(&used->assembly);
    MUST(problem_evaluate(p, WANT_STIFFNESS));
    MUST(MatDuplicate(p->stiffness, MAT_COPY_VALUES, &before));
    for (int node = 0; node < used->subdomain.owned_count; node += 5) {
      MUST(VecSetValue(p->damage, node, 1, INSERT_VALUES));
      problem_damage_moved(p);
      MUST(problem_evaluate(p, node % 2 ? WANT_RESIDUALS : WANT_STIFFNESS));
    }
    MUST(problem_evaluate(p, WANT_STIFFNESS));
    MUST(problem_set_state(q, p->displacement, p->damage));
    MUST(problem_evaluate(q, WANT_STIFFNESS));
    CU_ASSERT(same_matrices(p->stiffness, q->stiffness));
    CU_ASSERT_FALSE(same_matrices(p->stiffness, before));
    MUST(MatDestroy(&before));
    model_destroy(used);
    model_destroy(fresh);
  }
}

// The crack lies along an unbreakable block, whose face the fluid must push as hard as the other.
static void crack_pressure_has_no_resultant(void) {
  Model *model = model_create(
      "<Mesh><Rectangle cells='8 8'/><Block name='weak' where='y gt 0.5'/></Mesh><Kernels>"
      "<Elastic youngs_modulus='1' poissons_ratio='0.3' formulation='plane_strain'/>"
      "<Damage block='weak' toughness='1' length='0.3'/><CrackPressure value='2'/></Kernels>"
      "<ICs><Crack points='0.25 0.55 0.75 0.55'/></ICs><BCs><Dirichlet variable='disp_x' boundary='top' value='0'/>"
      "<Dirichlet variable='disp_y' boundary='top' value='0'/></BCs>");
  double resultant = 0, total = 0;
  MUST(problem_evaluate(&model->assembly.problem, WANT_RESIDUALS));
  for (int node = 0; node < model->subdomain.owned_count; node++) {
    resultant += model->assembly.force[2 * node + 1];
    total += fabs(model->assembly.force[2 * node + 1]);
  }
  CU_ASSERT(total > 1);
  ASSERT_CLOSE(resultant, 0, 1e-13);
  model_destroy(model);
}

// A platen and a roller, which touches between nodes, leave the body free to slide along x.
static Model *create_between_tools(const Shape *shape) {
  const bool solid = !*shape->formulation;
  return model_create("<Mesh%s</Mesh><Kernels><Elastic youngs_modulus='2' poissons_ratio='0.3' %s/>"
                      "<Damage toughness='0.1' length='0.7'/></Kernels><BCs>"
                      "<Contact boundary='bottom' shape='plane' point='0 0 0' normal='0 1 0'/>"
                      "<Contact boundary='top' shape='%s' point='0.47 3 %g' radius='2' y='-0.05'/></BCs>",
                      shape->mesh, shape->formulation, solid ? "sphere" : "cylinder", solid ? 0.3 : 0);
}

// The springs that anchor a free motion are in the stiffness alone, so their nodes are kept still.
static void check_contact_stiffness(Assembly *a) {
  Problem *p = &a->problem;
  Vec direction, errors[2];
  double slope, size, error;
  MUST(VecDuplicate(p->displacement, &direction));
  MUST(MatCreateVecs(p->coupling, &errors[D], &errors[U]));
  randomise(a, U, direction, -1, 1);
  for (int k = 0; k < ANCHORS * a->fields.dimension; k++)
    MUST(VecSetValue(direction, a->fields.dimension * a->loose_pieces.anchors[0][k % ANCHORS] + k / ANCHORS, 0,
                     INSERT_VALUES));
  MUST(problem_evaluate(p, WANT_RESIDUALS | WANT_STIFFNESS));
  CU_ASSERT(a->stiffness_contacts.count > 0 && a->stiffness_contacts.count < a->conditions.contacts.count);
  MUST(VecDot(p->force_residual, direction, &slope));
  MUST(MatMult(p->stiffness, direction, errors[U]));
  MUST(VecNorm(errors[U], NORM_INFINITY, &size));
  ASSERT_CLOSE(subtract_differences(p, U, direction, errors), slope, TOLERANCE * (1 + fabs(slope)));
  MUST(VecNorm(errors[U], NORM_INFINITY, &error));
  ASSERT_CLOSE(error / size, 0, TOLERANCE);
  for (int k = U; k <= D; k++) MUST(VecDestroy(&errors[k]));
  MUST(VecDestroy(&direction));
}

// Each round closes other contacts under the same damage, so only their rows are assembled again.
static void contacts_match_differences(void) {
  for (const Shape *shape = shapes; shape->mesh; shape++) {
    if (strstr(shape->mesh, "file=")) continue;
    Model *model = create_between_tools(shape);
    randomise_state(&model->assembly);
    for (int round = 0; round < 3; round++) {
      randomise(&model->assembly, U, model->assembly.problem.displacement, -0.1, 0.1);
      problem_displacement_moved(&model->assembly.problem);
      check_contact_stiffness(&model->assembly);
    }
    model_destroy(model);
  }
}

const UnitTest unit_tests[] = {
    UNIT_TEST(derivatives_match_differences),
    UNIT_TEST(contacts_match_differences),
    UNIT_TEST(partial_reassembly_equals_a_fresh_one),
    UNIT_TEST(crack_pressure_has_no_resultant),
    {0},
};
