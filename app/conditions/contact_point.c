#include "app/conditions/contact_point.h"

#include "app/support/memory.h"
#include "app/support/vector3.h"

void contact_points_add(ContactPoints *all, const ContactPoint *point) {
  if (all->count == all->capacity) {
    all->capacity = 2 * all->capacity + 16;
    all->items = RESIZE(ContactPoint, all->items, all->capacity);
  }
  all->items[all->count++] = *point;
}

void contact_point_position(const ContactPoint *p, const Subdomain *s, double position[3]) {
  memset(position, 0, 3 * sizeof(double));
  for (int a = 0; a < p->node_count; a++) vector3_add_scaled(position, p->shares[a], s->coordinates + 3 * p->nodes[a]);
}

double contact_point_gap(const ContactPoint *p, const Fields *fields) {
  double gap = p->rest_gap;
  for (int a = 0; a < p->node_count; a++)
    for (int d = 0; d < fields->dimension; d++)
      gap += p->shares[a] * p->normal[d] * fields->displacement[fields->dimension * p->nodes[a] + d];
  return gap;
}

void contact_point_add_force(const ContactPoint *p, const Fields *fields, int owned_count, double sign,
                             double *forces) {
  const double force = -p->stiffness * contact_point_gap(p, fields);
  for (int a = 0; force > 0 && a < p->node_count; a++)
    for (int d = 0; p->nodes[a] < owned_count && d < fields->dimension; d++)
      forces[fields->dimension * p->nodes[a] + d] += sign * force * p->shares[a] * p->normal[d];
}
