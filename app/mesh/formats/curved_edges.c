#include "app/mesh/formats/curved_edges.h"

#include <stdbool.h>
#include <stdlib.h>

#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

// Of an edge's length and its distance from the origin: more than the rounding of single precision.
static const double STRAIGHT = 3e-7;

// Lagrange's polynomial of point `k` of the evenly spaced points 0 to `order`, halfway along.
static double weight_in_middle(int order, int k) {
  double weight = 1;
  for (int other = 0; other <= order; other++)
    if (other != k) weight *= (order / 2.0 - other) / (k - other);
  return weight;
}

// A node that has only slid along the chord, as at the quarter points round a crack's tip, bends nothing.
static bool is_off_chord(const double *from, const double *to, const double *middle) {
  double chord[3], offset[3], product[3];
  vector3_subtract(to, from, chord);
  vector3_subtract(middle, from, offset);
  vector3_cross(chord, offset, product);
  const double length = vector3_length(chord);
  return vector3_length(product) > STRAIGHT * length * (length + vector3_length(middle));
}

void curved_edges_add(CurvedEdges *curved, const double *coordinates, CellType type, const EdgeOrder *edges, int order,
                      const int *nodes) {
  const int *inner = nodes + cell_shapes[type].node_count;
  for (int e = 0; order > 1 && e < edges->count; e++, inner += order - 1) {
    const int from = nodes[edges->ends[e][0]], to = nodes[edges->ends[e][1]];
    MeshEdge edge = {.ends = {from, to}};
    for (int k = 0; k <= order; k++) {
      const double *point = coordinates + 3 * (size_t)(k == 0 ? from : k == order ? to : inner[k - 1]);
      const double weight = weight_in_middle(order, k);
      for (int axis = 0; axis < 3; axis++) edge.middle[axis] += weight * point[axis];
    }
    if (!is_off_chord(coordinates + 3 * (size_t)from, coordinates + 3 * (size_t)to, edge.middle)) continue;
    sort_corners(edge.ends, 2);
    GROW(MeshEdge, curved->edges, curved->count);
    curved->edges[curved->count++] = edge;
  }
}

void curved_edges_move(CurvedEdges *curved, Mesh *mesh) {
  mesh->curved_edge_count = sort_distinct(curved->edges, curved->count, sizeof(MeshEdge), mesh_compare_edges);
  mesh->curved_edges = RESIZE(MeshEdge, curved->edges, mesh->curved_edge_count);
  *curved = (CurvedEdges){0};
}
