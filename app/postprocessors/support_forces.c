// The postprocessor's weights flag the conditions that count, and then the prescribed displacements of its nodes.
#include "app/postprocessors/support_forces.h"

#include "app/support/memory.h"

static double *held_flags(const Assembly *a, const Postprocessor *p, int k) {
  return p->weights + a->conditions.count + 3 * k;
}

static bool is_fixture(const Condition *c) {
  return c->type == &force_type || c->type->add_contacts;
}

static bool acts_along(const Condition *c, const bool axes[3]) {
  bool acts = c->type->add_contacts != NULL;
  for (int d = 0; d < 3; d++)
    acts |= axes[d] && (c->prescribed[d] || (c->type == &force_type && input_given(c->item, axis_names[d])));
  return acts;
}

static bool lies_within(const Domain *domain, const NodeList *part, const NodeList *whole) {
  double strays = 0;
  for (int k = 0; k < part->count && part->nodes[k] < domain->subdomain->owned_count; k++)
    strays += !node_list_has(whole, part->nodes[k]);
  domain_sum(domain, &strays, sizeof strays);
  return strays == 0;
}

// Two boundaries that only meet at a corner do not share their conditions. A Force counts whole or not at all.
static bool belongs(const Postprocessor *p, const Condition *c) {
  if (input_given(p->item, "condition"))
    return input_given(c->item, "name") && strcmp(input_text(c->item, "name"), input_text(p->item, "condition")) == 0;
  return lies_within(c->domain, &c->nodes, &p->list) ||
         (c->type != &force_type && lies_within(c->domain, &p->list, &c->nodes));
}

static double flag_held(const Assembly *a, const Postprocessor *p, const Condition *c, const bool axes[3]) {
  double count = 0;
  for (int d = 0; d < 3; d++)
    for (int k = 0; axes[d] && c->prescribed[d] && k < p->list.count; k++)
      if (node_list_has(&c->nodes, p->list.nodes[k])) count += held_flags(a, p, k)[d] = 1;
  return count;
}

// Where there is no fixture, every held node counts. Returns whether anything does.
static bool choose_conditions(const Assembly *a, const Postprocessor *p, const bool axes[3]) {
  double found = 0;
  EACH_CONDITION (c, &a->conditions) {
    p->weights[c->index] = acts_along(c, axes) && belongs(p, c);
    found += is_fixture(c) && p->weights[c->index] > 0;
  }
  const bool selective = found > 0 || input_given(p->item, "condition");
  EACH_CONDITION (c, &a->conditions)
    if (!selective || p->weights[c->index] > 0) found += flag_held(a, p, c, axes);
  domain_sum(&a->domain, &found, sizeof found);
  return found > 0;
}

static void warn_if_opposed(const Assembly *a, const Postprocessor *p, int axis) {
  bool pushed[2] = {false, false};
  EACH_CONDITION (c, &a->conditions)
    if (p->weights[c->index] > 0 && fabs(c->push[axis]) > 0.5) pushed[c->push[axis] > 0] = true;
  if (pushed[0] && pushed[1])
    diagnostics_warning(a->domain.diagnostics, WARNING_IDLE_REACTION, input_location(p->item, "boundary"),
                        "contacts push on this boundary from both sides, so their forces cancel; give one a name, and "
                        "choose it here with condition=\"NAME\"");
}

PetscErrorCode support_forces_set_up(const Assembly *a, Postprocessor *p, const bool axes[3]) {
  const int axis = axes[0] ? 0 : axes[1] ? 1 : 2;
  const bool single = axes[0] + axes[1] + axes[2] == 1;
  PetscCall(domain_select_nodes(&a->domain, p->item, &p->list));
  p->weights = NEW(double, a->conditions.count + 3 * p->list.count);
  if (!domain_is_valid(&a->domain)) return 0;
  const bool found = choose_conditions(a, p, axes);
  if (single) warn_if_opposed(a, p, axis);
  if (!found && input_given(p->item, "condition"))
    diagnostics_error(a->domain.diagnostics, input_location(p->item, "condition"),
                      "no support, Force, Pin or Contact named \"%s\" acts in this direction; give one that name",
                      input_text(p->item, "condition"));
  else if (!found)
    diagnostics_warning(a->domain.diagnostics, WARNING_IDLE_REACTION, input_location(p->item, "boundary"),
                        "no condition holds %s on this boundary, so its reaction is zero",
                        single ? variable_names[axis] : "a displacement that has this moment");
  return 0;
}

static void add_acting_forces(const Assembly *a, const Condition *c, double *forces) {
  const int size = a->domain.subdomain->dimension * a->domain.subdomain->node_count;
  double *whole = NEW(double, size);
  c->type->add_forces(c, a->conditions.force_time, whole);
  for (int i = 0; i < size; i++) forces[i] += a->conditions.force_share * whole[i];
  free(whole);
}

// Of all contacts, or of the fixtures that count; [node][axis]. NULL if there are none. Free it.
static double *fixture_forces(const Assembly *a, const double *counted) {
  const Subdomain *s = a->domain.subdomain;
  double *forces = NULL;
  EACH_CONDITION (c, &a->conditions) {
    if (counted ? !is_fixture(c) || counted[c->index] == 0 : !c->type->add_contacts) continue;
    if (!forces) forces = NEW(double, s->dimension * s->node_count);
    if (c->type->add_forces) add_acting_forces(a, c, forces);
    EACH_CONTACT_POINT (point, &c->contacts) {
      contact_point_add_force(point, &a->fields, s->owned_count, 1, forces);
    }
  }
  return forces;
}

static double entry(const double *values, int i) {
  return values ? values[i] : 0;
}

void support_forces_sum(const Assembly *a, const Postprocessor *p, double force[3], double moment[3]) {
  const Subdomain *s = a->domain.subdomain;
  double *of_contacts = fixture_forces(a, NULL), *counted = fixture_forces(a, p->weights);
  for (int d = 0; d < 3; d++) force[d] = moment[d] = 0;
  for (int k = 0; k < p->list.count && p->list.nodes[k] < s->owned_count; k++) {
    double own[3] = {0}, arm[3], turning[3];
    for (int d = 0, i = s->dimension * p->list.nodes[k]; d < s->dimension; d++, i++) {
      own[d] = entry(counted, i);
      if (held_flags(a, p, k)[d] > 0) own[d] += a->force[i] - entry(a->conditions.forces, i) - entry(of_contacts, i);
    }
    vector3_subtract(p->list.points + 3 * k, p->point, arm);
    vector3_cross(arm, own, turning);
    vector3_add_scaled(force, 1, own);
    vector3_add_scaled(moment, 1, turning);
  }
  free(of_contacts);
  free(counted);
}
