#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "app/support/memory.h"
#include "tests/unit/mesh/fixtures.h"

#define DECKS UNIT_FOLDER "/fuzz/seeds/abaqus/"
#define SQUARE "*Node\n1, 0, 0\n2, 1, 0\n3, 1, 1\n4, 0, 1\n"
#define CELL "*Element, type=CPS4, elset=one\n1, 1, 2, 3, 4\n"

static Mesh *deck_of(const char *text) {
  remove("deck.inp");
  return mesh_of_file(unit_write_file("deck.inp", text));
}

// A deck of the fuzzer's, with one piece of its text replaced. What follows a form feed is the file more.inp.
static Mesh *edited(const char *path, const char *old, const char *replacement) {
  size_t size = 0;
  char *text = read_bytes(path, &size), *at = strstr(text, old);
  char *changed = memory_format("%.*s%s%s", (int)(at - text), text, replacement, at + strlen(old));
  char *feed = strchr(changed, '\f');
  if (feed) *feed = '\0';
  if (feed) unit_write_file("more.inp", feed + 1);
  Mesh *mesh = deck_of(changed);
  free(text);
  free(changed);
  return mesh;
}

static void assert_assembly(Mesh *mesh) {
  CU_ASSERT_PTR_NULL(strstr(messages(), "warning"));
  assert_sound(mesh, 6, 10);
  ASSERT_CLOSE(sides_of(mesh, "left").normal[0], -2, 0);
  ASSERT_CLOSE(sides_of(mesh, "top").normal[1], 3, 0);
  ASSERT_CLOSE(sides_of(mesh, "c.lower").normal[0], 2, 0);
  ASSERT_CLOSE(sides_of(mesh, "a.skin").size, 6, 0);
  ASSERT_CLOSE(nodes_of(mesh, "C.Start").mean[0], 2.5, 0);
  ASSERT_CLOSE(cells_of(mesh, "steel").size, 6, 0);
  ASSERT_CLOSE(cells_of(mesh, "b.body").size, 2, 0);
  ASSERT_CLOSE(cells_of(mesh, "a c").size, 4, 0);
  CU_ASSERT_EQUAL(cells_of(mesh, "A._Lower_S1").count, -1);
  CU_ASSERT(mesh->node_ids[5] == 6 && mesh->node_ids[6] == 11 && mesh->node_ids[12] == 21 && mesh->node_ids[18] == 31);
  mesh_destroy(mesh);
}

static void instances_are_placed_named_and_tied(void) {
  Mesh *mesh = mesh_of_file(DECKS "assembly.inp");
  ASSERT_CONTAINS(messages(), "left out are *Step, *Solid Section, *Material, *Elastic\n");
  ASSERT_CONTAINS(messages(), "such as this *Tie join are merged");
  assert_assembly(mesh);
  mesh = edited(DECKS "assembly.inp", "*Assembly", "*Part, name=Spare\n" SQUARE CELL "*End Part\n*Assembly");
  ASSERT_CONTAINS(messages(), "*Solid Section, *Part Spare (it has no instance), *Material");
  assert_assembly(mesh);
  mesh = deck_of("*Part, name=Alone\n" SQUARE CELL);
  CU_ASSERT_STRING_EQUAL(messages(), "");
  assert_sound(mesh, 1, 4);
  mesh_destroy(mesh);
}

static Mesh *retyped(int (*change_case)(int), const char *mark, const char *line_end, bool wide) {
  size_t size = 0;
  char *text = read_bytes(DECKS "assembly.inp", &size);
  FILE *file = fopen("retyped.inp", "wb");
  fputs(mark, file);
  for (size_t i = 0; i < size; i++)
    for (const char *c = text[i] == '\n' ? line_end : (const char[]){text[i], 0}; *c; c++) {
      fputc(change_case(*c), file);
      if (wide) fputc(0, file);
    }
  fclose(file);
  free(text);
  return mesh_of_file("retyped.inp");
}

static void any_case_line_end_and_encoding_reads_the_same(void) {
  assert_assembly(retyped(toupper, "A title\r\n", "\r\n", false));
  assert_assembly(retyped(tolower, "\xef\xbb\xbf", " ,\t\r\r** a comment, *Node\r  ", false));
  assert_assembly(retyped(tolower, "\xff\xfe", "\r\n", true));
  assert_assembly(
      edited(DECKS "assembly.inp", "Body, generate\n1, 3, 1", " \"Body\" ,\n GEN = ,\ngenerate\n1, 999999999"));
}

static void layers_count_once_and_a_seam_is_closed(void) {
  Mesh *mesh = mesh_of_file(DECKS "layers.inp");
  ASSERT_CONTAINS(messages(), "stacked cells count once: 4 left out");
  ASSERT_CONTAINS(messages(), "layers.inp:24: warning: elements of no thickness, such as these COH2D4, are closed (1)");
  assert_sound(mesh, 2, 6);
  CU_ASSERT(cells_of(mesh, "PHASE").count == 2 && cells_of(mesh, "PICTURE DISPLACEMENT").count == 2);
  ASSERT_CLOSE(sides_of(mesh, "TOP").normal[1], 1, 0);
  ASSERT_CLOSE(sides_of(mesh, "GLUE").size, 1, 0);
  CU_ASSERT(nodes_of(mesh, "UPPER_LIP GLUE").count == 2 && nodes_of(mesh, "UPPER_LIP").count == 2);
  mesh_destroy(mesh);
}

static void other_seams_leave_no_gap_either(void) {
  Mesh *mesh = edited(DECKS "layers.inp", "TYPE=COH2D4", "TYPE=U1");
  ASSERT_CONTAINS(messages(), "such as these U1, are closed");
  assert_sound(mesh, 2, 6);
  mesh_destroy(mesh);
  mesh = edited(DECKS "layers.inp", "5, 0, 1\n6, 1, 1", "5, 0, 1.01\n6, 1, 1.01");
  ASSERT_CONTAINS(messages(), "become ordinary cells (1)");
  assert_sound(mesh, 2, 6);
  ASSERT_CLOSE(cells_of(mesh, "GLUE").size, 0.01, 1e-12);
  mesh_destroy(mesh);
  mesh = deck_of("*Node\n1,0,0,0\n2,1,0,0\n3,0,1,0\n4,0,0,0\n5,1,0,0\n6,0,1,0\n7,0,0,1\n8,0,0,-1\n*Element,type=C3D4\n"
                 "1,1,3,2,8\n2,4,5,6,7\n*Element,type=COH3D6,elset=glue\n3,1,2,3,4,5,6");
  assert_sound(mesh, 1.0 / 3, 2 + sqrt(3));
  ASSERT_CLOSE(sides_of(mesh, "glue").size, 0.5, 0);
  mesh_destroy(mesh);
}

static void solids_follow_their_systems_and_keep_their_curves(void) {
  Mesh *mesh = mesh_of_file(DECKS "solids.inp");
  assert_sound(mesh, 2 + 1.0 / 6, 13.5 + sqrt(0.75));
  CU_ASSERT(mesh->curved_edge_count == 1 && mesh_curved_edge(mesh, 0, 1)->middle[1] == -0.1);
  CU_ASSERT_EQUAL(mesh->blocks[2].type, CELL_WEDGE6);
  CU_ASSERT(mesh_node_point(mesh, 29)[0] == 5 && mesh_node_point(mesh, 30)[1] == 1 &&
            mesh_node_point(mesh, 31)[2] == 1);
  mesh_destroy(mesh);
}

// The outward normals times the areas, from S1 on, as the element library draws the faces.
static void faces_are_numbered_as_in_abaqus(void) {
  static const struct {
    const char *set;
    int count;
    double normals[MAX_CELL_SIDES][3];
  } cells[] = {{"brick", 6, {{0, 0, -1}, {0, 0, 1}, {0, -1, 0}, {1, 0, 0}, {0, 1, 0}, {-1, 0, 0}}},
               {"wedge", 5, {{0, 0, -0.5}, {0, 0, 0.5}, {0, -1, 0}, {1, 1, 0}, {-1, 0, 0}}},
               {"collapsed", 4, {{0, 0, -0.5}, {0, 0, 0.5}, {1, 0, 0}, {0, 1, 0}}},
               {"corner", 4, {{0, 0, -0.5}, {0, -0.5, 0}, {0.5, 0.5, 0.5}, {-0.5, 0, 0}}}};
  for (int c = 0; c < 4; c++)
    for (int face = 0; face < cells[c].count; face++) {
      char *surface = memory_format("*Surface, name=face\n%s, S%d\n*Node", cells[c].set, face + 1);
      Mesh *mesh = edited(DECKS "solids.inp", "*Node", surface);
      for (int a = 0; a < 3; a++) ASSERT_CLOSE(sides_of(mesh, "face").normal[a], cells[c].normals[face][a], 1e-12);
      mesh_destroy(mesh);
      free(surface);
    }
}

static void every_family_of_types_is_known(void) {
  static const char *const quads[] = {"CPE4RH", "CPS4T", "CAX4I", "CGAX4", "CPEG4", "S4R5", "M3D4R", "DC2D4"};
  for (size_t i = 0; i < sizeof quads / sizeof *quads; i++) {
    char *text = memory_format(SQUARE "*Element, type=%s\n1, 1, 2, 3, 4", quads[i]);
    Mesh *mesh = deck_of(text);
    assert_sound(mesh, 1, 4);
    mesh_destroy(mesh);
    free(text);
  }
  Mesh *mesh = deck_of(SQUARE "5,.5,0\n6,1,.5\n7,.5,.5\n8,.5,1\n9,-.1,.5\n*Element,type=STRI65\n1,1,2,3,5,6,7\n"
                              "*Element,type=CAX8R\n2,1,3,4,4,7,8,4,9\n*Element,type=T3D3,elset=base\n3,1,5,2");
  assert_sound(mesh, 1, 4);
  CU_ASSERT(mesh->curved_edge_count == 1 && mesh_curved_edge(mesh, 0, 3));
  ASSERT_CLOSE(sides_of(mesh, "base").normal[1], -1, 0);
  mesh_destroy(mesh);
}

static void equations_and_ties_join_what_coincides(void) {
  Mesh *mesh = edited(DECKS "constraints.inp", "", "");
  CU_ASSERT_PTR_NULL(strstr(messages(), "warning"));
  ASSERT_CONTAINS(messages(), "left out are the R2D2 elements, the SPRINGA elements, *Equation");
  assert_sound(mesh, 2, 6);
  ASSERT_CLOSE(sides_of(mesh, "Base").normal[1], -2, 0);
  ASSERT_CLOSE(sides_of(mesh, "End").normal[0], 1, 0);
  CU_ASSERT_STRING_EQUAL(mesh->included_files[0], "more.inp");
  mesh_destroy(mesh);
  mesh = mesh_of_file(DECKS "hanging.inp");
  ASSERT_CONTAINS(messages(), "hanging nodes (2,");
  CU_ASSERT_PTR_NULL(strstr(messages(), "warning"));
  assert_sound(mesh, 12, 32);
  mesh_destroy(mesh);
}

// Frees the mesh.
static void assert_warned(Mesh *mesh, const char *message) {
  CU_ASSERT_PTR_NOT_NULL(mesh);
  ASSERT_CONTAINS(messages(), message);
  ASSERT_CONTAINS(messages(), "[lost_joint]");
  mesh_destroy(mesh);
}

static void no_joint_is_lost_in_silence(void) {
  const char *const deck = DECKS "constraints.inp";
  assert_warned(edited(deck, "2, 2, -2.", "2, 2, -1."), "such as this *Equation, are left out");
  assert_warned(edited(deck, "2\n5, 2, 2.\n2, 2, -2.\n", ""), "deck.inp:15: warning: constraints between cells");
  assert_warned(edited(deck, "PIN, 3, 8", "LINEAR, 8, 3, 4"), "such as this *MPC");
  assert_warned(edited(deck, "PIN, 3, 8", "TIE, 4, 8"), "such as this *MPC");
  assert_warned(edited(deck, "6, 9, 7", "6, 3, 8"), "more.inp:10: warning: elements that carried load");
  assert_warned(edited(deck, "*MPC", "*Solid Section, elset=Base\n*MPC"), "such as these T3D2");
  assert_warned(edited(deck, "*MPC", "*Embedded Element\nBase\n*MPC"), "such as this *Embedded Element");
  assert_warned(edited(DECKS "hanging.inp", ", tied", ""), "such as this *Contact Pair");
  assert_warned(edited(DECKS "hanging.inp", "0, 2\n13, 2, 0, 2\n14, 0, 2, 2\n15, 1, 2, 2",
                       "0, 2.1\n13, 2, 0, 2\n14, 0, 2, 2\n15, 1, 2, 2.1"),
                "holds only at the nodes of the surface 'Upper'");
  assert_refused(edited(DECKS "assembly.inp", "0., 1., 0.", "0.3, 1., 0."),
                 "deck.inp:57: *Tie joins the surfaces 'Lower' and 'Upper', whose nodes do not match");
}

static void sets_hold_sets_and_includes_hold_data(void) {
  mkdir("folder", 0700);
  unit_write_file("folder/nodes.inp", "2, 1.D0, ,\n*Include, input=last.inp");
  unit_write_file("folder/last.inp", "3, 1, 1, 0, 0, 0, 1");
  unit_write_file("cells.csv", "7, 1, 2,\n3, 4");
  Mesh *mesh =
      deck_of("*Element, type=CPS4, input=cells.csv\n*Node\n1, 0, 0\n*Include, input=folder\\nodes.inp\n4, 0, 1\n"
              "*Nset, nset=odd, generate\n1, 4, 2\n*Nset, nset=\"odd, and more\"\nODD, 2, 77, odd\n"
              "*Surface, name=odd\n7, S1\n*Step\n*Include, input=absent.inp");
  ASSERT_CONTAINS(messages(), "members of sets that are not defined");
  assert_sound(mesh, 1, 4);
  CU_ASSERT(nodes_of(mesh, "odd").count == 2 && sides_of(mesh, "odd").count == 1 &&
            nodes_of(mesh, "odd").mean[1] == 0.5);
  CU_ASSERT(mesh->node_sets.sets[1].count == 3 && strcmp(mesh->node_sets.sets[1].name, "odd, and more") == 0);
  mesh_destroy(mesh);
}

static void a_set_for_each_node_is_left_out(void) {
  FILE *file = fopen("swarm.inp", "w");
  fputs(SQUARE CELL "*Nset, nset=base\n1, 2\n", file);
  for (int i = 0; i < 501; i++) fprintf(file, "*Nset, nset=n%d\n%d\n", i, 1 + i % 4);
  fclose(file);
  Mesh *mesh = mesh_of_file("swarm.inp");
  ASSERT_CONTAINS(messages(), "left out are the many sets of one member");
  CU_ASSERT(mesh->node_sets.count == 1 && nodes_of(mesh, "base").count == 2 && cells_of(mesh, "one").count == 1);
  mesh_destroy(mesh);
}

static void bad_decks_are_refused_with_the_line(void) {
  static const char *const cases[][2] = {
      {SQUARE, "deck.inp: the deck has no solid, plane or shell elements"},
      {SQUARE "*Element, type=C3D5\n", "deck.inp:6: the element type C3D5 is not supported"},
      {SQUARE "*Element, type=U7\n", "no *User Element defines the type U7"},
      {SQUARE "*Element\n", "*Element has no type"},
      {SQUARE CELL "** cut short\n2, 1, 2", "deck.inp:9: element 2 has 2 nodes, but the type CPS4 has 4"},
      {SQUARE CELL "2, 1, 2, 3, 4, 1", "more than the 4 nodes"},
      {SQUARE CELL "2, 1, 2, 3, 9", "deck.inp:8: element 2 uses node '9', which is not defined"},
      {SQUARE CELL CELL, "deck.inp:8: two elements have the number 1"},
      {SQUARE "4, 0, 2\n" CELL, "two nodes have the number 4"},
      {SQUARE "5, 0,5, 0,25\n", "deck.inp:6: this node has more than three coordinates; write decimals with a point"},
      {SQUARE "5 0 0\n", "separate the values with commas"},
      {SQUARE "5, <width>, 0\n", "*Parameter is not evaluated"},
      {SQUARE "*Ngen\n", "deck.inp:6: *Ngen makes or moves nodes"},
      {SQUARE CELL "*Elset, elset=a\nb\n", "deck.inp:9: no element set 'b' is defined"},
      {SQUARE CELL "*Nset, nset=a, generate\n4, 1\n", "this is no range"},
      {SQUARE CELL "*Nset, nset=a, instance=b\n", "there is no instance 'b'"},
      {SQUARE CELL "*Surface, name=a\none, S7\n", "'S7' names no face"},
      {"*Instance, name=a, part=b\n", "there is no part 'b'"},
      {"*Include, input=absent.inp\n", "deck.inp:1: cannot read 'absent.inp'"},
      {"*Include, input=deck.inp\n", "check that no file includes itself"},
      {SQUARE "*Nset,nset=a\n1,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a",
       "which is the limit"},
      {"*Node\n1,0,0,0\n2,1,0,0\n3,1,0,1\n*Element,type=S3\n1,1,2,3", "not in a plane of constant z"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) assert_refused(deck_of(cases[i][0]), cases[i][1]);
}

static void other_formats_are_named_with_a_conversion(void) {
  static const char *const cases[][2] = {
      {"\x89HDF\r\n INFOS_GENERALES ENS_MAA",
       "this is a MED file, which Fissura does not read; convert it with meshio"},
      {"<?xml version='1.0'?>\n<Xdmf>", "an XDMF file"},
      {"<VTKFile type='UnstructuredGrid'>", "(VTU) file"},
      {"    -1\n  2411\n", "(UNV) file, which Fissura does not read; convert it with gmsh"},
      {"SOL 101\nCEND\nBEGIN BULK\nGRID*  1\n*  0.\n", "a Nastran file"},
      {"$ a comment\nGRID    1\n", "put the line BEGIN BULK first"},
      {"*KEYWORD\n*NODE\n", "an LS-DYNA file"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) assert_refused(deck_of(cases[i][0]), cases[i][1]);
  Mesh *mesh = deck_of("*Heading\nGRID of one cell\n" SQUARE CELL);
  assert_sound(mesh, 1, 4);
  mesh_destroy(mesh);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(instances_are_placed_named_and_tied),
    UNIT_TEST(any_case_line_end_and_encoding_reads_the_same),
    UNIT_TEST(layers_count_once_and_a_seam_is_closed),
    UNIT_TEST(other_seams_leave_no_gap_either),
    UNIT_TEST(solids_follow_their_systems_and_keep_their_curves),
    UNIT_TEST(faces_are_numbered_as_in_abaqus),
    UNIT_TEST(every_family_of_types_is_known),
    UNIT_TEST(equations_and_ties_join_what_coincides),
    UNIT_TEST(no_joint_is_lost_in_silence),
    UNIT_TEST(sets_hold_sets_and_includes_hold_data),
    UNIT_TEST(a_set_for_each_node_is_left_out),
    UNIT_TEST(bad_decks_are_refused_with_the_line),
    UNIT_TEST(other_formats_are_named_with_a_conversion),
    {0},
};
