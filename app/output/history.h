// The numbers of each load step: the CSV's columns, and what the run must remember besides its fields.
#pragma once

#include "app/model/model.h"
#include "app/review/load_curve.h"

enum {
  COLUMN_ELASTIC_ENERGY,
  COLUMN_DISSIPATED_ENERGY,
  COLUMN_MAX_DAMAGE,
  COLUMN_ITERATIONS,
  COLUMN_NEWTON_ITERATIONS,
  COLUMN_NEWTON_FAILURES,
  COLUMN_KRYLOV_ITERATIONS,
  COLUMN_LINEAR_ITERATIONS,
  COLUMN_FACTORIZATIONS,
  COLUMN_EXTERNAL_WORK,
  COLUMN_STABILITY, // only if it is computed
  FIXED_COLUMN_COUNT
};

// Times are NaN until the event happens, and minus infinity if it is not known when it did.
enum {
  STATE_HALVINGS,
  STATE_FIRST_DAMAGE_TIME,
  STATE_FIRST_CRACK_TIME,
  STATE_COLLAPSE_TIME,
  STATE_CHANGED_INPUT_TIME,
  STATE_COUNT
};
extern const char *const history_state_names[STATE_COUNT];

// The same on every rank.
typedef struct {
  int step; // the last finished one; -1 before the first
  double time;
  int column_count, first_postprocessor;
  int node_column;  // the last; -1 unless the mesh can change
  int force_column; // -1 if there is no Reaction
  const char **names;
  double *columns;
  double state[STATE_COUNT];
  LoadCurve curve; // of the first Reaction
} History;

// Adds errors for names that clash.
History history_create(const InputItem *root, bool with_nodes, Diagnostics *diagnostics);
// Collective. Measures the model's state last evaluated as the next step.
PetscErrorCode history_add_step(History *history, Model *model, const SolveReport *report, bool collapsed);
// Collective, once a recovery has set the last step. `rows` has the time and the columns of each step, on rank 0.
PetscErrorCode history_resume(History *history, const Model *model, const double *rows);
bool history_has_collapsed(const History *history);
void history_destroy(History *history);
