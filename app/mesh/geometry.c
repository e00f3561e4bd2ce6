#include "app/mesh/geometry.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"

// Of the mesh's size: more than the rounding of single precision.
static const double FLATNESS = 1e-6;
// Of the product of a corner's edges: a smaller Jacobian is rounding error.
static const double NO_VOLUME = 1e-12;

typedef struct {
  int corner_count;             // where the Jacobian can differ
  int edges[MAX_CELL_NODES][3]; // the far ends of a right-handed set of edges at each such corner
  int mirror[MAX_CELL_NODES];   // the order of nodes that turns the cell inside out
} Handedness;

static const Handedness handedness[CELL_TYPE_COUNT] = {
    [CELL_TRI3] = {1, {{1, 2}}, {0, 2, 1}},
    [CELL_QUAD4] = {4, {{1, 3}, {2, 0}, {3, 1}, {0, 2}}, {0, 3, 2, 1}},
    [CELL_TET4] = {1, {{1, 2, 3}}, {0, 2, 1, 3}},
    [CELL_HEX8] = {8,
                   {{1, 3, 4}, {2, 0, 5}, {3, 1, 6}, {0, 2, 7}, {7, 5, 0}, {4, 6, 1}, {5, 7, 2}, {6, 4, 3}},
                   {0, 3, 2, 1, 4, 7, 6, 5}},
    [CELL_WEDGE6] = {6, {{1, 2, 3}, {2, 0, 4}, {0, 1, 5}, {5, 4, 0}, {3, 5, 1}, {4, 3, 2}}, {0, 2, 1, 3, 5, 4}},
};

// The signs that a cell's Jacobian takes at its corners, as bits. A straight angle at some corners does no harm.
typedef enum { SIGNS_NONE, SIGNS_POSITIVE, SIGNS_NEGATIVE, SIGNS_BOTH } Signs;

static Signs corner_sign(const Mesh *mesh, const int *nodes, int corner, const int *ends) {
  double e[3][3] = {[2] = {0, 0, 1}}, scale = 1;
  for (int i = 0; i < mesh->dimension; i++) {
    const double *from = mesh_node_point(mesh, nodes[corner]), *to = mesh_node_point(mesh, nodes[ends[i]]);
    for (int axis = 0; axis < 3; axis++) e[i][axis] = to[axis] - from[axis];
    scale *= fabs(e[i][0]) + fabs(e[i][1]) + fabs(e[i][2]);
  }
  const double jacobian = e[2][0] * (e[0][1] * e[1][2] - e[0][2] * e[1][1]) +
                          e[2][1] * (e[0][2] * e[1][0] - e[0][0] * e[1][2]) +
                          e[2][2] * (e[0][0] * e[1][1] - e[0][1] * e[1][0]);
  if (fabs(jacobian) <= NO_VOLUME * scale) return SIGNS_NONE;
  return jacobian > 0 ? SIGNS_POSITIVE : SIGNS_NEGATIVE;
}

static Signs cell_signs(const Mesh *mesh, const MeshBlock *block, int cell) {
  const Handedness *hand = &handedness[block->type];
  unsigned signs = SIGNS_NONE;
  for (int corner = 0; corner < hand->corner_count; corner++)
    signs |= corner_sign(mesh, mesh_cell_nodes(block, cell), corner, hand->edges[corner]);
  return (Signs)signs;
}

static void mirror_cell(const MeshBlock *block, int cell) {
  int *nodes = mesh_cell_nodes(block, cell), before[MAX_CELL_NODES];
  const int count = cell_shapes[block->type].node_count;
  memcpy(before, nodes, (size_t)count * sizeof *nodes);
  for (int i = 0; i < count; i++) nodes[i] = before[handedness[block->type].mirror[i]];
}

// The number that a side has once its cell is mirrored.
static int mirrored_side(CellType type, int side) {
  const CellShape *shape = &cell_shapes[type];
  unsigned wanted = 0;
  for (int i = 0; i < shape->side_node_count[side]; i++) wanted |= 1U << shape->side_nodes[side][i];
  for (int other = 0;; other++) {
    unsigned corners = 0;
    for (int i = 0; i < shape->side_node_count[other]; i++)
      corners |= 1U << handedness[type].mirror[shape->side_nodes[other][i]];
    if (corners == wanted) return other;
  }
}

static void refuse_cell(const Mesh *mesh, int cell, const char *fault, Location file, Diagnostics *diagnostics) {
  double centre[3];
  mesh_cell_centre(mesh, mesh_cell_block(mesh, cell), cell, centre);
  diagnostics_error(diagnostics, file, "cell %" PRId64 " near (%g, %g, %g) %s; mesh that region again",
                    mesh->cell_ids[cell], centre[0], centre[1], centre[2], fault);
}

// A simplex pushed through its neighbour looks merely inside out, until both are seen from their shared side.
static bool check_folds(const Mesh *mesh, const unsigned char *mirrored, Location file, Diagnostics *diagnostics) {
  unsigned char *near = NEW(unsigned char, mesh->node_count);
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block)
      for (int i = 0; mirrored[cell] && i < cell_shapes[block->type].node_count; i++)
        near[mesh_cell_nodes(block, cell)[i]] = 1;
  int cells[2];
  const bool folded = mesh_find_overlap(mesh, near, cells);
  if (folded) {
    char *fault = memory_format("is tangled: it folds over cell %" PRId64, mesh->cell_ids[cells[1]]);
    refuse_cell(mesh, cells[0], fault, file, diagnostics);
    free(fault);
  }
  free(near);
  return !folded;
}

// Returns how many cells it mirrored, or -1.
static int mirror_inverted_cells(Mesh *mesh, unsigned char *mirrored, Location file, Diagnostics *diagnostics) {
  const char *flat = mesh->dimension == 2 ? "has no area" : "has no volume";
  int count = 0;
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block) {
      const Signs signs = cell_signs(mesh, block, cell);
      if (signs == SIGNS_POSITIVE) continue;
      if (signs != SIGNS_NEGATIVE) {
        refuse_cell(mesh, cell, signs == SIGNS_NONE ? flat : "is tangled: its Jacobian changes sign", file,
                    diagnostics);
        return -1;
      }
      mirror_cell(block, cell);
      mirrored[cell] = 1;
      count++;
    }
  return count;
}

static bool orient_cells(Mesh *mesh, Location file, Diagnostics *diagnostics) {
  unsigned char *mirrored = NEW(unsigned char, mesh->cell_count);
  const int count = mirror_inverted_cells(mesh, mirrored, file, diagnostics);
  for (int s = 0; count > 0 && s < mesh->side_sets.count; s++) {
    const MeshSet *set = &mesh->side_sets.sets[s];
    for (int i = 0; i < set->count; i++)
      if (mirrored[set->members[i]])
        set->sides[i] = mirrored_side(mesh_cell_block(mesh, set->members[i])->type, set->sides[i]);
  }
  const bool sound =
      count == 0 || count == mesh->cell_count || (count > 0 && check_folds(mesh, mirrored, file, diagnostics));
  free(mirrored);
  return sound;
}

static bool flatten(Mesh *mesh, Location file, Diagnostics *diagnostics) {
  double lower[3], upper[3];
  const double size = mesh_extent(mesh, lower, upper);
  if (upper[2] - lower[2] > FLATNESS * size) {
    diagnostics_error(diagnostics, file,
                      "the cells form a surface that is not in a plane of constant z (it spans %g x %g x %g), and "
                      "shells are not supported; put a 2D mesh in the xy plane, or mesh the volume and save its cells "
                      "(in Gmsh, give it a Physical Volume)",
                      upper[0] - lower[0], upper[1] - lower[1], upper[2] - lower[2]);
    return false;
  }
  if (fabs(lower[2]) > FLATNESS * size)
    diagnostics_note(diagnostics, file, "the mesh lies in the plane z = %g, and is moved to z = 0", lower[2]);
  for (int node = 0; node < mesh->node_count; node++) mesh_node_point(mesh, node)[2] = 0;
  for (int e = 0; e < mesh->curved_edge_count; e++) mesh->curved_edges[e].middle[2] = 0;
  return true;
}

bool mesh_settle_geometry(Mesh *mesh, Location file, Diagnostics *diagnostics) {
  for (size_t i = 0; i < 3 * (size_t)mesh->node_count; i++)
    if (!(fabs(mesh->coordinates[i]) < MESH_LARGEST_VALUE)) {
      diagnostics_error(diagnostics, file, "node %" PRId64 " has the coordinate %g; export the mesh again",
                        mesh->node_ids[i / 3], mesh->coordinates[i]);
      return false;
    }
  return (mesh->dimension == 3 || flatten(mesh, file, diagnostics)) && orient_cells(mesh, file, diagnostics);
}
