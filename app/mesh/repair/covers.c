#include "app/mesh/repair/covers.h"

#include <math.h>
#include <stdlib.h>

#include "app/mesh/repair/placement.h"
#include "app/mesh/traversal.h"

// The depth beyond which a place is surely not on a side's rim, though two lips divide a curved mouth differently.
static const double WELL_INSIDE = 0.05;

typedef struct {
  const Surface *surface;
  Covers *covers;
  int *visits; // per side: the latest search that tried it
  int search, room;
  // Of the latest search. Its tiles follow those that `covers` counts.
  const OuterSide *large;
  int found;
  double share;
} Search;

static const OuterSide *found_tile(const Search *search, int number) {
  return &search->surface->sides[search->covers->tiles[search->covers->tile_count + number]];
}

static void try_sides_at(Search *search, int node) {
  Covers *covers = search->covers;
  EACH_SIDE_AT (entry, search->surface, node) {
    const OuterSide *small = &search->surface->sides[*entry];
    if (!sides_face_each_other(search->large, small) || search->visits[*entry] == search->search) continue;
    search->visits[*entry] = search->search;
    Placement placement;
    if (!side_place(search->surface->mesh, search->large, small, &placement)) continue;
    if (covers->tile_count + search->found == search->room)
      covers->tiles = RESIZE(int, covers->tiles, search->room = 2 * search->room + 16);
    covers->tiles[covers->tile_count + search->found++] = *entry;
    search->share += placement.share;
  }
}

// Spreads from the side's corners over the sides that lie on it.
static void find_tiles(Search *search, int side) {
  search->large = &search->surface->sides[side];
  search->search++;
  search->share = search->found = 0;
  for (int i = 0; i < search->large->count; i++) try_sides_at(search, search->large->nodes[i]);
  for (int t = 0; t < search->found; t++)
    for (int i = 0; i < found_tile(search, t)->count; i++) try_sides_at(search, found_tile(search, t)->nodes[i]);
}

static bool is_covered(const Search *search) {
  for (int i = 0; i < search->large->count; i++) {
    int t = 0;
    while (t < search->found && !side_has_node(found_tile(search, t), search->large->nodes[i])) t++;
    if (t == search->found) return false;
  }
  return fabs(search->share - 1) < 4 * side_tolerance(search->surface->mesh, search->large);
}

static void keep_tiles(const Search *search, int side) {
  Covers *covers = search->covers;
  covers->of_sides[side] = (Cover){.first = covers->tile_count, .count = search->found, .inner = true};
  for (int t = 0; t < search->found; t++) covers->of_sides[covers->tiles[covers->tile_count++]].inner = true;
}

// Whether the outside of the body leaves the large side at these nodes of a tile.
static bool turns_away(const Search *search, int first, int second) {
  EACH_SIDE_AT (entry, search->surface, first) {
    const OuterSide *side = &search->surface->sides[*entry];
    if (!search->covers->of_sides[*entry].inner && side->cell != search->large->cell && side_has_node(side, second) &&
        !sides_face_each_other(search->large, side))
      return true;
  }
  return false;
}

// A node where the smaller cells stop in the middle of the side, as a step does and a lip does not; or -1.
static int node_of_step(const Search *search) {
  for (int t = 0; t < search->found; t++) {
    const OuterSide *tile = found_tile(search, t);
    Placement placement;
    side_place(search->surface->mesh, search->large, tile, &placement);
    for (int i = 0; i < tile->count; i++) {
      const int j = tile->count == 2 ? i : (i + 1) % tile->count;
      double depth = 1;
      for (int e = 0; e < search->large->count; e++)
        depth = fmin(depth, (placement.depths[i][e] + placement.depths[j][e]) / 2);
      if (depth > WELL_INSIDE && turns_away(search, tile->nodes[i], tile->nodes[j]))
        return tile->nodes[side_has_node(search->large, tile->nodes[i]) ? j : i];
    }
  }
  return -1;
}

static bool is_on_an_edge(const Search *search, int node) {
  const Mesh *mesh = search->surface->mesh;
  double depths[MAX_SIDE_NODES];
  if (side_has_node(search->large, node) || !side_place_node(mesh, search->large, node, depths)) return false;
  int edges = 0;
  for (int e = 0; e < search->large->count; e++) edges += depths[e] < side_tolerance(mesh, search->large);
  return edges == 1;
}

// A node on an edge of a side that is joined to the other cells at every corner, and so is no lip; or -1.
static int node_of_mismatch(const Search *search) {
  int node = -1;
  for (int i = 0; i < search->large->count; i++) {
    bool joined = false;
    EACH_SIDE_AT (entry, search->surface, search->large->nodes[i]) {
      const OuterSide *side = &search->surface->sides[*entry];
      if (search->covers->of_sides[*entry].inner || !sides_face_each_other(search->large, side)) continue;
      joined = true;
      for (int j = 0; j < side->count; j++)
        if (is_on_an_edge(search, side->nodes[j])) node = side->nodes[j];
    }
    if (!joined) return -1;
  }
  return node;
}

static void judge_open_side(Search *search, int side) {
  Covers *covers = search->covers;
  find_tiles(search, side);
  const int step = node_of_step(search);
  if (search->surface->mesh->dimension == 2) {
    if (step >= 0) keep_tiles(search, side);
    return;
  }
  covers->example = (Hanging){.node = step >= 0 ? step : node_of_mismatch(search), .cell = search->large->cell};
  if (covers->example.node >= 0)
    covers->fault = step >= 0 ? "the smaller cells cover only a part of that side"
                              : "the sides of the smaller cells reach across that side's edges";
}

static void count_hanging_nodes(Covers *covers, const Surface *surface) {
  unsigned char *hangs = NEW(unsigned char, surface->mesh->node_count);
  for (int s = 0; s < surface->count; s++)
    for (int t = 0; t < covers->of_sides[s].count; t++) {
      const OuterSide *tile = &surface->sides[covers->tiles[covers->of_sides[s].first + t]];
      for (int i = 0; i < tile->count; i++) {
        if (hangs[tile->nodes[i]] || side_has_node(&surface->sides[s], tile->nodes[i])) continue;
        hangs[tile->nodes[i]] = 1;
        if (covers->hanging_count++ == 0)
          covers->example = (Hanging){.node = tile->nodes[i], .cell = surface->sides[s].cell};
      }
    }
  free(hangs);
}

Covers covers_find(const Surface *surface) {
  Covers covers = {.of_sides = NEW(Cover, surface->count), .tiles = NEW(int, 0)};
  Search search = {.surface = surface, .covers = &covers, .visits = NEW(int, surface->count)};
  for (int s = 0; s < surface->count; s++) {
    find_tiles(&search, s);
    if (is_covered(&search)) keep_tiles(&search, s);
  }
  for (int s = 0; s < surface->count && !covers.fault; s++)
    if (!covers.of_sides[s].inner) judge_open_side(&search, s);
  if (!covers.fault) count_hanging_nodes(&covers, surface);
  free(search.visits);
  return covers;
}

void covers_destroy(Covers *covers) {
  free(covers->of_sides);
  free(covers->tiles);
}
