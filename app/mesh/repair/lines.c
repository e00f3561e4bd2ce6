#include "app/mesh/repair/lines.h"

#include <stdlib.h>

#include "app/mesh/repair/placement.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

// Of the longest edge of a line.
static const double SAME_PLACE = 1e-5;

// An edge of a tile that lies on an edge of the side that it covers.
typedef struct {
  LineEdge large, small;
  int cell;
} Overlap;

typedef struct {
  int count;
  Overlap *overlaps;
} Overlaps;

static LineEdge edge_between(int first, int second) {
  return (LineEdge){.ends = {first < second ? first : second, first < second ? second : first}};
}

static LineEdge edge_of(const OuterSide *side, int number) {
  return edge_between(side->nodes[number], side->nodes[(number + 1) % side->count]);
}

static void add_overlap(Overlaps *list, const OuterSide *large, int large_edge, const OuterSide *tile, int tile_edge) {
  GROW(Overlap, list->overlaps, list->count);
  list->overlaps[list->count++] =
      (Overlap){.large = edge_of(large, large_edge), .small = edge_of(tile, tile_edge), .cell = large->cell};
}

// A tile may be narrower than the tolerance, so its own depth limits that.
static void add_overlaps(Overlaps *list, const Mesh *mesh, const OuterSide *large, const OuterSide *tile) {
  Placement placement;
  side_place(mesh, large, tile, &placement);
  for (int e = 0; e < large->count; e++) {
    double deepest = 0;
    for (int i = 0; i < tile->count; i++) deepest = fmax(deepest, placement.depths[i][e]);
    const double tolerance = fmin(side_tolerance(mesh, large), deepest / 4);
    for (int i = 0; i < tile->count; i++)
      if (placement.depths[i][e] < tolerance && placement.depths[(i + 1) % tile->count][e] < tolerance)
        add_overlap(list, large, e, tile, i);
  }
}

static Overlaps find_overlaps(const Surface *surface, const Covers *covers) {
  Overlaps list = {0};
  for (int s = 0; s < surface->count; s++)
    for (int t = 0; t < covers->of_sides[s].count; t++) {
      const OuterSide *tile = &surface->sides[covers->tiles[covers->of_sides[s].first + t]];
      if (surface->mesh->dimension == 2)
        add_overlap(&list, &surface->sides[s], 0, tile, 0);
      else
        add_overlaps(&list, surface->mesh, &surface->sides[s], tile);
    }
  return list;
}

static int compare_edges(const void *first, const void *second) {
  const int *a = ((const LineEdge *)first)->ends, *b = ((const LineEdge *)second)->ends;
  return a[0] != b[0] ? three_way(a[0], b[0]) : three_way(a[1], b[1]);
}

static int compare_stops(const void *first, const void *second) {
  const Stop *a = first, *b = second;
  if (a->line != b->line) return three_way(a->line, b->line);
  return a->position != b->position ? (a->position > b->position) - (a->position < b->position)
                                    : three_way(a->node, b->node);
}

static LineEdge *find_edge(const Lines *lines, LineEdge key) {
  return bsearch(&key, lines->edges, (size_t)lines->edge_count, sizeof key, compare_edges);
}

static double chord_of(const Mesh *mesh, const LineEdge *edge, double chord[3]) {
  vector3_subtract(mesh_node_point(mesh, edge->ends[1]), mesh_node_point(mesh, edge->ends[0]), chord);
  return vector3_dot(chord, chord);
}

static LineEdge *longest_of_line(LineEdge *edges, LineEdge *edge) {
  while (edge != edges + edge->line) edge = edges + (edge->line = edges[edge->line].line);
  return edge;
}

static void join_edges(Lines *lines, const Mesh *mesh, Overlaps list) {
  LineEdge *edges = lines->edges = NEW(LineEdge, 2 * (size_t)list.count);
  for (int i = 0; i < 2 * list.count; i++) edges[i] = i % 2 ? list.overlaps[i / 2].large : list.overlaps[i / 2].small;
  lines->edge_count = sort_distinct(edges, 2 * list.count, sizeof *edges, compare_edges);
  for (int e = 0; e < lines->edge_count; e++) edges[e].line = e;
  for (int i = 0; i < list.count; i++) {
    LineEdge *a = longest_of_line(edges, find_edge(lines, list.overlaps[i].large));
    LineEdge *b = longest_of_line(edges, find_edge(lines, list.overlaps[i].small));
    double chord[3];
    a->line = b->line = chord_of(mesh, a, chord) > chord_of(mesh, b, chord) ? a->line : b->line;
  }
  for (int e = 0; e < lines->edge_count; e++) edges[e].line = longest_of_line(edges, &edges[e])->line;
}

static Stop stop_at(const Lines *lines, const Mesh *mesh, const LineEdge *edge, int end) {
  const LineEdge *longest = &lines->edges[edge->line];
  double chord[3], offset[3];
  const double square = chord_of(mesh, longest, chord);
  vector3_subtract(mesh_node_point(mesh, edge->ends[end]), mesh_node_point(mesh, longest->ends[0]), offset);
  return (Stop){
      .line = edge->line, .node = edge->ends[end], .position = square > 0 ? vector3_dot(offset, chord) / square : 0};
}

static void sort_stops(Lines *lines, const Mesh *mesh) {
  const int end_count = 2 * lines->edge_count;
  lines->stops = NEW(Stop, end_count);
  for (int i = 0; i < end_count; i++) lines->stops[i] = stop_at(lines, mesh, &lines->edges[i / 2], i % 2);
  lines->stop_count = sort_distinct(lines->stops, end_count, sizeof(Stop), compare_stops);
  for (int i = 0; i < end_count; i++) {
    const Stop key = stop_at(lines, mesh, &lines->edges[i / 2], i % 2);
    const Stop *stop = bsearch(&key, lines->stops, (size_t)lines->stop_count, sizeof key, compare_stops);
    lines->edges[i / 2].places[i % 2] = (int)(stop - lines->stops);
    lines->on_line[key.node] = 1;
  }
}

static void check_overlap(const Lines *lines, const Overlap *overlap, Covers *covers) {
  const LineEdge *large = find_edge(lines, overlap->large), *small = find_edge(lines, overlap->small);
  for (int end = 0; end < 2; end++) {
    const Stop *stop = &lines->stops[small->places[end]];
    if (stop + 1 < lines->stops + lines->stop_count && stop[1].line == stop->line &&
        stop[1].position - stop->position < SAME_PLACE)
      covers->fault = "another node lies at the same place";
    if (abs(large->places[0] - large->places[1]) > MOST_NODES_ON_EDGE)
      covers->fault = "the cells there differ in size more than a thousandfold";
    if (!covers->fault) continue;
    covers->example = (Hanging){.node = stop->node, .cell = overlap->cell};
    return;
  }
}

Lines lines_create(const Surface *surface, Covers *covers) {
  Lines lines = {.on_line = NEW(unsigned char, surface->mesh->node_count)};
  const Overlaps list = find_overlaps(surface, covers);
  join_edges(&lines, surface->mesh, list);
  sort_stops(&lines, surface->mesh);
  for (int i = 0; i < list.count && !covers->fault; i++) check_overlap(&lines, &list.overlaps[i], covers);
  free(list.overlaps);
  return lines;
}

void lines_destroy(Lines *lines) {
  free(lines->edges);
  free(lines->stops);
  free(lines->on_line);
}

int lines_between(const Lines *lines, int from, int to, int *nodes) {
  const LineEdge *edge = lines->on_line[from] && lines->on_line[to] ? find_edge(lines, edge_between(from, to)) : NULL;
  if (!edge) return 0;
  const int start = edge->places[from > to], end = edge->places[from < to], count = abs(end - start) - 1;
  if (count >= MOST_NODES_ON_EDGE) return 0; // only in a mesh that is refused, or torn: its skin will not close
  for (int i = 1; nodes && i <= count; i++) nodes[i - 1] = lines->stops[end > start ? start + i : start - i].node;
  return count;
}
