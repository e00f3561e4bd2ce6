// Meshed notches that are sharp on the scale of the phase-field length: slits, narrow wedges and narrow slots.
#pragma once

#include "app/mesh/skin/skin.h"

// In degrees.
#define WIDEST_NOTCH 60

typedef struct {
  const Skin *skin;
  const float *lengths;         // of each cell; 0 where notches do not matter
  const unsigned char *mirrors; // flags the faces that lie on a plane of symmetry; may be NULL
  double angle;                 // the widest opening, in degrees
} NotchSearch;

// Flags the nodes at their roots, and returns how many there are.
int notches_find(const NotchSearch *search, unsigned char *roots);
