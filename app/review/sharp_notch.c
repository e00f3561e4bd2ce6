#include "app/conditions/notch_roots.h"
#include "app/review/checks.h"
#include "app/support/vector3.h"

// A model whose strength is free of its length has a process zone of its own, and no such barrier.
static bool overshoots(const Facts *f, int cell) {
  return f->cells[cell].kernel > 0 && damage_models[input_choice(facts_kernel(f, cell), "model")]->strength_factor > 0;
}

static bool is_cracked_nearby(const Facts *f, const double point[3], double length) {
  for (const Face *face = f->skin.faces; face < f->skin.faces + f->skin.count; face++)
    for (int k = 0; k < face->node_count; k++)
      if (f->nodes[face->nodes[k]].damage > 0.9 &&
          vector3_distance(mesh_node_point(f->mesh, face->nodes[k]), point) <= 1.01 * length)
        return true;
  return false;
}

// A plane of symmetry holds a crack shut, where a roller's pad pushes.
static bool is_pulled(const Facts *f, int node, const Face *face) {
  const float *force = f->nodes[node].force;
  return f->solved && vector3_dot((double[]){force[0], force[1], force[2]}, face->normal) > 0;
}

static void warn(const Facts *f, int cell, const double point[3], bool mirrored) {
  const Location where = input_location(facts_kernel(f, cell), NULL);
  if (mirrored)
    diagnostics_warning(
        f->diagnostics, WARNING_SHARP_NOTCH, where,
        "a held boundary ends at %s and is pulled there like the tip of a notch, from which a crack starts late; if it "
        "is a plane of symmetry, "
        "name it in <Notches boundary=\"...\"/> in <ICs>; if it is a support, use a <Contact>, which cannot pull",
        domain_point_text(f->domain, point).text);
  else
    diagnostics_warning(f->diagnostics, WARNING_SHARP_NOTCH, where,
                        "the mesh has a sharp notch at %s, from which a crack starts late, at a load up to a third too "
                        "high; add <Notches/> to <ICs>",
                        domain_point_text(f->domain, point).text);
}

void check_sharp_notch(const Facts *f) {
  for (int node = 0; node < f->mesh->node_count; node++)
    for (int i = f->skin.first_at_node[node];
         f->notch_roots[node] && f->nodes[node].damage <= 0.9 && i < f->skin.first_at_node[node + 1]; i++) {
      const Face *face = &f->skin.faces[f->skin.at_node[i]];
      const double *point = mesh_node_point(f->mesh, node);
      const bool mirrored = f->notch_roots[node] == ROOT_ON_MIRROR;
      if (!overshoots(f, face->cell) || (mirrored && !is_pulled(f, node, face))) continue;
      if (is_cracked_nearby(f, point, f->cells[face->cell].length)) break;
      warn(f, face->cell, point, mirrored);
      return;
    }
}
