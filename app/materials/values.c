#include "app/materials/values.h"

#include "app/input/types.h"
#include "app/mesh/formats/exodus/exodus_cell_values.h"
#include "app/support/memory.h"
#include "kernels/from_file.h"

static const InputItem *source_of(const InputItem *item, const char *attribute) {
  const InputItem *source = input_first(item, &from_file_input_type);
  while (source && strcmp(input_text(source, "attribute"), attribute) != 0)
    source = input_next(source, &from_file_input_type);
  return source;
}

void material_values_check(const Domain *domain, const InputItem *item) {
  for (const InputItem *source = input_first(item, &from_file_input_type); source;
       source = input_next(source, &from_file_input_type)) {
    const char *attribute = input_text(source, "attribute"), *kernel = input_type(item)->name;
    const Location where = input_location(source, "attribute");
    if (type_parameter_index(input_type(item), attribute) < 0)
      diagnostics_error(domain->diagnostics, where, "<%s> has no %s; move this <FromFile> to the kernel that has",
                        kernel, attribute);
    else if (!input_text(item, attribute))
      diagnostics_error(domain->diagnostics, where,
                        "<%s> gives no %s for the file to replace; add one, for any cells that the file leaves out",
                        kernel, attribute);
    else if (source_of(item, attribute) != source)
      diagnostics_error(domain->diagnostics, where, "%s is read from a file twice; remove one <FromFile>", attribute);
  }
}

// On rank 0: one value for each cell of the whole mesh, or NaN where the file has none.
static double *read_whole(const Domain *domain, const InputItem *source) {
  return exodus_cell_values(input_text(source, "file"), input_text(source, "variable"), input_integer(source, "step"),
                            domain->whole, input_location(source, "file"), domain->diagnostics);
}

static void refuse_value(const Domain *domain, const InputItem *source, int cell, double value) {
  double centre[3];
  subdomain_cell_centre(domain->subdomain, cell, centre);
  diagnostics_error(
      domain->diagnostics, input_location(source, "variable"),
      "the file gives %s = %g in the cell at %s, which is out of its range; check the variable and the scale",
      input_text(source, "attribute"), value, domain_point_text(domain, centre).text);
}

static PetscErrorCode replace_values(const Domain *domain, const InputItem *const *items, const InputItem *item,
                                     const InputItem *source, double *values) {
  const Subdomain *s = domain->subdomain;
  const InputType *type = input_type(item);
  const Parameter *row = &type->parameters[type_parameter_index(type, input_text(source, "attribute"))];
  const double scale = input_real(source, "scale");
  double *whole = s->rank == 0 ? read_whole(domain, source) : NULL, *found = NEW(double, s->cell_count);
  const PetscErrorCode error = subdomain_scatter(s->whole_cells, MPI_DOUBLE, whole, found);
  int replaced = 0;
  for (int cell = 0; cell < s->cell_count; cell++) {
    if (items[cell] != item || isnan(found[cell])) continue;
    values[cell] = scale * found[cell];
    replaced = 1;
    if (isfinite(values[cell]) && parameter_in_range(row, values[cell])) continue;
    refuse_value(domain, source, cell, values[cell]);
    break;
  }
  free(whole);
  free(found);
  MPI_Allreduce(MPI_IN_PLACE, &replaced, 1, MPI_INT, MPI_MAX, s->comm);
  if (domain_is_valid(domain) && !replaced)
    diagnostics_error(domain->diagnostics, input_location(source, "variable"),
                      "the file has no value of %s in any cell of this <%s>; name a variable that its blocks have",
                      input_text(source, "variable"), type->name);
  return error;
}

PetscErrorCode material_values_read(const Domain *domain, const InputItem *const *items, const InputItem *item,
                                    const char *attribute, double *values) {
  const Expression *expression = input_expression(item, attribute);
  const bool varies = expression && expression_uses_position(expression);
  double value = 0, centre[3];
  bool due = expression != NULL;
  for (int cell = 0; cell < domain->subdomain->cell_count; cell++) {
    if (items[cell] != item) continue;
    if (due) subdomain_cell_centre(domain->subdomain, cell, centre);
    if (due && !expression_evaluate(expression, 1, centre, 0, &value, domain->diagnostics)) break;
    due = varies;
    values[cell] = value;
  }
  const InputItem *source = expression ? source_of(item, attribute) : NULL;
  return source ? replace_values(domain, items, item, source, values) : 0;
}
