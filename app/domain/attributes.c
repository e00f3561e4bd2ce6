// The part of domain.h that turns attributes into values: of each cell, or as points and directions.
#include "app/domain/domain.h"
#include "app/support/memory.h"
#include "app/support/vector3.h"

static PointText cell_text(const Domain *domain, int cell) {
  double centre[3];
  subdomain_cell_centre(domain->subdomain, cell, centre);
  return domain_point_text(domain, centre);
}

static void claim_cells(const Domain *domain, const InputItem *item, const Region *region, const InputItem **items) {
  bool reported = false;
  for (int k = 0; k < region->count; k++) {
    const int cell = region->cells[k];
    if (items[cell] && !reported) {
      const Location other = input_location(items[cell], NULL);
      diagnostics_error(domain->diagnostics, input_location(item, "block"),
                        "the cell at %s already has the <%s> of %s:%d; give the two separate blocks",
                        cell_text(domain, cell).text, input_type(item)->name, other.file, other.line);
      reported = true;
    }
    items[cell] = item;
  }
}

PetscErrorCode domain_assign_cells(const Domain *domain, const InputItem *parent, const InputType *type,
                                   bool everywhere, const InputItem ***items) {
  const int cell_count = domain->subdomain->cell_count, errors_before = domain->diagnostics->error_count;
  *items = NEW(const InputItem *, cell_count);
  for (const InputItem *item = input_first(parent, type); item; item = input_next(item, type)) {
    Region region;
    const PetscErrorCode error = domain_select_cells(domain, item, &region);
    claim_cells(domain, item, &region, *items);
    region_destroy(&region);
    PetscCall(error);
  }
  for (int cell = 0; everywhere && domain->diagnostics->error_count == errors_before && cell < cell_count; cell++)
    if (!(*items)[cell])
      diagnostics_error(domain->diagnostics, input_location(input_first(parent, type), "block"),
                        "the cell at %s has no <%s>; add one for its block, or leave out block to cover the whole mesh",
                        cell_text(domain, cell).text, type->name);
  return 0;
}

double *domain_material_values(const Domain *domain, const InputItem *const *items, const char *attribute) {
  const Subdomain *s = domain->subdomain;
  double *values = NEW(double, s->cell_count);
  const Expression *expression = NULL;
  bool varies = false;
  for (int cell = 0; cell < s->cell_count; cell++) {
    if (cell == 0 || items[cell] != items[cell - 1]) {
      expression = items[cell] ? input_expression(items[cell], attribute) : NULL;
      varies = expression && expression_uses_position(expression);
    } else if (!varies) {
      values[cell] = values[cell - 1];
      continue;
    }
    double centre[3];
    subdomain_cell_centre(s, cell, centre);
    if (expression && !expression_evaluate(expression, 1, centre, 0, &values[cell], domain->diagnostics)) break;
  }
  return values;
}

bool domain_read_vector(const Domain *domain, const InputItem *item, const char *attribute, double vector[3]) {
  const int dimension = domain->subdomain->dimension;
  int count = 0;
  const double *values = input_reals(item, attribute, &count);
  for (int d = 0; d < 3; d++) vector[d] = d < count ? values[d] : 0;
  if (count == dimension || (count == 3 && values[2] == 0)) return true;
  if (count > 0)
    diagnostics_error(domain->diagnostics, input_location(item, attribute),
                      "%s has %d coordinates but the mesh is %dD; give %d", attribute, count, dimension, dimension);
  return false;
}

bool domain_read_direction(const Domain *domain, const InputItem *item, const char *attribute, double direction[3]) {
  if (!domain_read_vector(domain, item, attribute, direction)) return false;
  if (vector3_normalise(direction) > 0) return true;
  diagnostics_error(domain->diagnostics, input_location(item, attribute), "the %s is zero; give a direction",
                    attribute);
  return false;
}

bool domain_has_axis(const Domain *domain, const InputItem *item, const char *attribute, int axis) {
  if (axis < domain->subdomain->dimension) return true;
  diagnostics_error(domain->diagnostics, input_location(item, attribute),
                    "a 2D mesh has no z direction; use x or y, or a 3D mesh");
  return false;
}

PointText domain_point_text(const Domain *domain, const double point[3]) {
  PointText result;
  if (domain->subdomain->dimension == 2)
    snprintf(result.text, sizeof result.text, "(%g, %g)", point[0], point[1]);
  else
    snprintf(result.text, sizeof result.text, "(%g, %g, %g)", point[0], point[1], point[2]);
  return result;
}
