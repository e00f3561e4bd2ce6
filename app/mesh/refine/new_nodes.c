#include "app/mesh/refine/new_nodes.h"

#include <stdlib.h>
#include <string.h>

#include "app/mesh/sets/sets.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

static void copy_node_sets(const MeshSets *from, MeshSets *to) {
  for (const MeshSet *set = from->sets; set < from->sets + from->count; set++) {
    MeshSet *copy = mesh_sets_add(to, set->id, set->name);
    copy->form = set->form;
    for (int i = 0; i < set->count; i++) mesh_set_append(copy, set->members[i]);
  }
}

NewNodes new_nodes_create(const Mesh *base, double feature_angle) {
  NewNodes n = {.base = base,
                .count = base->node_count,
                .room = base->node_count,
                .points = NEW(double, 3 * (size_t)base->node_count),
                .curves = curves_create(base, feature_angle),
                .rules = set_rules_create(base)};
  memcpy(n.points, base->coordinates, 3 * (size_t)n.count * sizeof(double));
  copy_node_sets(&base->node_sets, &n.sets);
  return n;
}

void new_nodes_destroy(NewNodes *n) {
  free(n->points);
  free(n->parents);
  free(n->carriers);
  mesh_sets_destroy(&n->sets);
  curves_destroy(n->curves);
  set_rules_destroy(n->rules);
}

static void span(const NewNodes *n, int node, MeshCorners *carrier) {
  const int first_new = n->base->node_count;
  const MeshCorners own = node < first_new ? (MeshCorners){.count = 1, .nodes = {node}} : n->carriers[node - first_new];
  for (int k = 0; k < own.count; k++) {
    int place = 0;
    while (place < carrier->count && carrier->nodes[place] != own.nodes[k]) place++;
    if (place == carrier->count) carrier->nodes[carrier->count++] = own.nodes[k];
  }
}

// A quadrilateral's centre is taken as the middle of a diagonal.
bool new_nodes_add(NewNodes *n, const MeshCorners *parents, double offset[3]) {
  if (n->count == n->room) {
    n->room += n->room / 2 + 64;
    n->points = RESIZE(double, n->points, 3 * (size_t)n->room);
    n->parents = RESIZE(MeshCorners, n->parents, n->room - n->base->node_count);
    n->carriers = RESIZE(MeshCorners, n->carriers, n->room - n->base->node_count);
  }
  const int node = n->count++, ends[] = {parents->nodes[0], parents->nodes[parents->count / 2]};
  double *point = memset(n->points + 3 * (size_t)node, 0, 3 * sizeof(double));
  MeshCorners carrier = {0};
  for (int k = 0; k < parents->count; k++) {
    vector3_add_scaled(point, 1.0 / parents->count, n->points + 3 * (size_t)parents->nodes[k]);
    span(n, parents->nodes[k], &carrier);
  }
  n->parents[node - n->base->node_count] = *parents;
  n->carriers[node - n->base->node_count] = carrier;
  set_rules_apply(n->rules, &carrier, node, &n->sets);
  const double *const points[] = {n->points + 3 * (size_t)ends[0], n->points + 3 * (size_t)ends[1]};
  return parents->count <= MAX_SIDE_NODES && curves_add_midpoint(n->curves, ends, points, node, offset);
}

int64_t *new_nodes_extend_ids(const int64_t *ids, int base_count, int count) {
  int64_t *all = NEW(int64_t, count);
  uint64_t last = 0; // unsigned, so that it may wrap round
  for (int i = 0; i < base_count; i++)
    if ((all[i] = ids[i]) > (int64_t)last) last = (uint64_t)ids[i];
  for (int i = base_count; i < count; i++) all[i] = (int64_t)++last;
  return all;
}

void new_nodes_export(const NewNodes *n, Mesh *mesh) {
  const Mesh *base = n->base;
  const int added = n->count - base->node_count;
  mesh->dimension = base->dimension;
  mesh->node_count = n->count;
  mesh->coordinates = memcpy(NEW(double, 3 * (size_t)n->count), n->points, 3 * (size_t)n->count * sizeof(double));
  mesh->node_ids = new_nodes_extend_ids(base->node_ids, base->node_count, n->count);
  mesh->centre_count = base->centre_count + added;
  mesh->centres = NEW(MeshCorners, mesh->centre_count);
  for (int i = 0; i < mesh->centre_count; i++)
    mesh->centres[i] = i < base->centre_count ? base->centres[i] : n->parents[i - base->centre_count];
  copy_node_sets(&n->sets, &mesh->node_sets);
}
