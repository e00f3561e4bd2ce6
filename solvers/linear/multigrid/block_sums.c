#include "solvers/linear/multigrid/block_sums.h"

static int *table_entry(const BlockSums *s, BlockPlace place) {
  const size_t mask = 2 * s->capacity - 1;
  size_t at =
      (size_t)(((uint64_t)place.row * 0x9E3779B97F4A7C15U + (uint64_t)place.column * 0xC2B2AE3D27D4EB4FU) >> 32);
  for (;; at++) {
    int *entry = &s->table[at & mask];
    if (*entry < 0 || (s->places[*entry].row == place.row && s->places[*entry].column == place.column)) return entry;
  }
}

static PetscErrorCode grow(BlockSums *s) {
  s->capacity = s->capacity ? 2 * s->capacity : 1024;
  PetscCall(PetscRealloc(s->capacity * sizeof *s->places, &s->places));
  PetscCall(PetscRealloc(s->capacity * s->size * s->size * sizeof *s->values, &s->values));
  PetscCall(PetscFree(s->table));
  PetscCall(PetscMalloc1(2 * s->capacity, &s->table));
  memset(s->table, -1, 2 * s->capacity * sizeof *s->table);
  for (size_t k = 0; k < s->count; k++) *table_entry(s, s->places[k]) = (int)k;
  return 0;
}

PetscErrorCode block_sums_find(BlockSums *s, BlockPlace place, double **block) {
  const size_t area = (size_t)s->size * s->size;
  if (s->count == s->capacity) PetscCall(grow(s));
  int *entry = table_entry(s, place);
  if (*entry < 0) {
    s->places[s->count] = place;
    memset(s->values + area * s->count, 0, area * sizeof *s->values);
    *entry = (int)s->count++;
  }
  *block = s->values + area * (size_t)*entry;
  return 0;
}

typedef struct {
  MPI_Comm comm;
  int rank, ranks;
  const PetscInt *starts;
} Owners;

static int owner_of(const Owners *o, PetscInt node) {
  int low = 0, high = o->ranks;
  while (high - low > 1) *(node < o->starts[(low + high) / 2] ? &high : &low) = (low + high) / 2;
  return low;
}

// A block goes to the owners of its row and of its column, as its place and then its values. Advances each rank's
// position in `letters`, which may be NULL.
static void pack(const BlockSums *s, const Owners *o, int *positions, double *letters) {
  const int area = s->size * s->size;
  for (size_t k = 0; k < s->count; k++) {
    const int owners[2] = {owner_of(o, s->places[k].row), owner_of(o, s->places[k].column)};
    for (int side = owners[0] == owners[1]; side < 2; side++) {
      if (owners[side] == o->rank) continue;
      double *letter = letters ? letters + positions[owners[side]] : NULL;
      positions[owners[side]] += 2 + area;
      if (!letter) continue;
      letter[0] = (double)s->places[k].row;
      letter[1] = (double)s->places[k].column;
      memcpy(letter + 2, s->values + area * k, area * sizeof *letter);
    }
  }
}

static PetscErrorCode unpack(BlockSums *s, const double *letters, int length) {
  const int area = s->size * s->size;
  for (const double *letter = letters; letter < letters + length; letter += 2 + area) {
    double *block;
    PetscCall(block_sums_find(s, (BlockPlace){.row = (PetscInt)letter[0], .column = (PetscInt)letter[1]}, &block));
    for (int k = 0; k < area; k++) block[k] += letter[2 + k];
  }
  return 0;
}

static PetscErrorCode exchange(BlockSums *s, const Owners *o) {
  enum { OUT, IN };
  const int ranks = o->ranks;
  int *lengths[2], *offsets[2], *positions;
  double *letters[2];
  PetscCall(PetscCalloc5(ranks, &lengths[OUT], ranks, &lengths[IN], ranks + 1, &offsets[OUT], ranks + 1, &offsets[IN],
                         ranks, &positions));
  pack(s, o, lengths[OUT], NULL);
  PetscCallMPI(MPI_Alltoall(lengths[OUT], 1, MPI_INT, lengths[IN], 1, MPI_INT, o->comm));
  for (int way = OUT; way <= IN; way++)
    for (int r = 0; r < ranks; r++) offsets[way][r + 1] = offsets[way][r] + lengths[way][r];
  PetscCall(PetscMalloc2(offsets[OUT][ranks] + 1, &letters[OUT], offsets[IN][ranks] + 1, &letters[IN]));
  memcpy(positions, offsets[OUT], (size_t)ranks * sizeof *positions);
  pack(s, o, positions, letters[OUT]);
  PetscCallMPI(MPI_Alltoallv(letters[OUT], lengths[OUT], offsets[OUT], MPI_DOUBLE, letters[IN], lengths[IN],
                             offsets[IN], MPI_DOUBLE, o->comm));
  PetscCall(unpack(s, letters[IN], offsets[IN][ranks]));
  PetscCall(PetscFree2(letters[OUT], letters[IN]));
  return PetscFree5(lengths[OUT], lengths[IN], offsets[OUT], offsets[IN], positions);
}

static bool owns(const BlockMatrix *m, PetscInt node) {
  return node >= m->first && node < m->first + m->count;
}

// The kth of the places and of their mirror images, taken in turns. False if it is not a new block in an owned row.
static bool owned_place(const BlockSums *s, const BlockMatrix *m, size_t k, BlockPlace *place) {
  const BlockPlace lower = s->places[k / 2];
  *place = k % 2 ? (BlockPlace){.row = lower.column, .column = lower.row} : lower;
  return owns(m, place->row) && (k % 2 == 0 || lower.row != lower.column);
}

static PetscErrorCode allocate_rows(const BlockSums *s, BlockMatrix *m, PetscInt **ghosts) {
  BlockPlace place;
  PetscInt ghost_count = 0;
  PetscCall(PetscMalloc1(s->count + 1, ghosts));
  for (int part = OWN; part < PARTS; part++) PetscCall(PetscCalloc1(m->count + 1, &m->start[part]));
  for (size_t k = 0; k < 2 * s->count; k++) {
    if (!owned_place(s, m, k, &place)) continue;
    m->start[owns(m, place.column) ? OWN : GHOST][place.row - m->first + 1]++;
    if (!owns(m, place.column)) (*ghosts)[ghost_count++] = place.column;
  }
  PetscCall(PetscSortRemoveDupsInt(&ghost_count, *ghosts));
  m->ghost_count = (int)ghost_count;
  for (int part = OWN; part < PARTS; part++) {
    for (int i = 0; i < m->count; i++) m->start[part][i + 1] += m->start[part][i];
    PetscCall(PetscMalloc1(m->start[part][m->count] + 1, &m->columns[part]));
    PetscCall(PetscMalloc1((size_t)m->size * m->size * m->start[part][m->count] + 1, &m->values[part]));
  }
  return 0;
}

static PetscErrorCode fill_rows(const BlockSums *s, const PetscInt *ghosts, const BlockMatrix *m) {
  const int n = m->size;
  int *filled;
  BlockPlace place;
  PetscCall(PetscCalloc1(PARTS * m->count + 1, &filled));
  for (size_t k = 0; k < 2 * s->count; k++) {
    if (!owned_place(s, m, k, &place)) continue;
    const int row = (int)(place.row - m->first), part = owns(m, place.column) ? OWN : GHOST;
    const int slot = m->start[part][row] + filled[PARTS * row + part]++;
    PetscInt column = place.column - m->first;
    if (part == GHOST) PetscCall(PetscFindInt(place.column, m->ghost_count, ghosts, &column));
    m->columns[part][slot] = (int)column + part * m->count;
    const Block block = block_matrix_block(m, part, row, slot);
    const double *sum = s->values + k / 2 * n * n;
    for (int r = 0; r < n; r++)
      for (int c = 0; c < n; c++)
        ((double *)block.values)[block.stride * r + c] = k % 2 ? sum[n * c + r] : sum[n * r + c];
  }
  return PetscFree(filled);
}

PetscErrorCode block_sums_finish(BlockSums *s, MPI_Comm comm, const PetscInt *starts, BlockMatrix *m) {
  Owners o = {.comm = comm, .starts = starts};
  PetscInt *ghosts;
  PetscCallMPI(MPI_Comm_rank(comm, &o.rank));
  PetscCallMPI(MPI_Comm_size(comm, &o.ranks));
  if (o.ranks > 1) PetscCall(exchange(s, &o));
  *m = (BlockMatrix){
      .comm = comm, .size = s->size, .count = (int)(starts[o.rank + 1] - starts[o.rank]), .first = starts[o.rank]};
  PetscCall(allocate_rows(s, m, &ghosts));
  PetscCall(fill_rows(s, ghosts, m));
  if (o.ranks > 1) PetscCall(block_matrix_link(comm, m->count, m->ghost_count, ghosts, &m->halo));
  PetscCall(PetscFree(ghosts));
  PetscCall(PetscFree(s->places));
  PetscCall(PetscFree(s->values));
  return PetscFree(s->table);
}
