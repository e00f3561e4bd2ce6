// Coplanar faces form a facet. A facet is a plane if it has a node inside it, if it is far larger than its neighbours,
// or if the surface does not go on bending beyond it.
#include "app/mesh/refine/flats.h"

#include <math.h>
#include <stdlib.h>

#include "app/support/disjoint_sets.h"

static const double FAR_LARGER = 3;

typedef struct {
  double area, neighbours_area; // the second is summed over its bent joints
  int bent_joints;
  int partner; // the one curved facet that it meets; NONE or SEVERAL otherwise
  bool flat;
} Facet;

enum { NONE = -1, SEVERAL = -2 };

typedef struct {
  const Skin *skin;
  double feature_angle;
  int *roots;
  Facet *facets;
} Facets;

static double turn(const Skin *skin, int face, int joint) {
  const int next = skin->faces[face].neighbours[joint];
  return next < 0 ? INFINITY : fabs(skin_hollow_angle(&skin->faces[face], &skin->faces[next]));
}

// The facet beyond a joint that bends smoothly, or NONE.
static int facet_beyond(const Facets *all, int face, int joint) {
  const double angle = turn(all->skin, face, joint);
  return angle >= COPLANAR_ANGLE && angle <= all->feature_angle ? all->roots[all->skin->faces[face].neighbours[joint]]
                                                                : NONE;
}

static void flag_those_round_nodes(const Facets *all) {
  const Skin *skin = all->skin;
  for (int node = 0; node < skin->mesh->node_count; node++) {
    const int *first = skin->at_node + skin->first_at_node[node], *end = skin->at_node + skin->first_at_node[node + 1];
    for (const int *f = first; f < end; f++) {
      bool inside = true;
      for (const int *g = first; g < end && inside; g++)
        for (int k = 0; all->roots[*g] == all->roots[*f] && k < skin->faces[*g].node_count; k++)
          inside &= !skin_joint_has_node(&skin->faces[*g], k, node) || turn(skin, *g, k) < COPLANAR_ANGLE;
      all->facets[all->roots[*f]].flat |= inside;
    }
  }
}

static void flag_large_ones(const Facets *all) {
  const Skin *skin = all->skin;
  for (int f = 0; f < skin->count; f++) all->facets[all->roots[f]].area += skin->faces[f].area;
  for (int f = 0; f < skin->count; f++)
    for (int k = 0, other; k < skin->faces[f].node_count; k++) {
      if ((other = facet_beyond(all, f, k)) == NONE) continue;
      all->facets[all->roots[f]].neighbours_area += all->facets[other].area;
      all->facets[all->roots[f]].bent_joints++;
    }
  for (Facet *facet = all->facets; facet < all->facets + skin->count; facet++)
    facet->flat |= facet->area * facet->bent_joints >= FAR_LARGER * facet->neighbours_area;
}

static void flag_kinks(const Facets *all) {
  const Skin *skin = all->skin;
  for (int f = 0; f < skin->count; f++) all->facets[f].partner = NONE;
  for (int f = 0; f < skin->count; f++)
    for (int k = 0, other; k < skin->faces[f].node_count; k++) {
      int *partner = &all->facets[all->roots[f]].partner;
      if ((other = facet_beyond(all, f, k)) != NONE && !all->facets[other].flat)
        *partner = *partner == NONE || *partner == other ? other : SEVERAL;
    }
  // Two segments between two planes are a fillet, but with a corner beyond one of them they only make a kink.
  for (Facet *facet = all->facets; facet < all->facets + skin->count; facet++) {
    const Facet *partner = facet->partner >= 0 ? &all->facets[facet->partner] : NULL;
    facet->flat |= facet->partner == NONE ||
                   (partner && partner->partner != SEVERAL && (partner->bent_joints < 2 || facet->bent_joints < 2));
  }
}

unsigned char *flats_find(const Skin *skin, double feature_angle) {
  const Facets all = {.skin = skin,
                      .feature_angle = feature_angle,
                      .roots = disjoint_sets_create(skin->count),
                      .facets = NEW(Facet, skin->count)};
  for (int f = 0; f < skin->count; f++)
    for (int k = 0; k < skin->faces[f].node_count; k++)
      if (turn(skin, f, k) < COPLANAR_ANGLE) disjoint_sets_join(all.roots, f, skin->faces[f].neighbours[k]);
  for (int f = 0; f < skin->count; f++) all.roots[f] = disjoint_sets_root(all.roots, f);
  flag_those_round_nodes(&all);
  flag_large_ones(&all);
  flag_kinks(&all);
  unsigned char *flats = NEW(unsigned char, skin->count);
  for (int f = 0; f < skin->count; f++) flats[f] = all.facets[all.roots[f]].flat;
  free(all.roots);
  free(all.facets);
  return flats;
}
