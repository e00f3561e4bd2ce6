#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): for madvise
#include "app/support/memory.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

static void *checked(void *block) {
  if (block) return block;
  fputs("fissura: out of memory; use a coarser mesh, or more ranks on more machines\n", stderr);
  exit(EXIT_FAILURE);
}

void *memory_advise(void *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
  const size_t huge = 1 << 21, before = -(uintptr_t)block % huge;
  if (bytes >= before + huge) madvise((char *)block + before, (bytes - before) / huge * huge, MADV_HUGEPAGE);
#endif
  return block;
}

void *memory_zeroed(size_t count, size_t size) {
  return memory_advise(checked(calloc(count ? count : 1, size)), count * size);
}

void *memory_aligned(size_t count, size_t size) {
  void *block = NULL;
  const bool allocated = count <= SIZE_MAX / size && posix_memalign(&block, 64, (count ? count : 1) * size) == 0;
  return memory_advise(checked(allocated ? block : NULL), count * size);
}

void *memory_resize(void *block, size_t count, size_t size) {
  return checked(count > SIZE_MAX / size ? NULL : realloc(block, (count ? count : 1) * size));
}

char *memory_copy_text(const char *text) {
  return checked(strdup(text));
}

char *memory_format_list(const char *format, va_list arguments) {
  char *text = NULL;
  size_t length = 0;
  FILE *stream = checked(open_memstream(&text, &length));
  vfprintf(stream, format, arguments);
  fclose(stream);
  return checked(text);
}

char *memory_format(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text = memory_format_list(format, arguments);
  va_end(arguments);
  return text;
}
