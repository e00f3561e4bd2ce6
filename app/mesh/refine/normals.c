#include "app/mesh/refine/normals.h"

#include <stdlib.h>
#include <string.h>

#include "app/mesh/refine/flats.h"
#include "app/support/disjoint_sets.h"
#include "app/support/vector3.h"

enum { RIM_SWEEPS = 20, SWEEPS = 40 };
static const double DAMPING = 0.05;

// The corners at one node that no ridge parts.
typedef struct {
  double normal[3], pull[3], stiffness;
  bool fixed; // by a plane
  bool open;  // it ends at a ridge
} Fan;

typedef struct {
  const Skin *skin;
  int *roots; // [face][MAX_SIDE_NODES]
  Fan *fans;
} Fans;

static Fan *fan_at(const Fans *all, int face, int corner) {
  return &all->fans[disjoint_sets_root(all->roots, MAX_SIDE_NODES * face + corner)];
}

// From a corner towards its next or its previous neighbour, along the curve if there is one. Returns whether there is.
static bool find_tangent(const Mesh *mesh, const Face *face, int corner, int step, double tangent[3]) {
  const int node = face->nodes[corner], other = face->nodes[(corner + step + face->node_count) % face->node_count];
  const double *from = mesh_node_point(mesh, node), *to = mesh_node_point(mesh, other);
  const MeshEdge *edge = mesh_curved_edge(mesh, node, other);
  vector3_subtract(to, from, tangent);
  if (!edge) return false;
  // That of the circle through the three points.
  double half[3];
  vector3_subtract(edge->middle, from, half);
  const double weight = vector3_dot(tangent, tangent) / vector3_dot(half, half);
  for (int d = 0; d < 3; d++) tangent[d] = weight * half[d] - tangent[d];
  return true;
}

// Weighted as by Max (1999), which is exact for a circle or a sphere.
static bool find_corner_normal(const Mesh *mesh, const Face *face, int corner, double normal[3]) {
  double next[3], previous[3] = {0, 0, corner == 0 ? 1 : -1};
  bool curved = find_tangent(mesh, face, corner, 1, next);
  if (face->node_count > 2) curved |= find_tangent(mesh, face, corner, -1, previous);
  vector3_cross(next, previous, normal);
  const double scale = vector3_dot(next, next) * vector3_dot(previous, previous);
  for (int d = 0; scale > 0 && d < 3; d++) normal[d] /= scale;
  return curved;
}

static void join_corners(const Fans *all, const unsigned char *flats, double feature_angle, bool mark_open) {
  const Skin *skin = all->skin;
  for (int f = 0; f < skin->count; f++)
    for (int k = 0; k < skin->faces[f].node_count; k++) {
      const Face *face = &skin->faces[f], *other = face->neighbours[k] < 0 ? NULL : &skin->faces[face->neighbours[k]];
      const double angle = other ? fabs(skin_hollow_angle(face, other)) : INFINITY;
      const bool smooth = other && angle <= (flats[f] && flats[face->neighbours[k]] ? COPLANAR_ANGLE : feature_angle);
      for (int i = 0; i < face->node_count; i++) {
        if (!skin_joint_has_node(face, k, face->nodes[i])) continue;
        if (mark_open) fan_at(all, f, i)->open |= !smooth;
        for (int j = 0; smooth && !mark_open && j < other->node_count; j++)
          if (other->nodes[j] == face->nodes[i])
            disjoint_sets_join(all->roots, MAX_SIDE_NODES * f + i, MAX_SIDE_NODES * face->neighbours[k] + j);
      }
    }
}

static void average(const Fans *all, const unsigned char *flats) {
  const Skin *skin = all->skin;
  for (int f = 0; f < skin->count; f++)
    for (int k = 0; k < skin->faces[f].node_count; k++) {
      Fan *fan = fan_at(all, f, k);
      double normal[3];
      find_corner_normal(skin->mesh, &skin->faces[f], k, normal);
      if (flats[f] && !fan->fixed) memset(fan->normal, 0, sizeof fan->normal);
      fan->fixed |= flats[f];
      if (flats[f] || !fan->fixed) vector3_add_scaled(fan->normal, 1, normal);
    }
  for (int i = 0; i < MAX_SIDE_NODES * skin->count; i++) vector3_normalise(all->fans[i].normal);
}

// On a circle, a cylinder or a sphere, a chord is square to the sum of the normals at its ends. One sweep towards that.
static void relax(const Fans *all, bool only_open) {
  const Skin *skin = all->skin;
  for (int f = 0; f < skin->count; f++)
    for (int k = 0, count = skin->faces[f].node_count; k < count; k++) {
      Fan *ends[] = {fan_at(all, f, k), fan_at(all, f, (k + 1) % count)};
      double chord[3];
      find_tangent(skin->mesh, &skin->faces[f], k, 1, chord);
      vector3_normalise(chord);
      const double miss = vector3_dot(chord, ends[0]->normal) + vector3_dot(chord, ends[1]->normal);
      for (int e = 0; e < 2; e++) {
        vector3_add_scaled(ends[e]->pull, -miss, chord);
        ends[e]->stiffness += 1 + DAMPING;
      }
    }
  for (Fan *fan = all->fans; fan < all->fans + MAX_SIDE_NODES * skin->count; fan++) {
    if (fan->stiffness > 0 && !fan->fixed && (fan->open || !only_open))
      vector3_add_scaled(fan->normal, 1 / fan->stiffness, fan->pull);
    vector3_normalise(fan->normal);
    memset(fan->pull, 0, sizeof fan->pull);
    fan->stiffness = 0;
  }
}

static void estimate_from_faces(const Skin *skin, double feature_angle, FaceNormals *normals) {
  unsigned char *flats = flats_find(skin, feature_angle);
  if (memchr(flats, 0, (size_t)skin->count)) {
    const Fans all = {.skin = skin,
                      .roots = disjoint_sets_create(MAX_SIDE_NODES * skin->count),
                      .fans = NEW(Fan, MAX_SIDE_NODES * skin->count)};
    join_corners(&all, flats, feature_angle, false);
    join_corners(&all, flats, feature_angle, true);
    average(&all, flats);
    for (int sweep = 0; sweep < RIM_SWEEPS + (skin->mesh->dimension == 3 ? SWEEPS : 0); sweep++)
      relax(&all, sweep < RIM_SWEEPS);
    for (int f = 0; f < skin->count; f++)
      for (int k = 0; (normals[f].curved = !flats[f]) && k < skin->faces[f].node_count; k++)
        memcpy(normals[f].at[k], fan_at(&all, f, k)->normal, sizeof normals[f].at[k]);
    free(all.roots);
    free(all.fans);
  }
  free(flats);
}

FaceNormals *normals_estimate(const Skin *skin, double feature_angle) {
  FaceNormals *normals = NEW(FaceNormals, skin->count);
  for (int f = 0; f < skin->count; f++)
    for (int k = 0; k < skin->faces[f].node_count; k++) {
      normals[f].curved |= find_corner_normal(skin->mesh, &skin->faces[f], k, normals[f].at[k]);
      vector3_normalise(normals[f].at[k]);
    }
  if (skin->mesh->curved_edge_count == 0) estimate_from_faces(skin, feature_angle * M_PI / 180, normals);
  return normals;
}
