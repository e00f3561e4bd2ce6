// A node is at a root if the surface is hollow there, and within two lengths consists mostly of two flanks that face
// each other across less than one length.
#include "app/mesh/skin/notches.h"

#include <stdlib.h>

#include "app/support/memory.h"
#include "app/support/vector3.h"

static const double DEGREE = M_PI / 180, LEAST_HOLLOW = 2, CONVEX_RIDGE = 30, FLANK_SPREAD = 20, ANGLE_SLACK = 0.5;
// In lengths.
static const double REACH = 2, WIDEST_GAP = 1, LEAST_DEPTH = 1;
static const double FLANK_SHARE = 0.6;

// The faces near a node that can be reached without going round a convex ridge.
typedef struct {
  const NotchSearch *search;
  int node, count, *faces, *visitor;
  double length;
} Patch;

static const Face *face_of(const Patch *patch, int index) {
  return &patch->search->skin->faces[patch->faces[index]];
}

static bool is_mirror(const NotchSearch *search, int face) {
  return search->mirrors && search->mirrors[face];
}

// The distance from a point to the face's nearest node, or with fmax to its farthest.
static double node_distance(const Mesh *mesh, const Face *face, const double point[3], double (*pick)(double, double)) {
  double distance = NAN;
  for (int k = 0; k < face->node_count; k++)
    distance = pick(distance, vector3_distance(point, mesh_node_point(mesh, face->nodes[k])));
  return distance;
}

static void visit(Patch *patch, int face) {
  if (patch->visitor[face] == patch->node + 1 || is_mirror(patch->search, face)) return;
  patch->visitor[face] = patch->node + 1;
  patch->faces[patch->count++] = face;
}

static void spread(Patch *patch) {
  const Skin *s = patch->search->skin;
  const double *origin = mesh_node_point(s->mesh, patch->node);
  for (int i = 0; i < patch->count; i++)
    for (int k = 0; k < face_of(patch, i)->node_count; k++) {
      const int next = face_of(patch, i)->neighbours[k];
      if (next >= 0 && patch->visitor[next] != patch->node + 1 &&
          node_distance(s->mesh, &s->faces[next], origin, fmin) < REACH * patch->length &&
          skin_hollow_angle(face_of(patch, i), &s->faces[next]) > -CONVEX_RIDGE * DEGREE)
        visit(patch, next);
    }
}

// Starts the patch with the faces beside the node's hollow joints. Gives a mirror that meets them, or NULL.
static const Face *start_patch(Patch *patch) {
  const NotchSearch *search = patch->search;
  const Skin *s = search->skin;
  const Face *mirror = NULL;
  patch->count = 0;
  patch->length = 0;
  for (int i = s->first_at_node[patch->node]; i < s->first_at_node[patch->node + 1]; i++) {
    const int f = s->at_node[i];
    const Face *face = &s->faces[f];
    patch->length = fmax(patch->length, search->lengths[face->cell]);
    for (int k = 0; !is_mirror(search, f) && k < face->node_count; k++) {
      const int next = face->neighbours[k];
      if (next < 0 || !skin_joint_has_node(face, k, patch->node)) continue;
      // A mirror doubles the body's angle, so a right angle there is flat.
      const double hollow = skin_hollow_angle(face, &s->faces[next]) + (is_mirror(search, next) ? M_PI / 2 : 0);
      if (hollow <= LEAST_HOLLOW * DEGREE) continue;
      if (is_mirror(search, next)) mirror = &s->faces[next];
      visit(patch, f);
    }
  }
  return mirror;
}

static const Face *most_along(const Patch *patch, const double direction[3], double sign) {
  const Face *best = face_of(patch, 0);
  for (int i = 1; i < patch->count; i++)
    if (sign * vector3_dot(face_of(patch, i)->normal, direction) > sign * vector3_dot(best->normal, direction) + 1e-9)
      best = face_of(patch, i);
  return best;
}

static bool is_deep_between(const Patch *patch, const Face *a, const Face *b) {
  const Mesh *mesh = patch->search->skin->mesh;
  double flanks = 0, all = 0, depth = 0;
  for (int i = 0; i < patch->count; i++) {
    const Face *face = face_of(patch, i);
    all += face->area;
    if (fmax(vector3_dot(face->normal, a->normal), vector3_dot(face->normal, b->normal)) < cos(FLANK_SPREAD * DEGREE))
      continue;
    flanks += face->area;
    depth = fmax(depth, node_distance(mesh, face, mesh_node_point(mesh, patch->node), fmax));
  }
  return flanks >= FLANK_SHARE * all && depth >= 0.999 * LEAST_DEPTH * patch->length;
}

// How far the point lies in front of the face.
static double height(const Face *face, const double point[3]) {
  double offset[3];
  vector3_subtract(point, face->centre, offset);
  return vector3_dot(offset, face->normal);
}

static bool is_root(Patch *patch) {
  const Face *mirror = start_patch(patch);
  if (patch->count == 0 || patch->length == 0) return false;
  spread(patch);
  const double *point = mesh_node_point(patch->search->skin->mesh, patch->node);
  const double opening = (patch->search->angle + ANGLE_SLACK) * DEGREE, widest = 1.001 * WIDEST_GAP * patch->length;
  if (mirror) {
    const Face *flank = most_along(patch, mirror->normal, 1);
    return vector3_dot(flank->normal, mirror->normal) >= cos(opening / 2) && 2 * height(flank, point) <= widest &&
           is_deep_between(patch, flank, flank);
  }
  const Face *a = most_along(patch, face_of(patch, 0)->normal, -1);
  const Face *b = most_along(patch, a->normal, -1);
  a = most_along(patch, b->normal, -1);
  const double gap = height(a, point) + height(b, point);
  return vector3_dot(a->normal, b->normal) <= -cos(opening) && gap <= widest && skin_hollow_angle(a, b) > 0 &&
         is_deep_between(patch, a, b);
}

int notches_find(const NotchSearch *search, unsigned char *roots) {
  const Skin *s = search->skin;
  Patch patch = {.search = search, .faces = NEW(int, s->count), .visitor = NEW(int, s->count)};
  int count = 0;
  for (patch.node = 0; patch.node < s->mesh->node_count; patch.node++) count += roots[patch.node] = is_root(&patch);
  free(patch.faces);
  free(patch.visitor);
  return count;
}
