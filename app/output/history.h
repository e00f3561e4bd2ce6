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
  STATE_DISSIPATION_STEP, // the growth of the dissipated energy in the next step, once that is what steps go by
  STATE_STEP_LENGTH,      // of the next step, if the run finds its own
  STATE_CEILING,          // a time at which a crack ran
  STATE_FORCES_DRIVE,     // 1 if applied forces are what strains the part most, else 0
  STATE_COUNT
};
extern const char *const history_state_names[STATE_COUNT];

typedef struct {
  bool with_nodes; // the mesh can change
  bool needs_load; // t is a load factor, from `start` on: without a Reaction, the curve has the load that does work on
                   // it
  bool follows_path;
  double start;
} HistoryOptions;

// The same on every rank.
typedef struct {
  HistoryOptions options;
  int step; // the last finished one; -1 before the first
  double time;
  int column_count, first_postprocessor;
  int node_column;   // the last; -1 unless the mesh can change
  int factor_column; // -1 unless the run follows a path
  int force_column;  // of the load gauge; -1 if there is none
  const char **names;
  double *columns;
  double state[STATE_COUNT];
  LoadCurve curve; // of the load gauge
} History;

// The first Reaction, or else the first Moment; NULL if there is neither.
const InputItem *history_load_gauge(const InputItem *root);
// Adds errors for names that clash.
History history_create(const InputItem *root, HistoryOptions options, Diagnostics *diagnostics);
// Collective. Measures the model's state last evaluated as the next step.
PetscErrorCode history_add_step(History *history, Model *model, const SolveReport *report, bool collapsed);
// Collective. The load that the curve would get from the state last evaluated.
double history_measure_load(History *history, Model *model);
// Collective, once a recovery has set the last step. `rows` has the time and the columns of each step, on rank 0.
PetscErrorCode history_resume(History *history, const Model *model, const double *rows);
bool history_has_collapsed(const History *history);
void history_destroy(History *history);
