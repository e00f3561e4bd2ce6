// A material attribute in each cell: from its expression, or from the file that a <FromFile> names.
#pragma once

#include "app/domain/domain.h"

// Collective. Sets the values of the cells that `items` gives to `item`, to 0 if it lacks the attribute.
PetscErrorCode material_values_read(const Domain *domain, const InputItem *const *items, const InputItem *item,
                                    const char *attribute, double *values);
// Adds errors for <FromFile> elements that their kernel has no use for.
void material_values_check(const Domain *domain, const InputItem *item);
