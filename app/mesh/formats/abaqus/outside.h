// Which sides belong to one cell only, asked by their nodes.
#pragma once

#include "app/mesh/sides.h"

typedef struct {
  SideTable table;
  unsigned char *masks;
} Outside;

Outside outside_create(const Mesh *mesh);
void outside_destroy(Outside *outside);
bool outside_has(const Outside *outside, const int *nodes, int count);
