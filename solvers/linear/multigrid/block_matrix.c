#include "solvers/linear/multigrid/block_matrix.h"

#include "solvers/linear/matrix_parts.h"

enum { MAX_WORDS = 512 };

Block block_matrix_diagonal(const BlockMatrix *m, int node) {
  int k = m->start[OWN][node];
  while (m->columns[OWN][k] != node) k++;
  return block_matrix_block(m, OWN, node, k);
}

PetscErrorCode block_matrix_link(MPI_Comm comm, int count, int wanted_count, const PetscInt *wanted, PetscSF *link) {
  PetscLayout layout;
  PetscCall(PetscLayoutCreateFromSizes(comm, count, PETSC_DECIDE, 1, &layout));
  PetscCall(PetscSFCreate(comm, link));
  PetscCall(PetscSFSetGraphLayout(*link, layout, wanted_count, NULL, PETSC_COPY_VALUES, (PetscInt *)wanted));
  return PetscLayoutDestroy(&layout);
}

// Kept until PETSc ends, since making one costs more than most messages.
static MPI_Datatype types[MAX_WORDS];
static bool made[MAX_WORDS], any_made;

static PetscErrorCode free_types(void) {
  for (int words = 0; words < MAX_WORDS; words++)
    if (made[words]) PetscCallMPI(MPI_Type_free(&types[words]));
  return 0;
}

PetscErrorCode block_matrix_send(PetscSF link, size_t bytes, const void *from, void *to) {
  const size_t words = bytes / sizeof(int);
  PetscCheck(words < MAX_WORDS, PETSC_COMM_SELF, PETSC_ERR_PLIB, "An item is too long to send");
  if (!made[words]) {
    PetscCallMPI(MPI_Type_contiguous((int)words, MPI_INT, &types[words]));
    PetscCallMPI(MPI_Type_commit(&types[words]));
    if (!any_made) PetscCall(PetscRegisterFinalize(free_types));
    made[words] = any_made = true;
  }
  PetscCall(PetscSFBcastBegin(link, types[words], from, to, MPI_REPLACE));
  return PetscSFBcastEnd(link, types[words], from, to, MPI_REPLACE);
}

PetscErrorCode block_matrix_update_ghosts(const BlockMatrix *m, size_t bytes, void *items) {
  return m->halo ? block_matrix_send(m->halo, bytes, items, (char *)items + bytes * (size_t)m->count) : 0;
}

static PetscErrorCode list_columns(const MatrixParts *parts, int part, BlockMatrix *m) {
  const int n = m->size, total = part < parts->count ? (int)(parts->start[part][n * m->count] / (n * n)) : 0;
  PetscCall(PetscCalloc1(m->count + 1, &m->start[part]));
  PetscCall(PetscMalloc1(total + 1, &m->columns[part]));
  for (int i = 0, slot = 0; total > 0 && i < m->count; m->start[part][++i] = slot)
    for (PetscInt k = parts->start[part][n * i]; k < parts->start[part][n * i + 1]; k += n)
      m->columns[part][slot++] = (int)parts->columns[part][k] / n + part * m->count;
  return 0;
}

static PetscErrorCode link_ghosts(const MatrixParts *parts, BlockMatrix *m) {
  PetscInt columns, *ghosts;
  PetscCall(MatGetSize(parts->parts[GHOST], NULL, &columns));
  m->ghost_count = (int)columns / m->size;
  PetscCall(PetscMalloc1(m->ghost_count + 1, &ghosts));
  for (int g = 0; g < m->ghost_count; g++) ghosts[g] = parts->ghost_columns[m->size * g] / m->size;
  PetscCall(block_matrix_link(m->comm, m->count, m->ghost_count, ghosts, &m->halo));
  return PetscFree(ghosts);
}

PetscErrorCode block_matrix_follow(BlockMatrix *m) {
  MatrixParts parts;
  const PetscScalar *values[PARTS];
  PetscCall(matrix_parts_get(m->source, &parts));
  PetscCall(matrix_parts_get_values(&parts, values));
  memcpy((void *)m->values, (const void *)values, sizeof values);
  PetscCall(matrix_parts_restore_values(&parts, values));
  return matrix_parts_release(&parts);
}

PetscErrorCode block_matrix_view(Mat source, BlockMatrix *m) {
  MatrixParts parts;
  PetscInt size, first, end;
  PetscCall(MatGetBlockSize(source, &size));
  PetscCall(MatGetOwnershipRange(source, &first, &end));
  *m = (BlockMatrix){.comm = PetscObjectComm((PetscObject)source),
                     .size = (int)size,
                     .count = (int)((end - first) / size),
                     .first = first / size,
                     .source = source};
  PetscCall(matrix_parts_get(source, &parts));
  for (int part = OWN; part < PARTS; part++) PetscCall(list_columns(&parts, part, m));
  if (parts.count == PARTS) PetscCall(link_ghosts(&parts, m));
  PetscCall(matrix_parts_release(&parts));
  return block_matrix_follow(m);
}

PetscErrorCode block_matrix_destroy(BlockMatrix *m) {
  for (int part = OWN; part < PARTS; part++) {
    PetscCall(PetscFree(m->start[part]));
    PetscCall(PetscFree(m->columns[part]));
    if (!m->source) PetscCall(PetscFree(m->values[part]));
  }
  return PetscSFDestroy(&m->halo);
}
