#include "app/domain/thickness.h"

static double thickness_of(const InputItem *item) {
  return input_given(item, "thickness") ? input_real(item, "thickness") : 1;
}

double thickness_from_input(const Domain *domain, const InputItem *kernels) {
  const InputItem *first = input_first(kernels, &elastic_input_type);
  const bool plane = domain->formulation == PLANE_STRESS || domain->formulation == PLANE_STRAIN;
  for (const InputItem *item = first; item; item = input_next(item, &elastic_input_type))
    if (input_given(item, "thickness") && (domain->formulation == AXISYMMETRIC || domain->subdomain->dimension == 3))
      diagnostics_error(domain->diagnostics, input_location(item, "thickness"),
                        "thickness is for plane stress and plane strain, and this mesh is the whole body; remove it");
    else if (plane && thickness_of(item) != thickness_of(first))
      diagnostics_error(domain->diagnostics, input_location(item, "thickness"),
                        "this thickness differs from an earlier one; give every <Elastic> the same");
  return plane ? thickness_of(first) : 1;
}
