#include "app/process/runtime.h"

#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#include "app/process/exit_status.h"
#include "app/process/serial_start.h"
#include "app/process/threads.h"
#include "app/support/memory.h"
#include "solvers/linear/held_signal.h"

static volatile sig_atomic_t caught_signal;
static int petsc_error_status = EXIT_BAD_INPUT;

// As the launcher tells it; NULL if there is no launcher.
static const char *launched_rank(void) {
  static const char *const variables[] = {"OMPI_COMM_WORLD_RANK", "PMIX_RANK",   "PMI_RANK",
                                          "SLURM_PROCID",         "ALPS_APP_PE", NULL};
  for (int i = 0; variables[i]; i++)
    if (getenv(variables[i])) return getenv(variables[i]);
  return NULL;
}

bool runtime_is_first_process(void) {
  return !launched_rank() || strcmp(launched_rank(), "0") == 0;
}

static PetscErrorCode (*petsc_allocate)(size_t, PetscBool, int, const char *, const char *, void **);

static PetscErrorCode allocate_advised(size_t bytes, PetscBool zeroed, int line, const char *function, const char *file,
                                       void **block) {
  PetscCall(petsc_allocate(bytes, PETSC_FALSE, line, function, file, block));
  memory_advise(*block, bytes);
  return zeroed ? PetscMemzero(*block, bytes) : 0;
}

// An error may be on one rank only, so nothing collective can follow it.
static PetscErrorCode stop_on_error(MPI_Comm comm, int line, const char *function, const char *file,
                                    PetscErrorCode code, PetscErrorType type, const char *message, void *context) {
  (void)comm, (void)line, (void)file, (void)type, (void)context;
  int rank = 0, ranks = 1, started = 0;
  const char *kind = NULL;
  MPI_Initialized(&started);
  if (started) MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  if (started) MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  signal(SIGTERM, SIG_DFL);
  if (rank > 0) sleep(5); // if rank 0 has the same error, it speaks for all
  PetscErrorMessage(code, &kind, NULL);
  if (code == PETSC_ERR_MEM)
    fputs("fissura: out of memory; use linear=\"amg\" in <Solver>, a coarser mesh, or more machines\n", stderr);
  else
    fprintf(stderr, "fissura: PETSc stopped in %s: %s; check any PETSc options that you gave\n", function,
            message && strlen(message) > 1 ? message
            : kind                         ? kind
                                           : "unknown error");
  fflush(NULL);
  // Open MPI's own launcher ends the other ranks anyway, and would bury the message under a report of the abort.
  if (ranks > 1 && !getenv("OMPI_COMM_WORLD_RANK")) MPI_Abort(MPI_COMM_WORLD, petsc_error_status);
  _exit(petsc_error_status);
}

PetscErrorCode runtime_start(int argc, char **argv) {
  threads_limit();
  if (!launched_rank()) serial_start_hasten();
  signal(SIGXFSZ, SIG_IGN); // so that a size limit fails the write, like a full disk
  PetscCall(PetscPushErrorHandler(stop_on_error, NULL));
  PetscCall(PetscOptionsSetValue(NULL, "-no_signal_handler", NULL));
  const HeldSignal held = held_signal_begin(); // from MPI's threads
  PetscCall(PetscInitialize(&argc, &argv, NULL, NULL));
  held_signal_end(&held);
  petsc_allocate = PetscTrMalloc;
  PetscTrMalloc = allocate_advised;
  signal(SIGPIPE, SIG_IGN); // a closed console must not cost the results
  return 0;
}

void runtime_stop(void) {
  petsc_error_status = EXIT_OUTPUT_FAILED; // all that is left is to write PETSc's logs
  PetscFinalize();
}

static void note_signal(int number) {
  caught_signal = number;
}

void runtime_catch_signals(void) {
  struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
  sigaction(SIGTERM, &action, NULL);
  action.sa_flags |= SA_RESETHAND;
  sigaction(SIGINT, &action, NULL);
}

int runtime_stop_signal(MPI_Comm comm) {
  int number = caught_signal;
  MPI_Allreduce(MPI_IN_PLACE, &number, 1, MPI_INT, MPI_MAX, comm);
  return number;
}

#ifdef __APPLE__
enum { MAXRSS_UNIT = 1 };
#else
enum { MAXRSS_UNIT = 1024 };
#endif

double runtime_peak_megabytes(MPI_Comm comm, MPI_Op operation) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  double megabytes = (double)usage.ru_maxrss * MAXRSS_UNIT / 1e6;
  MPI_Allreduce(MPI_IN_PLACE, &megabytes, 1, MPI_DOUBLE, operation, comm);
  return megabytes;
}
