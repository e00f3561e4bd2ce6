#include "app/postprocessors/postprocessor.h"

#include "app/support/memory.h"

PetscErrorCode postprocessor_weigh_cells(const Assembly *a, Postprocessor *p) {
  const Subdomain *s = a->domain.subdomain;
  PetscCall(domain_select_cells(&a->domain, p->item, &p->region));
  p->weights = NEW(double, s->cell_count);
  for (int k = 0; k < p->region.count; k++) p->weights[p->region.cells[k]] = subdomain_owns_cell(s, p->region.cells[k]);
  return 0;
}
