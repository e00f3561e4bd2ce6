// The bytes of a regular file, without copying them.
#pragma once

#include <stddef.h>

#include "app/support/diagnostics.h"

typedef struct {
  const char *data; // not terminated
  size_t size;
} Bytes;

// Errors are placed at `named_at`, where the user gave the path.
bool mapped_file_open(const char *path, Location named_at, Bytes *bytes, Diagnostics *diagnostics);
void mapped_file_close(Bytes bytes);

bool bytes_start_with(Bytes bytes, const char *prefix);
// Moves `bytes` past a byte-order mark. If that is of UTF-16, it points them at as much as can be converted, and
// returns that text for the caller to free.
char *bytes_as_utf8(Bytes *bytes);
