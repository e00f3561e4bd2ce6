#include "app/conditions/activity.h"
#include "tests/unit/assembly/model.h"
#include "tests/unit/unit.h"

enum { NODES = 25 };

static int count_loaded(const Model *model, int condition) {
  const Assembly *a = &model->assembly;
  unsigned char flags[NODES] = {0};
  const bool loads = condition_mark_loaded(&a->conditions.items[condition], &a->fields, a->problem.time, flags);
  int count = 0;
  for (int i = 0; i < NODES; i++) count += flags[i];
  CU_ASSERT_EQUAL(loads, count > 0);
  return count;
}

// At t = 1 every second condition is idle, and at t = 2 the others are.
static void only_conditions_that_act_mark_their_nodes(void) {
  Model *model =
      model_create("<Mesh><Rectangle cells='4 4'/></Mesh><Kernels>"
                   "<Elastic youngs_modulus='1' poissons_ratio='0.3' formulation='plane_strain'/>"
                   "<Damage toughness='1' length='0.5'/><CrackPressure value='t - 1'/></Kernels><BCs>"
                   "<Dirichlet variable='disp_x' boundary='left' value='2 - t'/><Force boundary='right' x='t - 1'/>"
                   "<Contact boundary='top' shape='cylinder' point='0.6 1.1' radius='0.1' y='0.01 * (t - 1.5)'/>"
                   "<Contact boundary='bottom' shape='plane' point='0 0' normal='0 1' y='0.01 * (t - 1.5)'/></BCs>");
  const int counts[2][5] = {{5, 0, 2, 0, 0}, {0, 5, 0, 5, NODES}};
  for (int step = 0; step < 2; step++) {
    bool valid;
    MUST(problem_set_load(&model->assembly.problem, 1 + step, &valid));
    MUST(problem_evaluate(&model->assembly.problem, WANT_ENERGY));
    for (int k = 0; k < 5; k++) CU_ASSERT_EQUAL(count_loaded(model, k), counts[step][k]);
  }
  model_destroy(model);
}

const UnitTest unit_tests[] = {UNIT_TEST(only_conditions_that_act_mark_their_nodes), {0}};
