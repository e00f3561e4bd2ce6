#include "app/conditions/registry.h"
#include "app/domain/quadrature.h"
#include "app/support/memory.h"
#include "app/support/vector3.h"

// Whether the boundary has sides is found by trying, with the errors thrown away.
static PetscErrorCode select_any_sides(Condition *c) {
  Diagnostics ignored = {0};
  Domain trial = *c->domain;
  trial.diagnostics = &ignored;
  const PetscErrorCode error = domain_select_sides(&trial, c->item, &c->region);
  diagnostics_clear(&ignored);
  return error;
}

static void share_by_area(const Condition *c, double *shares) {
  for (int k = 0; k < c->region.count; k++) {
    Quadrature q;
    quadrature_of_member(c->domain, &c->region, k, &q);
    for (int p = 0; p < q.point_count; p++)
      for (int a = 0; a < q.node_count; a++)
        if (node_list_has(&c->nodes, q.nodes[a]))
          shares[node_list_find(&c->nodes, q.nodes[a])] += q.weight[p] * q.shapes[p].value[a];
  }
}

// A node's neighbours along a line. A third spoils the count.
typedef struct {
  int count, nodes[2];
} Links;

static void link_nodes(const NodeList *list, int from, int to, Links *all) {
  if (!node_list_has(list, from) || !node_list_has(list, to)) return;
  Links *links = &all[node_list_find(list, from)];
  for (int i = 0; i < PetscMin(links->count, 2); i++)
    if (links->nodes[i] == to) return;
  if (links->count < 2) links->nodes[links->count] = to;
  links->count++;
}

static Links *find_links(const Subdomain *s, const NodeList *list) {
  Links *links = NEW(Links, list->count);
  for (int cell = 0; cell < s->cell_count; cell++) {
    const CellShape *shape = subdomain_shape(s, cell);
    const int *nodes = subdomain_cell(s, cell);
    for (int side = 0; side < shape->side_count; side++)
      for (int a = 0, count = shape->side_node_count[side]; a < count; a++)
        link_nodes(list, nodes[shape->side_nodes[side][a]], nodes[shape->side_nodes[side][(a + 1) % count]], links);
  }
  return links;
}

// Nodes that form lines take half of each edge, so that the load stays even where the mesh is graded or refined.
static void share_by_length(const Condition *c, double *shares) {
  const Subdomain *s = c->domain->subdomain;
  Links *links = find_links(s, &c->nodes);
  for (int k = 0; k < c->nodes.count; k++) {
    shares[k] = links[k].count == 1 || links[k].count == 2 ? 0 : NAN;
    for (int i = 0; i < PetscMin(links[k].count, 2); i++) {
      double edge[3];
      vector3_subtract(s->coordinates + 3 * links[k].nodes[i], c->nodes.points + 3 * k, edge);
      shares[k] += vector3_length(edge);
    }
  }
  free(links);
}

static void share_equally(const Condition *c, double *shares) {
  for (int k = 0; k < c->nodes.count; k++) shares[k] = 1;
}

// The data are the shares of the condition's nodes, by the first way that gives them.
static PetscErrorCode set_up(Condition *c) {
  static void (*const ways[])(const Condition *, double *) = {share_by_area, share_by_length, share_equally, NULL};
  const int owned = node_list_find(&c->nodes, c->domain->subdomain->owned_count);
  double *shares = c->data = NEW(double, c->nodes.count), total = 0;
  PetscCall(condition_check_components(c));
  condition_check_uniform(c, "this is a total force");
  PetscCall(select_any_sides(c));
  for (int way = 0; ways[way] && !(total > 0); way++) {
    ways[way](c, shares);
    total = 0;
    for (int k = 0; k < owned; k++) total += shares[k];
    domain_sum(c->domain, &total, sizeof total);
  }
  for (int k = 0; k < c->nodes.count; k++) shares[k] = k < owned ? shares[k] / total : 0;
  return 0;
}

static void add_forces(const Condition *c, double time, double *forces) {
  const int dimension = c->domain->subdomain->dimension;
  const double *shares = c->data;
  double total[3];
  condition_uniform_components(c, time, total);
  for (int k = 0; k < c->nodes.count; k++)
    for (int d = 0; d < dimension; d++) forces[dimension * c->nodes.nodes[k] + d] += shares[k] * total[d];
}

const ConditionType force_type = {
    .input = {.name = "Force",
              .help = "A total force, spread evenly over a boundary's sides, or else over its nodes. Several add up.",
              .repeats = true,
              .parameters = (const Parameter[]){COMPONENT_PARAMETERS("force"), BOUNDARY_PARAMETER, {0}}},
    .place = ON_NODES,
    .set_up = set_up,
    .add_forces = add_forces,
};
