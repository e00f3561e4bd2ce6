#include "app/mesh/repair/split_sets.h"

#include "app/mesh/sets/sets.h"
#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"

// A node that joins any set that has all these corners.
typedef struct {
  int node;
  MeshCorners corners;
  int next; // the follower before it with the same first corner, plus one
} Follower;

typedef struct {
  int count;
  Follower *followers;
  int *latest; // per first corner, plus one
} Followers;

static void add_follower(Followers *list, int node, const int *corners, int count) {
  Follower follower = {.node = node, .corners.count = count, .next = list->latest[corners[0]]};
  memcpy(follower.corners.nodes, corners, (size_t)count * sizeof *corners);
  GROW(Follower, list->followers, list->count);
  list->followers[list->count++] = follower;
  list->latest[corners[0]] = list->count;
}

static Followers find_followers(const Split *split) {
  Followers list = {.latest = NEW(int, split->mesh->node_count)};
  for (int c = 0; c < split->centre_count; c++)
    add_follower(&list, split->mesh->node_count + c, split->centres[c].nodes, split->centres[c].count);
  for (int s = 0; s < split->surface->count; s++) {
    const OuterSide *side = &split->surface->sides[s];
    for (int i = 0; !split->covers->of_sides[s].inner && i < side->count; i++) {
      int nodes[MOST_NODES_ON_EDGE];
      const int count = lines_between(split->lines, side->nodes[i], side->nodes[(i + 1) % side->count], nodes);
      for (int k = 0; k < count; k++) add_follower(&list, nodes[k], side->nodes, side->count);
    }
  }
  return list;
}

static void extend_set(MeshSet *set, const Followers *list, unsigned char *within) {
  const MeshSet old = mesh_set_take(set);
  for (int i = 0; i < old.count; i++) {
    mesh_set_append(set, old.members[i]);
    within[old.members[i]] = 1;
  }
  for (int i = 0; list->followers && i < old.count; i++)
    for (int f = list->latest[old.members[i]]; f > 0; f = list->followers[f - 1].next) {
      const Follower *follower = &list->followers[f - 1];
      bool joins = !within[follower->node];
      for (int k = 0; k < follower->corners.count; k++) joins &= within[follower->corners.nodes[k]];
      if (!joins) continue;
      within[follower->node] = 1;
      mesh_set_append(set, follower->node);
    }
  for (int i = 0; i < set->count; i++) within[set->members[i]] = 0;
  free(old.members);
}

void split_extend_node_sets(const Split *split, Mesh *mesh) {
  const Followers list = find_followers(split);
  unsigned char *within = NEW(unsigned char, mesh->node_count + split->centre_count);
  for (int s = 0; s < mesh->node_sets.count; s++) extend_set(&mesh->node_sets.sets[s], &list, within);
  free(within);
  free(list.followers);
  free(list.latest);
}

static SideTable table_of_set_sides(Split *split, const Mesh *mesh) {
  unsigned char *within = NEW(unsigned char, mesh->node_count);
  for (int s = 0; s < mesh->side_sets.count; s++)
    for (int i = 0; i < mesh->side_sets.sets[s].count; i++) {
      split_side(split, mesh->side_sets.sets[s].members[i], mesh->side_sets.sets[s].sides[i]);
      for (int t = 0; t < split->skin.count; t++)
        for (int k = 0; k < mesh->dimension; k++) within[split->skin.triangles[t].nodes[k]] = 1;
    }
  const SideTable table = side_table_create(mesh, within);
  free(within);
  return table;
}

void split_renumber_side_sets(Split *split, const int *counts, const CellRange *ranges, Mesh *mesh) {
  SideTable table = table_of_set_sides(split, mesh);
  for (int s = 0; s < mesh->side_sets.count; s++) {
    MeshSet *set = &mesh->side_sets.sets[s];
    const MeshSet old = mesh_set_take(set);
    for (int i = 0; i < old.count; i++) {
      if (counts[old.members[i]] == 0) {
        mesh_set_append_side(set, ranges[old.members[i]].first, old.sides[i]);
        continue;
      }
      split_side(split, old.members[i], old.sides[i]);
      for (int t = 0; t < split->skin.count; t++) {
        const SideEntry *entry = side_table_find(&table, split->skin.triangles[t].nodes, mesh->dimension);
        if (entry) mesh_set_append_side(set, entry->cell, entry->side);
      }
    }
    free(old.members);
    free(old.sides);
  }
  side_table_destroy(&table);
}
