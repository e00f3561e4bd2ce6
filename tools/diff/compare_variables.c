#include <stdlib.h>

#include "app/support/memory.h"
#include "tools/diff/comparison.h"
#include "tools/diff/variables.h"

// A variable that both files have.
typedef struct {
  VariableKind kind;
  int ours, theirs;
  const char *name;
} Shared;

static bool has_variable(const Comparison *c, const Database *database, VariableKind kind, const char *name) {
  return variables_find(c->settings, &database->variables[kind], name) != NOT_FOUND;
}

static bool is_wanted(const Comparison *c, VariableKind kind, const char *name) {
  return settings_tolerance(c->settings, kind, name, 0).kind != TOLERANCE_IGNORE;
}

static void find_missing(Comparison *c, VariableKind kind, const Database *has, const Database *lacks) {
  for (int i = 0; i < has->variables[kind].count; i++) {
    const char *name = has->variables[kind].names[i];
    if (is_wanted(c, kind, name) && !has_variable(c, lacks, kind, name))
      comparison_differs(c, "%s variable %s is not in %s", variable_kind_names[kind], name, lacks->path);
  }
}

static void compare_names(Comparison *c, VariableKind kind) {
  const DiffSettings *settings = c->settings;
  if (settings->allow_name_mismatch) return;
  find_missing(c, kind, &c->gold, &c->result);
  if (!settings->allow_extra_names) find_missing(c, kind, &c->result, &c->gold);
  for (int i = 0; i < settings->variables[kind].count; i++) {
    const char *name = settings->variables[kind].rules[i].name;
    if (is_wanted(c, kind, name) && !has_variable(c, &c->gold, kind, name) && !has_variable(c, &c->result, kind, name))
      comparison_differs(c, "%s variable %s, which the command file lists, is in neither file",
                         variable_kind_names[kind], name);
  }
}

static bool in_same_groups(Comparison *c, const Shared *v) {
  for (int i = 0; i < variables_entry_count(&c->gold, v->kind); i++) {
    const int partner = pairing_partner(&c->pairing, v->kind, i);
    if (partner != UNPAIRED && variables_has_value(&c->gold, v->kind, v->ours, i) !=
                                   variables_has_value(&c->result, v->kind, v->theirs, partner))
      return comparison_differs(c, "%s variable %s is on other %s in %s", variable_kind_names[v->kind], v->name,
                                variables_grouping(&c->gold, v->kind)->members ? "sets" : "blocks", c->result.path);
  }
  return true;
}

static bool read_result(const Comparison *c, const Shared *v, StepPair step, double *values, Diagnostics *errors) {
  if (!variables_read(&c->result, v->kind, v->theirs, step.result, values, errors)) return false;
  if (step.weight == 0) return true;
  const int count = variables_entry_count(&c->result, v->kind);
  double *later = NEW(double, count);
  const bool ok = variables_read(&c->result, v->kind, v->theirs, step.result + 1, later, errors);
  for (int i = 0; i < count; i++) values[i] = (1 - step.weight) * values[i] + step.weight * later[i];
  free(later);
  return ok;
}

static bool compare_step(const Comparison *c, const Shared *v, StepPair step, Tally *tally, Diagnostics *errors) {
  const int count = variables_entry_count(&c->gold, v->kind);
  double *expected = NEW(double, count), *found = NEW(double, variables_entry_count(&c->result, v->kind));
  const bool ok =
      variables_read(&c->gold, v->kind, v->ours, step.gold, expected, errors) && read_result(c, v, step, found, errors);
  for (int i = 0; ok && i < count; i++) {
    const int partner = pairing_partner(&c->pairing, v->kind, i);
    if (partner != UNPAIRED && variables_has_value(&c->gold, v->kind, v->ours, i))
      tally_add(tally, expected[i], found[partner], step.gold, i);
  }
  free(expected);
  free(found);
  return ok;
}

static bool compare_values(Comparison *c, const Shared *v, Tolerance tolerance, Diagnostics *errors) {
  const bool constant = v->kind == VARIABLE_ATTRIBUTE;
  Tally tally = tally_start(c, tolerance);
  if (constant && !compare_step(c, v, (StepPair){.gold = NO_STEP, .result = NO_STEP}, &tally, errors)) return false;
  for (int i = 0; !constant && i < c->step_count; i++)
    if (!compare_step(c, v, c->steps[i], &tally, errors)) return false;
  if (!constant) c->value_count += tally.count;
  comparison_report(c, variable_kind_names[v->kind], v->name, v->kind, &tally);
  return true;
}

static bool compare_variable(Comparison *c, VariableKind kind, int ours, Diagnostics *errors) {
  Shared v = {.kind = kind, .ours = ours, .name = c->gold.variables[kind].names[ours]};
  v.theirs = variables_find(c->settings, &c->result.variables[kind], v.name);
  if (v.theirs == NOT_FOUND || !in_same_groups(c, &v)) return true;
  for (int rule = 0;; rule++) {
    const Tolerance tolerance = settings_tolerance(c->settings, kind, v.name, rule);
    if (tolerance.kind == TOLERANCE_IGNORE) return true;
    if (!compare_values(c, &v, tolerance, errors)) return false;
  }
}

bool compare_variables(Comparison *c, Diagnostics *errors) {
  const DiffSettings *settings = c->settings;
  bool wants_values = settings->coordinates.kind == TOLERANCE_IGNORE &&
                      (settings->times.kind == TOLERANCE_IGNORE || c->step_count == 0);
  for (VariableKind kind = 0; kind < VARIABLE_KIND_COUNT; kind++) {
    compare_names(c, kind);
    for (int i = 0; i < c->gold.variables[kind].count; i++) {
      if (!is_wanted(c, kind, c->gold.variables[kind].names[i])) continue;
      wants_values |= kind != VARIABLE_ATTRIBUTE;
      if (!compare_variable(c, kind, i, errors)) return false;
    }
  }
  if (wants_values && c->value_count == 0 && !settings->steps.none)
    comparison_differs(c, "no variable was compared; check the steps and the names that are selected");
  return true;
}
