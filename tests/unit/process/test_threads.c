#include <dlfcn.h>
#include <petscsys.h>
#include <stdlib.h>

#include "app/process/threads.h"
#include "tests/unit/unit.h"

// Checks how many of two threads OpenBLAS keeps when only this variable is set; with another BLAS, what it would be
// told.
static void assert_threads(const char *variable, int expected) {
  static const char *const all[] = {"OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "GOTO_NUM_THREADS", "MKL_NUM_THREADS"};
  for (size_t i = 0; i < sizeof all / sizeof *all; i++) unsetenv(all[i]);
  if (variable) setenv(variable, "2", 1);
  void *program = dlopen(NULL, RTLD_LAZY);
  void (*set)(int);
  int (*get)(void);
  *(void **)&set = dlsym(program, "openblas_set_num_threads");
  *(void **)&get = dlsym(program, "openblas_get_num_threads");
  if (set) set(2);
  if (get && get() == 1) expected = 1; // it was built without threads
  threads_limit();
  const char *told = getenv("OPENBLAS_NUM_THREADS");
  ASSERT_CLOSE(get ? get() : told ? told[0] - '0' : 2, expected, 0);
  dlclose(program);
}

static void every_library_gets_one_thread(void) {
  char version[64];
  CU_ASSERT(PetscGetVersion(version, sizeof version) == 0); // which makes the linker load PETSc's BLAS
  assert_threads(NULL, 1);
  ASSERT_CONTAINS(getenv("VECLIB_MAXIMUM_THREADS"), "1");
  assert_threads("MKL_NUM_THREADS", 1);
  ASSERT_CONTAINS(getenv("MKL_NUM_THREADS"), "2");
}

static void a_users_choice_stands(void) {
  assert_threads("OPENBLAS_NUM_THREADS", 2);
  assert_threads("GOTO_NUM_THREADS", 2);
  assert_threads("OMP_NUM_THREADS", 2);
  CU_ASSERT_PTR_NULL(getenv("MKL_NUM_THREADS"));
}

const UnitTest unit_tests[] = {UNIT_TEST(every_library_gets_one_thread), UNIT_TEST(a_users_choice_stands), {0}};
