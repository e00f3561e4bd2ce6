#include "app/mesh/skin/skin.h"

#include <stdlib.h>
#include <string.h>

#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

Face skin_face(const Mesh *mesh, int cell, int side) {
  Face face = {.cell = cell, .side = side};
  const int count = face.node_count = mesh_side_nodes(mesh_cell_block(mesh, cell), cell, side, face.nodes);
  double first[3], second[3] = {0, 0, 2};
  // A polygon's area is half the cross product of its diagonals, which in a triangle are two edges.
  vector3_subtract(mesh_node_point(mesh, face.nodes[count == 2 ? 1 : 2]), mesh_node_point(mesh, face.nodes[0]), first);
  if (count > 2)
    vector3_subtract(mesh_node_point(mesh, face.nodes[3 % count]), mesh_node_point(mesh, face.nodes[1]), second);
  vector3_cross(first, second, face.normal);
  face.area = vector3_length(face.normal) / 2;
  for (int d = 0; d < 3; d++) {
    if (face.area > 0) face.normal[d] /= 2 * face.area;
    for (int k = 0; k < count; k++) face.centre[d] += mesh_node_point(mesh, face.nodes[k])[d] / count;
  }
  return face;
}

static void mark_block_borders(const Mesh *mesh, unsigned char *masks) {
  SideTable table = side_table_create(mesh, NULL);
  for (int node = 0; node < mesh->node_count; node++)
    for (size_t i = table.starts[node] + 1; i < table.starts[node + 1]; i++) {
      const SideEntry *a = &table.entries[i - 1], *b = &table.entries[i];
      if (memcmp(a->others, b->others, sizeof a->others) != 0 ||
          mesh_cell_block(mesh, a->cell) == mesh_cell_block(mesh, b->cell))
        continue;
      masks[a->cell] |= 1U << a->side;
      masks[b->cell] |= 1U << b->side;
    }
  side_table_destroy(&table);
}

static void list_faces(Skin *s) {
  unsigned char *masks = NEW(unsigned char, s->mesh->cell_count);
  mesh_mark_outer_sides(s->mesh, NULL, masks);
  if (s->by_block) mark_block_borders(s->mesh, masks);
  for (int cell = 0; cell < s->mesh->cell_count; cell++)
    for (int side = 0; masks[cell] >> side; side++) {
      if (!(masks[cell] >> side & 1)) continue;
      GROW(Face, s->faces, s->count);
      s->faces[s->count++] = skin_face(s->mesh, cell, side);
    }
  free(masks);
}

static void file_under_nodes(Skin *s) {
  int *first = s->first_at_node = NEW(int, s->mesh->node_count + 2);
  for (int f = 0; f < s->count; f++)
    for (int k = 0; k < s->faces[f].node_count; k++) first[s->faces[f].nodes[k] + 2]++;
  for (int node = 0; node < s->mesh->node_count; node++) first[node + 2] += first[node + 1];
  s->at_node = NEW(int, first[s->mesh->node_count + 1]);
  for (int f = 0; f < s->count; f++)
    for (int k = 0; k < s->faces[f].node_count; k++) s->at_node[first[s->faces[f].nodes[k] + 1]++] = f;
}

static int find_neighbour(const Skin *s, int f, int k) {
  const Face *face = &s->faces[f];
  const int node = face->nodes[k], far_end = face->node_count == 2 ? node : face->nodes[(k + 1) % face->node_count];
  for (int i = s->first_at_node[node]; i < s->first_at_node[node + 1]; i++) {
    const Face *other = &s->faces[s->at_node[i]];
    if (s->by_block && mesh_cell_block(s->mesh, other->cell) != mesh_cell_block(s->mesh, face->cell)) continue;
    for (int j = 0; other != face && j < other->node_count; j++)
      if (other->nodes[j] == far_end) return s->at_node[i];
  }
  return -1;
}

static Skin complete(Skin s) {
  list_faces(&s);
  file_under_nodes(&s);
  for (int f = 0; f < s.count; f++)
    for (int k = 0; k < s.faces[f].node_count; k++) s.faces[f].neighbours[k] = find_neighbour(&s, f, k);
  return s;
}

Skin skin_create(const Mesh *mesh) {
  return complete((Skin){.mesh = mesh});
}

Skin skin_create_of_blocks(const Mesh *mesh) {
  return complete((Skin){.mesh = mesh, .by_block = mesh->block_count > 1});
}

void skin_destroy(Skin *skin) {
  free(skin->faces);
  free(skin->first_at_node);
  free(skin->at_node);
}

double skin_face_radius(const Mesh *mesh, const Face *face) {
  double radius = 0;
  for (int k = 0; k < face->node_count; k++)
    radius = fmax(radius, vector3_distance(face->centre, mesh_node_point(mesh, face->nodes[k])));
  return radius;
}

// A body has no edge as thin as a slit, so faces that are back to back within rounding count as one.
double skin_hollow_angle(const Face *a, const Face *b) {
  double offset[3];
  vector3_subtract(b->centre, a->centre, offset);
  const double cosine = fmax(-1, fmin(1, vector3_dot(a->normal, b->normal)));
  return cosine < -0.9999 || vector3_dot(offset, a->normal) > vector3_dot(offset, b->normal) ? acos(cosine)
                                                                                             : -acos(cosine);
}
