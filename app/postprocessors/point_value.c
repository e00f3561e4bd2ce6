#include "app/domain/quadrature.h"
#include "app/postprocessors/registry.h"
#include "app/support/memory.h"

// The lowest rank that owns a cell round the point keeps that cell's nodes and their weights.
static PetscErrorCode set_up(const Assembly *a, Postprocessor *p) {
  const Subdomain *s = a->domain.subdomain;
  double point[3];
  int stride, cell = 0;
  if (!fields_variable(&a->fields, (Variable)input_choice(p->item, "variable"), &stride))
    diagnostics_error(a->domain.diagnostics, input_location(p->item, "variable"),
                      "this simulation has no %s; choose another variable", input_text(p->item, "variable"));
  if (!domain_read_vector(&a->domain, p->item, "point", point)) return 0;
  ShapeFunctions shapes = {0};
  while (cell < s->cell_count && !(subdomain_owns_cell(s, cell) && quadrature_locate(&a->domain, cell, point, &shapes)))
    cell++;
  int finder = cell < s->cell_count ? s->rank : INT_MAX;
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &finder, 1, MPI_INT, MPI_MIN, s->comm));
  if (finder == INT_MAX)
    diagnostics_error(a->domain.diagnostics, input_location(p->item, "point"),
                      "the point %s is in no cell; move it inside the mesh", domain_point_text(&a->domain, point).text);
  if (finder != s->rank) return 0;
  p->list = (NodeList){subdomain_shape(s, cell)->node_count, NEW(int, MAX_CELL_NODES)};
  p->weights = NEW(double, MAX_CELL_NODES);
  memcpy(p->list.nodes, subdomain_cell(s, cell), (size_t)p->list.count * sizeof(int));
  memcpy(p->weights, shapes.value, sizeof shapes.value);
  return 0;
}

static double measure(const Assembly *a, const Postprocessor *p) {
  int stride;
  const double *field = fields_variable(&a->fields, (Variable)input_choice(p->item, "variable"), &stride);
  double sum = 0;
  for (int k = 0; k < p->list.count; k++) sum += p->weights[k] * field[stride * p->list.nodes[k]];
  return sum;
}

const PostprocessorType point_value_type = {
    .input = {.name = "PointValue",
              .help = "A nodal variable, interpolated at a point.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      COLUMN_PARAMETER,
                      {"variable", PARAMETER_CHOICE, .required = true, .choices = variable_names,
                       .help = "What is read."},
                      {"point", PARAMETER_REALS, .required = true, .min_count = 2, .max_count = 3,
                       .dimension = "length", .help = "Where."},
                      {0},
                  }},
    .set_up = set_up,
    .measure = measure,
};
