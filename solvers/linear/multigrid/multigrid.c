#include "solvers/linear/multigrid/multigrid.h"

#ifdef __SSE__
#include <xmmintrin.h>
#endif

#include "solvers/linear/multigrid/coarsest.h"
#include "solvers/linear/multigrid/galerkin.h"
#include "solvers/linear/multigrid/small_blocks.h"
#include "solvers/linear/multigrid/smoother.h"

enum { MAX_LEVELS = 32 };
// In unknowns: the largest level that is factored, of a scalar and of a solid, and the least share of a level that is
// worth a rank.
enum { COARSEST_OF_SCALAR = 150, COARSEST_OF_SOLID = 600, LEAST_SHARE = 600 };

typedef struct {
  BlockMatrix matrix; // not used on the first level
  Smoother smoother;
  Transfer transfer; // from the next level
} Level;

struct Multigrid {
  int level_count;
  double scale; // of every matrix, so that any units fit single precision
  Level levels[MAX_LEVELS];
  Coarsest coarsest;
};

static PetscErrorCode find_scale(const BlockMatrix *m, double *scale) {
  double largest = 0;
  for (int i = 0; i < m->count; i++) largest = PetscMax(largest, *block_matrix_diagonal(m, i).values);
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &largest, 1, MPI_DOUBLE, MPI_MAX, m->comm));
  *scale = largest > 0 && isfinite(largest) ? ldexp(1, -ilogb(largest)) : 1;
  return 0;
}

// A rank keeps its aggregates, until they are so few that runs of ranks hand theirs to the first of the run.
static PetscErrorCode share_out(MPI_Comm comm, const Aggregates *a, int modes, bool last, PetscInt **starts) {
  int ranks;
  PetscCallMPI(MPI_Comm_size(comm, &ranks));
  PetscCall(PetscMalloc1(ranks + 1, starts));
  PetscInt *s = *starts;
  PetscCallMPI(MPI_Allgather(&a->first, 1, MPIU_INT, s, 1, MPIU_INT, comm));
  s[ranks] = a->total;
  for (int first = 0, end = 1; first < ranks; first = end++) {
    while (end < ranks && (last || modes * (s[end] - s[first]) < LEAST_SHARE)) end++;
    for (int r = first + 1; r < end; r++) s[r] = s[end];
  }
  return 0;
}

// Gives the aggregates' centres to their new owners.
static PetscErrorCode move_centres(const Aggregates *a, const BlockMatrix *coarse, double **points) {
  PetscInt *wanted;
  PetscSF link;
  PetscCall(PetscMalloc1(3 * coarse->count + 1, points));
  if (!coarse->halo) return PetscMemcpy(*points, a->centres, 3 * sizeof(double) * a->count);
  PetscCall(PetscMalloc1(coarse->count + 1, &wanted));
  for (int i = 0; i < coarse->count; i++) wanted[i] = coarse->first + i;
  PetscCall(block_matrix_link(coarse->comm, a->count, coarse->count, wanted, &link));
  PetscCall(block_matrix_send(link, 3 * sizeof(double), a->centres, *points));
  PetscCall(PetscSFDestroy(&link));
  return PetscFree(wanted);
}

// Replaces `centres` with those of the new level.
static PetscErrorCode add_level(Multigrid *g, const BlockMatrix *fine, int translations, const double *points,
                                double **centres, bool *last) {
  const int modes = translations * (translations + 1) / 2;
  Level *level = &g->levels[g->level_count - 1], *next = &g->levels[g->level_count++];
  Aggregates a;
  PetscInt *starts;
  PetscCall(aggregates_create(fine, translations, g->scale, points, &a));
  *last = modes * a.total <= (modes == 1 ? COARSEST_OF_SCALAR : COARSEST_OF_SOLID) || g->level_count == MAX_LEVELS;
  PetscCall(share_out(fine->comm, &a, modes, *last, &starts));
  PetscCall(transfer_create(fine, &a, modes, &level->transfer));
  PetscCall(galerkin_product(fine, &level->transfer, starts, &next->matrix));
  PetscCall(transfer_connect(&level->transfer, fine->comm, next->matrix.count));
  PetscCall(PetscFree(*centres));
  PetscCall(move_centres(&a, &next->matrix, centres));
  PetscCall(PetscFree(starts));
  return aggregates_destroy(&a);
}

static PetscErrorCode agree(MPI_Comm comm, bool *definite) {
  int all = *definite;
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &all, 1, MPI_INT, MPI_MIN, comm));
  *definite = all;
  return 0;
}

PetscErrorCode multigrid_create(const BlockMatrix *matrix, const double *points, Multigrid **multigrid,
                                bool *definite) {
  PetscCall(PetscNew(multigrid));
  Multigrid *g = *multigrid;
  double *centres = NULL;
  g->level_count = 1;
  PetscCall(find_scale(matrix, &g->scale));
  PetscCall(smoother_create(matrix, &g->levels[0].smoother));
  PetscCall(multigrid_refresh(g, definite));
  const BlockMatrix *fine = matrix;
  for (bool last = false; !last;) {
    PetscCall(add_level(g, fine, matrix->size, centres && points ? centres : points, &centres, &last));
    Level *level = &g->levels[g->level_count - 1];
    fine = &level->matrix;
    PetscCall(smoother_create(fine, &level->smoother));
    PetscCall(last ? coarsest_create(fine, g->scale, &g->coarsest, definite)
                   : smoother_refresh(&level->smoother, g->scale, definite));
  }
  for (int l = 1; l < g->level_count; l++) PetscCall(PetscFree(g->levels[l].matrix.values[OWN]));
  PetscCall(PetscFree(centres));
  return agree(matrix->comm, definite);
}

PetscErrorCode multigrid_destroy(Multigrid **multigrid) {
  Multigrid *g = *multigrid;
  if (!g) return 0;
  for (Level *level = g->levels; level < g->levels + g->level_count; level++) {
    PetscCall(block_matrix_destroy(&level->matrix));
    PetscCall(smoother_destroy(&level->smoother));
    PetscCall(transfer_destroy(&level->transfer));
  }
  PetscCall(coarsest_destroy(&g->coarsest));
  return PetscFree(*multigrid);
}

PetscErrorCode multigrid_refresh(Multigrid *multigrid, bool *definite) {
  Smoother *first = &multigrid->levels[0].smoother;
  *definite = true;
  PetscCall(smoother_refresh(first, multigrid->scale, definite));
  return agree(first->matrix->comm, definite);
}

static PetscErrorCode cycle(const Multigrid *g) {
  const Level *const last = g->levels + g->level_count - 1;
  for (const Level *l = g->levels; l < last; l++) {
    PetscCall(smoother_descend(&l->smoother));
    PetscCall(transfer_restrict(&l->transfer, l->smoother.residual, l[1].matrix.count, l[1].smoother.rhs));
  }
  coarsest_solve(&g->coarsest, last->smoother.rhs, last->smoother.solution);
  for (const Level *l = last; l-- > g->levels;) {
    PetscCall(transfer_prolong(&l->transfer, l[1].smoother.solution, l->smoother.solution));
    PetscCall(smoother_ascend(&l->smoother));
  }
  return 0;
}

// A sweep's response to a local load dies away into denormal numbers, which are a hundred times as slow on x86.
static PetscErrorCode cycle_without_denormals(const Multigrid *g) {
#ifdef __SSE__
  const unsigned mode = _MM_GET_FLUSH_ZERO_MODE();
  _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
  const PetscErrorCode error = cycle(g);
  _MM_SET_FLUSH_ZERO_MODE(mode);
  return error;
#else
  return cycle(g);
#endif
}

INLINED void narrow(int n, const Smoother *s, const double *from) {
  for (int i = 0; i < s->matrix->count; i++) EACH_ROW(r, n) s->rhs[padded(n) * i + r] = (float)from[n * i + r];
}

INLINED void widen(int n, const Smoother *s, double scale, double *to) {
  for (int i = 0; i < s->matrix->count; i++) EACH_ROW(r, n) to[n * i + r] = scale * s->solution[padded(n) * i + r];
}

PetscErrorCode multigrid_cycle(const Multigrid *multigrid, Vec rhs, Vec solution) {
  const Smoother *s = &multigrid->levels[0].smoother;
  const PetscScalar *b;
  PetscScalar *x;
  PetscCall(VecGetArrayRead(rhs, &b));
  FOR_DIMENSION(s->matrix->size, narrow, s, b);
  PetscCall(VecRestoreArrayRead(rhs, &b));
  PetscCall(cycle_without_denormals(multigrid));
  PetscCall(VecGetArrayWrite(solution, &x));
  FOR_DIMENSION(s->matrix->size, widen, s, multigrid->scale, x);
  return VecRestoreArrayWrite(solution, &x);
}
