#include <dlfcn.h>
#include <petscsys.h>
#include <stdlib.h>

#include "app/process/threads.h"
#include "tests/unit/unit.h"

// How many of two threads OpenBLAS keeps when only this variable is set. With another BLAS, what its variable says.
static int threads_left(const char *variable) {
  static const char *const all[] = {"OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "GOTO_NUM_THREADS", "MKL_NUM_THREADS"};
  for (size_t i = 0; i < sizeof all / sizeof *all; i++) unsetenv(all[i]);
  if (variable) setenv(variable, "2", 1);
  void *program = dlopen(NULL, RTLD_LAZY);
  void (*set)(int);
  int (*get)(void);
  *(void **)&set = dlsym(program, "openblas_set_num_threads");
  *(void **)&get = dlsym(program, "openblas_get_num_threads");
  if (set) set(2);
  const bool threaded = get && get() == 2;
  threads_limit();
  const char *told = getenv("OPENBLAS_NUM_THREADS");
  const int count = threaded ? get() : told ? told[0] - '0' : 2;
  dlclose(program);
  return count;
}

static void every_library_gets_one_thread(void) {
  char version[64];
  CU_ASSERT(PetscGetVersion(version, sizeof version) == 0); // which makes the linker load PETSc's BLAS
  CU_ASSERT_EQUAL(threads_left(NULL), 1);
  ASSERT_CONTAINS(getenv("MKL_NUM_THREADS"), "1");
  ASSERT_CONTAINS(getenv("VECLIB_MAXIMUM_THREADS"), "1");
  CU_ASSERT_EQUAL(threads_left("MKL_NUM_THREADS"), 1);
  ASSERT_CONTAINS(getenv("MKL_NUM_THREADS"), "2");
}

static void a_users_choice_stands(void) {
  CU_ASSERT_EQUAL(threads_left("OPENBLAS_NUM_THREADS"), 2);
  CU_ASSERT_EQUAL(threads_left("GOTO_NUM_THREADS"), 2);
  CU_ASSERT_EQUAL(threads_left("OMP_NUM_THREADS"), 2);
  CU_ASSERT_PTR_NULL(getenv("MKL_NUM_THREADS"));
}

const UnitTest unit_tests[] = {UNIT_TEST(every_library_gets_one_thread), UNIT_TEST(a_users_choice_stands), {0}};
