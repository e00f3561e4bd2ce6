// Which node, element or member of a set in the result stands for each one of the gold file.
#pragma once

#include "tools/diff/database.h"

enum { UNPAIRED = -1 };

// Indexed as in the gold file. No two share a partner; one that has none is UNPAIRED.
typedef struct {
  int *nodes, *elements, *node_set_entries, *side_set_entries;
} Pairing;

Pairing pairing_create(const Database *gold, const Database *result, const DiffSettings *settings);
void pairing_clear(Pairing *pairing);
int pairing_partner(const Pairing *pairing, VariableKind kind, int entry);
