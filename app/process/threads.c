#include "app/process/threads.h"

#include <dlfcn.h>
#include <stdbool.h>
#include <stdlib.h>

typedef struct {
  const char *variable, *older_variable;
  const char *setter;  // takes the number of threads, for a library that read its variable as it was loaded
  const char *stopper; // ends the threads that started with the library, and spin while they wait
} ThreadedLibrary;

// BLIS is missing because it uses one thread unless it is told otherwise.
static const ThreadedLibrary libraries[] = {
    {.variable = "OPENBLAS_NUM_THREADS",
     .older_variable = "GOTO_NUM_THREADS",
     .setter = "openblas_set_num_threads",
     .stopper = "blas_thread_shutdown_"},
    {.variable = "MKL_NUM_THREADS", .older_variable = "MKL_DOMAIN_NUM_THREADS", .setter = "MKL_Set_Num_Threads"},
    {.variable = "VECLIB_MAXIMUM_THREADS"},
};
// These cover other libraries, and so would overrule what a user has told those.
static const char *const general_setters[] = {"flexiblas_set_num_threads", "omp_set_num_threads", NULL};

static bool is_set(const char *variable) {
  const char *value = variable ? getenv(variable) : NULL;
  return value && *value;
}

static bool call_setter(void *program, const char *name) {
  void (*set_threads)(int);
  *(void **)&set_threads = name ? dlsym(program, name) : NULL;
  if (set_threads) set_threads(1);
  return set_threads != NULL;
}

// The variable is only a last resort: newer PETSc would pass it to the setter again, which restarts the threads.
static void limit(void *program, const ThreadedLibrary *library) {
  int (*stop_threads)(void);
  if (!call_setter(program, library->setter)) setenv(library->variable, "1", 1);
  *(void **)&stop_threads = library->stopper ? dlsym(program, library->stopper) : NULL;
  if (stop_threads) stop_threads();
}

void threads_limit(void) {
  enum { COUNT = sizeof libraries / sizeof *libraries };
  void *program = is_set("OMP_NUM_THREADS") ? NULL : dlopen(NULL, RTLD_LAZY);
  if (!program) return;
  bool chosen[COUNT], any_chosen = false;
  for (int i = 0; i < COUNT; i++) {
    chosen[i] = is_set(libraries[i].variable) || is_set(libraries[i].older_variable);
    any_chosen |= chosen[i];
  }
  for (int i = 0; !any_chosen && general_setters[i]; i++) call_setter(program, general_setters[i]);
  for (int i = 0; i < COUNT; i++)
    if (!chosen[i]) limit(program, &libraries[i]);
  dlclose(program);
}
