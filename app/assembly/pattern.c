#include "app/assembly/pattern.h"

#include "app/mesh/parallel/node_graph.h"
#include "app/support/memory.h"

void pattern_create(const Subdomain *s, Pattern *pattern) {
  NodeGraph graph = node_graph_create(s->owned_count, s->node_count, s->cell_count, s->stride, s->cell_nodes);
  *pattern = (Pattern){s, .columns = NEW(int, graph.start[s->owned_count])};
  for (int part = 0, slot = 0; part < 2; part++) {
    pattern->start[part] = NEW(int, s->owned_count + 1);
    for (int row = 0; row < s->owned_count; row++) {
      pattern->start[part][row] = slot;
      for (int k = graph.start[row]; k < graph.start[row + 1]; k++)
        if ((graph.neighbours[k] >= s->owned_count) == part) pattern->columns[slot++] = graph.neighbours[k];
    }
    pattern->start[part][s->owned_count] = slot;
  }
  node_graph_destroy(&graph);
}

void pattern_destroy(Pattern *pattern) {
  free(pattern->start[0]);
  free(pattern->start[1]);
  free(pattern->columns);
}

// Looks at the whole row, which is faster than stopping at a place that cannot be foreseen.
int pattern_slot(const Pattern *pattern, int row, int column) {
  const int *start = pattern->start[column >= pattern->subdomain->owned_count] + row;
  int found = 0;
  for (int slot = start[0]; slot < start[1]; slot++) found += pattern->columns[slot] == column ? slot : 0;
  return found;
}

void pattern_flag_neighbours(const Pattern *pattern, const unsigned char *flags, unsigned char *neighbours) {
  const int *const own = pattern->start[0], *const ghost = pattern->start[1], *const columns = pattern->columns;
  const int count = pattern->subdomain->owned_count;
  memset(neighbours, 0, (size_t)count);
  for (int i = 0; i < count; i++) {
    for (int slot = own[i], end = flags[i] ? own[i + 1] : 0; slot < end; slot++) neighbours[columns[slot]] = 1;
    for (int slot = ghost[i]; slot < ghost[i + 1]; slot++) neighbours[i] |= flags[columns[slot]];
  }
}

// Writes a row's global columns in ascending order: ghosts of lower ranks, owned nodes, the other ghosts.
static PetscInt *list_columns(const Pattern *pattern, int row, int width, PetscInt *next) {
  const Subdomain *s = pattern->subdomain;
  for (int pass = 0; pass < 3; pass++)
    for (int slot = pattern->start[pass != 1][row]; slot < pattern->start[pass != 1][row + 1]; slot++) {
      const int column = pattern->columns[slot];
      const PetscInt number = pass == 1 ? s->first_node + column : s->ghost_numbers[column - s->owned_count];
      if ((pass == 0) == (number < s->first_node))
        for (int j = 0; j < width; j++) *next++ = width * number + j;
    }
  return next;
}

PetscErrorCode pattern_create_matrix(const Pattern *pattern, int rows, int columns, Mat *matrix) {
  const Subdomain *s = pattern->subdomain;
  const size_t count = (size_t)rows * columns * pattern->start[1][s->owned_count];
  PetscInt *start, *indices;
  PetscCheck(count <= PETSC_MAX_INT, PETSC_COMM_SELF, PETSC_ERR_MEM, "One rank's share of the matrix is too large");
  PetscCall(PetscMalloc2(rows * s->owned_count + 1, &start, count + 1, &indices));
  start[0] = 0;
  for (int i = 0; i < rows * s->owned_count; i++)
    start[i + 1] = (PetscInt)(list_columns(pattern, i / rows, columns, indices + start[i]) - indices);
  for (int i = 0; i < rows * s->owned_count; i++)
    PetscCheck(start[i + 1] - start[i] <= columns * UINT16_MAX, PETSC_COMM_SELF, PETSC_ERR_SUP,
               "A node of the mesh has over 65535 neighbours");
  PetscCall(MatCreate(s->comm, matrix));
  PetscCall(MatSetSizes(*matrix, rows * s->owned_count, columns * s->owned_count, PETSC_DETERMINE, PETSC_DETERMINE));
  PetscCall(MatSetBlockSizes(*matrix, rows, columns));
  PetscCall(MatSetType(*matrix, MATAIJ));
  PetscCall(MatSeqAIJSetPreallocationCSR(*matrix, start, indices, NULL));
  PetscCall(MatMPIAIJSetPreallocationCSR(*matrix, start, indices, NULL));
  PetscCall(MatSetOption(*matrix, MAT_NO_OFF_PROC_ENTRIES, PETSC_TRUE));
  return PetscFree2(start, indices);
}

static PetscErrorCode get_parts(Mat matrix, Mat parts[2]) {
  PetscBool parallel;
  parts[0] = matrix;
  parts[1] = NULL;
  PetscCall(PetscObjectTypeCompare((PetscObject)matrix, MATMPIAIJ, &parallel));
  return parallel ? MatMPIAIJGetSeqAIJ(matrix, &parts[0], &parts[1], NULL) : 0;
}

PetscErrorCode pattern_open_matrix(const Pattern *pattern, Mat matrix, MatrixValues *values) {
  Mat parts[2];
  PetscInt rows, columns;
  PetscCall(MatGetBlockSizes(matrix, &rows, &columns));
  *values = (MatrixValues){pattern, (int)rows, (int)columns};
  PetscCall(get_parts(matrix, parts));
  for (int p = 0; p < 2 && parts[p]; p++) PetscCall(MatSeqAIJGetArray(parts[p], &values->parts[p]));
  return 0;
}

PetscErrorCode pattern_close_matrix(Mat matrix, MatrixValues *values) {
  Mat parts[2];
  PetscCall(get_parts(matrix, parts));
  for (int p = 0; p < 2 && parts[p]; p++) PetscCall(MatSeqAIJRestoreArray(parts[p], &values->parts[p]));
  // The parts know that they have changed, but the whole does not. This tells it, and with no entries sends none.
  if (parts[1]) PetscCall(MatAssemblyBegin(matrix, MAT_FINAL_ASSEMBLY));
  if (parts[1]) PetscCall(MatAssemblyEnd(matrix, MAT_FINAL_ASSEMBLY));
  return 0;
}

void matrix_values_clear(const MatrixValues *values, const unsigned char *flags) {
  const int count = values->pattern->subdomain->owned_count;
  const size_t block = (size_t)values->rows * values->columns;
  for (int part = 0; part < 2 && values->parts[part]; part++) {
    const int *start = values->pattern->start[part];
    for (int begin = 0, end = 0; begin < count; begin = ++end) {
      while (end < count && (!flags || flags[end])) end++;
      if (end > begin)
        memset(values->parts[part] + block * (start[begin] - start[0]), 0,
               block * (start[end] - start[begin]) * sizeof(double));
    }
  }
}
