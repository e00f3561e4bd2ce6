// A contact that is narrower than a few cells is a point load, and breaks the material under it far too early.
#include "app/review/broken_contact.h"

#include "app/conditions/registry.h"

static const double BROKEN = 0.8, MOST_SHARE = 0.2;

void broken_contact_review(const Assembly *a, const InputItem *root) {
  enum { ALL, ON_BROKEN };
  double forces[2] = {0};
  if (!a->conditions.has_contacts) return;
  EACH_CONTACT_POINT (point, &a->conditions.contacts) {
    const double force = point->owned ? fmax(0, -point->stiffness * contact_point_gap(point, &a->fields)) : 0;
    forces[ALL] += force;
    for (int k = 0; k < point->node_count; k++)
      if (a->fields.damage[point->nodes[k]] > BROKEN && !a->began_broken[point->nodes[k]])
        forces[ON_BROKEN] += point->shares[k] * force;
  }
  domain_sum(&a->domain, forces, sizeof forces);
  if (forces[ON_BROKEN] <= MOST_SHARE * forces[ALL] || warning_log_has(a->domain.diagnostics->log, WARNING_POINT_LOAD))
    return;
  diagnostics_warning(a->domain.diagnostics, WARNING_POINT_LOAD,
                      input_location(input_single(root, &conditions_input_type), NULL),
                      "by t = %g the material has broken under a tool, before the peak, at a load that depends on the "
                      "mesh; refine there, "
                      "use a wider tool, or leave the cells round it out of the block of <Damage>",
                      a->problem.time);
}
