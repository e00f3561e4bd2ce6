#include "app/assembly/heat.h"

#include "app/conditions/supports.h"
#include "app/domain/quadrature.h"
#include "app/support/memory.h"
#include "kernels/thermal.h"
#include "solvers/vectors.h"

typedef struct {
  const Expression *value;
  Region region;
} Source;

struct Heat {
  const Domain *domain;
  const Conditions *conditions;
  const InputItem *kernel; // the first
  int source_count;
  Source *sources;
  int substeps;
  bool transient;
  double *capacity, *supply, *transfer, *scratch; // at each local node; the heat gained is supply - transfer * T
  unsigned char *unknown;
  Mat conduction, system;
  Vec temperature, residual, change, diagonal; // `diagonal` is what the system adds to the conduction
  LinearSolver *solver;
  bool prepared;
};

static PetscErrorCode assemble(Heat *h, const Pattern *pattern, const double *conductivity, const double *capacity) {
  const Subdomain *s = h->domain->subdomain;
  MatrixValues values;
  PetscCall(pattern_open_matrix(pattern, h->conduction, &values));
  for (int cell = 0; cell < s->cell_count; cell++) {
    Quadrature q;
    quadrature_of_cell(h->domain, cell, &q);
    for (int a = 0; a < q.node_count; a++) {
      if (q.nodes[a] >= s->owned_count) continue;
      for (int p = 0; p < q.point_count; p++)
        h->capacity[q.nodes[a]] += capacity[cell] * q.weight[p] * q.shapes[p].value[a];
      for (int b = 0; b < q.node_count; b++) {
        int stride;
        double *entry =
            matrix_values_block(&values, q.nodes[a], pattern_slot(pattern, q.nodes[a], q.nodes[b]), &stride);
        for (int p = 0; p < q.point_count; p++)
          for (int d = 0; d < s->dimension; d++)
            *entry += conductivity[cell] * q.weight[p] * (q.gradient[p][a][d] * q.gradient[p][b][d]);
      }
    }
  }
  return pattern_close_matrix(h->conduction, &values);
}

static PetscErrorCode create_system(Heat *h, const Pattern *pattern, const InputItem *kernels, LinearMethod method) {
  const InputItem **items;
  PetscCall(pattern_create_matrix(pattern, 1, 1, &h->conduction));
  PetscCall(domain_assign_cells(h->domain, kernels, &heat_conduction_input_type, true, &items));
  double *conductivity = domain_material_values(h->domain, items, "conductivity");
  double *capacity = domain_material_values(h->domain, items, "heat_capacity");
  const PetscErrorCode error = assemble(h, pattern, conductivity, capacity);
  free(conductivity);
  free(capacity);
  free((void *)items);
  PetscCall(error);
  PetscCall(MatDuplicate(h->conduction, MAT_COPY_VALUES, &h->system));
  PetscCall(MatCreateVecs(h->system, &h->temperature, &h->residual));
  PetscCall(MatCreateVecs(h->system, &h->change, &h->diagonal));
  return linear_solver_create(h->system, "heat_", method, &h->solver);
}

// A steady temperature needs something to tie it down.
static PetscErrorCode check_anchors(const Heat *h) {
  const Subdomain *s = h->domain->subdomain;
  unsigned char *anchored = NEW(unsigned char, s->node_count);
  memcpy(anchored, h->conditions->fixed[TEMPERATURE], (size_t)s->node_count);
  for (int i = 0; i < s->owned_count; i++) h->scratch[i] = h->capacity[i];
  EACH_CONDITION (c, h->conditions)
    for (int k = 0; c->type == &convection_type && k < c->region.count; k++)
      for (int a = 0; a < s->stride; a++) h->scratch[subdomain_cell(s, c->region.cells[k])[a]] = 1;
  PetscErrorCode error = subdomain_update_ghosts(s, 1, h->scratch);
  for (int i = 0; i < s->node_count; i++) anchored[i] |= h->scratch[i] > 0;
  if (!error) error = supports_check_temperature(h->domain, anchored, input_location(h->kernel, NULL));
  free(anchored);
  return error;
}

static void refuse_idle_conditions(const Conditions *conditions) {
  EACH_CONDITION (c, conditions)
    if (c->prescribed[TEMPERATURE] || c->type->add_heat)
      diagnostics_error(c->domain->diagnostics, input_location(c->item, NULL),
                        "nothing computes a temperature for this condition to act on; add a <HeatConduction> kernel");
}

static PetscErrorCode add_kernel(Heat *h, const InputItem *item) {
  h->transient |= input_given(item, "heat_capacity");
  h->substeps = PetscMax(h->substeps, input_integer(item, "substeps"));
  if (!input_given(item, "source")) return 0;
  h->sources = RESIZE(Source, h->sources, h->source_count + 1);
  Source *source = &h->sources[h->source_count++];
  source->value = input_expression(item, "source");
  return domain_select_cells(h->domain, item, &source->region);
}

PetscErrorCode heat_create(const Pattern *pattern, const Conditions *conditions, const InputItem *kernels,
                           LinearMethod method, Heat **heat) {
  const InputItem *kernel = input_first(kernels, &heat_conduction_input_type);
  const int count = pattern->subdomain->node_count;
  *heat = NULL;
  if (!kernel) refuse_idle_conditions(conditions);
  if (!kernel) return 0;
  Heat *h = *heat = NEW(Heat, 1);
  *h = (Heat){.domain = conditions->domain,
              .conditions = conditions,
              .kernel = kernel,
              .capacity = NEW(double, count),
              .supply = NEW(double, count),
              .transfer = NEW(double, count),
              .scratch = NEW(double, count),
              .unknown = NEW(unsigned char, count)};
  for (int i = 0; i < count; i++) h->unknown[i] = !conditions->fixed[TEMPERATURE][i];
  for (const InputItem *item = kernel; item; item = input_next(item, &heat_conduction_input_type))
    PetscCall(add_kernel(h, item));
  PetscCall(create_system(h, pattern, kernels, method));
  return domain_is_valid(h->domain) ? check_anchors(h) : 0;
}

PetscErrorCode heat_destroy(Heat **heat) {
  Heat *h = *heat;
  if (!h) return 0;
  Vec *const vectors[] = {&h->temperature, &h->residual, &h->change, &h->diagonal, NULL};
  PetscCall(vectors_destroy(vectors));
  PetscCall(linear_solver_destroy(&h->solver));
  PetscCall(MatDestroy(&h->conduction));
  PetscCall(MatDestroy(&h->system));
  for (int i = 0; i < h->source_count; i++) region_destroy(&h->sources[i].region);
  void *const blocks[] = {h->sources, h->capacity, h->supply, h->transfer, h->scratch, h->unknown, h};
  for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) free(blocks[i]);
  *heat = NULL;
  return 0;
}

bool heat_is_transient(const Heat *heat) {
  return heat && heat->transient;
}

void heat_evaluate_loads(Heat *h, double time) {
  const size_t bytes = (size_t)h->domain->subdomain->node_count * sizeof(double);
  memset(h->supply, 0, bytes);
  memset(h->transfer, 0, bytes);
  for (const Source *source = h->sources; source < h->sources + h->source_count; source++)
    quadrature_add_load(h->domain, &source->region, source->value, time, -1, 1, h->supply);
  conditions_evaluate_thermal(h->conditions, time, (HeatLoads){.supply = h->supply, .transfer = h->transfer});
}

// Sets the prescribed temperatures, and the residual without its conduction. Says whether the system has changed.
static PetscErrorCode start_step(const Heat *h, double rate, double *temperature, int *changed) {
  PetscScalar *values, *residual, *diagonal;
  PetscCall(VecGetArray(h->temperature, &values));
  PetscCall(VecGetArray(h->residual, &residual));
  PetscCall(VecGetArray(h->diagonal, &diagonal));
  for (int i = 0; i < h->domain->subdomain->owned_count; i++) {
    const double added = rate * h->capacity[i] + h->transfer[i];
    values[i] = temperature[i] = h->unknown[i] ? temperature[i] : h->conditions->values[TEMPERATURE][i];
    residual[i] = h->transfer[i] * temperature[i] - h->supply[i];
    *changed |= fabs(added - diagonal[i]) > 1e-12 * added;
    diagonal[i] = added;
  }
  PetscCall(VecRestoreArray(h->temperature, &values));
  PetscCall(VecRestoreArray(h->residual, &residual));
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, changed, 1, MPI_INT, MPI_MAX, h->domain->subdomain->comm));
  return VecRestoreArray(h->diagonal, &diagonal);
}

// `rate` is one over the time step, or 0 for a steady temperature.
static PetscErrorCode take_step(Heat *h, double rate, double *temperature, bool *solved) {
  int changed = !h->prepared;
  PetscCall(start_step(h, rate, temperature, &changed));
  if (changed) {
    PetscCall(MatCopy(h->conduction, h->system, SAME_NONZERO_PATTERN));
    PetscCall(MatDiagonalSet(h->system, h->diagonal, ADD_VALUES));
    PetscCall(linear_solver_prepare(h->solver, h->unknown, &h->prepared));
  }
  *solved = h->prepared;
  PetscCall(MatMultAdd(h->conduction, h->temperature, h->residual, h->residual));
  if (*solved) PetscCall(linear_solver_solve(h->solver, h->residual, h->change, 1e-10, solved));
  const PetscScalar *change;
  PetscCall(VecGetArrayRead(h->change, &change));
  for (int i = 0; i < h->domain->subdomain->owned_count; i++) temperature[i] -= change[i];
  return VecRestoreArrayRead(h->change, &change);
}

PetscErrorCode heat_advance(Heat *h, double from, double to, double *temperature) {
  const int steps = !h->transient ? 1 : to > from ? h->substeps : 0;
  for (int step = 1; step <= steps; step++) {
    const double time = step == steps ? to : from + (to - from) * step / steps;
    bool solved = false;
    heat_evaluate_loads(h, time);
    if (!domain_is_valid(h->domain)) break;
    PetscCall(take_step(h, h->transient ? steps / (to - from) : 0, temperature, &solved));
    if (solved) continue;
    diagnostics_error(h->domain->diagnostics, input_location(h->kernel, NULL),
                      "the temperature at t = %g could not be computed; check that a condition ties it down then",
                      time);
    break;
  }
  return subdomain_update_ghosts(h->domain->subdomain, 1, temperature);
}
