#include "solvers/linear/multigrid/aggregates.h"

#include "solvers/linear/multigrid/small_blocks.h"

// Links weaker than this, against their nodes' diagonals, do not found an aggregate. Those across a crack are far
// weaker.
static const double WEAK_LINK = 0.04;
// In a second pass, a node may found one though this share of its neighbours is taken, which keeps them all small.
static const double TAKEN_SHARE = 0.3;
enum { NONE = -1 };

INLINED void measure_links(int translations, const BlockMatrix *m, double scale, float *const *links, float *roots) {
  for (int i = 0; i < m->count; i++)
    EACH_BLOCK (part, k, m, i) {
      const Block block = block_matrix_block(m, part, i, k);
      double sum = 0;
      EACH_ROW(r, translations)
      EACH_ROW(c, translations) sum += block.values[block.stride * r + c] * block.values[block.stride * r + c];
      links[part][k] = (float)(scale * sqrt(sum));
      if (m->columns[part][k] == i) roots[i] = sqrtf(links[part][k]);
    }
}

static bool is_strong(const BlockMatrix *m, const float *links, const float *roots, int node, int k) {
  return m->columns[OWN][k] != node && links[k] > WEAK_LINK * roots[node] * roots[m->columns[OWN][k]];
}

// A node founds an aggregate of its strong neighbours if at most the given share of them are in one.
static void found(const BlockMatrix *m, const float *roots, double share, Aggregates *a, int *group) {
  for (int i = 0; i < m->count; i++) {
    int strong = 0, taken = 0;
    for (int k = m->start[OWN][i]; group[i] == NONE && k < m->start[OWN][i + 1]; k++) {
      if (!is_strong(m, a->links[OWN], roots, i, k)) continue;
      strong++;
      taken += group[m->columns[OWN][k]] != NONE;
    }
    if (strong == 0 || taken > share * strong) continue;
    for (int k = m->start[OWN][i]; k < m->start[OWN][i + 1]; k++)
      if (group[m->columns[OWN][k]] == NONE && is_strong(m, a->links[OWN], roots, i, k))
        group[m->columns[OWN][k]] = a->count;
    group[i] = a->count++;
  }
}

// The group that pulls hardest on a node. `pulls` is zero for each group, before and after.
static int strongest_group(const BlockMatrix *m, const float *links, const int *group, int node, float *pulls) {
  int best = NONE;
  float most = 0;
  for (int k = m->start[OWN][node]; k < m->start[OWN][node + 1]; k++) {
    const int other = group[m->columns[OWN][k]];
    if (other == NONE || (pulls[other] += links[k]) <= most) continue;
    most = pulls[other];
    best = other;
  }
  for (int k = m->start[OWN][node]; k < m->start[OWN][node + 1]; k++)
    if (group[m->columns[OWN][k]] != NONE) pulls[group[m->columns[OWN][k]]] = 0;
  return best;
}

static bool is_linked(const BlockMatrix *m, const Aggregates *a, int node) {
  EACH_BLOCK (part, k, m, node)
    if (m->columns[part][k] != node && a->links[part][k] > 0) return true;
  return false;
}

// The nodes that are left over join a neighbour's aggregate, or failing that are alone in one.
static PetscErrorCode join(const BlockMatrix *m, Aggregates *a, int *group) {
  float *pulls;
  int *founded;
  PetscCall(PetscCalloc2(m->count + 1, &pulls, m->count + 1, &founded));
  memcpy(founded, group, (size_t)m->count * sizeof *group);
  for (int i = 0; i < m->count; i++)
    if (group[i] == NONE) group[i] = strongest_group(m, a->links[OWN], founded, i, pulls);
  for (int i = 0; i < m->count; i++) {
    if (group[i] == NONE) group[i] = strongest_group(m, a->links[OWN], group, i, pulls);
    if (group[i] == NONE && is_linked(m, a, i)) group[i] = a->count++;
  }
  return PetscFree2(pulls, founded);
}

static PetscErrorCode find_centres(const BlockMatrix *m, const double *points, const int *group, Aggregates *a) {
  int *members;
  PetscCall(PetscCalloc1(3 * a->count + 1, &a->centres));
  PetscCall(PetscCalloc1(a->count + 1, &members));
  for (int i = 0; points && i < m->count; i++) {
    if (group[i] == NONE) continue;
    double *centre = a->centres + 3 * group[i];
    members[group[i]]++;
    for (int d = 0; d < 3; d++) centre[d] += (points[3 * i + d] - centre[d]) / members[group[i]];
  }
  return PetscFree(members);
}

static PetscErrorCode publish(const BlockMatrix *m, const double *points, const int *group, Aggregates *a) {
  const PetscInt count = a->count;
  PetscCallMPI(MPI_Scan(&count, &a->first, 1, MPIU_INT, MPI_SUM, m->comm));
  PetscCallMPI(MPI_Allreduce(&count, &a->total, 1, MPIU_INT, MPI_SUM, m->comm));
  a->first -= count;
  PetscCall(PetscCalloc1(m->count + m->ghost_count + 1, &a->of_node));
  for (int i = 0; i < m->count; i++) {
    a->of_node[i].number = group[i] == NONE ? NONE : a->first + group[i];
    if (points) memcpy(a->of_node[i].point, points + 3 * i, sizeof a->of_node[i].point);
    if (group[i] != NONE) memcpy(a->of_node[i].centre, a->centres + 3 * group[i], sizeof a->of_node[i].centre);
  }
  return block_matrix_update_ghosts(m, sizeof *a->of_node, a->of_node);
}

PetscErrorCode aggregates_create(const BlockMatrix *m, int translations, double scale, const double *points,
                                 Aggregates *a) {
  int *group;
  float *roots; // of the diagonals
  *a = (Aggregates){0};
  PetscCall(PetscMalloc2(m->start[OWN][m->count] + 1, &a->links[OWN], m->start[GHOST][m->count] + 1, &a->links[GHOST]));
  PetscCall(PetscMalloc2(m->count + 1, &group, m->count + 1, &roots));
  FOR_DIMENSION(translations, measure_links, m, scale, a->links, roots);
  for (int i = 0; i < m->count; i++) group[i] = NONE;
  found(m, roots, 0, a, group);
  found(m, roots, TAKEN_SHARE, a, group);
  PetscCall(join(m, a, group));
  PetscCall(find_centres(m, points, group, a));
  PetscCall(publish(m, points, group, a));
  return PetscFree2(group, roots);
}

PetscErrorCode aggregates_destroy(Aggregates *a) {
  PetscCall(PetscFree(a->of_node));
  PetscCall(PetscFree(a->centres));
  return PetscFree2(a->links[OWN], a->links[GHOST]);
}
