#include "app/input/describe/wording.h"

#include "app/input/types.h"

const char *wording_value(Pool *pool, const Parameter *parameter) {
  static const char *const kinds[] = {
      [PARAMETER_REAL] = "number",
      [PARAMETER_INTEGER] = "whole number",
      [PARAMETER_REALS] = "numbers",
      [PARAMETER_MATERIAL] = "expression of x y z",
      [PARAMETER_LOAD] = "expression of x y z t",
      [PARAMETER_CONDITION] = "condition on x y z",
      [PARAMETER_CHOICE] = "one of",
      [PARAMETER_NAMES] = "names or ids",
      [PARAMETER_PATH] = "path",
      [PARAMETER_TEXT] = "text",
  };
  const char *kind = kinds[parameter->kind];
  if (parameter->kind == PARAMETER_CHOICE)
    return pool_format(pool, "%s %s", kind, words_joined(pool, parameter->choices, words_count(parameter->choices)));
  const char *count = parameter_count_text(pool, parameter), *range = parameter_range_text(pool, parameter);
  return pool_format(pool, "%s%s%s%s%s", count, *count ? " " : "", kind, *range ? ", " : "", range);
}

const char *wording_facts(Pool *pool, const Parameter *parameter) {
  const char *facts = wording_value(pool, parameter);
  if (parameter->dimension) facts = pool_format(pool, "%s; dimension: %s", facts, parameter->dimension);
  if (parameter->fallback) return pool_format(pool, "%s; default: %s", facts, parameter->fallback);
  return parameter->required ? pool_format(pool, "%s; required", facts) : facts;
}

const char *wording_occurrence(const InputType *type) {
  if (type->repeats) return type->required ? "at least one" : "any number";
  return type->required ? "exactly one" : "at most one";
}

const char *wording_text(const char *text) {
  return text ? text : "";
}
