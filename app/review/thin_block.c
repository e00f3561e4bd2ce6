// A crack in a thinner block has the strength and the toughness of neither that block nor its neighbours.
#include "app/mesh/sides.h"
#include "app/mesh/traversal.h"
#include "app/review/checks.h"
#include "app/support/vector3.h"

// Of a crack's width; and the ratio of two constants that makes materials differ.
static const double LEAST_THICKNESS = 0.75, DIFFERENT = 1.1;

typedef struct {
  double volume, border; // the border with other materials, not with the air
  int cell;              // one on that border
} Extent;

static bool differ(const CellFacts *a, const CellFacts *b) {
  return a->kernel != b->kernel && (fmaxf(a->length, b->length) > DIFFERENT * fminf(a->length, b->length) ||
                                    fmaxf(a->toughness, b->toughness) > DIFFERENT * fminf(a->toughness, b->toughness));
}

static unsigned char *flag_border_nodes(const Facts *f) {
  unsigned char *border = NEW(unsigned char, f->mesh->node_count);
  int *seen = NEW(int, f->mesh->node_count);
  EACH_BLOCK (block, f->mesh)
    EACH_CELL (cell, block)
      for (int n = 0; n < cell_shapes[block->type].node_count; n++) {
        const int node = mesh_cell_nodes(block, cell)[n];
        border[node] |= seen[node] && differ(&f->cells[seen[node] - 1], &f->cells[cell]);
        seen[node] = cell + 1;
      }
  free(seen);
  return border;
}

static void add_border(const Facts *f, const SideEntry *own, const SideEntry *other, Extent *extents) {
  if (!differ(&f->cells[own->cell], &f->cells[other->cell])) return;
  Extent *extent = &extents[(int)f->cells[own->cell].kernel];
  extent->border += skin_face(f->mesh, own->cell, own->side).area;
  extent->cell = own->cell;
}

// Returns whether there is any.
static bool measure_borders(const Facts *f, Extent *extents) {
  unsigned char *border = flag_border_nodes(f);
  const bool any = memchr(border, 1, (size_t)f->mesh->node_count);
  SideTable table = any ? side_table_create(f->mesh, border) : (SideTable){0};
  for (int node = 0; any && node < f->mesh->node_count; node++)
    for (const SideEntry *entry = table.entries + table.starts[node] + 1;
         entry < table.entries + table.starts[node + 1]; entry++) {
      if (memcmp(entry[-1].others, entry->others, sizeof entry->others) != 0) continue;
      add_border(f, entry - 1, entry, extents);
      add_border(f, entry, entry - 1, extents);
    }
  side_table_destroy(&table);
  free(border);
  return any;
}

// By the divergence theorem.
static double cell_volume(const Mesh *mesh, const MeshBlock *block, int cell) {
  double volume = 0, offset[3];
  for (int side = 0; side < cell_shapes[block->type].side_count; side++) {
    const Face face = skin_face(mesh, cell, side);
    vector3_subtract(face.centre, mesh_node_point(mesh, mesh_cell_nodes(block, cell)[0]), offset);
    volume += face.area * vector3_dot(offset, face.normal) / mesh->dimension;
  }
  return volume;
}

void check_thin_block(const Facts *f) {
  int count = 0;
  for (int cell = 0; cell < f->mesh->cell_count; cell++) count = PetscMax(count, (int)f->cells[cell].kernel);
  Extent *extents = NEW(Extent, count + 1);
  if (measure_borders(f, extents))
    EACH_BLOCK (block, f->mesh)
      EACH_CELL (cell, block)
        if (f->cells[cell].kernel > 0) extents[(int)f->cells[cell].kernel].volume += cell_volume(f->mesh, block, cell);
  for (const Extent *e = extents + 1; e <= extents + count; e++) {
    const double thickness = 2 * e->volume / e->border, band = f->cells[e->cell].band;
    if (e->border > 0 && thickness < LEAST_THICKNESS * band &&
        input_type(facts_kernel(f, e->cell)) == &damage_input_type)
      diagnostics_warning(
          f->diagnostics, WARNING_THIN_BLOCK, input_location(facts_kernel(f, e->cell), "block"),
          "a crack in this material is %.3g wide, but near %s it has room for only about %.3g, so neither its strength "
          "nor its "
          "toughness will be met; widen the block, give a shorter length, or for a joint use <Interface>",
          band, facts_cell_text(f, e->cell).text, thickness);
  }
  free(extents);
}
