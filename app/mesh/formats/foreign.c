#include "app/mesh/formats/foreign.h"

#include <ctype.h>
#include <string.h>

// Enough of a file to tell its format.
enum { HEAD_SIZE = 4096 };

static const char by_meshio[] = "convert it with meshio convert FILE mesh.msh -o gmsh22, which keeps the cells but not "
                                "the names of sets, and then name those with <Boundary> and <Block>";

// The first row that fits wins. A file must start as it says, blanks aside, and hold the mark near its start.
static const struct {
  const char *start, *mark, *name, *remedy;
} formats[] = {
    {"\x89HDF", "ENS_MAA", "a MED", by_meshio},
    {"<", "<Xdmf", "an XDMF", by_meshio},
    {"<", "<VTKFile", "a VTK XML (VTU)", by_meshio},
    {"# vtk DataFile", "", "a legacy VTK", by_meshio},
    {"", "MeshVersionFormatted", "a Medit", by_meshio},
    {"-1", "    -1", "an I-DEAS universal (UNV)",
     "convert it with gmsh FILE -save -o mesh.msh, which keeps its groups"},
    {"", "*KEYWORD", "an LS-DYNA", "export the mesh as an Abaqus deck"},
    {"", "\nBEGIN BULK", "a Nastran", by_meshio},
    {"BEGIN BULK", "", "a Nastran", by_meshio},
    {"", "\nCEND", "a Nastran", by_meshio},
    {"", "\nGRID", "a Nastran",
     "put the line BEGIN BULK first if it has none, and convert it with meshio convert FILE "
     "mesh.msh -o gmsh22; then name its sets with <Boundary> and <Block>"},
};

static bool holds(Bytes bytes, const char *mark) {
  for (; bytes.size > 0; bytes.data++, bytes.size--)
    if (bytes_start_with(bytes, mark)) return true;
  return false;
}

// A title, a comment or a set's name in one of our own formats may hold any mark.
static bool is_ours(Bytes head) {
  return bytes_start_with(head, "CDF") || holds(head, "$MeshFormat") ||
         (bytes_start_with(head, "*") && !bytes_start_with(head, "*KEYWORD"));
}

bool refuse_foreign_format(const char *path, Bytes bytes, Diagnostics *diagnostics) {
  const Bytes head = {bytes.data, bytes.size < HEAD_SIZE ? bytes.size : HEAD_SIZE};
  Bytes text = bytes_start_with(head, "\xef\xbb\xbf") ? (Bytes){head.data + 3, head.size - 3} : head;
  while (text.size > 0 && isspace((unsigned char)*text.data)) text.data++, text.size--;
  for (size_t f = 0; !is_ours(text) && f < sizeof formats / sizeof *formats; f++) {
    if (!bytes_start_with(text, formats[f].start) || !holds(head, formats[f].mark)) continue;
    diagnostics_error(diagnostics, (Location){path, 0}, "this is %s file, which Fissura does not read; %s",
                      formats[f].name, formats[f].remedy);
    return true;
  }
  return false;
}
