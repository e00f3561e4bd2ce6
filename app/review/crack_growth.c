#include "app/review/crack_growth.h"

// The nodes beside a crack stay well below this while it only opens.
static const double BROKEN = 0.99;

bool crack_has_grown(const Assembly *a) {
  int grown = 0;
  for (int i = 0; i < a->domain.subdomain->owned_count; i++)
    grown |= a->fields.damage[i] >= BROKEN && !a->began_broken[i] && !a->conditions.fixed[DAMAGE][i];
  MPI_Allreduce(MPI_IN_PLACE, &grown, 1, MPI_INT, MPI_MAX, a->problem.comm);
  return grown;
}

bool crack_was_given(const Assembly *a) {
  int given = 0;
  for (int i = 0; i < a->domain.subdomain->owned_count; i++)
    given |= a->began_broken[i] || (a->conditions.fixed[DAMAGE][i] && a->fields.damage[i] >= BROKEN);
  MPI_Allreduce(MPI_IN_PLACE, &given, 1, MPI_INT, MPI_MAX, a->problem.comm);
  return given;
}
