#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "app/mesh/formats/readers.h"
#include "app/support/memory.h"
#include "tests/unit/mesh/fixtures.h"

#define MESHES UNIT_FOLDER "/meshes/"

static const char *const plates[] = {MESHES "plate_22.msh", MESHES "plate_22_binary.msh", MESHES "plate_41.msh",
                                     MESHES "plate_41_binary_order2.msh", MESHES "plate_41_partitioned.msh"};
enum { PLATE_COUNT = sizeof plates / sizeof *plates };

// What plate.geo describes.
static void assert_plate(Mesh *mesh) {
  assert_sound(mesh, 2, 6);
  CU_ASSERT_EQUAL(mesh->block_count, 2);
  ASSERT_CLOSE(cells_of(mesh, "all").size, 2, 1e-10);
  ASSERT_CLOSE(cells_of(mesh, "1").size, 2, 1e-10);
  ASSERT_CLOSE(cells_of(mesh, "insert").size, 1, 1e-10);
  ASSERT_CLOSE(sides_of(mesh, "left").normal[0], -1, 1e-10);
  ASSERT_CLOSE(sides_of(mesh, "right edge").normal[0], 1, 1e-10);
  ASSERT_CLOSE(sides_of(mesh, "left right_edge").size, 2, 1e-10);
  ASSERT_CLOSE(sides_of(mesh, "4").size, 3, 1e-10);
  ASSERT_CLOSE(sides_of(mesh, "crack").normal[1], -0.5, 1e-10);
  CU_ASSERT_EQUAL(nodes_of(mesh, "crack").count, 2);
  ASSERT_CLOSE(nodes_of(mesh, "crack").mean[0], 0.5, 1e-10);
  CU_ASSERT_EQUAL(nodes_of(mesh, "1").count, 3);
  ASSERT_CLOSE(nodes_of(mesh, "point_1").mean[0], 2, 0);
  mesh_destroy(mesh);
}

static void every_format_gives_the_same_plate(void) {
  for (int i = 0; i < PLATE_COUNT; i++) {
    Mesh *mesh = mesh_of_file(plates[i]);
    ASSERT_CONTAINS(messages(), "is called 'point_1'");
    CU_ASSERT_EQUAL(!strstr(messages(), "only their corner nodes"), !strstr(plates[i], "order2"));
    assert_plate(mesh);
  }
}

static void one_group_may_hold_every_solid_type(void) {
  static const char *const solids[] = {MESHES "solid_22_order2.msh", MESHES "solid_41_binary.msh"};
  for (int i = 0; i < 2; i++) {
    Mesh *mesh = mesh_of_file(solids[i]);
    assert_sound(mesh, 3, 16);
    CU_ASSERT_EQUAL(mesh->block_count, 3);
    ASSERT_CLOSE(cells_of(mesh, "solid").size, 3, 1e-12);
    ASSERT_CLOSE(cells_of(mesh, "1").size, 3, 1e-12);
    ASSERT_CLOSE(cells_of(mesh, "solid_WEDGE6").size, 1, 1e-12);
    ASSERT_CLOSE(sides_of(mesh, "base").normal[2], -3, 1e-12);
    mesh_destroy(mesh);
  }
}

static Mesh *resaved(const char *path, const char *mark, const char *line_end, bool wide) {
  size_t size = 0, length = 0;
  char *text = read_bytes(path, &size), *saved = NULL;
  FILE *stream = open_memstream(&saved, &length);
  fputs(mark, stream);
  for (size_t i = 0; i < size; i++)
    for (const char *c = text[i] == '\n' ? line_end : (const char[]){text[i], 0}; *c; c++) {
      fputc(*c, stream);
      if (wide) fputc(0, stream);
    }
  fclose(stream);
  write_bytes("maillage à sauver.msh", saved, length);
  free(text);
  free(saved);
  return mesh_of_file("maillage à sauver.msh");
}

static void resaved_text_reads_the_same(void) {
  for (int i = 0; i < PLATE_COUNT; i += 2) {
    assert_plate(resaved(plates[i], "", "\r\n", false));
    assert_plate(resaved(plates[i], "", "\r", false));
    assert_plate(resaved(plates[i], "\xef\xbb\xbf", " \t\n\n  ", false));
    assert_plate(resaved(plates[i], "\xff\xfe", "\r\n", true));
  }
}

static void every_truncation_is_refused(void) {
  for (int i = 0; i < PLATE_COUNT; i++) {
    size_t size = 0;
    char *data = read_bytes(plates[i], &size);
    for (size_t kept = 0; kept < size - 1; kept++) {
      Diagnostics diagnostics = {0};
      CU_ASSERT(!mesh_read_gmsh("cut.msh", (Bytes){data, kept}, &diagnostics) && diagnostics.error_count == 1);
      if (kept > strlen("$MeshFormat\n4.1 1 8\n")) ASSERT_CONTAINS(diagnostics.text, "truncated");
      diagnostics_clear(&diagnostics);
    }
    free(data);
  }
}

// Each letter of the layout takes a value: i as an int, s as a size and d as a double.
static void put_binary(FILE *file, int size_width, bool big_endian, const char *layout, const int *values) {
  for (; *layout; layout++, values++) {
    const int width = *layout == 'i' ? 4 : *layout == 's' ? size_width : 8;
    uint64_t bits = (uint64_t)*values;
    if (*layout == 'd') memcpy(&bits, &(double){*values}, sizeof bits);
    for (int i = 0; i < width; i++) fputc((int)(bits >> 8 * (big_endian ? width - 1 - i : i) & 0xff), file);
  }
}

static void binary_sizes_and_byte_orders(void) {
  for (int variant = 0; variant < 4; variant++) {
    const int width = variant % 2 ? 4 : 8;
    FILE *file = fopen("binary.msh", "wb");
    fprintf(file, "$MeshFormat\n4.1 1 %d\n", width);
    put_binary(file, width, variant / 2, "i", (int[]){1});
    fputs("\n$EndMeshFormat\n$Nodes\n", file);
    put_binary(file, width, variant / 2, "ssssiiissss", (int[]){1, 3, 1, 3, 2, 1, 1, 3, 1, 2, 3});
    put_binary(file, width, variant / 2, "ddddddddddddddd", (int[]){0, 0, 0, 9, 9, 4, 0, 0, 9, 9, 0, 3, 0, 9, 9});
    fputs("\n$EndNodes\n$Elements\n", file);
    put_binary(file, width, variant / 2, "ssssiiisssss", (int[]){1, 1, 1, 1, 2, 1, 2, 1, 1, 1, 2, 3});
    fputs("\n$EndElements\n", file);
    fclose(file);
    Mesh *mesh = mesh_of_file("binary.msh");
    assert_sound(mesh, 6, 12);
    mesh_destroy(mesh);
  }
}

// The first node is on line 6. Both lists start with their counts.
static Mesh *mesh_22(const char *nodes, const char *elements) {
  char *text =
      memory_format("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n%s\n$EndNodes\n$Elements\n%s\n$EndElements\n"
                    "$Periodic\n1\n0 2 1\n1\n2 1\n$EndPeriodic\n",
                    nodes, elements);
  unit_write_file("small.msh", text);
  free(text);
  return mesh_of_file("small.msh");
}

static void nodes_keep_their_numbers_and_are_never_merged(void) {
  Mesh *mesh = mesh_22("7\n9000000000 0 0 5\n2 4.0D0 0 5\n3 0 3 5\n4 4 0 5\n5 0 3 5\n6 4 3 5\n7 9 9 9",
                       "3\n70 2 0 9000000000 2 3\n50 2 2 8 1 4 5 6\n3 15 2 1 1 7");
  ASSERT_CONTAINS(messages(), "plane z = 5");
  ASSERT_CONTAINS(messages(), "warning: boundary '1' has nodes that belong to no cell");
  assert_sound(mesh, 12, 24);
  CU_ASSERT(mesh->node_count == 7 && mesh->node_ids[0] == 9000000000 && mesh->coordinates[2] == 0);
  CU_ASSERT(mesh->blocks[0].id == 8 && mesh->cell_ids[0] == 50 && mesh->blocks[1].id == 9 && mesh->cell_ids[1] == 70);
  CU_ASSERT_EQUAL(nodes_of(mesh, "1").count, -1);
  ASSERT_CONTAINS(messages(), "has no node that belongs to a cell");
  mesh_destroy(mesh);
}

static void bad_meshes_are_refused_with_the_cause(void) {
  const char *const square = "4\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0", *const one = "1\n1 2 0 1 2 3";
  assert_refused(mesh_22(square, "1\n5 3 0 1 2 4 3"), "cell 5 near (0.5, 0.5, 0) is tangled");
  assert_refused(mesh_22(square, "2\n1 2 0 1 2 3\n2 2 0 2 1 4"), "is tangled: it folds over cell");
  assert_refused(mesh_22(square, "1\n1 2 0 1 2 2"), "has no area");
  assert_refused(mesh_22(square, "1\n1 4 0 1 2 3 4"), "has no volume");
  assert_refused(mesh_22(square, "1\n1 2 0 1 2 9"), "small.msh:13: element 1 uses node 9");
  assert_refused(mesh_22(square, "1\n1 2 0 1 2 3 4"), "expected the end of the line");
  assert_refused(mesh_22(square, "1\n1 7 0 1 2 3 4 4"), "(pyramid) is not supported");
  assert_refused(mesh_22(square, "1\n1 1 0 1 2"), "add a Physical Surface");
  assert_refused(mesh_22("3\n1 0 0 0\n2 1 0 0\n3 1 1 1", one), "not in a plane of constant z");
  assert_refused(mesh_22("3\n1 0 0 0\n2 0,5 0 0\n3 1 1 0", one), "small.msh:7: expected a number but found '0,5'");
  assert_refused(mesh_22("3\n1 0 0 0\n2 nan 0 0\n3 1 1 0", one), "node 2 has the coordinate nan");
  assert_refused(mesh_22("3\n1 0 0 0\n1 1 0 0\n3 1 1 0", one), "two nodes have the number 1");
  assert_refused(mesh_22("200000000\n1 0 0 0", one), "more than the rest of the file can hold");
}

static void other_files_are_refused(void) {
  assert_refused(mesh_of_file(MESHES "plate.geo"), "neither an Exodus II file nor a Gmsh mesh");
  assert_refused(mesh_of_file(unit_write_file("old.msh", "$MeshFormat\n4 0 8\n$EndMeshFormat\n")), "format 4 is not");
  assert_refused(mesh_of_file(unit_write_file("empty.msh", "")), "it is empty");
  mkfifo("pipe.msh", 0600);
  Diagnostics diagnostics = {0};
  CU_ASSERT_PTR_NULL(mesh_read("pipe.msh", (Location){"in.xml", 3}, &diagnostics));
  ASSERT_CONTAINS(diagnostics.text, "in.xml:3: cannot read 'pipe.msh': it is not a regular file");
  diagnostics_clear(&diagnostics);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(every_format_gives_the_same_plate),
    UNIT_TEST(one_group_may_hold_every_solid_type),
    UNIT_TEST(resaved_text_reads_the_same),
    UNIT_TEST(every_truncation_is_refused),
    UNIT_TEST(binary_sizes_and_byte_orders),
    UNIT_TEST(nodes_keep_their_numbers_and_are_never_merged),
    UNIT_TEST(bad_meshes_are_refused_with_the_cause),
    UNIT_TEST(other_files_are_refused),
    {0},
};
