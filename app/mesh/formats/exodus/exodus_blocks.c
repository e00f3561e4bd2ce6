#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "app/mesh/formats/exodus/exodus_names.h"
#include "app/mesh/formats/exodus/exodus_reader.h"
#include "app/mesh/traversal.h"

enum { UNSUPPORTED = -1, MAX_ELEMENT_NODES = 125 };

// A type is known by how its name starts. The first row that fits the name and the number of nodes wins.
static const struct {
  const char *prefix;
  int kind;
  bool shell;
  int node_count; // 0 for any
} spellings[] = {
    {"TRISHELL", CELL_TRI3, true, 0},   {"TRI", CELL_TRI3, false, 0},        {"SHELL", ELEMENT_LINE, true, 2},
    {"SHELL", CELL_TRI3, true, 3},      {"SHELL", CELL_TRI3, true, 6},       {"SHELL", CELL_TRI3, true, 7},
    {"SHELL", CELL_QUAD4, true, 0},     {"QUADSHELL", CELL_QUAD4, true, 0},  {"QUAD", CELL_QUAD4, false, 0},
    {"TET", CELL_TET4, false, 0},       {"HEXSHELL", UNSUPPORTED, false, 0}, {"HEX", CELL_HEX8, false, 0},
    {"WEDGE", CELL_WEDGE6, false, 0},   {"PRISM", CELL_WEDGE6, false, 0},    {"PENTA", CELL_WEDGE6, false, 6},
    {"BAR", ELEMENT_LINE, false, 0},    {"BEAM", ELEMENT_LINE, false, 0},    {"TRUSS", ELEMENT_LINE, false, 0},
    {"EDGE", ELEMENT_LINE, false, 0},   {"LINE", ELEMENT_LINE, false, 0},    {"ROD", ELEMENT_LINE, false, 0},
    {"SPRING", ELEMENT_LINE, false, 0}, {"SPHERE", ELEMENT_POINT, false, 1}, {"CIRCLE", ELEMENT_POINT, false, 1},
    {"POINT", ELEMENT_POINT, false, 1}, {"NODE", ELEMENT_POINT, false, 1},   {"PARTICLE", ELEMENT_POINT, false, 1},
};

static bool recognise_type(ExodusBlock *block, const char *type) {
  type += strspn(type, " ");
  for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
    if (strncasecmp(type, spellings[i].prefix, strlen(spellings[i].prefix)) != 0 ||
        (spellings[i].node_count && spellings[i].node_count != block->node_count))
      continue;
    block->kind = spellings[i].kind;
    block->shell = spellings[i].shell;
    return block->kind != UNSUPPORTED && block->node_count >= element_corner_count(block->kind) &&
           block->node_count <= MAX_ELEMENT_NODES;
  }
  return false;
}

static void survey_block(ExodusReader *reader, int number, int64_t id) {
  NetcdfFile *file = reader->file;
  ExodusBlock block = {.number = number,
                       .node_count = netcdf_count(file, netcdf_numbered("num_nod_per_el", number).text),
                       .first_element = reader->element_count,
                       .element_count = netcdf_count(file, netcdf_numbered("num_el_in_blk", number).text),
                       .first_cell = -1};
  if (block.element_count == 0) return;
  char *type = netcdf_text_attribute(file, netcdf_numbered("connect", number).text, "elem_type");
  if (!recognise_type(&block, type))
    netcdf_fail(file,
                "block %" PRId64 " has elements of type '%.32s' with %d nodes, which are not supported; mesh with "
                "triangles, quadrilaterals, tetrahedra, hexahedra or wedges",
                id, type, block.node_count);
  free(type);
  if (block.element_count > MESH_MAX_CELLS - reader->element_count)
    netcdf_fail(file, "the blocks hold over %d elements, which is the limit; use a coarser mesh", MESH_MAX_CELLS);
  if (file->failed) return;
  reader->element_count += block.element_count;
  if (element_dimension(block.kind) > reader->mesh->dimension) reader->mesh->dimension = element_dimension(block.kind);
  GROW(ExodusBlock, reader->blocks, reader->block_count);
  reader->blocks[reader->block_count++] = block;
}

static const EdgeOrder edge_orders[CELL_TYPE_COUNT] = {
    [CELL_TRI3] = {3, {{0, 1}, {1, 2}, {2, 0}}},
    [CELL_QUAD4] = {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}},
    [CELL_TET4] = {6, {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}}},
    [CELL_HEX8] = {12,
                   {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {1, 5}, {2, 6}, {3, 7}, {4, 5}, {5, 6}, {6, 7}, {7, 4}}},
    [CELL_WEDGE6] = {9, {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 4}, {2, 5}, {3, 4}, {4, 5}, {5, 3}}},
};

// With a node on each edge, but not two. Any further nodes are in faces and in the centre.
static bool is_of_second_order(const ExodusBlock *block) {
  const int spare = block->node_count - cell_shapes[block->kind].node_count, edges = edge_orders[block->kind].count;
  return spare >= edges && spare < 2 * edges;
}

static int *read_corners(ExodusReader *reader, const ExodusBlock *block) {
  const size_t count = (size_t)block->element_count, corners = (size_t)element_corner_count(block->kind);
  int *nodes = netcdf_indices(reader->file, netcdf_numbered("connect", block->number).text, count * block->node_count,
                              reader->mesh->node_count);
  if (!nodes || corners == (size_t)block->node_count) return nodes;
  if (element_dimension(block->kind) == reader->mesh->dimension && is_of_second_order(block))
    for (size_t e = 0; e < count; e++)
      curved_edges_add(&reader->curved, reader->mesh->coordinates, (CellType)block->kind, &edge_orders[block->kind], 2,
                       nodes + e * block->node_count);
  for (size_t e = 0; e < count; e++)
    memmove(nodes + e * corners, nodes + e * block->node_count, corners * sizeof *nodes);
  return RESIZE(int, nodes, count *corners);
}

static void read_block(ExodusReader *reader, ExodusBlock *block, int64_t id, const char *name) {
  Mesh *mesh = reader->mesh;
  const int corners = element_corner_count(block->kind);
  int *nodes = read_corners(reader, block);
  if (!nodes) return;
  if (element_dimension(block->kind) < mesh->dimension) {
    FacetGroup *group = facet_groups_add(&reader->facets, id, name, element_dimension(block->kind));
    for (size_t e = 0; e < (size_t)block->element_count; e++) facet_group_append(group, nodes + e * corners, corners);
    free(nodes);
    return;
  }
  reader->higher_order |= block->node_count > corners;
  block->first_cell = mesh->cell_count;
  GROW(MeshBlock, mesh->blocks, mesh->block_count);
  mesh->blocks[mesh->block_count++] =
      (MeshBlock){id, memory_copy_text(name), (CellType)block->kind, block->first_cell, block->element_count, nodes};
  mesh->cell_count += block->element_count;
}

void exodus_read_blocks(ExodusReader *reader) {
  NetcdfFile *file = reader->file;
  const ExodusNames labels = exodus_read_names(file, "num_el_blk", "eb");
  for (int b = 0; b < labels.count; b++) survey_block(reader, b + 1, labels.ids[b]);
  if (reader->element_count != netcdf_count(file, "num_elem"))
    netcdf_damaged(file, "its blocks do not add up to its number of elements");
  if (reader->mesh->dimension < 2)
    netcdf_fail(file, "the mesh has no 2D or 3D cells; export its surfaces or volumes as element blocks");
  if (reader->mesh->dimension > netcdf_count(file, "num_dim")) netcdf_damaged(file, "it has 3D cells but no z");
  for (int b = 0; b < reader->block_count && labels.count > 0; b++) {
    ExodusBlock *block = &reader->blocks[b];
    read_block(reader, block, labels.ids[block->number - 1], labels.names[block->number - 1]);
  }
  exodus_free_names(labels);
}
