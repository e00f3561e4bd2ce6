// The J integral counts a tip only as far as it lies inside the contour.
#include "app/conditions/notch_roots.h"
#include "app/mesh/mesh_input.h"
#include "app/review/checks.h"
#include "app/support/memory.h"

static bool is_on_ring(const InputItem *item, const double point[3]) {
  const double *tip = input_reals(item, "tip", NULL), *radii = input_reals(item, "radii", NULL);
  const double radius = hypot(point[0] - tip[0], point[1] - tip[1]);
  return radius > radii[0] + 0.01 * (radii[1] - radii[0]) && radius < radii[1];
}

// A notch that leads into a <Crack> has its tip elsewhere.
static int find_touched_root(const Facts *f, const InputItem *item) {
  const bool has_cracks = input_first(input_single(f->root, &initial_conditions_input_type), &crack_type.input);
  const bool named = input_given(item, "boundary");
  unsigned char *on_boundary = NEW(unsigned char, f->mesh->node_count);
  if (named) mesh_select_nodes(f->mesh, item, "boundary", on_boundary, f->diagnostics);
  int found = -1;
  for (int node = 0; node < f->mesh->node_count && found < 0; node++)
    if (f->notch_roots[node] && !(has_cracks && f->nodes[node].damage > 0.9) &&
        (named ? on_boundary[node] : is_on_ring(item, mesh_node_point(f->mesh, node))))
      found = node;
  free(on_boundary);
  return found;
}

void check_j_contour(const Facts *f) {
  const InputItem *block = input_single(f->root, &postprocessors_input_type);
  for (const InputItem *item = input_first(block, &j_integral_type.input); item;
       item = input_next(item, &j_integral_type.input)) {
    const int node = find_touched_root(f, item);
    if (node >= 0)
      diagnostics_warning(f->diagnostics, WARNING_J_CONTOUR, input_location(item, "boundary"),
                          "this contour touches the root of the notch at %s, so J will miss that tip; %s",
                          domain_point_text(f->domain, mesh_node_point(f->mesh, node)).text,
                          input_given(item, "boundary")
                              ? "leave the notch's faces out of boundary, or give tip and radii"
                              : "centre the ring on it");
  }
}
