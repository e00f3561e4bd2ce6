#include "tests/unit/mesh/refined.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/traversal.h"

enum { LEVELS = 3, COARSE = 1 << LEVELS, SIZE = 4 * COARSE, SPLIT_ONE_IN = 4 };

typedef struct {
  int at[MAX_CELL_NODES][3];
} Cell;

typedef struct {
  Refined refined;
  const CellShape *shape;
  int numbers[2][SIZE + 1][SIZE + 1][SIZE + 1]; // on the lower lip and elsewhere; on the upper lip
  int node_count, element_count;
  FILE *nodes, *elements;
  uint64_t random;
} Writer;

// The cells of a coarse box, by its corners: bit 0 is x, bit 1 is y and bit 2 is z.
static const char *const boxes[CELL_TYPE_COUNT] = {[CELL_TRI3] = "013032",
                                                   [CELL_QUAD4] = "0132",
                                                   [CELL_TET4] = "013701570237026704570467",
                                                   [CELL_HEX8] = "01324576",
                                                   [CELL_WEDGE6] = "013457032476"};
// The children that have no corner of their parent. Each node is halfway between two corners.
static const char *const inner_children[CELL_TYPE_COUNT] = {[CELL_TRI3] = "011220",
                                                            [CELL_QUAD4] = "",
                                                            [CELL_TET4] = "02130112021312230213230302130301",
                                                            [CELL_HEX8] = "",
                                                            [CELL_WEDGE6] = "011220041523041523344553"};

static bool is_on_lip(const Writer *w, const int at[3]) {
  if (w->refined.slit == NO_SLIT || at[1] != SIZE / 2) return false;
  if (w->refined.slit == EDGE_SLIT) return at[0] < SIZE / 2;
  return abs(at[0] - SIZE / 2) < COARSE;
}

static int node_at(Writer *w, const int at[3], bool above) {
  int *number = &w->numbers[above && is_on_lip(w, at)][at[0]][at[1]][at[2]];
  if (*number) return *number;
  double hat = w->refined.warped ? 0.06 : 0;
  for (int a = 0; a < w->shape->dimension; a++) hat *= fmax(0, 1 - fabs(at[a] - SIZE / 2.0) / COARSE);
  fprintf(w->nodes, "%d", *number = ++w->node_count);
  for (int a = 0; a < 3; a++)
    fprintf(w->nodes, " %.*g", w->refined.digits, (double)at[a] / SIZE + (a < w->shape->dimension ? hat / (a + 1) : 0));
  fputc('\n', w->nodes);
  return *number;
}

static void write_cell(Writer *w, const Cell *cell) {
  static const int cell_types[CELL_TYPE_COUNT] = {2, 3, 4, 5, 6};
  const CellShape *shape = w->shape;
  bool right = false, above = false;
  for (int i = 0; i < shape->node_count; i++) {
    right |= cell->at[i][0] > SIZE / 2;
    above |= cell->at[i][1] > SIZE / 2;
  }
  fprintf(w->elements, "\n%d %d 1 %d", ++w->element_count, cell_types[w->refined.type], 1 + right);
  for (int i = 0; i < shape->node_count; i++) fprintf(w->elements, " %d", node_at(w, cell->at[i], above));
  for (int side = 0; side < shape->side_count; side++) {
    const int count = shape->side_node_count[side], *corners = shape->side_nodes[side];
    bool top = true;
    for (int i = 0; i < count; i++) top &= cell->at[corners[i]][1] == SIZE;
    if (top) fprintf(w->elements, "\n%d %d 1 3", ++w->element_count, count - 1);
    for (int i = 0; top && i < count; i++) fprintf(w->elements, " %d", node_at(w, cell->at[corners[i]], true));
  }
}

static void put_halfway(const Cell *parent, int first, int second, int at[3]) {
  for (int a = 0; a < 3; a++) at[a] = (parent->at[first][a] + parent->at[second][a]) / 2;
}

static void refine(Writer *w, const Cell *cell, int level) {
  if (level == LEVELS || (w->random = mix_bits(w->random)) % SPLIT_ONE_IN) {
    write_cell(w, cell);
    return;
  }
  Cell child = {0};
  for (int corner = 0; corner < w->shape->node_count; corner++) {
    for (int i = 0; i < w->shape->node_count; i++) put_halfway(cell, corner, i, child.at[i]);
    refine(w, &child, level + 1);
  }
  for (const char *pair = inner_children[w->refined.type]; *pair;) {
    for (int i = 0; i < w->shape->node_count; i++, pair += 2)
      put_halfway(cell, pair[0] - '0', pair[1] - '0', child.at[i]);
    refine(w, &child, level + 1);
  }
}

static void write_boxes(Writer *w) {
  for (int box = 0; box < 1 << 2 * w->shape->dimension; box++)
    for (const char *corner = boxes[w->refined.type]; *corner;) {
      Cell cell = {0};
      for (int i = 0; i < w->shape->node_count; i++, corner++)
        for (int a = 0; a < 3; a++) cell.at[i][a] = COARSE * ((box >> 2 * a & 3) + ((*corner - '0') >> a & 1));
      refine(w, &cell, 0);
    }
}

const char *write_refined(Refined refined) {
  char *nodes = NULL, *elements = NULL;
  size_t sizes[2];
  Writer *w = NEW(Writer, 1);
  w->refined = refined;
  w->shape = &cell_shapes[refined.type];
  w->random = refined.seed;
  w->nodes = open_memstream(&nodes, &sizes[0]);
  w->elements = open_memstream(&elements, &sizes[1]);
  write_boxes(w);
  fclose(w->nodes);
  fclose(w->elements);
  remove("refined.msh");
  FILE *file = fopen("refined.msh", "w");
  const int d = w->shape->dimension;
  fprintf(file,
          "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n3\n%d 1 \"left\"\n%d 2 \"right\"\n%d 3 \"top\"\n"
          "$EndPhysicalNames\n$Nodes\n%d\n%s$EndNodes\n$Elements\n%d%s\n$EndElements\n",
          d, d, d - 1, w->node_count, nodes, w->element_count, elements);
  fclose(file);
  free(nodes);
  free(elements);
  free(w);
  return "refined.msh";
}
