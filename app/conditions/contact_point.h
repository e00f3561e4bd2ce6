// A point of the boundary that a rigid tool may press on. Its energy is stiffness * min(gap, 0)^2 / 2, and its gap is
// linear in the displacement, so the sum over all points is convex.
#pragma once

#include <stdbool.h>

#include "app/domain/variables.h"
#include "app/mesh/parallel/subdomain.h"

typedef struct {
  int node_count, nodes[MAX_SIDE_NODES];
  bool owned;                    // exactly one rank counts a point in sums
  double shares[MAX_SIDE_NODES]; // the nodes' shape functions at the point
  double normal[3];              // along which the tool pushes
  double stiffness;
  double rest_gap; // if the body were not displaced
} ContactPoint;

// All that act on this rank's own nodes. Starts zeroed.
typedef struct {
  int count, capacity;
  ContactPoint *items;
} ContactPoints;

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a declared name
#define EACH_CONTACT_POINT(p, all) for (const ContactPoint *p = (all)->items; p && p < (all)->items + (all)->count; p++)

void contact_points_add(ContactPoints *all, const ContactPoint *point);

void contact_point_position(const ContactPoint *point, const Subdomain *subdomain, double position[3]);
double contact_point_gap(const ContactPoint *point, const Fields *fields);
// Adds the force on the body, times a sign, to forces[node][axis] at owned nodes.
void contact_point_add_force(const ContactPoint *point, const Fields *fields, int owned_count, double sign,
                             double *forces);
