#include "tools/diff/comparison.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "app/support/memory.h"
#include "tools/diff/variables.h"

Tally tally_start(const Comparison *comparison, Tolerance tolerance) {
  return (Tally){.tolerance = settings_complete(comparison->settings, tolerance)};
}

void tally_add(Tally *tally, double gold, double result, int step, int entry) {
  const double difference = tolerance_difference(tally->tolerance, gold, result);
  tally->count++;
  if (!tolerance_is_exceeded(tally->tolerance, difference)) return;
  tally->failures++;
  if (difference <= tally->difference) return;
  tally->difference = difference;
  tally->gold = gold;
  tally->result = result;
  tally->step = step;
  tally->entry = entry;
}

bool comparison_differs(Comparison *comparison, const char *format, ...) {
  comparison->different = true;
  if (comparison->settings->quiet) return false;
  va_list arguments;
  va_start(arguments, format);
  vfprintf(comparison->out, format, arguments);
  va_end(arguments);
  fputc('\n', comparison->out);
  return false;
}

static char *describe_entity(const Database *database, bool is_node, int index) {
  const Entities *entities = is_node ? &database->nodes : &database->elements;
  const char *noun = is_node ? "node" : "element";
  const double *x = &entities->positions[3 * index];
  if (database->dimension == 3)
    return memory_format("%s %" PRId64 " at (%g, %g, %g)", noun, entities->ids[index], x[0], x[1], x[2]);
  return memory_format("%s %" PRId64 " at (%g, %g)", noun, entities->ids[index], x[0], x[1]);
}

char *comparison_place(const Comparison *comparison, VariableKind kind, int entry) {
  const Grouping *sets = variables_grouping(&comparison->gold, kind);
  if (!sets || !sets->members) return describe_entity(&comparison->gold, kind == VARIABLE_NODAL, entry);
  const int64_t id = sets->groups[sets->group_of[entry]].id;
  char *member = describe_entity(&comparison->gold, !sets->sides, sets->members[entry]);
  char *text = sets->sides ? memory_format("set %" PRId64 ", side %d of %s", id, sets->sides[entry], member)
                           : memory_format("set %" PRId64 ", %s", id, member);
  free(member);
  return text;
}

// Fissura numbers its steps from 0 and may store only some. The flags count records, so those are given too.
static void describe_step(const Database *gold, int step, char *text, size_t size) {
  const int variable = variables_find(&(DiffSettings){0}, &gold->variables[VARIABLE_GLOBAL], "step");
  Diagnostics unheard = {0};
  double number = 0;
  if (gold->from_fissura && variable != NOT_FOUND &&
      variables_read(gold, VARIABLE_GLOBAL, variable, step, &number, &unheard))
    snprintf(text, size, ", step %.10g (time %g, record %d)", number, gold->times[step], step + 1);
  else
    snprintf(text, size, ", step %d (time %g)", step + 1, gold->times[step]);
  diagnostics_clear(&unheard);
}

static char *describe_worst(const Comparison *comparison, const char *label, const char *name, VariableKind kind,
                            const Tally *tally) {
  char step[96] = "";
  if (tally->step != NO_STEP) describe_step(&comparison->gold, tally->step, step, sizeof step);
  char *place = kind == VARIABLE_GLOBAL ? NULL : comparison_place(comparison, kind, tally->entry);
  char *text = memory_format("%s %s%s%s%s", label, name, step, place ? ", " : "", place ? place : "");
  free(place);
  return text;
}

void comparison_report(Comparison *comparison, const char *label, const char *name, VariableKind kind,
                       const Tally *tally) {
  if (tally->failures == 0) return;
  char *where = describe_worst(comparison, label, name, kind, tally), why[96] = "not a finite number";
  if (isfinite(tally->gold) && isfinite(tally->result))
    snprintf(why, sizeof why, "%s difference %.3g, tolerance %g", tolerance_kind_names[tally->tolerance.kind],
             tally->difference, tally->tolerance.value);
  comparison_differs(comparison, "%s: %.10g against %.10g, %s (%lld of %lld values differ)", where, tally->gold,
                     tally->result, why, tally->failures, tally->count);
  const double excess = tally->difference / fmax(tally->tolerance.value, 1e-30); // a tolerance may be zero
  if (excess > comparison->worst_excess) {
    comparison->worst_excess = excess;
    free(comparison->worst);
    comparison->worst = where;
  } else {
    free(where);
  }
}
