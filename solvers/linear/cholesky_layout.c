#include "solvers/linear/cholesky_layout.h"

#include "solvers/linear/front_tree.h"

enum { CACHE_LINE_ENTRIES = 8 };

static int strips(int size) {
  return (size + TILE - 1) / TILE;
}

// Nodes are joined where their first unknowns are: the matrix stores whole blocks.
static bool is_edge(const CholeskyEntry *entry, int block_size) {
  return entry->row != entry->column && entry->row % block_size == 0 && entry->column % block_size == 0;
}

static PetscErrorCode analyse(const CholeskyPattern *pattern, FrontTree *tree) {
  const int block = pattern->block_size, count = pattern->size / block;
  const CholeskyEntry *const end = pattern->entries + pattern->entry_count;
  int *start, *neighbours;
  PetscCall(PetscCalloc1(count + 2, &start));
  for (const CholeskyEntry *entry = pattern->entries; entry < end; entry++) {
    if (!is_edge(entry, block)) continue;
    start[entry->row / block + 2]++;
    start[entry->column / block + 2]++;
  }
  for (int i = 0; i < count; i++) start[i + 2] += start[i + 1];
  PetscCall(PetscMalloc1(start[count + 1], &neighbours));
  for (const CholeskyEntry *entry = pattern->entries; entry < end; entry++) {
    if (!is_edge(entry, block)) continue;
    neighbours[start[entry->row / block + 1]++] = entry->column / block;
    neighbours[start[entry->column / block + 1]++] = entry->row / block;
  }
  PetscCall(front_tree_build(
      &(FrontGraph){count, block, pattern->shared_size / block, start, neighbours, pattern->order}, tree));
  PetscCall(PetscFree(neighbours));
  return PetscFree(start);
}

static PetscErrorCode allocate_fronts(Cholesky *c, const FrontTree *tree, int block) {
  size_t factors = 0, updates = 0, indices = 0;
  int widest = 0;
  PetscCall(PetscCalloc1(c->front_count, &c->fronts));
  for (int f = 0; f < c->front_count; f++) {
    const Front *front = &tree->fronts[f];
    const int pivots = strips(block * front->pivot_count), border = strips(block * front->border_count);
    c->fronts[f] = (CholeskyFront){.dense = {.pivots = pivots, .border = border, .first_pivot = c->vector_size},
                                   .pivot_count = block * front->pivot_count,
                                   .parent = front->parent,
                                   .child = -1,
                                   .stale = true};
    c->vector_size += TILE * pivots;
    factors += dense_triangle_size(pivots + border) - dense_triangle_size(border);
    updates += dense_triangle_size(border);
    indices += (size_t)(2 * TILE * border);
    widest = PetscMax(widest, pivots + border);
  }
  PetscCheck(dense_triangle_size(widest) <= INT_MAX, PETSC_COMM_SELF, PETSC_ERR_MEM, "A front is too large");
  c->vector_size++; // takes the padding of every border
  PetscCall(PetscMalloc1(factors + updates + dense_triangle_size(widest) + CACHE_LINE_ENTRIES, &c->storage));
  PetscCall(PetscMalloc3(indices, &c->indices, c->vector_size, &c->vector, TILE * widest, &c->gathered));
  double *factor = c->storage + CACHE_LINE_ENTRIES - (uintptr_t)c->storage / sizeof(double) % CACHE_LINE_ENTRIES;
  double *update = factor + factors;
  int *index = c->indices;
  c->assembled = update + updates;
  for (int f = 0; f < c->front_count; f++) {
    DenseFront *dense = &c->fronts[f].dense;
    dense->factor = factor;
    dense->update = update;
    dense->rows = index;
    dense->in_parent = index + TILE * dense->border;
    factor += dense_triangle_size(dense->pivots + dense->border) - dense_triangle_size(dense->border);
    update += dense_triangle_size(dense->border);
    index += 2 * TILE * dense->border;
  }
  return 0;
}

static PetscErrorCode place_unknowns(Cholesky *c, const FrontTree *tree, int block) {
  int *place_at, *front_at;
  PetscCall(PetscMalloc2(c->size / block, &place_at, c->size / block, &front_at));
  PetscCall(PetscMalloc2(c->size, &c->places, c->size, &c->front_of));
  for (int f = c->front_count - 1; f >= 0; f--) {
    const Front *front = &tree->fronts[f];
    const DenseFront *dense = &c->fronts[f].dense;
    for (int i = 0; i < front->pivot_count; i++) {
      place_at[front->first_pivot + i] = dense->first_pivot + block * i;
      front_at[front->first_pivot + i] = f;
    }
    for (int i = 0; i < TILE * dense->border; i++)
      dense->rows[i] = i < block * front->border_count
                           ? place_at[tree->borders[front->first_border + (size_t)(i / block)]] + i % block
                           : c->vector_size - 1;
    if (front->parent < 0) continue;
    c->fronts[f].sibling = c->fronts[front->parent].child;
    c->fronts[front->parent].child = f;
  }
  for (int i = 0; i < c->size; i++) {
    c->places[i] = place_at[tree->position[i / block]] + i % block;
    c->front_of[i] = front_at[tree->position[i / block]];
  }
  return PetscFree2(place_at, front_at);
}

// An entry belongs to the front that eliminates the earlier of its row and column.
static PetscErrorCode sort_entries(Cholesky *c, const CholeskyPattern *pattern) {
  const size_t count = pattern->entry_count;
  PetscCall(PetscCalloc3(count, &c->entries, count, &c->offsets, count, &c->values));
  for (size_t k = 0; k < count; k++)
    c->fronts[PetscMin(c->front_of[pattern->entries[k].row], c->front_of[pattern->entries[k].column])].end_entry++;
  size_t first = 0;
  for (CholeskyFront *front = c->fronts; front < c->fronts + c->front_count; front++) {
    front->first_entry = first;
    first += front->end_entry;
    front->end_entry = front->first_entry;
  }
  for (size_t k = 0; k < count; k++) {
    const CholeskyEntry entry = pattern->entries[k];
    c->entries[c->fronts[PetscMin(c->front_of[entry.row], c->front_of[entry.column])].end_entry++] = entry;
  }
  return 0;
}

static PetscErrorCode locate_in_fronts(Cholesky *c) {
  int *row_of;
  PetscCall(PetscMalloc1(c->vector_size, &row_of));
  for (const CholeskyFront *front = c->fronts; front < c->fronts + c->front_count; front++) {
    const DenseFront *dense = &front->dense;
    for (int i = 0; i < TILE * dense->pivots; i++) row_of[dense->first_pivot + i] = i;
    for (int i = 0; i < TILE * dense->border; i++) row_of[dense->rows[i]] = TILE * dense->pivots + i;
    row_of[c->vector_size - 1] = -1;
    for (size_t k = front->first_entry; k < front->end_entry; k++) {
      const int a = row_of[c->places[c->entries[k].row]], b = row_of[c->places[c->entries[k].column]];
      c->offsets[k] = (int)dense_offset(PetscMax(a, b), PetscMin(a, b));
    }
    for (int f = front->child; f >= 0; f = c->fronts[f].sibling) {
      const DenseFront *child = &c->fronts[f].dense;
      for (int i = 0; i < TILE * child->border; i++) child->in_parent[i] = row_of[child->rows[i]];
    }
  }
  return PetscFree(row_of);
}

PetscErrorCode cholesky_create(MPI_Comm comm, const CholeskyPattern *pattern, Cholesky **cholesky) {
  FrontTree tree;
  PetscCall(analyse(pattern, &tree));
  PetscCall(PetscNew(cholesky));
  Cholesky *c = *cholesky;
  *c = (Cholesky){
      .comm = comm, .shares = pattern->shared_size > 0, .size = pattern->size, .front_count = tree.front_count};
  PetscCall(allocate_fronts(c, &tree, pattern->block_size));
  PetscCall(place_unknowns(c, &tree, pattern->block_size));
  PetscCall(front_tree_destroy(&tree));
  PetscCall(sort_entries(c, pattern));
  return locate_in_fronts(c);
}

PetscErrorCode cholesky_destroy(Cholesky **cholesky) {
  Cholesky *c = *cholesky;
  if (!c) return 0;
  PetscCall(PetscFree(c->fronts));
  PetscCall(PetscFree(c->storage));
  PetscCall(PetscFree3(c->indices, c->vector, c->gathered));
  PetscCall(PetscFree2(c->places, c->front_of));
  PetscCall(PetscFree3(c->entries, c->offsets, c->values));
  return PetscFree(*cholesky);
}
