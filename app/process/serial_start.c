#include "app/process/serial_start.h"

#include <errno.h>
#include <fcntl.h>
#include <mpi.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef OPEN_MPI
enum { TRIAL_SECONDS = 5 };

// A user's own settings stay.
static void set_shortcuts(void) {
  setenv("OMPI_MCA_ess_singleton_isolated", "1", 0);
  setenv("OMPI_MCA_pml", "ob1", 0);
  setenv("OMPI_MCA_btl", "self", 0);
  setenv("OMPI_MCA_coll", "^adapt,han,inter,monitoring,sm,sync,tuned", 0); // these serve only several ranks
  setenv("HWLOC_COMPONENTS", "no_os,stop", 0);
  setenv("HWLOC_PLUGINS_PATH", "", 0);
}

static _Noreturn void try_shortcuts(void) {
  const int nowhere = open("/dev/null", O_WRONLY);
  if (nowhere < 0 || dup2(nowhere, STDOUT_FILENO) < 0 || dup2(nowhere, STDERR_FILENO) < 0) _exit(EXIT_FAILURE);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0});
  alarm(TRIAL_SECONDS);
  set_shortcuts();
  _exit(MPI_Init(NULL, NULL) == MPI_SUCCESS && MPI_Finalize() == MPI_SUCCESS ? EXIT_SUCCESS : EXIT_FAILURE);
}

// A component that is named but not installed ends the process inside MPI_Init, so a child process goes first.
static bool shortcuts_work(void) {
  const pid_t child = fork();
  if (child < 0) return false;
  if (child == 0) try_shortcuts();
  int status = 0;
  while (waitpid(child, &status, 0) < 0)
    if (errno != EINTR) return false;
  return WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SUCCESS;
}
#endif

void serial_start_hasten(void) {
#ifdef OPEN_MPI
  if (shortcuts_work()) set_shortcuts();
#endif
}
