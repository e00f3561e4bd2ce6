#include "app/conditions/registry.h"
#include "app/domain/nodal_file.h"
#include "app/support/memory.h"

// Gives the values at the nodes of the list.
static PetscErrorCode read_values(const Domain *domain, const InputItem *item, const NodeList *list, double *values) {
  if (input_given(item, "value")) {
    expression_evaluate(input_expression(item, "value"), list->count, list->points, 0, values, domain->diagnostics);
    return 0;
  }
  NodalFile *file = nodal_file_open(
      domain, item, input_text(item, input_given(item, "file_variable") ? "file_variable" : "variable"));
  const PetscErrorCode error = nodal_file_read_step(file, input_integer(item, "step"), values);
  nodal_file_close(file);
  for (int k = 0; k < list->count; k++) values[k] = values[list->nodes[k]];
  return error;
}

static void store_values(const Domain *domain, const InputItem *item, const NodeList *list, const double *values,
                         const Fields *fields) {
  const Variable variable = (Variable)input_choice(item, "variable");
  int stride;
  double *field = fields_variable(fields, variable, &stride);
  for (int k = 0; k < list->count; k++) {
    double *value = &field[stride * list->nodes[k]];
    *value = variable == DAMAGE ? fmax(*value, values[k]) : values[k];
    if (variable != DAMAGE || (values[k] >= 0 && values[k] <= 1)) continue;
    diagnostics_error(domain->diagnostics, input_location(item, "value"),
                      "the initial damage is %g at %s; keep it between 0 and 1", values[k],
                      domain_point_text(domain, list->points + 3 * k).text);
    return;
  }
}

static PetscErrorCode initialise(const Condition *c, const unsigned char *breakable, const Fields *fields) {
  (void)breakable;
  const Domain *domain = c->domain;
  const InputItem *item = c->item;
  int stride;
  if (input_given(item, "value") == input_given(item, "file")) {
    diagnostics_error(domain->diagnostics, input_location(item, NULL), "<Field> needs value or file; give exactly one");
    return 0;
  }
  if (!fields_variable(fields, (Variable)input_choice(item, "variable"), &stride)) {
    diagnostics_error(domain->diagnostics, input_location(item, "variable"),
                      "this simulation has no %s; remove the <Field>", input_text(item, "variable"));
    return 0;
  }
  NodeList list = domain_nodes_of_cells(domain, &c->region);
  double *values = NEW(double, domain->subdomain->node_count);
  const PetscErrorCode error = read_values(domain, item, &list, values);
  store_values(domain, item, &list, values, fields);
  free(values);
  node_list_destroy(&list);
  return error;
}

const ConditionType field_type = {
    .input = {.name = "Field",
              .help = "The value of a variable before the first step. Initial damage never heals; a displacement is "
                      "only a guess.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      {"variable", PARAMETER_CHOICE, .required = true, .choices = variable_names,
                       .help = "What is set."},
                      {"value", PARAMETER_MATERIAL, .dimension = "that of the variable", .help = "Give this or file."},
                      {"file", PARAMETER_PATH, .help = "An Exodus file on the same mesh."},
                      {"step", PARAMETER_INTEGER, .fallback = "-1",
                       .help = "Which of the file's steps, counting from 0; -1 is the last."},
                      {"file_variable", PARAMETER_TEXT, .help = "The variable's name in the file, if it differs."},
                      BLOCK_PARAMETER,
                      {0},
                  }},
    .place = ON_CELLS,
    .initialise = initialise,
};
