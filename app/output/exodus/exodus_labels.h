// The ids and names of blocks and sets, as a 64-bit-offset Exodus file can hold them.
#pragma once

#include "app/mesh/mesh.h"

enum { EXODUS_MAX_NAME_LENGTH = 255 };

typedef enum { GROUP_BLOCKS, GROUP_NODE_SETS, GROUP_SIDE_SETS, GROUP_CELL_SETS, GROUP_KIND_COUNT } GroupKind;

typedef struct {
  int count;
  const MeshSet *sets; // NULL for blocks
  int *ids;
  char **names;
  int changed_id_count;
} ExodusLabels;

// An id that is negative, repeated or beyond 32 bits gives way to a free one, and becomes the name if there is none.
ExodusLabels exodus_labels(const Mesh *mesh, GroupKind kind);
void exodus_labels_free(ExodusLabels *labels);
