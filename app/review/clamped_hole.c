// A hole whose wall is held cannot turn or come away, as it would on a pin. That is right for a tight bolt.
#include "app/conditions/registry.h"
#include "app/review/checks.h"
#include "app/support/memory.h"
#include "app/support/vector3.h"

// The normals of a wall that goes all the way round cancel to this share.
static const double CLOSED = 0.1;

typedef struct {
  double area, centre[3], normal[3]; // the last two are sums, weighted by area
  double outwardness;                // the sum of the normal times the position
} Wall;

static bool is_held(const Facts *f, const Face *face) {
  for (int k = 0; k < face->node_count; k++)
    if (f->nodes[face->nodes[k]].held_axes < 2) return false;
  return true;
}

// Of the held faces that adjoin the first in the queue.
static Wall measure_wall(const Facts *f, int *queue, unsigned char *seen) {
  Wall wall = {0};
  for (int next = 0, count = 1; next < count; next++) {
    const Face *face = &f->skin.faces[queue[next]];
    wall.area += face->area;
    wall.outwardness += face->area * vector3_dot(face->normal, face->centre);
    vector3_add_scaled(wall.centre, face->area, face->centre);
    vector3_add_scaled(wall.normal, face->area, face->normal);
    for (const int *other = face->neighbours; other < face->neighbours + face->node_count; other++)
      if (*other >= 0 && !seen[*other] && is_held(f, &f->skin.faces[*other])) seen[queue[count++] = *other] = 1;
  }
  for (int d = 0; d < 3; d++) wall.centre[d] /= wall.area;
  return wall;
}

void check_clamped_hole(const Facts *f) {
  int *queue = NEW(int, f->skin.count + 1);
  unsigned char *seen = NEW(unsigned char, f->skin.count);
  for (int first = 0; first < f->skin.count; first++) {
    if (seen[first] || !is_held(f, &f->skin.faces[first])) continue;
    seen[queue[0] = first] = 1;
    const Wall wall = measure_wall(f, queue, seen);
    if (vector3_length(wall.normal) > CLOSED * wall.area || !(wall.outwardness < vector3_dot(wall.normal, wall.centre)))
      continue;
    diagnostics_note(
        f->diagnostics, input_location(input_single(f->root, &conditions_input_type), NULL),
        "the hole near %s is clamped, as by a tight bolt; if it turns on a pin, use <Pin>, or the load may "
        "be twice too high",
        domain_point_text(f->domain, f->skin.faces[first].centre).text);
    break;
  }
  free(queue);
  free(seen);
}
