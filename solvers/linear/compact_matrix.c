#include "solvers/linear/compact_matrix.h"

#include "solvers/linear/ghost_columns.h"
#include "solvers/vectorised.h"

enum { MAX_GROUP = 3 };
// Entries are fetched from memory so far ahead of their use, and their arrays are padded by as many.
enum { AHEAD = 128 };

// One column of a group of rows. It is loaded as four floats, of which the last is ignored.
typedef struct {
  float values[MAX_GROUP];
  int column;
} Entry;

typedef float Floats __attribute__((vector_size(sizeof(Entry)), aligned(sizeof(float)), may_alias));
typedef double Sums __attribute__((vector_size(4 * sizeof(double))));

typedef struct {
  int group_size, group_count, part_count;
  double scale; // of the values, so that any units fit single precision
  int *start[2];
  Entry *entries[2];
  GhostColumns ghosts;
} Compact;

INLINED void add_entry(const Entry *entry, const double *x, Sums *sums) {
  const Floats values = *(const Floats *)entry;
  *sums += (Sums){values[0], values[1], values[2], values[3]} * x[entry->column];
}

VECTORISED static void add_product(const Compact *c, int part, const double *x, double *y) {
  const Entry *entry = c->entries[part];
  for (int group = 0; group < c->group_count; group++, y += c->group_size) {
    const Entry *const end = c->entries[part] + c->start[part][group + 1];
    if (entry == end) continue;
    Sums sums[3] = {{0}};
    for (; entry + 3 <= end; entry += 3) {
      __builtin_prefetch(entry + AHEAD);
      for (int k = 0; k < 3; k++) add_entry(entry + k, x, &sums[k]);
    }
    for (; entry < end; entry++) add_entry(entry, x, &sums[0]);
    const Sums total = (sums[0] + sums[1] + sums[2]) * c->scale;
    y[0] += total[0];
    y[1] += total[1];
    if (c->group_size > 2) y[2] += total[2];
  }
}

VECTORISED static void add_transposed_product(const Compact *c, int part, const double *x, double *y) {
  const Entry *entry = c->entries[part];
  for (int group = 0; group < c->group_count; group++, x += c->group_size) {
    const double first = c->scale * x[0], second = c->scale * x[1], third = c->group_size > 2 ? c->scale * x[2] : 0;
    for (const Entry *const end = c->entries[part] + c->start[part][group + 1]; entry < end; entry++) {
      __builtin_prefetch(entry + AHEAD);
      y[entry->column] += entry->values[0] * first + entry->values[1] * second + entry->values[2] * third;
    }
  }
}

static bool is_zero(const double *x, PetscInt size) {
  for (PetscInt i = 0; i < size; i++)
    if (x[i] != 0) return false;
  return true;
}

static PetscErrorCode add_part(const void *context, int part, bool transposed, Vec x, Vec result) {
  const PetscScalar *in;
  PetscScalar *out;
  PetscInt size;
  PetscCall(VecGetLocalSize(x, &size));
  PetscCall(VecGetArrayRead(x, &in));
  PetscCall(VecGetArray(result, &out));
  if (transposed)
    add_transposed_product(context, part, in, out);
  else if (!is_zero(in, size)) // PETSc's smoothers multiply their first guess, which is zero on the way down
    add_product(context, part, in, out);
  PetscCall(VecRestoreArray(result, &out));
  return VecRestoreArrayRead(x, &in);
}

static PetscErrorCode multiply(Mat shell, Vec x, Vec result) {
  Compact *c;
  PetscCall(MatShellGetContext(shell, &c));
  return ghost_columns_multiply(&c->ghosts, add_part, c, x, result);
}

static PetscErrorCode multiply_transposed(Mat shell, Vec x, Vec result) {
  Compact *c;
  PetscCall(MatShellGetContext(shell, &c));
  return ghost_columns_multiply_transposed(&c->ghosts, add_part, c, x, result);
}

// Multigrid asks for this when it is viewed.
static PetscErrorCode count_entries(Mat shell, MatInfoType over, MatInfo *info) {
  Compact *c;
  double count = 0;
  PetscCall(MatShellGetContext(shell, &c));
  for (int part = 0; part < c->part_count; part++) count += (double)c->group_size * c->start[part][c->group_count];
  if (over != MAT_LOCAL)
    PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &count, 1, MPI_DOUBLE, over == MAT_GLOBAL_MAX ? MPI_MAX : MPI_SUM,
                               PetscObjectComm((PetscObject)shell)));
  *info = (MatInfo){.block_size = 1, .nz_allocated = count, .nz_used = count};
  return 0;
}

static PetscErrorCode destroy(Mat shell) {
  Compact *c;
  PetscCall(MatShellGetContext(shell, &c));
  for (int part = 0; part < c->part_count; part++) PetscCall(PetscFree2(c->start[part], c->entries[part]));
  PetscCall(ghost_columns_destroy(&c->ghosts));
  return PetscFree(c);
}

static bool has_groups(const MatrixParts *m, PetscInt rows, int group_size) {
  for (int part = 0; part < m->count; part++)
    for (PetscInt row = 0; row < rows; row++) {
      const PetscInt *start = m->start[part], first = row - row % group_size, length = start[first + 1] - start[first];
      if (start[row + 1] - start[row] != length) return false;
      if (length > 0 &&
          memcmp(m->columns[part] + start[row], m->columns[part] + start[first], length * sizeof *start) != 0)
        return false;
    }
  return rows % group_size == 0;
}

PetscErrorCode compact_matrix_refresh(Mat compact, Mat matrix) {
  Compact *c;
  MatrixParts m;
  const PetscScalar *values[2];
  PetscCall(MatShellGetContext(compact, &c));
  PetscCall(matrix_parts_get(matrix, &m));
  PetscCall(matrix_parts_get_values(&m, values));
  const double unscale = 1 / c->scale;
  for (int part = 0; part < m.count; part++)
    for (int group = 0; group < c->group_count; group++) {
      const PetscInt *start = m.start[part] + c->group_size * group, length = start[1] - start[0];
      Entry *entry = c->entries[part] + c->start[part][group];
      c->start[part][group + 1] = c->start[part][group] + (int)length;
      for (PetscInt k = start[0]; k < start[1]; k++) {
        const double *v = values[part] + k, third = c->group_size > 2 ? v[2 * length] : 0;
        *entry++ = (Entry){{(float)(unscale * v[0]), (float)(unscale * v[length]), (float)(unscale * third)},
                           (int)m.columns[part][k]};
      }
    }
  PetscCall(matrix_parts_restore_values(&m, values));
  return matrix_parts_release(&m);
}

static PetscErrorCode allocate(Mat matrix, const MatrixParts *m, PetscInt rows, int group_size, Compact **compact) {
  PetscCall(PetscNew(compact));
  Compact *c = *compact;
  *c = (Compact){group_size, (int)rows / group_size, m->count};
  PetscCall(MatNorm(matrix, NORM_INFINITY, &c->scale));
  c->scale = ldexp(1, ilogb(c->scale > 0 ? c->scale : 1));
  for (int part = 0; part < m->count; part++) {
    PetscCall(PetscMalloc2(c->group_count + 1, &c->start[part], m->start[part][rows] / group_size + AHEAD,
                           &c->entries[part]));
    c->start[part][0] = 0;
  }
  return ghost_columns_create(matrix, m, &c->ghosts);
}

PetscErrorCode compact_matrix_create(Mat matrix, Mat *compact) {
  MPI_Comm comm = PetscObjectComm((PetscObject)matrix);
  MatrixParts m;
  PetscInt rows, columns;
  Compact *c = NULL;
  PetscCall(MatGetLocalSize(matrix, &rows, &columns));
  PetscCall(matrix_parts_get(matrix, &m));
  int fits[2] = {has_groups(&m, rows, 3), has_groups(&m, rows, 2)};
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, fits, 2, MPI_INT, MPI_MIN, comm));
  if (fits[0] || fits[1]) PetscCall(allocate(matrix, &m, rows, fits[0] ? 3 : 2, &c));
  PetscCall(matrix_parts_release(&m));
  *compact = NULL;
  if (!c) return 0;
  PetscCall(MatCreateShell(comm, rows, columns, PETSC_DETERMINE, PETSC_DETERMINE, c, compact));
  PetscCall(MatShellSetOperation(*compact, MATOP_MULT, (void (*)(void))multiply));
  PetscCall(MatShellSetOperation(*compact, MATOP_MULT_TRANSPOSE, (void (*)(void))multiply_transposed));
  PetscCall(MatShellSetOperation(*compact, MATOP_GETINFO, (void (*)(void))count_entries));
  PetscCall(MatShellSetOperation(*compact, MATOP_DESTROY, (void (*)(void))destroy));
  return compact_matrix_refresh(*compact, matrix);
}
