#include "tests/unit/assembly/model.h"

#include <stdarg.h>

#include "app/mesh/mesh_input.h"
#include "app/support/memory.h"
#include "tests/unit/unit.h"

static const InputType root_type = {
    .name = "Simulation",
    .children = (const InputType *const[]){&mesh_input_type, &kernels_input_type, &conditions_input_type,
                                           &initial_conditions_input_type, NULL},
};

static void stop_petsc(void) {
  PetscFinalize();
}

static void require_valid(const Model *model) {
  if (model->diagnostics.error_count == 0) return;
  fputs(model->diagnostics.text, stderr);
  exit(EXIT_FAILURE);
}

static void read_input(Model *model, const char *blocks) {
  char *text = memory_format("<Simulation>%s</Simulation>", blocks);
  model->input = input_read(unit_write_file("model.xml", text), NULL, 0, &root_type, &model->diagnostics);
  free(text);
  require_valid(model);
  model->mesh = mesh_from_input(input_single(input_root(model->input), &mesh_input_type), &model->diagnostics);
  require_valid(model);
}

Model *model_create(const char *format, ...) {
  char blocks[4096];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(blocks, sizeof blocks, format, arguments);
  va_end(arguments);
  if (!PetscInitializeCalled) {
    MUST(PetscInitializeNoArguments());
    atexit(stop_petsc);
  }
  Model *model = NEW(Model, 1);
  read_input(model, blocks);
  MUST(subdomain_create(PETSC_COMM_WORLD, model->mesh, &model->subdomain));
  const Domain domain = {&model->subdomain, model->mesh, .diagnostics = &model->diagnostics};
  MUST(assembly_create(&domain, input_root(model->input), LINEAR_DIRECT, &model->assembly));
  require_valid(model);
  bool valid;
  MUST(problem_set_load(&model->assembly.problem, 1, &valid));
  require_valid(model);
  return model;
}

void model_destroy(Model *model) {
  MUST(assembly_destroy(&model->assembly));
  MUST(subdomain_destroy(&model->subdomain));
  mesh_destroy(model->mesh);
  input_destroy(model->input);
  diagnostics_clear(&model->diagnostics);
  free(model);
}
