#include <stdlib.h>
#include <string.h>

#include "app/mesh/formats/tag_index.h"
#include "app/support/memory.h"
#include "tests/unit/mesh/fixtures.h"
#include "tests/unit/mesh/refined.h"

static int count_lines(const char *text) {
  int count = 1;
  for (; *text; text++) count += *text == '\n';
  return count;
}

// Nodes are numbered from 1, and are separated by commas. Elements are lines of Gmsh's format 2.2.
static Mesh *small_mesh(const char *points, const char *elements) {
  FILE *file = fopen("small.msh", "w");
  int count = 1;
  for (const char *c = points; *c; c++) count += *c == ',';
  fprintf(file, "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n%d\n", count);
  for (int node = 1; node <= count; node++) {
    const int length = (int)strcspn(points, ",");
    fprintf(file, "%d %.*s\n", node, length, points);
    points += length + (node < count);
  }
  fprintf(file, "$EndNodes\n$Elements\n%d\n%s\n$EndElements\n", count_lines(elements), elements);
  fclose(file);
  return mesh_of_file("small.msh");
}

static void assert_distinct(const int64_t *ids, int count) {
  TagIndex index = {0};
  CU_ASSERT_EQUAL(tag_index_fill(&index, ids, count), -1);
  tag_index_clear(&index);
}

// A side that was left untied would count as exterior, and a slit that was closed would not.
static void assert_tied(Refined refined) {
  const int dimension = cell_shapes[refined.type].dimension;
  Mesh *mesh = mesh_of_file(write_refined(refined));
  ASSERT_CONTAINS(messages(), "note: hanging nodes");
  assert_sound(mesh, 1, 2 * dimension + (refined.slit != NO_SLIT));
  if (!refined.warped) ASSERT_CLOSE(cells_of(mesh, "left").size, 0.5, 1e-12);
  if (!refined.warped) ASSERT_CLOSE(cells_of(mesh, "2").size, 0.5, 1e-12);
  ASSERT_CLOSE(cells_of(mesh, "left right").size, 1, 1e-12);
  ASSERT_CLOSE(sides_of(mesh, "top").normal[1], 1, 1e-12);
  ASSERT_CLOSE(sides_of(mesh, "top").size, 1, 1e-12);
  ASSERT_CLOSE(nodes_of(mesh, "top").mean[1], 1, 0);
  assert_distinct(mesh->node_ids, mesh->node_count);
  assert_distinct(mesh->cell_ids, mesh->cell_count);
  mesh_destroy(mesh);
}

static int seed_count(CellType type) {
  return cell_shapes[type].dimension == 2 ? 10 : 1;
}

static void every_type_is_tied_over_three_levels(void) {
  for (CellType type = 0; type < CELL_TYPE_COUNT; type++)
    for (int seed = 0; seed < seed_count(type); seed++) {
      assert_tied((Refined){.type = type, .digits = 17, .seed = seed});
      if (type == CELL_QUAD4 || type == CELL_HEX8)
        assert_tied((Refined){.type = type, .warped = true, .digits = 6, .seed = seed});
    }
}

static void slits_stay_open_though_their_lips_are_refined_apart(void) {
  for (CellType type = 0; type < CELL_TYPE_COUNT; type++)
    for (int seed = 0; seed < seed_count(type); seed++) {
      assert_tied((Refined){.type = type, .slit = EDGE_SLIT, .digits = 17, .seed = seed});
      assert_tied((Refined){.type = type, .slit = INNER_SLIT, .digits = 17, .seed = seed});
    }
}

// Frees the mesh.
static void assert_untouched(Mesh *mesh, double size, double exterior) {
  CU_ASSERT_STRING_EQUAL(messages(), "");
  assert_sound(mesh, size, exterior);
  mesh_destroy(mesh);
}

static void lips_and_pieces_that_do_not_match_are_left_alone(void) {
  // A slit with two tips, and lips of two and of three edges.
  assert_untouched(small_mesh("0 0 0,6 0 0,3 0 0,2 0 0,4 0 0,3 4 0,3 -4 0",
                              "1 2 0 1 3 6\n2 2 0 3 2 6\n3 2 0 1 7 4\n4 2 0 4 7 5\n5 2 0 5 7 2"),
                   24, 32);
  assert_untouched(small_mesh("0 0 0,6 0 0,3 4 0,0 0 0,3 0 0,6 0 0,3 -4 0", "1 2 0 1 2 3\n2 2 0 4 7 5\n3 2 0 5 7 6"),
                   24, 32);
}

static void a_step_is_tied_in_2d(void) {
  Mesh *mesh = small_mesh("0 0 0,2 0 0,2 1 0,0 1 0,1 1 0,1 2 0,0 2 0", "7 3 0 1 2 3 4\n8 3 0 4 5 6 7");
  ASSERT_CONTAINS(messages(), "(1, such as node 5 at (1, 1, 0) on a side of cell 7) are tied by splitting 1 cell");
  assert_sound(mesh, 3, 8);
  mesh_destroy(mesh);
}

static void a_node_may_hang_on_a_curved_edge(void) {
  Mesh *mesh =
      small_mesh("0 0 0,6 0 0,3 4 0,3 1 0,4.5 2 0,1.5 2 0,3 -4 0", "1 9 0 1 2 3 4 5 6\n2 2 0 1 7 4\n3 2 0 4 7 2");
  assert_sound(mesh, 24, 20);
  CU_ASSERT_EQUAL(mesh->curved_edge_count, 0);
  mesh_destroy(mesh);
}

#define CUBE "0 0 0,2 0 0,2 2 0,0 2 0,0 0 2,2 0 2,2 2 2,0 2 2,"

static void what_cannot_be_tied_is_refused_by_name(void) {
  assert_refused(small_mesh(CUBE "1 0 2,1 1 2,0 1 2,0 0 3,1 0 3,1 1 3,0 1 3",
                            "1 5 0 1 2 3 4 5 6 7 8\n2 5 0 5 9 10 11 12 13 14 15"),
                 "on a side of cell 1: the smaller cells cover only a part of that side");
  assert_refused(small_mesh("0 0 0,2 0 0,2 2 0,0 2 0,1 0 0,1 1 1,1 1 -1",
                            "1 4 0 1 2 3 7\n2 4 0 1 3 4 7\n3 4 0 1 5 4 6\n4 4 0 5 2 4 6\n5 4 0 2 3 4 6"),
                 "hanging nodes that cannot be tied, such as node 5 at (1, 0, 0) on a side of cell 1: the sides of");
  assert_refused(small_mesh("0 0 0,6 0 0,3 4 0,3 0 0,3 0 0,3 -4 0", "1 2 0 1 2 3\n2 2 0 1 6 4\n3 2 0 5 6 2"),
                 "another node lies at the same place");
}

// The face 5 6 2 1 is marked, and node 9 hangs on its edge without being marked.
static void node_sets_gain_the_nodes_that_their_sides_gain(void) {
  Mesh *mesh = small_mesh(CUBE "1 0 2,1 2 2,1 1 3",
                          "1 5 0 1 2 3 4 5 6 7 8\n2 4 0 5 9 10 11\n3 4 0 5 10 8 11\n"
                          "4 4 0 9 6 7 11\n5 4 0 9 7 10 11\n6 15 1 4 1\n7 15 1 4 2\n8 15 1 4 5\n9 15 1 4 6");
  assert_sound(mesh, 8 + 4.0 / 3, 20 + 4 * 1.4142135623730951);
  CU_ASSERT_EQUAL(nodes_of(mesh, "4").count, 5);
  ASSERT_CLOSE(sides_of(mesh, "4").normal[1], -4, 1e-12);
  mesh_destroy(mesh);
}

static void stacked_gmsh_cells_count_once(void) {
  static const char *const files[] = {
      "2.2 0 8\n$EndMeshFormat\n$Nodes\n3\n1 0 0 0\n2 4 0 0\n3 0 3 0\n$EndNodes\n$Elements\n2\n5 2 2 1 1 1 2 3\n"
      "6 2 2 2 2 3 2 1\n",
      "4.1 0 8\n$EndMeshFormat\n$Entities\n0 0 2 0\n1 0 0 0 4 3 0 1 1 0\n2 0 0 0 4 3 0 1 2 0\n$EndEntities\n$Nodes\n"
      "1 3 1 3\n2 1 0 3\n1\n2\n3\n0 0 0\n4 0 0\n0 3 0\n$EndNodes\n$Elements\n2 2 5 6\n2 1 2 1\n5 1 2 3\n2 2 2 1\n6 3 2 "
      "1\n"};
  for (int i = 0; i < 2; i++) {
    char *text = memory_format("$MeshFormat\n%s$EndElements\n", files[i]);
    Mesh *mesh = mesh_of_file(unit_write_file("stacked.msh", text));
    ASSERT_CONTAINS(messages(), "stacked cells count once: 1 left out, such as cell 6, which has the nodes of cell 5");
    assert_sound(mesh, 6, 12);
    CU_ASSERT(cells_of(mesh, "1").count == 1 && cells_of(mesh, "2").count == 1);
    mesh_destroy(mesh);
    free(text);
  }
}

const UnitTest unit_tests[] = {
    UNIT_TEST(every_type_is_tied_over_three_levels),
    UNIT_TEST(slits_stay_open_though_their_lips_are_refined_apart),
    UNIT_TEST(lips_and_pieces_that_do_not_match_are_left_alone),
    UNIT_TEST(a_step_is_tied_in_2d),
    UNIT_TEST(a_node_may_hang_on_a_curved_edge),
    UNIT_TEST(what_cannot_be_tied_is_refused_by_name),
    UNIT_TEST(node_sets_gain_the_nodes_that_their_sides_gain),
    UNIT_TEST(stacked_gmsh_cells_count_once),
    {0},
};
