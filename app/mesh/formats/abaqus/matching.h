// Which nodes of two sets lie at the same places.
#pragma once

#include "app/mesh/formats/abaqus/deck.h"

typedef struct {
  int nodes[2];        // ascending
  unsigned directions; // a bit for each in which they move together
  const Card *card;
} Pair;

typedef struct {
  Deck *deck;
  double tolerance;
  unsigned char *corners; // per node: only those of cells and seams are matched
  int pair_count;
  Pair *pairs;
} Matching;

typedef struct {
  int counts[2], unmatched[2]; // of the corners in each set
} Outcome;

Matching matching_create(Deck *deck);
void matching_destroy(Matching *matching);
// Adds a pair like `pattern` for any two nodes, one of each set, that coincide. The sets may be surfaces.
Outcome matching_add(Matching *matching, const Reference sets[2], Pair pattern);
