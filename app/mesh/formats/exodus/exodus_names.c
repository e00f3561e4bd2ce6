#include "app/mesh/formats/exodus/exodus_names.h"

#include <inttypes.h>
#include <stdlib.h>

#include "app/mesh/formats/tag_index.h"
#include "app/support/memory.h"

static void check_ids(NetcdfFile *file, const char *variable, ExodusNames labels) {
  TagIndex index = {0};
  int bad = tag_index_fill(&index, labels.ids, labels.count);
  tag_index_clear(&index);
  for (int i = 0; i < labels.count; i++)
    if (labels.ids[i] > INT64_MAX / 2) bad = i; // there must be room above for the ids that we add
  if (bad >= 0) netcdf_damaged(file, "the id %" PRId64 " in %s is repeated or too large", labels.ids[bad], variable);
}

ExodusNames exodus_read_names(NetcdfFile *file, const char *dimension, const char *prefix) {
  ExodusNames labels = {.count = netcdf_count(file, dimension)};
  if (labels.count == 0) return labels;
  char *ids = memory_format("%s_prop1", prefix), *names = memory_format("%s_names", prefix);
  labels.ids = netcdf_integers(file, ids, (size_t)labels.count);
  labels.names = netcdf_names(file, names, labels.count);
  if (!file->failed) check_ids(file, ids, labels);
  if (file->failed) labels.count = 0;
  free(ids);
  free(names);
  return labels;
}

void exodus_free_names(ExodusNames labels) {
  free(labels.ids);
  free((void *)labels.names);
}
