// A model's nodal fields by name, and their way to and from arrays over the whole mesh on rank 0.
#pragma once

#include "app/model/model.h"

// Its value at owned node i is entry stride * i + offset of the array, or else of the vector.
typedef struct {
  const char *name;
  double *array;
  Vec vector;
  int stride, offset;
} NodalField;

enum { MAX_NODAL_FIELDS = 24 };

// Starts zeroed. It holds for as long as its model does.
typedef struct {
  int count;
  NodalField items[MAX_NODAL_FIELDS];
} NodalFields;

void nodal_fields_add(NodalFields *fields, NodalField field);
// Displacement, damage and any temperature, as last evaluated.
void nodal_fields_add_variables(NodalFields *fields, const Model *model);
// What the solver remembers from step to step. With these, a run that goes on takes the very iterations that it would
// have.
void nodal_fields_add_memory(NodalFields *fields, const Model *model);

// Both are collective. `whole` is [field][node_count], on rank 0; nodes of no cell are left as they are.
PetscErrorCode nodal_fields_gather(const NodalFields *fields, const Subdomain *subdomain, int node_count,
                                   double *whole);
PetscErrorCode nodal_fields_scatter(const NodalFields *fields, const Subdomain *subdomain, int node_count,
                                    const double *whole);

// Collective. Makes the variables and the memory, each laid out as above, the model's accepted state at a time.
PetscErrorCode nodal_fields_adopt(Model *model, double time, int node_count, const double *variables,
                                  const double *memory);
