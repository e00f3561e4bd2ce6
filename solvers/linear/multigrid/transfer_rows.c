// Builds the prolongation. A node follows its own aggregate and the few that pull hardest on it; its other neighbours
// count as members of its own, so that P still holds every rigid motion exactly.
#include "solvers/linear/multigrid/diagonals.h"
#include "solvers/linear/multigrid/small_blocks.h"
#include "solvers/linear/multigrid/transfer.h"

// The second of each pair is for the levels with six unknowns a node, which have more neighbours.
enum { REACH = 3, MAX_REACH = 6, MAX_CANDIDATES = 64 };
static const double DAMPING = 0.55, COARSE_DAMPING = 0.8;
// An aggregate is followed only if it has this share of all the pull on a node.
static const double LEAST_PULL = 0.025;

typedef struct {
  const Membership *member; // any of the aggregate's
  float pull;
} Candidate;

// Lists the node's own aggregate first. Returns the count.
static int choose_aggregates(const BlockMatrix *m, const Aggregates *a, int node, int reach, Candidate *list) {
  int count = 1;
  float total = 0;
  list[0] = (Candidate){.member = &a->of_node[node]};
  EACH_BLOCK (part, k, m, node) {
    const Membership *other = &a->of_node[m->columns[part][k]];
    int c = 0;
    while (c < count && list[c].member->number != other->number) c++;
    if (other == list[0].member || other->number < 0 || c == MAX_CANDIDATES) continue;
    if (c == count) list[count++] = (Candidate){.member = other};
    list[c].pull += a->links[part][k];
    total += a->links[part][k];
  }
  for (int chosen = 1; chosen < count; chosen++) {
    int best = chosen;
    for (int c = chosen + 1; c < count; c++) best = list[c].pull > list[best].pull ? c : best;
    if (chosen == reach || list[best].pull <= LEAST_PULL * total) return chosen;
    const Candidate strongest = list[best];
    list[best] = list[chosen];
    list[chosen] = strongest;
  }
  return count;
}

// Adds a multiple of the force that a block exerts when its column's node, at `point`, moves rigidly about `centre`.
INLINED void add_force(int n, int modes, double factor, Block block, const double *point, const double *centre,
                       double force[][MAX_BLOCK]) {
  const double x = point[0] - centre[0], y = point[1] - centre[1], z = point[2] - centre[2];
  EACH_ROW(r, n) {
    double row[MAX_BLOCK] = {0};
    EACH_ROW(c, n) row[c] = block.values[block.stride * r + c];
    if (modes == 3) row[2] += x * row[1] - y * row[0];
    if (modes == 6) {
      row[3] += y * row[2] - z * row[1];
      row[4] += z * row[0] - x * row[2];
      row[5] += x * row[1] - y * row[0];
    }
    EACH_ROW(c, modes) force[r][c] += factor * row[c];
  }
}

// Only the differences between aggregates are damped. What ties a node to the ground is relaxed in full, so that a
// held node does not move and one in contact hardly does.
INLINED void fill_row(int n, int modes, const BlockMatrix *m, const Aggregates *a, int node, const Transfer *t) {
  Candidate list[MAX_CANDIDATES];
  double forces[MAX_REACH][MAX_BLOCK][MAX_BLOCK], inverse[MAX_BLOCK * MAX_BLOCK], springs[MAX_BLOCK];
  const int count = a->of_node[node].number < 0 ? 0 : choose_aggregates(m, a, node, t->reach, list);
  for (int c = 0; c < t->reach; c++) t->columns[t->reach * node + c] = c < count ? list[c].member->number : -1;
  if (count == 0) return;
  memset(forces, 0, (size_t)count * sizeof *forces);
  const double damping = n == MAX_BLOCK ? COARSE_DAMPING : DAMPING;
  EACH_BLOCK (part, k, m, node) {
    const Membership *other = &a->of_node[m->columns[part][k]];
    if (other == list[0].member) continue;
    const Block block = block_matrix_block(m, part, node, k);
    int c = count - 1;
    while (c > 0 && list[c].member->number != other->number) c--;
    if (c > 0) add_force(n, modes, damping, block, other->point, other->centre, forces[c]);
    add_force(n, modes, c > 0 ? 1 - damping : 1, block, other->point, list[0].member->centre, forces[0]);
  }
  diagonal_invert(n, block_matrix_diagonal(m, node), inverse, springs);
  float *values = t->values + (size_t)t->reach * n * modes * node;
  for (int c = 0; c < count; c++) EACH_ROW(r, n) {
      double row[MAX_BLOCK] = {0};
      EACH_ROW(j, n) add_doubles(modes, -inverse[n * r + j], forces[c][j], row);
      EACH_ROW(j, modes) *values++ = (float)row[j];
    }
}

VECTORISED static void fill_rows(const BlockMatrix *m, const Aggregates *a, const Transfer *t) {
  for (int node = 0; node < m->count; node++) FOR_SIZES(t->size, t->coarse_size, fill_row, m, a, node, t);
}

// This rank's aggregates come first, then the others in ascending order.
static PetscErrorCode number_columns(const Aggregates *a, int row_count, Transfer *t) {
  PetscInt others = 0, *const end = t->columns + (size_t)t->reach * row_count;
  for (const PetscInt *c = t->columns; c < end; c++) others += *c >= 0 && (*c < a->first || *c >= a->first + a->count);
  PetscCall(PetscMalloc1(a->count + others + 1, &t->numbers));
  for (; t->column_count < a->count; t->column_count++) t->numbers[t->column_count] = a->first + t->column_count;
  for (const PetscInt *c = t->columns; c < end; c++)
    if (*c >= 0 && (*c < a->first || *c >= a->first + a->count)) t->numbers[t->column_count++] = *c;
  PetscCall(PetscSortRemoveDupsInt(&others, t->numbers + a->count));
  t->column_count = a->count + (int)others;
  for (PetscInt *c = t->columns; c < end; c++) {
    if (*c < 0) continue;
    const bool own = *c >= a->first && *c < a->first + a->count;
    if (!own) PetscCall(PetscFindInt(*c, others, t->numbers + a->count, c));
    *c += own ? -a->first : a->count;
  }
  return 0;
}

PetscErrorCode transfer_create(const BlockMatrix *m, const Aggregates *a, int coarse_size, Transfer *t) {
  *t = (Transfer){.size = m->size,
                  .coarse_size = coarse_size,
                  .count = m->count,
                  .reach = m->size == MAX_BLOCK ? MAX_REACH : REACH};
  const size_t rows = (size_t)m->count + m->ghost_count, row_size = (size_t)t->reach * m->size * coarse_size;
  PetscCall(PetscMalloc1(rows * t->reach + 1, &t->columns));
  PetscCall(PetscCalloc1(rows * row_size + MAX_WIDTH, &t->values));
  fill_rows(m, a, t);
  PetscCall(block_matrix_update_ghosts(m, t->reach * sizeof *t->columns, t->columns));
  PetscCall(block_matrix_update_ghosts(m, row_size * sizeof *t->values, t->values));
  return number_columns(a, (int)rows, t);
}
