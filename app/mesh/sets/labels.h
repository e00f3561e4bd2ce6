// The names and ids by which a user may refer to parts of the mesh, and how a word is matched to them.
#pragma once

#include <stdbool.h>

#include "app/mesh/mesh.h"

typedef enum { LABEL_NODE_SET, LABEL_SIDE_SET, LABEL_EXTERIOR, LABEL_BLOCK, LABEL_CELL_SET } LabelKind;

typedef struct {
  LabelKind kind;
  int64_t id;
  const char *name;
  const MeshSet *set;     // of the three kinds of set
  const MeshBlock *block; // of a block
} Label;

// Borrows from the mesh. The caller frees `labels`.
typedef struct {
  int count;
  Label *labels;
} Labels;

// From the best to the worst. A loose match ignores case, and takes an underscore for a space.
typedef enum { MATCH_EXACT, MATCH_ID, MATCH_LOOSE, MATCH_BUILT_IN, MATCH_NONE } Match;

Labels mesh_boundary_labels(const Mesh *mesh);
Labels mesh_block_labels(const Mesh *mesh);

Match label_match(const Label *label, const char *word);
Match labels_best_match(Labels labels, const char *word);
// What to say of a word that matches nothing, such as "did you mean 'left'? Use one of: left (1), 7, exterior".
// The caller frees it.
char *labels_advice(Labels labels, const char *word);
// The same for names that have no ids.
char *names_advice(const char *const *names, int count, const char *word);
