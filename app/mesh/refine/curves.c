#include "app/mesh/refine/curves.h"

#include <stdlib.h>
#include <string.h>

#include "app/mesh/refine/normals.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

// The sine of the angle between two surfaces, below which they count as one.
static const double TANGENT = 0.3;

// A node's normal on one face of the first mesh. An edge lies on the faces that both its ends have.
typedef struct {
  int face, next; // the node's next entry, counting from 1
  double normal[3];
} Entry;

struct Curves {
  const Mesh *mesh;
  int node_room, entry_count;
  int *first; // of each node, counting from 1
  Entry *entries;
};

static void add_entry(Curves *c, int node, int face, const double normal[3]) {
  if (node >= c->node_room) {
    c->first = RESIZE(int, c->first, 2 * (size_t)node);
    memset(c->first + c->node_room, 0, (2 * (size_t)node - c->node_room) * sizeof(int));
    c->node_room = 2 * node;
  }
  GROW(Entry, c->entries, c->entry_count);
  c->entries[c->entry_count] =
      (Entry){.face = face, .next = c->first[node], .normal = {normal[0], normal[1], normal[2]}};
  c->first[node] = ++c->entry_count;
}

// A plane beside a curved face keeps their ridge in itself.
Curves *curves_create(const Mesh *mesh, double feature_angle) {
  Curves *c = NEW(Curves, 1);
  *c = (Curves){.mesh = mesh, .node_room = mesh->node_count, .first = NEW(int, mesh->node_count)};
  Skin skin = skin_create_of_blocks(mesh);
  FaceNormals *normals = normals_estimate(&skin, feature_angle);
  for (int f = 0; f < skin.count; f++) {
    const Face *face = &skin.faces[f];
    bool needed = normals[f].curved;
    for (int k = 0; k < face->node_count && face->node_count > 2; k++)
      needed |= face->neighbours[k] >= 0 && normals[face->neighbours[k]].curved;
    for (int k = 0; needed && k < face->node_count; k++)
      add_entry(c, face->nodes[k], f, normals[f].curved ? normals[f].at[k] : face->normal);
  }
  free(normals);
  skin_destroy(&skin);
  return c;
}

void curves_destroy(Curves *c) {
  free(c->first);
  free(c->entries);
  free(c);
}

// The surfaces that an edge lies on: how far along its normal each is from the chord's middle.
typedef struct {
  int count;
  double normal[3], height; // of the first, summed over those that are tangent to it
  double ridge_normal[3], ridge_height;
} Heights;

static void add_height(Heights *h, const double normal[3], double height) {
  double across[3];
  if (h->count == 0) memcpy(h->normal, normal, sizeof h->normal);
  vector3_cross(h->normal, normal, across);
  if (vector3_length(across) < TANGENT) {
    h->height += height * vector3_dot(normal, h->normal);
    h->count++;
  } else {
    memcpy(h->ridge_normal, normal, sizeof h->ridge_normal);
    h->ridge_height = height;
  }
}

static void meet_heights(const Heights *h, double offset[3]) {
  double aside[3] = {h->ridge_normal[0], h->ridge_normal[1], h->ridge_normal[2]};
  vector3_add_scaled(offset, h->height / h->count, h->normal);
  vector3_add_scaled(aside, -vector3_dot(aside, h->normal), h->normal);
  const double square = vector3_dot(aside, aside);
  if (square > 0) vector3_add_scaled(offset, (h->ridge_height - vector3_dot(offset, h->ridge_normal)) / square, aside);
}

// That of the circular arc which has those normals at its ends.
static double arc_height(const double chord[3], const double first[3], const double second[3]) {
  const double length = vector3_length(chord),
               sine = (vector3_dot(chord, second) - vector3_dot(chord, first)) / (2 * length);
  return length / 2 * tan(asin(fmax(-1, fmin(1, sine))) / 2);
}

static int first_entry(const Curves *c, int node) {
  return node < c->node_room ? c->first[node] : 0;
}

bool curves_add_midpoint(Curves *c, const int ends[2], const double *const points[2], int node, double offset[3]) {
  Heights heights = {0};
  double chord[3];
  vector3_subtract(points[1], points[0], chord);
  memset(offset, 0, 3 * sizeof(double));
  for (int i = first_entry(c, ends[0]); i > 0; i = c->entries[i - 1].next)
    for (int j = first_entry(c, ends[1]); j > 0; j = c->entries[j - 1].next) {
      const Entry a = c->entries[i - 1], b = c->entries[j - 1];
      if (a.face != b.face) continue;
      double normal[3] = {a.normal[0], a.normal[1], a.normal[2]};
      vector3_add_scaled(normal, 1, b.normal);
      vector3_normalise(normal);
      add_height(&heights, normal, arc_height(chord, a.normal, b.normal));
      add_entry(c, node, a.face, normal);
    }
  const MeshEdge *given = mesh_curved_edge(c->mesh, ends[0], ends[1]);
  for (int d = 0; given && d < 3; d++) offset[d] = given->middle[d] - (points[0][d] + points[1][d]) / 2;
  if (!given && heights.count > 0) meet_heights(&heights, offset);
  return vector3_length(offset) > 1e-12 * vector3_length(chord);
}
