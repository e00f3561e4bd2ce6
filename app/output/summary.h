// What a run comes to, for the user on the console and for scripts in BASE.json.
#pragma once

#include "app/output/console.h"
#include "app/review/crack_resolution.h"
#include "app/review/implied_materials.h"

typedef enum { OUTCOME_STOPPED, OUTCOME_FINISHED, OUTCOME_COLLAPSED, OUTCOME_NOT_CONVERGED } Outcome;

typedef struct {
  double total, set_up, meshes, output; // in seconds
  ModelCosts models;
  double peak_megabytes, largest_megabytes; // over all ranks, and of the one that took most
} RunCosts;

// Its pointers are borrowed.
typedef struct {
  const char *input_path, *base;
  Outcome outcome;
  int dimension, ranks, mesh_changes;
  long node_count;
  bool began_cracked;
  const History *history;
  const Console *console; // which counts this process's steps
  const WarningLog *warnings;
  ImpliedMaterials materials;
  CrackResolution resolution;
  RunCosts costs;
} Summary;

// The endings of the files that hold this run's results, NULL-terminated.
const char *const *summary_file_endings(const Summary *summary);

void summary_print_materials(Console *console, ImpliedMaterials materials);
void summary_print(Console *console, const Summary *summary);
// On rank 0. Replaces the file whole, or leaves it as it was, adds an error and returns false.
bool summary_write_json(const Summary *summary, Diagnostics *diagnostics);
