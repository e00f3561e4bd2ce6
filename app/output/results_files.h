// The paths of a run's files, and the plain file operations that their writers share.
// Here and in the writers, a function that returns false for a failed system call leaves the cause in errno.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "app/support/diagnostics.h"

typedef enum {
  FILE_EXODUS,
  FILE_CSV,
  FILE_RESTART,
  FILE_RESTART_DRAFT,
  FILE_SUMMARY,
  FILE_SUMMARY_DRAFT,
  FILE_JOURNAL,
  FILE_EXODUS_DRAFT,
  FILE_KIND_COUNT
} FileKind;

typedef struct {
  char *of[FILE_KIND_COUNT];
} ResultsPaths;

ResultsPaths results_paths(const char *base);
void results_paths_free(ResultsPaths *paths);

// Makes the folders that lead to a path.
bool results_file_make_folders(const char *path);
// Whether the path is free, or an ordinary file that may be written.
bool results_file_replaceable(const char *path);
// Succeeds if there is no such file.
bool results_file_remove(const char *path);
bool results_file_write_at(int descriptor, const void *bytes, size_t size, int64_t offset);
// Fails with EIO if the file ends first.
bool results_file_read_at(int descriptor, void *bytes, size_t size, int64_t offset);
// The whole file with a NUL after it, or NULL. Release with free().
char *results_file_read(int descriptor, size_t *size);
// Keeps other processes out until the descriptor is closed. Succeeds where the file system has no locks.
bool results_file_lock(int descriptor);
// Waits for the disk, where the file system can.
bool results_file_synchronise(int descriptor);
// Closes it if it is open, and marks it closed.
bool results_file_close(int *descriptor);

// Reports why a run cannot be carried on, and returns false.
bool results_refuse_recovery(Diagnostics *diagnostics, const char *path, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
