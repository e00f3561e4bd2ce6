// Surfaces or volumes that were never fused are meshed one by one, and carry no load across their joint.
#include "app/mesh/mesh_input.h"
#include "app/mesh/pieces.h"
#include "app/mesh/skin/box_tree.h"
#include "app/review/checks.h"
#include "app/support/memory.h"
#include "app/support/vector3.h"

// Of a face's radius. Two meshes of one curved surface stray from each other by about this much.
static const double GAP = 0.05;

typedef struct {
  const Facts *facts;
  const int *pieces;
  const Face *face;
  bool touches;
} Probe;

static void test_face(void *context, int index) {
  Probe *probe = context;
  const Face *a = probe->face, *b = &probe->facts->skin.faces[index];
  if (probe->pieces[a->nodes[0]] == probe->pieces[b->nodes[0]] || vector3_dot(a->normal, b->normal) > -0.9) return;
  double offset[3];
  vector3_subtract(a->centre, b->centre, offset);
  const double radius = skin_face_radius(probe->facts->mesh, b);
  probe->touches |= fabs(vector3_dot(offset, b->normal)) <= GAP * radius && vector3_length(offset) <= radius;
}

static const Face *find_touching_face(const Facts *f, const int *pieces) {
  const Skin *s = &f->skin;
  Box *boxes = NEW(Box, s->count);
  for (int i = 0; i < s->count; i++) boxes[i] = box_round(s->faces[i].centre, skin_face_radius(f->mesh, &s->faces[i]));
  BoxTree *tree = box_tree_create(boxes, s->count);
  Probe probe = {.facts = f, .pieces = pieces};
  for (int i = 0; i < s->count && !probe.touches; i++) {
    probe.face = &s->faces[i];
    box_tree_visit(tree, box_round(probe.face->centre, 0), test_face, &probe);
  }
  box_tree_destroy(tree);
  free(boxes);
  return probe.touches ? probe.face : NULL;
}

void check_separate_pieces(const Facts *f) {
  int *pieces = NEW(int, f->mesh->node_count);
  const Face *face = mesh_label_pieces(f->mesh, pieces) > 1 ? find_touching_face(f, pieces) : NULL;
  if (face)
    diagnostics_warning(
        f->diagnostics, WARNING_SEPARATE_PIECES, input_location(input_single(f->root, &mesh_input_type), "file"),
        "two pieces of the mesh touch at %s but share no node, so no load passes between them; fuse them before "
        "meshing (in Gmsh, with BooleanFragments or Coherence)",
        domain_point_text(f->domain, face->centre).text);
  free(pieces);
}
