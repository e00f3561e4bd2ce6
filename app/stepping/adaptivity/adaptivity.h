// The <Adaptivity> block: a mesh that refines itself ahead of its cracks. Every function is collective.
#pragma once

#include "app/review/load_curve.h"
#include "app/stepping/adaptivity/marking.h"
#include "app/stepping/mesh_control.h"

extern const InputType adaptivity_input_type;

// It must stay where it is. Starts zeroed.
typedef struct {
  const InputItem *item;
  ModelSource *source;
  const LoadCurve *curve; // of the steps so far
  MeshControl control;
  double error;
  int max_cells;
  bool memory_sets_limit;
  // Of the present model, on each rank.
  CellSizes sizes;
  CellMark *marks;
  struct {
    double time, *damage;
    int step;
  } last_change; // on rank 0
} Adaptivity;

// Takes over the base mesh, which is on rank 0 and has no regions yet. Leaves the source without a mesh.
PetscErrorCode adaptivity_create(Adaptivity *adaptivity, ModelSource *source, Mesh *base, const LoadCurve *curve);
void adaptivity_destroy(Adaptivity *adaptivity);

// On rank 0. Refines the source's bisection, or adds an error for the limit on cells and returns false.
bool adaptivity_refine(const Adaptivity *adaptivity, bool (*too_large)(void *context, int cell), void *context,
                       double time);
// On rank 0. Makes the bisection's cells the source's mesh, with the input's regions. False after an error.
bool adaptivity_export(const Adaptivity *adaptivity);
// The marks of the whole mesh, on rank 0. Release with free().
PetscErrorCode adaptivity_gather_marks(const Adaptivity *adaptivity, const Subdomain *subdomain, CellMark **marks);
