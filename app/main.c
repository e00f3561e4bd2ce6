#include "app/input/describe/describe.h"
#include "app/language.h"
#include "app/process/exit_status.h"
#include "app/process/runtime.h"
#include "app/simulation.h"

// These need neither MPI nor PETSc.
static void print_information(const CommandLine *line, Diagnostics *diagnostics) {
  if (line->action == ACTION_DESCRIBE) describe_types(stdout, &simulation_input_type, line->described, diagnostics);
  if (line->action == ACTION_SCHEMA) describe_schema(stdout, &simulation_input_type);
  if (line->action == ACTION_REFERENCE) describe_reference(stdout, &simulation_input_type);
  if (line->action == ACTION_HELP) fputs(command_line_help, stdout);
  if (line->action == ACTION_VERSION)
    printf("Fissura %s, with PETSc %d.%d.%d\n", FISSURA_VERSION, PETSC_VERSION_MAJOR, PETSC_VERSION_MINOR,
           PETSC_VERSION_SUBMINOR);
}

int main(int argc, char **argv) {
  Diagnostics diagnostics = {0};
  CommandLine line = command_line_parse(argc, argv, &diagnostics);
  int status = EXIT_DONE;
  if (diagnostics.error_count == 0 && line.action <= ACTION_CHECK) {
    if (runtime_start(line.petsc_count, line.petsc_arguments) || simulation_run(&line, NULL, &status))
      status = EXIT_BAD_INPUT;
    runtime_stop();
  } else if (runtime_is_first_process()) {
    if (diagnostics.error_count == 0) print_information(&line, &diagnostics);
    if (diagnostics.text) fputs(diagnostics.text, stderr);
    status = diagnostics.error_count > 0 ? EXIT_BAD_INPUT : fflush(stdout) == 0 ? EXIT_DONE : EXIT_OUTPUT_FAILED;
  }
  diagnostics_clear(&diagnostics);
  command_line_destroy(&line);
  return status;
}
