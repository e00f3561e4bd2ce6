#include "app/review/checks.h"

void check_no_load(const Facts *f) {
  if (f->loaded) return;
  diagnostics_warning(f->diagnostics, WARNING_NO_LOAD,
                      input_location(input_single(f->root, &conditions_input_type), NULL),
                      "nothing strains the part at any step; give a displacement, a force or a temperature that is not "
                      "zero, such as value=\"t\"");
}
