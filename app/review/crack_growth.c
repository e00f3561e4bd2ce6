#include "app/review/crack_growth.h"

// The nodes beside a crack stay well below this while it only opens.
static const double BROKEN = 0.99;

bool crack_has_grown(const Assembly *a) {
  enum { BEGAN_CRACKED, GREW };
  int found[2] = {0};
  for (int i = 0; i < a->domain.subdomain->owned_count; i++) {
    const bool given = a->began_broken[i] || (a->conditions.fixed[DAMAGE][i] && a->fields.damage[i] >= BROKEN);
    found[BEGAN_CRACKED] |= given;
    found[GREW] |= !given && a->fields.damage[i] >= BROKEN;
  }
  MPI_Allreduce(MPI_IN_PLACE, found, 2, MPI_INT, MPI_MAX, a->problem.comm);
  return found[BEGAN_CRACKED] && found[GREW];
}
