#include "app/process/petsc_options.h"

#include <petscksp.h>
#include <strings.h>

#include "app/support/memory.h"

static const char attribute[] = "petsc_options";

// A solver may read its options only when it is first needed. All but the last are linear solvers.
static const char *const solver_prefixes[] = {"elastic_", "damage_", "newton_", "heat_", "stability_", NULL};
// PETSc reads these as it ends, or, for the first, when multigrid is set up.
static const char *const read_late[] = {"matptap_via",  "log_view",     "log_all",   "options_left",
                                        "options_view", "memory_view",  "malloc_",   "get_total_flops",
                                        "mpidump",      "objects_dump", "citations", NULL};
static const char *const needed_at_start[] = {"log_", "memory_", "malloc", "objects_", "info", "help", NULL};

static bool starts_with_one(const char *name, const char *const *starts) {
  while (*starts && strncasecmp(name, *starts, strlen(*starts)) != 0) starts++;
  return *starts != NULL;
}

static bool is_key(const char *word) {
  PetscBool valid = PETSC_FALSE;
  return PetscOptionsValidKey(word, &valid) == 0 && valid;
}

static bool on_command_line(const char *name) {
  int argc = 0;
  char **argv;
  PetscGetArgs(&argc, &argv);
  for (int i = 1; i < argc; i++)
    if (is_key(argv[i]) && strcasecmp(argv[i] + 1, name) == 0) return true;
  return false;
}

static bool in_input(const InputItem *solver, const char *name) {
  const char *text = input_text(solver, attribute);
  const size_t length = strlen(name);
  for (const char *dash = text ? strchr(text, '-') : NULL; dash; dash = strchr(dash + 1, '-'))
    if ((dash == text || dash[-1] == ' ') && strncasecmp(dash + 1, name, length) == 0 && strchr(" ", dash[length + 1]))
      return true;
  return false;
}

// PETSc would pass over a stray word in silence.
static PetscErrorCode check_words(const char *text, Location where, Diagnostics *diagnostics) {
  PetscToken token;
  char *word;
  bool takes_value = false;
  PetscCall(PetscTokenCreate(text, ' ', &token));
  while (PetscTokenFind(token, (void *)&word) == 0 && word) {
    if (!is_key(word) && !takes_value)
      diagnostics_error(diagnostics, where,
                        "\"%s\" in petsc_options belongs to no option; start each option with a dash, as on a command "
                        "line",
                        word);
    else if (is_key(word) && starts_with_one(word + 1, needed_at_start))
      diagnostics_error(diagnostics, where, "PETSc reads %s before the input; give it on the command line", word);
    takes_value = is_key(word);
  }
  return PetscTokenDestroy(&token);
}

static PetscErrorCode restore_command_line(void) {
  int argc;
  char **argv;
  PetscCall(PetscGetArgs(&argc, &argv));
  for (int i = 1; i < argc; i++)
    if (is_key(argv[i]))
      PetscCall(PetscOptionsSetValue(NULL, argv[i], i + 1 < argc && !is_key(argv[i + 1]) ? argv[i + 1] : NULL));
  return 0;
}

typedef struct {
  const char *prefix;
  Location where;
  Diagnostics *diagnostics;
} Trial;

static PetscErrorCode note_refusal(MPI_Comm comm, int line, const char *function, const char *file, PetscErrorCode code,
                                   PetscErrorType type, const char *message, void *context) {
  (void)comm, (void)line, (void)function, (void)file;
  const Trial *trial = context;
  if (type == PETSC_ERROR_INITIAL)
    diagnostics_error(trial->diagnostics, trial->where,
                      "PETSc refuses an option that starts with -%s: %.*s; add -help to list the choices",
                      trial->prefix, (int)strcspn(message, "\n"), message);
  return code;
}

// PETSc itself would look for it only at the first factorisation.
static PetscErrorCode check_package(PetscOptions options, Trial trial) {
  char package[64];
  PetscBool given, found = PETSC_TRUE;
  PetscCall(
      PetscOptionsGetString(options, trial.prefix, "-pc_factor_mat_solver_type", package, sizeof package, &given));
  PetscCall(MatInitializePackage());
  if (given) PetscCall(MatSolverTypeGet(package, MATSEQAIJ, MAT_FACTOR_LU, &found, NULL, NULL));
  if (!found)
    diagnostics_error(trial.diagnostics, trial.where,
                      "this PETSc has no direct solver \"%s\"; change or remove -%spc_factor_mat_solver_type", package,
                      trial.prefix);
  return 0;
}

// On a copy of the options, so that none counts as used. With -help, this is what lists them.
static PetscErrorCode try_on_spare_solver(const char *all_options, Trial trial) {
  PetscOptions copy;
  KSP spare;
  PetscCall(PetscOptionsCreate(&copy));
  PetscCall(PetscOptionsInsertString(copy, all_options));
  PetscCall(check_package(copy, trial));
  PetscCall(KSPCreate(PETSC_COMM_SELF, &spare));
  PetscCall(PetscObjectSetOptions((PetscObject)spare, copy));
  PetscCall(KSPSetOptionsPrefix(spare, trial.prefix));
  PetscCall(PetscPushErrorHandler(note_refusal, &trial));
  (void)KSPSetFromOptions(spare);
  PetscCall(PetscPopErrorHandler());
  PetscCall(KSPDestroy(&spare));
  return PetscOptionsDestroy(&copy);
}

// A wrong type or number should stop the run now, before any earlier result is replaced.
static PetscErrorCode try_options(const InputItem *solver, Diagnostics *diagnostics) {
  const char *own = input_text(solver, attribute);
  char *all;
  PetscCall(PetscOptionsGetAll(NULL, &all));
  for (const char *const *prefix = solver_prefixes; prefix[1]; prefix++) {
    const Location where = own && strstr(own, *prefix) ? input_location(solver, attribute) : (Location){"fissura"};
    if (strstr(all, *prefix)) PetscCall(try_on_spare_solver(all, (Trial){*prefix, where, diagnostics}));
  }
  return PetscFree(all);
}

PetscErrorCode petsc_options_read(const InputItem *solver, Diagnostics *diagnostics) {
  const char *text = input_text(solver, attribute);
  const int errors = diagnostics->error_count;
  if (text) PetscCall(check_words(text, input_location(solver, attribute), diagnostics));
  if (text && diagnostics->error_count == errors) {
    PetscCall(PetscOptionsInsertString(NULL, text));
    PetscCall(restore_command_line());
  }
  return try_options(solver, diagnostics);
}

// The environment may hold options for other programs, so those never stop a run.
static void report_unused(const InputItem *solver, const char *name, bool before_run, Diagnostics *diagnostics) {
  const bool typed = on_command_line(name), written = in_input(solver, name);
  if (starts_with_one(name, read_late)) return;
  if (before_run && (!(typed || written) || starts_with_one(name, solver_prefixes))) return;
  const Location where = written && !typed ? input_location(solver, attribute) : (Location){"fissura"};
  char *message = memory_format(
      "nothing used the PETSc option -%s%s; check its spelling, and that it starts with the prefix of a solver in use: "
      "elastic_, damage_, newton_, heat_ or stability_",
      name, typed || written ? "" : ", from PETSC_OPTIONS or an options file");
  if (before_run)
    diagnostics_error(diagnostics, where, "%s", message);
  else
    diagnostics_warning(diagnostics, WARNING_UNUSED_OPTION, where, "%s", message);
  free(message);
}

PetscErrorCode petsc_options_report_unused(const InputItem *solver, bool before_run, Diagnostics *diagnostics) {
  int rank;
  PetscInt count;
  char **names, **values;
  PetscCallMPI(MPI_Comm_rank(PETSC_COMM_WORLD, &rank));
  if (rank > 0) return 0;
  PetscCall(PetscOptionsLeftGet(NULL, &count, &names, &values));
  for (PetscInt i = 0; i < count; i++) report_unused(solver, names[i], before_run, diagnostics);
  return PetscOptionsLeftRestore(NULL, &count, &names, &values);
}

bool petsc_options_steer_solvers(void) {
  char *all = NULL;
  bool found = false;
  PetscOptionsGetAll(NULL, &all);
  for (const char *dash = all; dash && (dash = strchr(dash, '-')); dash++)
    found |= starts_with_one(dash + 1, solver_prefixes);
  (void)PetscFree(all);
  return found;
}
