#include <exodusII.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/unit/mesh/fixtures.h"

#define MESHES UNIT_FOLDER "/meshes/"

static double bend(double x, double y) {
  return 0.01 * x * x + 0.02 * y * y;
}

// Of a mesh whose straight edges were raised by bend(). Frees it.
static void assert_bent(Mesh *mesh, int edge_count) {
  CU_ASSERT_FATAL(mesh && mesh->curved_edge_count == edge_count);
  for (const MeshEdge *edge = mesh->curved_edges; edge < mesh->curved_edges + edge_count; edge++) {
    const double *a = mesh_node_point(mesh, edge->ends[0]), *b = mesh_node_point(mesh, edge->ends[1]);
    const double x = (a[0] + b[0]) / 2, y = (a[1] + b[1]) / 2;
    ASSERT_CLOSE(hypot(edge->middle[0] - x, edge->middle[1] - y), 0, 1e-9);
    ASSERT_CLOSE(edge->middle[2] - bend(x, y), (a[2] - bend(a[0], a[1]) + b[2] - bend(b[0], b[1])) / 2, 1e-9);
    CU_ASSERT(edge->ends[0] < edge->ends[1] && mesh_curved_edge(mesh, edge->ends[1], edge->ends[0]) == edge);
  }
  mesh_destroy(mesh);
}

static Mesh *bent_gmsh_file(const char *path) {
  size_t size = 0;
  char *text = read_bytes(path, &size), *at = strstr(text, "$Nodes\n") + strlen("$Nodes\n");
  const long count = strtol(at, &at, 10);
  FILE *file = fopen("bent.msh", "w");
  fwrite(text, 1, (size_t)(at - text), file);
  for (long node = 0; node < count; node++) {
    double row[4];
    for (int i = 0; i < 4; i++) row[i] = strtod(at, &at);
    fprintf(file, "\n%g %.17g %.17g %.17g", row[0], row[1], row[2], row[3] + bend(row[1], row[2]));
  }
  fputs(at, file);
  fclose(file);
  free(text);
  return mesh_of_file("bent.msh");
}

// The hexahedron and the prisms have 16 level edges. The tetrahedra have 10, and 5 slanting ones.
static void gmsh_solids_keep_their_curves(void) {
  assert_bent(mesh_of_file(MESHES "solid_22_order2.msh"), 0);
  assert_bent(bent_gmsh_file(MESHES "solid_22_order2.msh"), 31);
  assert_bent(bent_gmsh_file(MESHES "solid_22_order3_incomplete.msh"), 31);
}

static void quarter_points_bend_nothing_and_flat_meshes_stay_flat(void) {
  Mesh *mesh = mesh_of_file(unit_write_file(
      "tip.msh", "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n6\n1 0 0 7\n2 4 0 7\n3 0 4 7\n4 1 0 7\n5 3 2.5 7\n"
                 "6 0 1 7\n$EndNodes\n$Elements\n1\n1 9 0 1 2 3 4 5 6\n$EndElements\n"));
  CU_ASSERT_FATAL(mesh && mesh->curved_edge_count == 1);
  const double *middle = mesh_curved_edge(mesh, 1, 2)->middle;
  CU_ASSERT(middle[0] == 3 && middle[1] == 2.5 && middle[2] == 0 && !mesh_curved_edge(mesh, 0, 1));
  mesh_destroy(mesh);
}

// Each node is three digits: twice its x, y and z, as the Exodus manual draws the cell.
static Mesh *bent_exodus_cell(const char *type, const char *digits) {
  const int count = (int)(strlen(digits) + 1) / 4;
  double axes[3][20];
  int nodes[20], word = 8;
  for (int n = 0; n < count; n++) {
    for (int a = 0; a < 3; a++) axes[a][n] = (digits[4 * n + a] - '0') / 2.0;
    axes[2][n] += bend(axes[0][n], axes[1][n]);
    nodes[n] = n + 1;
  }
  const int file = ex_create("bent.e", EX_CLOBBER, &word, &word);
  int status = ex_put_init(file, "", 3, count, 1, 1, 0, 0);
  status |= ex_put_coord(file, axes[0], axes[1], axes[2]);
  status |= ex_put_block(file, EX_ELEM_BLOCK, 1, type, 1, count, 0, 0, 0);
  status |= ex_put_conn(file, EX_ELEM_BLOCK, 1, nodes, NULL, NULL);
  CU_ASSERT_EQUAL(status | ex_close(file), 0);
  return mesh_of_file("bent.e");
}

static void exodus_solids_keep_their_curves(void) {
  assert_bent(bent_exodus_cell("TETRA10", "000 200 020 002 100 110 010 001 101 011"), 5);
  assert_bent(bent_exodus_cell("WEDGE15", "000 200 020 002 202 022 100 110 010 001 201 021 102 112 012"), 6);
  assert_bent(
      bent_exodus_cell("HEX20", "000 200 220 020 002 202 222 022 100 210 120 010 001 201 221 021 102 212 122 012"), 8);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(gmsh_solids_keep_their_curves),
    UNIT_TEST(quarter_points_bend_nothing_and_flat_meshes_stay_flat),
    UNIT_TEST(exodus_solids_keep_their_curves),
    {0},
};
