// The start of a Gmsh file: its encoding, version and byte order.
#include <stdlib.h>
#include <string.h>

#include "app/mesh/formats/gmsh/gmsh_contents.h"
#include "app/mesh/formats/readers.h"
#include "app/support/memory.h"

static void read_byte_order(GmshScanner *scanner, int version, int64_t width) {
  if (width != 8 && (version == 2 || width != 4))
    gmsh_fail(scanner, "the header gives an unknown size for binary numbers; export the mesh again");
  scanner->binary = true;
  scanner->size_width = version == 2 ? 4 : (int)width;
  const int one = gmsh_int(scanner);
  scanner->swapped = one == 1 << 24;
  if (one != 1 && !scanner->swapped)
    gmsh_fail(scanner, "the binary data is damaged, as by saving it from a text editor; export the mesh again");
}

static int read_format(GmshScanner *scanner) {
  char word[GMSH_WORD_SIZE];
  gmsh_word(scanner, word);
  while (strcmp(word, "$Comments") == 0) {
    gmsh_skip_past(scanner, "$EndComments");
    gmsh_word(scanner, word);
  }
  if (strcmp(word, "$MeshFormat") != 0)
    gmsh_fail(
        scanner,
        "this is neither an Exodus II file nor a Gmsh mesh of format 2.2 or 4.1, nor an Abaqus deck; export it as one "
        "(from a .geo file, with gmsh -2 or gmsh -3)");
  const double number = gmsh_real(scanner);
  if (!(number >= 2 && number < 3) && number != 4.1)
    gmsh_fail(scanner, "Gmsh format %g is not supported; convert it with gmsh FILE -save -format msh41", number);
  const int version = number < 3 ? 2 : 4;
  const bool binary = gmsh_text_integer(scanner) != 0;
  const int64_t width = gmsh_text_integer(scanner);
  gmsh_end_line(scanner);
  if (binary) read_byte_order(scanner, version, width);
  gmsh_expect(scanner, "$EndMeshFormat");
  return version;
}

static void clear_contents(GmshContents *contents) {
  for (int kind = 0; kind < ELEMENT_KIND_COUNT; kind++) {
    free(contents->elements[kind].nodes);
    free(contents->elements[kind].ids);
    free(contents->elements[kind].origins);
  }
  for (int i = 0; i < contents->name_count; i++) free(contents->names[i].name);
  free(contents->names);
  free(contents->runs);
  for (int i = 0; i < 2; i++) free(contents->curved[i].edges);
  free(contents->coordinates);
  free(contents->node_ids);
}

Mesh *mesh_read_gmsh(const char *path, Bytes bytes, Diagnostics *diagnostics) {
  char *converted = bytes_as_utf8(&bytes);
  GmshScanner scanner = {
      .start = bytes.data, .at = bytes.data, .end = bytes.data + bytes.size, .path = path, .diagnostics = diagnostics};
  GmshContents contents = {.version = read_format(&scanner)};
  gmsh_read_sections(&scanner, &contents);
  free(converted);
  Mesh *mesh = scanner.failed ? NULL : gmsh_build_mesh(&contents, (Location){path, 0}, diagnostics);
  clear_contents(&contents);
  return mesh;
}
