#include "app/domain/variables.h"

#include <stddef.h>

const char *const variable_names[] = {VARIABLE_NAMES, NULL};
const char *const axis_names[] = {"x", "y", "z", NULL};

double *fields_variable(const Fields *fields, Variable variable, int *stride) {
  *stride = variable < DAMAGE ? fields->dimension : 1;
  if (variable >= DAMAGE) return variable == DAMAGE ? fields->damage : fields->temperature;
  return (int)variable < fields->dimension ? fields->displacement + variable : NULL;
}
