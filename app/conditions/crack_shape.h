// The geometry of a <Crack>.
#pragma once

#include "app/input/input.h"

// Of a facet's radius.
#define CRACK_TOLERANCE 1e-9

// A flat piece of crack: a polygon, or else all of its plane within `radius` of the origin, which in 2D is a segment.
typedef struct {
  double origin[3], normal[3], radius;
  int corner_count;
  const double *corners;
} CrackFacet;

// Gives its facets in turn, from 0. False past the last, or with `fault` set to what is wrong.
bool crack_shape_facet(const InputItem *item, int dimension, int number, CrackFacet *facet, const char **fault);
double crack_facet_height(const CrackFacet *facet, const double point[3]);
// For a point in its plane.
bool crack_facet_covers(const CrackFacet *facet, const double point[3]);
// Infinite if the shape is at fault.
double crack_shape_distance(const InputItem *item, int dimension, const double point[3]);
