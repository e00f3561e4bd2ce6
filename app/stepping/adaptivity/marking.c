// Damage must never meet a coarse cell, which would pin it. And since most models are elastic up to their strength,
// damage comes too late to say where. So cells are sized by their usage: the driving energy over that at which damage
// starts.
#include "app/stepping/adaptivity/marking.h"

#include "app/assembly/cell_means.h"
#include "app/stepping/adaptivity/stress_error.h"
#include "app/support/memory.h"

// Round a crack's tip the energy goes as one over the distance. A cell wants the size at which that would bring its
// usage to this, and is urgent at so many times that size.
static const double FINEST_USAGE = 0.42, URGENT_OVERSIZE = 2;
// A cell whose stress is smooth hides no tip. It is left alone until its usage, raised by its error, passes these.
static const double HIDING = 3.5, SMOOTH_USAGE = 0.75, URGENT_SMOOTH_USAGE = 0.95, SMOOTH_ERROR = 0.15;
// For a model that damages at any load, more by this share of its damage at the peak.
static const double DAMAGED = 0.05, SHARE_OF_PEAK_DAMAGE = 0.6;
// A large cell is refined in stages, with the stress found again between them.
static const double MOST_SHRINKAGE = 4;

static bool is_damaged(const Assembly *a, const Batch *batch, int lane) {
  const double threshold = DAMAGED + SHARE_OF_PEAK_DAMAGE * batch->model->peak_damage;
  bool damaged = false;
  for (int k = 0; k <= a->fields.dimension; k++) damaged |= a->fields.damage[batch->nodes[k][lane]] > threshold;
  return damaged;
}

static void want(const Marking *m, CellMark *marks, int cell, double size) {
  marks[cell].wanted =
      fminf(marks[cell].wanted, (float)fmax(fmax(size, m->sizes->size[cell] / MOST_SHRINKAGE), m->sizes->finest[cell]));
}

// Returns whether it is urgent. Without `errors`, every cell may hide a tip.
static bool judge_cell(const Marking *m, const StressErrors *errors, int cell, double usage, CellMark *marks) {
  const double size = m->sizes->size[cell], finest = m->sizes->finest[cell];
  double wanted = finest * fmax(1, FINEST_USAGE / usage), most = INFINITY;
  const bool oversized = size > URGENT_OVERSIZE * SIZE_SLACK * wanted || usage > 1;
  if (errors && size > wanted) {
    const double error = sqrt((double)errors->error[cell] / errors->energy[cell]);
    most = usage * PetscSqr(1 + HIDING * error * sqrt(size / finest));
    if (error < SMOOTH_ERROR) wanted = fmax(wanted, size / 2);
  }
  if (marks && most > SMOOTH_USAGE) want(m, marks, cell, wanted);
  return oversized && most > URGENT_SMOOTH_USAGE;
}

static int judge_breakable_cells(const Marking *m, const StressErrors *errors, CellMark *marks) {
  const Assembly *a = m->assembly;
  int urgent = false;
  for (int i = 0; i < m->sizes->batch_count && (marks || !urgent); i++) {
    const Batch *batch = m->sizes->batches[i];
    CellMeans means;
    if (!batch->model) continue;
    const bool by_usage = marks || !m->damage_alone;
    if (by_usage) cell_means_find(a, batch, &means);
    for (int l = 0; l < batch->count; l++) {
      const int cell = batch->cells[l];
      if (!cell_is_coarse(m->sizes, cell)) continue;
      const bool damaged = is_damaged(a, batch, l);
      if (damaged && marks) want(m, marks, cell, 0);
      if (damaged && marks) marks[cell].damaged = 1;
      urgent |= damaged ||
                (by_usage && means.driving_energy[l] > 0 &&
                 judge_cell(m, errors, cell,
                            means.driving_energy[l] / (m->toughness_factor * a->materials.onset_energy[cell]), marks));
    }
  }
  MPI_Allreduce(MPI_IN_PLACE, &urgent, 1, MPI_INT, MPI_MAX, a->problem.comm);
  return urgent;
}

// The fewest cells meet the allowance if all have the same error. Finest cells are left out, since the error under a
// point load has no limit. Returns whether the error is too large.
static bool judge_elastic_error(const Marking *m, const StressErrors *errors, CellMark *marks) {
  const Subdomain *s = m->assembly->domain.subdomain;
  const double power = s->dimension + 2;
  double sums[2] = {0};
  for (int cell = 0; cell < s->cell_count; cell++)
    if (cell_is_coarse(m->sizes, cell) && subdomain_owns_cell(s, cell)) sums[0] += errors->error[cell];
  MPI_Allreduce(MPI_IN_PLACE, sums, 1, MPI_DOUBLE, MPI_SUM, s->comm);
  if (sums[0] <= m->allowed_error) return false;
  for (int cell = 0; cell < s->cell_count; cell++)
    if (cell_is_coarse(m->sizes, cell) && subdomain_owns_cell(s, cell))
      sums[1] += pow(errors->error[cell], s->dimension / power);
  MPI_Allreduce(MPI_IN_PLACE, sums + 1, 1, MPI_DOUBLE, MPI_SUM, s->comm);
  const double scale = sqrt(m->allowed_error / sums[1]);
  for (int cell = 0; cell < s->cell_count; cell++)
    if (errors->error[cell] > 0)
      want(m, marks, cell, m->sizes->size[cell] * scale / pow(errors->error[cell], 1 / power));
  return true;
}

void marking_clear(const Marking *m, CellMark *marks) {
  for (int cell = 0; cell < m->assembly->domain.subdomain->cell_count; cell++)
    marks[cell] = (CellMark){
        .wanted = INFINITY, .finest = m->sizes->finest[cell], .length = (float)m->assembly->materials.length[cell]};
}

PetscErrorCode marking_inspect(const Marking *m, CellMark *marks, bool *urgent) {
  *urgent = false;
  if (m->allowed_error == 0 && !judge_breakable_cells(m, NULL, NULL)) return 0;
  StressErrors errors;
  PetscCall(stress_errors_create(m->assembly, &errors));
  marking_clear(m, marks);
  *urgent = judge_breakable_cells(m, &errors, marks);
  if (m->allowed_error > 0) *urgent |= judge_elastic_error(m, &errors, marks);
  stress_errors_destroy(&errors);
  return 0;
}
