#pragma once

#include "app/mesh/formats/exodus/netcdf_file.h"

// The ids and names of the blocks, the node sets or the side sets, whose arrays start with "eb", "ns" or "ss".
typedef struct {
  int count;
  int64_t *ids;
  char **names;
} ExodusNames;

ExodusNames exodus_read_names(NetcdfFile *file, const char *dimension, const char *prefix);
void exodus_free_names(ExodusNames labels);
