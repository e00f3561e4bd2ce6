#include "app/input/input.h"

#include <stdlib.h>

#include "app/input/parameters.h"
#include "app/input/values.h"
#include "app/input/xml/tree.h"
#include "app/support/memory.h"

static Input *read_input(Reader reader, const char *path, const char *const *overrides, int override_count,
                         const InputType *root) {
  Input *input = reader.input = NEW(Input, 1);
  reader.pool = &input->pool;
  input->root = tree_read(&reader, pool_format(reader.pool, "%s", path), root);
  if (input->root && !reader.stopped) {
    for (int i = 0; i < override_count; i++) overrides_apply(&reader, input->root, overrides[i]);
    InputItem *parameters = item_child(input->root, &input_parameters_type);
    parameters_define(&reader, parameters);
    values_evaluate(&reader, input->root, parameters);
    if (reader.error_count == 0) parameters_check_overrides(&reader);
  }
  if (reader.error_count > 0) {
    input_destroy(input);
    return NULL;
  }
  input->resolved_text = resolved_text(&reader, input->root);
  return input;
}

Input *input_read(const char *path, const char *const *overrides, int override_count, const InputType *root,
                  Diagnostics *diagnostics) {
  return read_input((Reader){.diagnostics = diagnostics}, path, overrides, override_count, root);
}

Input *input_read_resolved(const char *text, const InputType *root) {
  Diagnostics ignored = {0};
  Input *input = read_input((Reader){.diagnostics = &ignored, .resolved = text}, "", NULL, 0, root);
  diagnostics_clear(&ignored);
  return input;
}

void input_destroy(Input *input) {
  if (!input) return;
  pool_clear(&input->pool);
  free(input->files);
  free(input);
}

const InputItem *input_root(const Input *input) {
  return input->root;
}

const char *input_resolved_text(const Input *input) {
  return input->resolved_text;
}

const char *const *input_files(const Input *input) {
  return input->files;
}
