// The files are written by the Exodus library, which the reader does not use.
#include <exodusII.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "app/mesh/formats/exodus/exodus_fields.h"
#include "app/mesh/formats/readers.h"
#include "tests/unit/mesh/fixtures.h"

#define SEEDS UNIT_FOLDER "/fuzz/seeds/exodus/"

enum { MOST_NODES = 10 };

// One cell in block 0, with node set 0 on its first node, and side set 0 on one side unless that is 0.
typedef struct {
  const char *type;
  int dimension, node_count;
  double points[MOST_NODES][3];
  int side;
  int mode;
  bool single, mirrored;
} OneCell;

static const char *const long_name = "a_name_that_is_a_good_deal_longer_than_the_thirty_two_letters_of_old";

// In the precision that the file is opened with.
typedef union {
  double doubles[MOST_NODES];
  float floats[MOST_NODES];
} Reals;

static void put_points(int file, const OneCell *cell) {
  Reals axes[3];
  for (int a = 0; a < 3; a++)
    for (int node = 0; node < cell->node_count; node++) {
      const double value = cell->points[node][a] * (cell->mirrored && a == 0 ? -1 : 1);
      if (cell->single)
        axes[a].floats[node] = (float)value;
      else
        axes[a].doubles[node] = value;
    }
  CU_ASSERT_EQUAL(ex_put_coord(file, &axes[0], &axes[1], cell->dimension == 3 ? &axes[2] : NULL), 0);
}

static const char *write_cell(const OneCell *cell) {
  int word = cell->single ? 4 : 8, stored = word;
  const int file = ex_create("cell.e", EX_CLOBBER | EX_ALL_INT64_API | cell->mode, &word, &stored);
  const int64_t nodes[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, side = cell->side;
  int64_t ids[MOST_NODES];
  for (int i = 0; i < MOST_NODES; i++) ids[i] = (cell->mode & EX_MAPS_INT64_DB ? 5000000000 : 50) - i;
  int status = ex_set_max_name_length(file, 80);
  status |= ex_put_init(file, "", cell->dimension, cell->node_count, 1, 1, 1, side > 0);
  put_points(file, cell);
  status |= ex_put_block(file, EX_ELEM_BLOCK, 0, cell->type, 1, cell->node_count, 0, 0, 0);
  status |= ex_put_conn(file, EX_ELEM_BLOCK, 0, nodes, NULL, NULL) | ex_put_name(file, EX_ELEM_BLOCK, 0, long_name);
  status |= ex_put_id_map(file, EX_NODE_MAP, ids) | ex_put_id_map(file, EX_ELEM_MAP, ids + 1);
  status |= ex_put_set_param(file, EX_NODE_SET, 0, 1, 0);
  status |= ex_put_set(file, EX_NODE_SET, 0, nodes, NULL);
  if (side) status |= ex_put_set_param(file, EX_SIDE_SET, 0, 1, 0);
  if (side) status |= ex_put_set(file, EX_SIDE_SET, 0, nodes, &side);
  CU_ASSERT_EQUAL(status | ex_close(file), 0);
  return "cell.e";
}

static Mesh *read_cell(OneCell cell) {
  return mesh_of_file(write_cell(&cell));
}

static OneCell triangle(const char *type, int dimension, int side) {
  return (OneCell){type, dimension, 3, {{0, 0}, {4, 0}, {0, 3}}, side};
}

static void every_flavour_keeps_ids_and_names(void) {
  static const int modes[] = {EX_NORMAL_MODEL, EX_LARGE_MODEL, EX_NETCDF4, EX_NETCDF4 | EX_NOCLASSIC | EX_ALL_INT64_DB};
  for (int variant = 0; variant < 8; variant++) {
    OneCell cell = triangle("TRI3", 2, 2);
    cell.mode = modes[variant / 2];
    cell.single = variant % 2;
    Mesh *mesh = read_cell(cell);
    assert_sound(mesh, 6, 12);
    const int64_t first_id = variant < 6 ? 50 : 5000000000;
    CU_ASSERT(mesh->node_ids[2] == first_id - 2 && mesh->cell_ids[0] == first_id - 1 && mesh->blocks[0].id == 0);
    CU_ASSERT_EQUAL(cells_of(mesh, long_name).count, 1);
    ASSERT_CLOSE(sides_of(mesh, "0").size, 5, 0);
    CU_ASSERT_EQUAL(nodes_of(mesh, "0").count, 1);
    ASSERT_CONTAINS(messages(), "warning: node set 0 and side set 0 are different places");
    mesh_destroy(mesh);
  }
}

// The outward normals of the sides times their sizes, in the manual's order.
static void mirrored_cells_keep_their_sides(void) {
  const struct {
    OneCell cell;
    double size, exterior;
    int side_count;
    double normals[MAX_CELL_SIDES][3];
  } cases[] = {
      {triangle("triangle", 2, 0), 6, 12, 3, {{0, -4}, {3, 4}, {-3, 0}}},
      {{"Quad", 3, 4, {{0, 0}, {2, 0}, {2, 1}, {0, 1}}}, 2, 6, 4, {{0, -2}, {1, 0}, {0, 2}, {-1, 0}}},
      {{"tet4", 3, 4, {{0, 0, 0}, {2, 0, 0}, {0, 1, 0}, {0, 0, 1}}},
       1.0 / 3,
       4,
       4,
       {{0, -1, 0}, {0.5, 1, 1}, {-0.5, 0, 0}, {0, 0, -1}}},
      {{"WEDGE", 3, 6, {{0, 0, 0}, {4, 0, 0}, {0, 3, 0}, {0, 0, 1}, {4, 0, 1}, {0, 3, 1}}},
       6,
       24,
       5,
       {{0, -4, 0}, {3, 4, 0}, {-3, 0, 0}, {0, 0, -6}, {0, 0, 6}}},
      {{"HEXAHEDRON", 3, 8, {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}}},
       1,
       6,
       6,
       {{0, -1, 0}, {1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, 0, -1}, {0, 0, 1}}},
  };
  for (size_t c = 0; c < sizeof cases / sizeof *cases; c++)
    for (int variant = 0; variant < 2 * cases[c].side_count; variant++) {
      OneCell cell = cases[c].cell;
      cell.side = variant / 2 + 1;
      cell.mirrored = variant % 2;
      Mesh *mesh = read_cell(cell);
      assert_sound(mesh, cases[c].size, cases[c].exterior);
      const Selected side = sides_of(mesh, "0");
      for (int a = 0; a < 3; a++)
        ASSERT_CLOSE(side.normal[a], cases[c].normals[variant / 2][a] * (cell.mirrored && a == 0 ? -1 : 1), 1e-14);
      mesh_destroy(mesh);
    }
}

static void assert_side_length(OneCell cell, double length) {
  Mesh *mesh = read_cell(cell);
  assert_sound(mesh, 6, 12);
  ASSERT_CLOSE(sides_of(mesh, "0").size, length, 0);
  mesh_destroy(mesh);
}

static void shells_number_their_edges_from_three(void) {
  assert_side_length(triangle("TRISHELL3", 2, 3), 4);
  assert_side_length(triangle("shell3", 3, 5), 3);
  assert_side_length(triangle("TRI3", 3, 4), 5);
  assert_side_length(triangle("TRI3", 3, 2), 5);
  assert_refused(read_cell(triangle("TRI3", 3, 3)), "only side 3 of triangles");
  assert_refused(read_cell(triangle("TRI3", 2, 4)), "names side 4 of a TRI3");
  Mesh *mesh = read_cell(triangle("TRISHELL", 3, 1));
  ASSERT_CONTAINS(messages(), "left out of side set 0");
  CU_ASSERT(mesh && sides_of(mesh, "0").count == -1);
  mesh_destroy(mesh);
}

static void second_order_cells_use_their_corners(void) {
  Mesh *mesh = read_cell((OneCell){"TRI6", 2, 6, {{0, 0}, {4, 0}, {0, 3}, {2, -1}, {2, 1.5}, {0, 1.5}}});
  ASSERT_CONTAINS(messages(), "note: the cells are of second or higher order");
  assert_sound(mesh, 6, 12);
  CU_ASSERT_EQUAL(mesh->node_count, 6);
  mesh_destroy(mesh);
}

static void unusable_cells_are_refused(void) {
  assert_refused(read_cell((OneCell){"SHELL4", 3, 4, {{0, 0}, {1, 0}, {1, 1, 0.1}, {0, 1}}, 1}),
                 "shells are not supported");
  assert_refused(read_cell((OneCell){"PYRAMID5", 3, 5}), "type 'PYRAMID5' with 5 nodes");
  assert_refused(read_cell((OneCell){"HEX", 3, 4}), "type 'HEX' with 4 nodes");
  assert_refused(read_cell((OneCell){"BAR2", 2, 2}), "no 2D or 3D cells");
  assert_refused(
      read_cell((OneCell){
          "HEX8", 3, 8, {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}, {1, 1, 1}}}),
      "is tangled");
}

static const char *const mixed[] = {SEEDS "classic.e", SEEDS "offset64.e", SEEDS "cdf5.e", SEEDS "netcdf4.e"};

// What mixed.cdl describes.
static void lower_dimensional_blocks_are_boundaries(void) {
  for (int i = 0; i < 4; i++) {
    Mesh *mesh = mesh_of_file(mixed[i]);
    assert_sound(mesh, 1.5, 4 + sqrt(2));
    CU_ASSERT(mesh->block_count == 2 && mesh->cell_ids[1] == 8);
    ASSERT_CLOSE(sides_of(mesh, "bottom").normal[1], -2, 0);
    ASSERT_CLOSE(sides_of(mesh, "curve_3").normal[0], -1, 0);
    ASSERT_CLOSE(sides_of(mesh, "3").normal[1], 1, 0);
    CU_ASSERT_EQUAL(nodes_of(mesh, "bottom").count, 3);
    mesh_destroy(mesh);
  }
}

static void truncated_files_are_refused(void) {
  for (int i = 0; i < 4; i++) {
    size_t size = 0;
    char *data = read_bytes(mixed[i], &size);
    for (size_t kept = size - 1; kept > size / 40; kept -= size / 40)
      assert_refused(mesh_of_file(write_bytes("cut.e", data, kept)), "truncated");
    free(data);
  }
}

static void no_damaged_byte_does_harm(void) {
  size_t size = 0, refused = 0;
  char *data = read_bytes(mixed[0], &size);
  for (size_t i = 0; i < size; i++) {
    data[i] ^= 0x41;
    Diagnostics diagnostics = {0};
    Mesh *mesh = mesh_read(write_bytes("damaged.e", data, size), (Location){"in.xml", 1}, &diagnostics);
    CU_ASSERT_EQUAL(diagnostics.error_count, mesh ? 0 : 1);
    refused += !mesh;
    mesh_destroy(mesh);
    diagnostics_clear(&diagnostics);
    data[i] ^= 0x41;
  }
  CU_ASSERT(refused > size / 2);
  free(data);
}

// This byte is part of an object's size in the file's global heap, and HDF5 1.10 crashes on it.
static void a_damaged_netcdf4_file_does_not_crash(void) {
  size_t size = 0, heap = 0;
  char *data = read_bytes(mixed[3], &size);
  while (heap < size && strncmp(data + heap, "GCOL", 4) != 0) heap++;
  data[heap + 51] ^= 0x41;
  assert_refused(mesh_of_file(write_bytes("damaged.e", data, size)), "damaged");
  free(data);
}

// As a URL, this would name a Zarr store that does not exist.
static void a_path_is_never_a_url(void) {
  size_t size = 0;
  char *data = read_bytes(mixed[0], &size);
  mkdir("file:", 0700);
  Diagnostics diagnostics = {0};
  Mesh *mesh =
      mesh_read(write_bytes("file://mesh.e#mode=nczarr,file", data, size), (Location){"in.xml", 1}, &diagnostics);
  CU_ASSERT(mesh && mesh->cell_count == 2);
  mesh_destroy(mesh);
  diagnostics_clear(&diagnostics);
  free(data);
}

static void add_results(const char *path) {
  int word = 8, stored = 0;
  float version = 0;
  const int file = ex_open(path, EX_WRITE, &word, &stored, &version);
  int status = ex_put_variable_param(file, EX_NODAL, 2);
  status |= ex_put_variable_names(file, EX_NODAL, 2, (char *[]){"damage", "Temperature"});
  for (int step = 1; step <= 2; step++) {
    status |= ex_put_time(file, step, &(double){0.5 * step});
    status |= ex_put_var(file, step, EX_NODAL, 1, 1, 3, (double[]){0, step == 2 ? NAN : 0, 0});
    status |= ex_put_var(file, step, EX_NODAL, 2, 1, 3, (double[]){10 * step, 20 * step, 30 * step});
  }
  CU_ASSERT_EQUAL(status | ex_close(file), 0);
}

static void assert_fields(int mode) {
  const Location where = {"in.xml", 4};
  Diagnostics diagnostics = {0};
  OneCell cell = triangle("TRI", 2, 0);
  cell.mode = mode;
  Mesh *mesh = read_cell(cell);
  assert_sound(mesh, 6, 12);
  CU_ASSERT_PTR_NULL(exodus_fields_open("cell.e", mesh, where, &diagnostics));
  ASSERT_CONTAINS(diagnostics.text, "has no time steps");
  add_results("cell.e");
  ExodusFields *fields = exodus_fields_open("cell.e", mesh, where, &diagnostics);
  CU_ASSERT_PTR_NOT_NULL_FATAL(fields);
  int count = 0;
  double values[3] = {0};
  CU_ASSERT(exodus_fields_times(fields, &count)[1] == 1 && count == 2);
  CU_ASSERT(!exodus_fields_read(fields, "damage", 1, values, where, &diagnostics));
  ASSERT_CONTAINS(diagnostics.text, "damage has no value at node 49 in step 2");
  CU_ASSERT(exodus_fields_read(fields, "temperature", 1, values, where, &diagnostics) && values[2] == 60);
  CU_ASSERT(!exodus_fields_read(fields, "damge", 2, values, where, &diagnostics));
  ASSERT_CONTAINS(
      diagnostics.text,
      "in.xml:4: 'cell.e' has no nodal variable 'damge'; did you mean 'damage'? Use one of: damage, Temperature");
  ASSERT_CONTAINS(diagnostics.text, "has no step 3; its steps are 1 to 2");
  exodus_fields_close(fields);
  mesh->coordinates[3] = 4.01;
  CU_ASSERT_PTR_NULL(exodus_fields_open("cell.e", mesh, where, &diagnostics));
  ASSERT_CONTAINS(diagnostics.text, "node 49 has x = 4, not 4.01");
  CU_ASSERT_PTR_NULL(exodus_fields_open(mixed[0], mesh, where, &diagnostics));
  ASSERT_CONTAINS(diagnostics.text, "it has 5 nodes, not 3");
  mesh_destroy(mesh);
  diagnostics_clear(&diagnostics);
}

static void fields_are_read_on_the_same_mesh_only(void) {
  assert_fields(EX_NORMAL_MODEL);
  assert_fields(EX_LARGE_MODEL);
  assert_fields(EX_NETCDF4);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(every_flavour_keeps_ids_and_names),
    UNIT_TEST(mirrored_cells_keep_their_sides),
    UNIT_TEST(shells_number_their_edges_from_three),
    UNIT_TEST(second_order_cells_use_their_corners),
    UNIT_TEST(unusable_cells_are_refused),
    UNIT_TEST(lower_dimensional_blocks_are_boundaries),
    UNIT_TEST(truncated_files_are_refused),
    UNIT_TEST(no_damaged_byte_does_harm),
    UNIT_TEST(a_damaged_netcdf4_file_does_not_crash),
    UNIT_TEST(a_path_is_never_a_url),
    UNIT_TEST(fields_are_read_on_the_same_mesh_only),
    {0},
};
