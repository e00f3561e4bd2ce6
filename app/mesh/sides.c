#include "app/mesh/sides.h"

#include <stdlib.h>
#include <string.h>

#include "app/mesh/traversal.h"

bool side_turn(const int *nodes, int count) {
  if (count == 2) return nodes[0] < nodes[1];
  int lowest = 0;
  for (int i = 1; i < count; i++)
    if (nodes[i] < nodes[lowest]) lowest = i;
  return nodes[(lowest + 1) % count] < nodes[(lowest + count - 1) % count];
}

// Fills in the entry's nodes and turn, and returns the lowest node.
static int describe_side(const int *nodes, int count, SideEntry *entry) {
  int sorted[MAX_SIDE_NODES] = {-1, -1, -1, -1};
  memcpy(sorted, nodes, (size_t)count * sizeof *nodes);
  sort_corners(sorted, count);
  memcpy(entry->others, sorted + 1, sizeof entry->others);
  entry->turn = side_turn(nodes, count);
  return sorted[0];
}

static int compare_nodes(const SideEntry *a, const SideEntry *b) {
  for (int i = 0; i < MAX_SIDE_NODES - 1; i++)
    if (a->others[i] != b->others[i]) return three_way(a->others[i], b->others[i]);
  return 0;
}

static int compare_entries(const void *first, const void *second) {
  const SideEntry *a = first, *b = second;
  const int order = compare_nodes(a, b);
  return order ? order : three_way(a->turn, b->turn);
}

static bool all_within(const int *nodes, int count, const unsigned char *within) {
  for (int i = 0; within && i < count; i++)
    if (!within[nodes[i]]) return false;
  return true;
}

// Counts each node's sides while the table has no entries; then fills each node's range from its end.
static void enter_sides(const Mesh *mesh, const unsigned char *within, SideTable *table) {
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block)
      for (int side = 0; side < cell_shapes[block->type].side_count; side++) {
        int nodes[MAX_SIDE_NODES];
        const int count = mesh_side_nodes(block, cell, side, nodes);
        if (!all_within(nodes, count, within)) continue;
        SideEntry entry = {.cell = (unsigned)cell, .side = (unsigned)side};
        const int lowest = describe_side(nodes, count, &entry);
        if (table->entries)
          table->entries[--table->starts[lowest]] = entry;
        else
          table->starts[lowest]++;
      }
}

SideTable side_table_create(const Mesh *mesh, const unsigned char *within) {
  SideTable table = {.starts = NEW(size_t, mesh->node_count + 1)};
  enter_sides(mesh, within, &table);
  for (int node = 0; node < mesh->node_count; node++) table.starts[node + 1] += table.starts[node];
  table.entries = NEW(SideEntry, table.starts[mesh->node_count]);
  enter_sides(mesh, within, &table);
  for (int node = 0; node < mesh->node_count; node++)
    qsort(table.entries + table.starts[node], table.starts[node + 1] - table.starts[node], sizeof(SideEntry),
          compare_entries);
  return table;
}

void side_table_destroy(SideTable *table) {
  free(table->starts);
  free(table->entries);
}

const SideEntry *side_table_find(const SideTable *table, const int *nodes, int count) {
  SideEntry key = {0};
  const int lowest = describe_side(nodes, count, &key);
  const SideEntry *first = table->entries + table->starts[lowest];
  const size_t size = table->starts[lowest + 1] - table->starts[lowest];
  const SideEntry *found = bsearch(&key, first, size, sizeof key, compare_entries);
  key.turn = !key.turn;
  return found ? found : bsearch(&key, first, size, sizeof key, compare_entries);
}

static void toggle_sides(const CellShape *shape, const int *nodes, uint64_t *sums) {
  uint64_t keys[MAX_CELL_NODES];
  for (int i = 0; i < shape->node_count; i++) keys[i] = mix_bits((uint64_t)nodes[i]);
  for (int side = 0; side < shape->side_count; side++) {
    const int count = shape->side_node_count[side], *corners = shape->side_nodes[side];
    uint64_t hash = 0;
    for (int i = 0; i < count; i++) hash += keys[corners[i]];
    for (int i = 0, before = count - 1; i < count; before = i++)
      if (nodes[corners[i]] != nodes[corners[before]]) sums[nodes[corners[i]]] ^= hash; // once, in a collapsed cell too
  }
}

// Each side toggles a hash of itself at its nodes, so a shared side cancels. That spares sorting those inside the body.
static unsigned char *flag_outer_nodes(const Mesh *mesh) {
  uint64_t *sums = NEW(uint64_t, mesh->node_count);
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block) toggle_sides(&cell_shapes[block->type], mesh_cell_nodes(block, cell), sums);
  unsigned char *flags = NEW(unsigned char, mesh->node_count);
  for (int node = 0; node < mesh->node_count; node++) flags[node] = sums[node] != 0;
  free(sums);
  return flags;
}

void mesh_mark_outer_sides(const Mesh *mesh, const unsigned char *within, unsigned char *masks) {
  unsigned char *outer = within ? NULL : flag_outer_nodes(mesh);
  SideTable table = side_table_create(mesh, within ? within : outer);
  free(outer);
  for (int node = 0; node < mesh->node_count; node++) {
    const SideEntry *first = table.entries + table.starts[node], *end = table.entries + table.starts[node + 1];
    for (const SideEntry *entry = first; entry < end; entry++) {
      const bool shared = (entry > first && compare_nodes(entry - 1, entry) == 0) ||
                          (entry + 1 < end && compare_nodes(entry, entry + 1) == 0);
      if (!shared) masks[entry->cell] |= 1U << entry->side;
    }
  }
  side_table_destroy(&table);
}

bool mesh_find_overlap(const Mesh *mesh, const unsigned char *within, int cells[2]) {
  SideTable table = side_table_create(mesh, within);
  bool found = false;
  for (int node = 0; node < mesh->node_count && !found; node++)
    for (size_t i = table.starts[node] + 1; i < table.starts[node + 1] && !found; i++) {
      found = compare_entries(&table.entries[i - 1], &table.entries[i]) == 0;
      cells[0] = table.entries[i].cell;
      cells[1] = table.entries[i - 1].cell;
    }
  side_table_destroy(&table);
  return found;
}
