// The arrays of an Exodus II file, each checked against the size that the caller expects before it is read.
// After the first error, counts are 0 and arrays are NULL. The caller frees every array.
#pragma once

#include <stdint.h>

#include "app/mesh/formats/mapped_file.h"

typedef struct {
  int id;
  bool open, failed;
  size_t most_values; // that a file of this size can hold
  Location where;
  Diagnostics *diagnostics;
} NetcdfFile;

// A dimension's or a variable's name with a number at its end, such as connect3.
typedef struct {
  char text[48];
} NetcdfName;
NetcdfName netcdf_numbered(const char *stem, int number);

typedef void NetcdfJob(NetcdfFile *file, void *context);

bool netcdf_recognises(Bytes bytes);
// Opens the file whose contents are `bytes` and runs `job` on it, which may be tried in another process first.
// Close the file whatever this returns.
bool netcdf_open(NetcdfFile *file, const char *path, Bytes bytes, NetcdfJob *job, void *context,
                 Diagnostics *diagnostics);
void netcdf_close(NetcdfFile *file);

// Each adds the first error only. The second needs just the symptom.
void netcdf_fail(NetcdfFile *file, const char *format, ...) __attribute__((format(printf, 2, 3)));
void netcdf_damaged(NetcdfFile *file, const char *format, ...) __attribute__((format(printf, 2, 3)));

// 0 if there is no such dimension.
int netcdf_count(NetcdfFile *file, const char *dimension);
bool netcdf_has(const NetcdfFile *file, const char *variable);
int64_t *netcdf_integers(NetcdfFile *file, const char *variable, size_t count);
// Numbers from 1 to `limit` in the file, which are returned counting from 0.
int *netcdf_indices(NetcdfFile *file, const char *variable, size_t count, int limit);
double *netcdf_reals(NetcdfFile *file, const char *variable, size_t count);
// The row at the given `rank - 1` leading indices.
double *netcdf_row(NetcdfFile *file, const char *variable, int rank, const size_t *leading, size_t count);
// `count` trimmed names in one allocation; all empty if there is no such variable.
char **netcdf_names(NetcdfFile *file, const char *variable, int count);
// Empty if there is no such attribute; never NULL.
char *netcdf_text_attribute(const NetcdfFile *file, const char *variable, const char *attribute);

// [node_count][3]
double *netcdf_coordinates(NetcdfFile *file, int node_count);
