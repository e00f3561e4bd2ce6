#include "tools/diff/settings.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *const variable_kind_names[VARIABLE_KIND_COUNT] = {"global",  "nodal",   "element",
                                                              "nodeset", "sideset", "attribute"};

// These depend on the ranks, on round-off and on whether the run was recovered, and say nothing of the answer.
static const char solver_counts[] =
    "iterations,newton_iterations,newton_failures,krylov_iterations,linear_iterations,factorizations";

DiffSettings settings_default(void) {
  return (DiffSettings){.standard = {.kind = TOLERANCE_RELATIVE, .value = 1e-6},
                        .coordinates = {.kind = TOLERANCE_ABSOLUTE, .value = 1e-6},
                        .final_time = {.kind = TOLERANCE_RELATIVE},
                        .time_scale = 1};
}

void settings_clear(DiffSettings *settings) {
  for (int kind = 0; kind < VARIABLE_KIND_COUNT; kind++) {
    for (int i = 0; i < settings->variables[kind].count; i++) free(settings->variables[kind].rules[i].name);
    free(settings->variables[kind].rules);
  }
  free(settings->steps.excluded);
  *settings = settings_default();
}

bool settings_same_name(const DiffSettings *settings, const char *a, const char *b) {
  return (settings->case_sensitive ? strcmp(a, b) : strcasecmp(a, b)) == 0;
}

bool settings_pair_by_position(const DiffSettings *settings) {
  return settings->pairing == PAIR_BY_POSITION || settings->pairing == PAIR_WHERE_BOTH_ARE;
}

Tolerance settings_complete(const DiffSettings *settings, Tolerance tolerance) {
  tolerance.old_floor = settings->old_floor;
  tolerance.passes_nans = settings->ignore_nans;
  return tolerance;
}

static bool is_listed(const char *list, const char *name) {
  for (const char *item = list; item && *item; item += strspn(item, ",")) {
    const size_t length = strcspn(item, ",");
    if (length == strlen(name) && strncasecmp(item, name, length) == 0) return true;
    item += length;
  }
  return false;
}

static bool is_skipped(const DiffSettings *settings, VariableKind kind, const char *name) {
  return is_listed(settings->skipped, name) ||
         (settings->skips_counts && kind == VARIABLE_GLOBAL && is_listed(solver_counts, name));
}

Tolerance settings_tolerance(const DiffSettings *settings, VariableKind kind, const char *name, int index) {
  const Tolerance none = {.kind = TOLERANCE_IGNORE};
  const VariableRules *variables = &settings->variables[kind];
  if (kind == VARIABLE_ATTRIBUTE && settings->ignore_attributes) return none;
  bool named = false;
  for (int i = 0; i < variables->count; i++) {
    const VariableRule *rule = &variables->rules[i];
    if (!settings_same_name(settings, rule->name, name)) continue;
    named = true;
    if (rule->tolerance.kind != TOLERANCE_IGNORE && index-- == 0) return rule->tolerance;
  }
  return named || index > 0 || is_skipped(settings, kind, name) ? none : variables->others;
}
