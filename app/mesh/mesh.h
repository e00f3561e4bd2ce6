// The whole mesh, as one rank reads it and writes it back. Indices start at 0. Nothing here uses MPI.
#pragma once

#include <stdint.h>

typedef enum { CELL_TRI3, CELL_QUAD4, CELL_TET4, CELL_HEX8, CELL_WEDGE6, CELL_TYPE_COUNT } CellType;

enum { MAX_CELL_NODES = 8, MAX_CELL_SIDES = 6, MAX_SIDE_NODES = 4 };

// Nodes and sides are in Exodus order. A side's nodes run anticlockwise, seen from outside the cell.
typedef struct {
  const char *name; // as Exodus spells it
  int dimension, node_count, side_count;
  int side_node_count[MAX_CELL_SIDES];
  int side_nodes[MAX_CELL_SIDES][MAX_SIDE_NODES];
} CellShape;

extern const CellShape cell_shapes[CELL_TYPE_COUNT];

// Cells of one type. Cells are numbered through the blocks in order, and every one has a positive Jacobian.
typedef struct {
  int64_t id;
  char *name; // empty if unnamed, like every name below
  CellType type;
  int first_cell, cell_count;
  int *nodes; // [cell_count][node_count]
} MeshBlock;

// What a node set stands for, where its file tells.
typedef enum { SET_OF_ANY_FORM, SET_OF_POINTS, SET_OF_LINES, SET_OF_SIDES } SetForm;

typedef struct {
  int64_t id;
  char *name;
  int count;
  int *members; // nodes in a node set; cells in a side set or a cell set
  int *sides;   // side sets only: which side of each cell
  SetForm form; // node sets only
} MeshSet;

typedef struct {
  int count;
  MeshSet *sets;
} MeshSets;

// An edge that the file's higher-order nodes bend.
typedef struct {
  int ends[2];      // ascending
  double middle[3]; // the point of the curve that is halfway by its parameter
} MeshEdge;

// The corners of an edge, a side or a cell that was split round a new node at their mean.
typedef struct {
  int count;
  int nodes[MAX_CELL_NODES];
} MeshCorners;

typedef struct {
  int dimension;
  int node_count, cell_count, block_count;
  double *coordinates;          // [node_count][3]; z is 0 in 2D. Some nodes may belong to no cell.
  int64_t *node_ids, *cell_ids; // the numbers that the user's file gave them
  MeshBlock *blocks;
  MeshSets node_sets, side_sets;
  MeshSets cell_sets; // groups of cells that are not one block: overlapping groups, and those of <Block>
  int curved_edge_count;
  MeshEdge *curved_edges; // sorted by their ends, each once
  int centre_count;
  MeshCorners *centres;  // of the last `centre_count` nodes, which the file does not have
  uint64_t *cell_keys;   // see mesh_cell_key(); NULL while no cell has been split
  char **included_files; // by the mesh file; NULL-terminated, or NULL
} Mesh;

void mesh_destroy(Mesh *mesh);
void mesh_sets_destroy(MeshSets *sets);

// The limit on nodes too. A side's number must pack into 32 bits with its cell's.
enum { MESH_MAX_CELLS = 250000000 };

// Coordinates and values from files are smaller than this. NetCDF reads data that was never written as 9.97e36.
#define MESH_LARGEST_VALUE 1e36

// The ids of nodes or cells that were given none. The caller frees them.
int64_t *mesh_numbers_from_one(int count);
const MeshBlock *mesh_cell_block(const Mesh *mesh, int cell);
// The nodes of a cell of this block, by the cell's number in the mesh.
int *mesh_cell_nodes(const MeshBlock *block, int cell);
double *mesh_node_point(const Mesh *mesh, int node);
// Fills `nodes` with those of one side and returns their count.
int mesh_side_nodes(const MeshBlock *block, int cell, int side, int nodes[MAX_SIDE_NODES]);
// One flag per node, set where the node is a corner of some cell. The caller frees it.
unsigned char *mesh_used_nodes(const Mesh *mesh);
// The bounding box of the cells. Returns its longest edge.
double mesh_extent(const Mesh *mesh, double lower[3], double upper[3]);
// The curved edge between two nodes, given in either order; NULL if there is none.
const MeshEdge *mesh_curved_edge(const Mesh *mesh, int first, int second);
// The order of `curved_edges`, for qsort.
int mesh_compare_edges(const void *first, const void *second);
// The mean of a cell's corners.
void mesh_cell_centre(const Mesh *mesh, const MeshBlock *block, int cell, double centre[3]);
// A hash of corners, in whatever order they come; and that of the file's cell which a cell is, or was cut from.
uint64_t mesh_corners_key(const int *nodes, int count);
uint64_t mesh_cell_key(const Mesh *mesh, const MeshBlock *block, int cell);
