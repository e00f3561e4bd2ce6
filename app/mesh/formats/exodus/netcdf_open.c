// Opening a NetCDF file that may be damaged.
#include <errno.h>
#include <fcntl.h>
#include <netcdf.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "app/mesh/formats/exodus/netcdf_file.h"
#include "app/mesh/formats/exodus/netcdf_header.h"

// How many values a byte of a compressed file may stand for.
enum { MOST_COMPRESSION = 100 };

static bool is_hdf5(Bytes bytes) {
  return bytes_start_with(bytes, "\x89HDF");
}

bool netcdf_recognises(Bytes bytes) {
  return bytes_start_with(bytes, "CDF") || is_hdf5(bytes);
}

// NetCDF takes some paths for URLs, but never an absolute one without doubled slashes.
static int open_local(NetcdfFile *file) {
  char *path = realpath(file->where.file, NULL);
  const int status = path ? nc_open(path, NC_NOWRITE, &file->id) : errno;
  free(path);
  file->open = status == NC_NOERR;
  return status;
}

static void confine_trial(size_t file_size) {
  static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGXCPU};
  const rlim_t seconds = 1 + file_size / 1000000;
  for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) signal(faults[i], SIG_DFL);
  setrlimit(RLIMIT_CPU, &(struct rlimit){seconds, seconds});
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  const int nowhere = open("/dev/null", O_WRONLY);
  if (nowhere >= 0) dup2(nowhere, STDERR_FILENO);
}

// HDF5 crashes or spins on some damaged files, and is too intricate to check beforehand, so a child process goes
// first. Where there can be no child, the file gets the benefit of the doubt.
static bool survives_trial(NetcdfFile *file, size_t file_size, NetcdfJob *job, void *context) {
  fflush(NULL);
  const pid_t child = fork();
  if (child == 0) {
    confine_trial(file_size);
    if (open_local(file) != NC_NOERR) _exit(EXIT_FAILURE);
    job(file, context);
    netcdf_close(file);
    _exit(EXIT_SUCCESS);
  }
  int status = 0;
  while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  return WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SUCCESS;
}

bool netcdf_open(NetcdfFile *file, const char *path, Bytes bytes, NetcdfJob *job, void *context,
                 Diagnostics *diagnostics) {
  *file = (NetcdfFile){.where = {path, 0},
                       .diagnostics = diagnostics,
                       .most_values = bytes.size * (is_hdf5(bytes) ? MOST_COMPRESSION : 1)};
  if (!netcdf_recognises(bytes)) {
    netcdf_fail(file, "this is not an Exodus II file; name one, such as the results of an earlier run");
  } else if (is_hdf5(bytes)) {
    if (!survives_trial(file, bytes.size, job, context))
      netcdf_fail(file, "the netCDF-4 file is truncated or damaged, or a program is still writing it; copy or export "
                        "it again");
  } else {
    const HeaderVerdict verdict = netcdf_check_header(bytes);
    if (verdict == HEADER_TRUNCATED)
      netcdf_fail(file, "the file is truncated: its header describes more than its %zu bytes; copy or export it again",
                  bytes.size);
    if (verdict == HEADER_DAMAGED) netcdf_damaged(file, "its NetCDF header makes no sense");
  }
  const int status = file->failed ? NC_NOERR : open_local(file);
  if (status != NC_NOERR) netcdf_damaged(file, "%s", nc_strerror(status));
  if (!file->failed) job(file, context);
  return !file->failed;
}

void netcdf_close(NetcdfFile *file) {
  if (file->open) nc_close(file->id);
  file->open = false;
}
