#include "app/postprocessors/external_work.h"

#include "app/postprocessors/crack_volume.h"
#include "app/support/memory.h"

void external_work_create(const Assembly *a, ExternalWork *work) {
  const Subdomain *s = a->domain.subdomain;
  const int size = s->dimension * s->owned_count, cells = a->conditions.crack_pressure ? s->cell_count : 0;
  *work = (ExternalWork){NEW(double, size), NEW(double, size), NEW(double, cells), NEW(double, cells)};
}

void external_work_destroy(ExternalWork *work) {
  free(work->force);
  free(work->displacement);
  free(work->pressure);
  free(work->volume);
}

static double trapezoid(double *force_before, double *motion_before, double force, double motion) {
  const double work = 0.5 * (force + *force_before) * (motion - *motion_before);
  *force_before = force;
  *motion_before = motion;
  return work;
}

double external_work_advance(const Assembly *a, const ExternalWork *work) {
  const Subdomain *s = a->domain.subdomain;
  double sum = 0;
  for (int i = 0; i < s->dimension * s->owned_count; i++)
    sum += trapezoid(&work->force[i], &work->displacement[i], a->force[i], a->fields.displacement[i]);
  for (int c = 0; a->conditions.crack_pressure && c < s->cell_count; c++)
    if (subdomain_owns_cell(s, c))
      sum +=
          trapezoid(&work->pressure[c], &work->volume[c], a->conditions.crack_pressure[c], crack_volume_of_cell(a, c));
  MPI_Allreduce(MPI_IN_PLACE, &sum, 1, MPI_DOUBLE, MPI_SUM, s->comm);
  return sum;
}
