#include "app/process/memory_limit.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "app/support/memory.h"

static const double USABLE_SHARE = 0.8;

// Infinite if the file is missing, or holds a word such as "max".
static double read_number(const char *path) {
  char text[64] = "", *end = text;
  FILE *file = fopen(path, "r");
  const double number = file && fgets(text, sizeof text, file) ? strtod(text, &end) : 0;
  if (file) fclose(file);
  return end > text ? number : INFINITY;
}

// A batch system puts its limit on the job's group, which may be any ancestor of this process's.
static double limit_of_control_groups(void) {
  char group[1024] = "";
  FILE *file = fopen("/proc/self/cgroup", "r");
  while (file && fgets(group, sizeof group, file) && strncmp(group, "0::", 3) != 0) continue;
  if (file) fclose(file);
  group[strcspn(group, "\n")] = '\0';
  double limit = read_number("/sys/fs/cgroup/memory/memory.limit_in_bytes");
  for (char *end = group + strlen(group); strncmp(group, "0::", 3) == 0 && end; end = strrchr(group, '/')) {
    *end = '\0';
    char *path = memory_format("/sys/fs/cgroup%s/memory.max", group + 3);
    limit = fmin(limit, read_number(path));
    free(path);
  }
  return limit;
}

static double limit_of_process(void) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return INFINITY;
  const double mapped = read_number("/proc/self/statm") * (double)sysconf(_SC_PAGESIZE);
  return fmax(0, (double)limit.rlim_cur - (isfinite(mapped) ? mapped : 0));
}

double memory_limit_bytes(MPI_Comm comm) {
  MPI_Comm machine;
  int neighbours;
  MPI_Comm_split_type(comm, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
  MPI_Comm_size(machine, &neighbours);
  MPI_Comm_free(&machine);
  const double installed = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
  double bytes = USABLE_SHARE * fmin(fmin(installed, limit_of_control_groups()) / neighbours, limit_of_process());
  MPI_Allreduce(MPI_IN_PLACE, &bytes, 1, MPI_DOUBLE, MPI_SUM, comm);
  return bytes;
}
