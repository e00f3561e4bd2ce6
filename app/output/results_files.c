#include "app/output/results_files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "app/support/memory.h"

ResultsPaths results_paths(const char *base) {
  static const char *const endings[FILE_KIND_COUNT] = {".e",    ".csv",      ".restart", ".restart.tmp",
                                                       ".json", ".json.tmp", ".journal", ".e.tmp"};
  ResultsPaths paths;
  for (int kind = 0; kind < FILE_KIND_COUNT; kind++) paths.of[kind] = memory_format("%s%s", base, endings[kind]);
  return paths;
}

void results_paths_free(ResultsPaths *paths) {
  for (int kind = 0; kind < FILE_KIND_COUNT; kind++) free(paths->of[kind]);
}

bool results_file_make_folders(const char *path) {
  char *folder = memory_copy_text(path);
  bool made = true;
  for (char *slash = strchr(folder + 1, '/'); made && slash; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    made = access(folder, F_OK) == 0 || mkdir(folder, 0777) == 0 || errno == EEXIST;
    *slash = '/';
  }
  free(folder);
  return made;
}

bool results_file_replaceable(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0) return errno == ENOENT;
  if (S_ISREG(status.st_mode)) return access(path, W_OK) == 0;
  errno = S_ISDIR(status.st_mode) ? EISDIR : ESPIPE;
  return false;
}

bool results_file_remove(const char *path) {
  return unlink(path) == 0 || errno == ENOENT;
}

bool results_file_write_at(int descriptor, const void *bytes, size_t size, int64_t offset) {
  for (size_t done = 0; done < size;) {
    const ssize_t count = pwrite(descriptor, (const char *)bytes + done, size - done, (off_t)offset + (off_t)done);
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) done += (size_t)count;
  }
  return true;
}

// Returns how many bytes there were, or -1.
static ssize_t read_up_to(int descriptor, char *bytes, size_t size, int64_t offset) {
  size_t done = 0;
  for (ssize_t count = -1; done < size && count != 0;) {
    count = pread(descriptor, bytes + done, size - done, (off_t)offset + (off_t)done);
    if (count < 0 && errno != EINTR) return -1;
    if (count > 0) done += (size_t)count;
  }
  return (ssize_t)done;
}

bool results_file_read_at(int descriptor, void *bytes, size_t size, int64_t offset) {
  errno = EIO;
  return read_up_to(descriptor, bytes, size, offset) == (ssize_t)size;
}

char *results_file_read(int descriptor, size_t *size) {
  struct stat status;
  if (fstat(descriptor, &status) != 0) return NULL;
  char *bytes = NEW(char, status.st_size + 1);
  const ssize_t count = read_up_to(descriptor, bytes, (size_t)status.st_size, 0);
  *size = count < 0 ? 0 : (size_t)count;
  if (count < 0) free(bytes);
  return count < 0 ? NULL : bytes;
}

bool results_file_lock(int descriptor) {
  // The ranks of a job that was just killed may take a moment to go.
  enum { ATTEMPTS = 30, PAUSE_NANOSECONDS = 50000000 };
  struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
  for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
    if (fcntl(descriptor, F_SETLK, &lock) == 0 || (errno != EACCES && errno != EAGAIN)) return true;
    nanosleep(&(struct timespec){.tv_nsec = PAUSE_NANOSECONDS}, NULL);
  }
  return false;
}

bool results_file_synchronise(int descriptor) {
  return fsync(descriptor) == 0 || errno == EINVAL;
}

bool results_file_close(int *descriptor) {
  const bool closed = *descriptor < 0 || close(*descriptor) == 0;
  *descriptor = -1;
  return closed;
}

bool results_refuse_recovery(Diagnostics *diagnostics, const char *path, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *reason = memory_format_list(format, arguments);
  va_end(arguments);
  diagnostics_error(diagnostics, (Location){path, 0}, "cannot recover: %s, or run without --recover to start afresh",
                    reason);
  free(reason);
  return false;
}
