#include "app/mesh/formats/mapped_file.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "app/support/memory.h"

static const char too_large[] = "too large for the memory that this job may use";

// Returns what went wrong, or NULL.
static const char *map(int descriptor, Bytes *bytes) {
  struct stat status;
  if (descriptor < 0 || fstat(descriptor, &status) != 0) return strerror(errno);
  if (!S_ISREG(status.st_mode)) return "it is not a regular file";
  if (status.st_size == 0) return "it is empty";
  const void *data = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
  if (data == MAP_FAILED) return errno == ENOMEM ? too_large : strerror(errno);
  *bytes = (Bytes){data, (size_t)status.st_size};
  return NULL;
}

bool mapped_file_open(const char *path, Location named_at, Bytes *bytes, Diagnostics *diagnostics) {
  const int descriptor = open(path, O_RDONLY | O_NONBLOCK); // a named pipe must not make us wait
  const char *fault = map(descriptor, bytes);
  if (fault == too_large)
    diagnostics_error(diagnostics, named_at, "'%s' is %s; check that it is the right file, or ask for more", path,
                      fault);
  else if (fault)
    diagnostics_error(diagnostics, named_at, "cannot read '%s': %s; check the path", path, fault);
  if (descriptor >= 0) close(descriptor);
  return !fault;
}

void mapped_file_close(Bytes bytes) {
  munmap((void *)bytes.data, bytes.size);
}

bool bytes_start_with(Bytes bytes, const char *prefix) {
  return bytes.size >= strlen(prefix) && memcmp(bytes.data, prefix, strlen(prefix)) == 0;
}

char *bytes_as_utf8(Bytes *bytes) {
  if (bytes_start_with(*bytes, "\xef\xbb\xbf")) *bytes = (Bytes){bytes->data + 3, bytes->size - 3};
  if (!bytes_start_with(*bytes, "\xff\xfe") && !bytes_start_with(*bytes, "\xfe\xff")) return NULL;
  size_t left = bytes->size, room = 2 * bytes->size;
  char *text = NEW(char, room), *in = (char *)bytes->data, *out = text;
  iconv_t converter = iconv_open("UTF-8", "UTF-16");
  if ((intptr_t)converter != -1) {
    iconv(converter, &in, &left, &out, &room);
    iconv_close(converter);
  }
  *bytes = (Bytes){text, (size_t)(out - text)};
  return text;
}
