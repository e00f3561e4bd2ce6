#include "app/postprocessors/postprocessor.h"

#include "app/domain/quadrature.h"
#include "app/support/memory.h"

PetscErrorCode postprocessor_weigh_cells(const Assembly *a, Postprocessor *p) {
  const Subdomain *s = a->domain.subdomain;
  PetscCall(domain_select_cells(&a->domain, p->item, &p->region));
  p->weights = NEW(double, s->cell_count);
  for (int k = 0; k < p->region.count; k++) p->weights[p->region.cells[k]] = subdomain_owns_cell(s, p->region.cells[k]);
  return 0;
}

bool postprocessor_weigh_point(const Assembly *a, Postprocessor *p, const char *attribute, double factor) {
  const Subdomain *s = a->domain.subdomain;
  if (!domain_read_vector(&a->domain, p->item, attribute, p->point)) return false;
  ShapeFunctions shapes = {0};
  int cell = 0;
  while (cell < s->cell_count &&
         !(subdomain_owns_cell(s, cell) && quadrature_locate(&a->domain, cell, p->point, &shapes)))
    cell++;
  int finder = cell < s->cell_count ? s->rank : INT_MAX;
  MPI_Allreduce(MPI_IN_PLACE, &finder, 1, MPI_INT, MPI_MIN, s->comm);
  if (finder == INT_MAX)
    diagnostics_error(a->domain.diagnostics, input_location(p->item, attribute),
                      "the point %s is in no cell; move it inside the mesh",
                      domain_point_text(&a->domain, p->point).text);
  if (finder != s->rank) return finder != INT_MAX;
  p->list.nodes = RESIZE(int, p->list.nodes, p->list.count + MAX_CELL_NODES);
  p->weights = RESIZE(double, p->weights, p->list.count + MAX_CELL_NODES);
  for (int n = 0; n < subdomain_shape(s, cell)->node_count; n++) {
    p->list.nodes[p->list.count] = subdomain_cell(s, cell)[n];
    p->weights[p->list.count++] = factor * shapes.value[n];
  }
  return true;
}
