// What a careful engineer would check in a model before trusting its answer.
#pragma once

#include "app/model/model.h"
#include "app/review/implied_materials.h"

// Collective. Solves the model once without letting it crack, adds a warning for each fault that it finds, and leaves
// the model in its initial state. `times` are those of the load steps.
PetscErrorCode review_model(Model *model, const InputItem *root, ImpliedMaterials materials, const double *times,
                            int time_count);
