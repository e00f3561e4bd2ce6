// What a recovered run's input says otherwise of the steps that are already stored.
#pragma once

#include "app/input/input.h"
#include "app/mesh/mesh.h"
#include "app/review/load_curve.h"

// Compares values, not their spelling: materials over the mesh, and loads at the curve's times. Returns a list of the
// differences in words, to be freed, or NULL if there is none. `where` is the first one's place.
char *changed_input_find(const InputItem *root, const InputItem *earlier_root, const Mesh *mesh, const LoadCurve *curve,
                         Location *where);
