#include "app/domain/nodal_file.h"

#include "app/mesh/formats/exodus/exodus_fields.h"
#include "app/support/memory.h"

// Times in single-precision files are this close.
static const double SAME_TIME = 1e-6;

struct NodalFile {
  const Domain *domain;
  const InputItem *item;
  const char *variable;
  // On rank 0, if the file could be opened.
  ExodusFields *fields;
  int node_count, step_count;
  const double *times;
};

static bool read_whole(const NodalFile *file, int step, double *values) {
  return exodus_fields_read(file->fields, file->variable, step, values, input_location(file->item, "file"),
                            file->domain->diagnostics);
}

NodalFile *nodal_file_open(const Domain *domain, const InputItem *item, const char *variable) {
  NodalFile *file = NEW(NodalFile, 1);
  *file = (NodalFile){domain, item, variable};
  if (domain->subdomain->rank > 0) return file;
  file->node_count = domain->whole->node_count;
  file->fields =
      exodus_fields_open(input_text(item, "file"), domain->whole, input_location(item, "file"), domain->diagnostics);
  if (!file->fields) return file;
  file->times = exodus_fields_times(file->fields, &file->step_count);
  double *values = NEW(double, file->node_count);
  read_whole(file, 0, values); // to find a wrong name before the run
  free(values);
  return file;
}

void nodal_file_close(NodalFile *file) {
  if (file && file->fields) exodus_fields_close(file->fields);
  free(file);
}

// Hands out (1 - share) of one step plus `share` of the next; zeros if `step` is negative.
static PetscErrorCode hand_out(const NodalFile *file, int step, double share, double *values) {
  double *first, *second;
  PetscCall(PetscCalloc2(file->node_count, &first, file->node_count, &second));
  if (step >= 0 && read_whole(file, step, first) && share > 0 && read_whole(file, step + 1, second))
    for (int i = 0; i < file->node_count; i++) first[i] += share * (second[i] - first[i]);
  PetscCall(subdomain_scatter(file->domain->subdomain->whole_nodes, MPI_DOUBLE, first, values));
  return PetscFree2(first, second);
}

PetscErrorCode nodal_file_read_step(const NodalFile *file, int step, double *values) {
  const int index = step < 0 ? file->step_count + step : step;
  const bool exists = index >= 0 && index < file->step_count;
  if (file->fields && !exists)
    diagnostics_error(file->domain->diagnostics, input_location(file->item, "step"),
                      "the file has no step %d; choose from 0 to %d, or -1 for the last", step, file->step_count - 1);
  return hand_out(file, exists ? index : -1, 0, values);
}

// A file of one step holds at every time. Returns -1 after an error.
static int find_step(const NodalFile *file, double time, double *share) {
  const double *times = file->times, first = times[0], last = times[file->step_count - 1];
  const double slack = SAME_TIME * fmax(fabs(first), fabs(last));
  const Location where = input_location(file->item, "file");
  if (file->step_count == 1) return 0;
  int step = 0;
  for (int k = 1; k < file->step_count; k++) {
    if (k < file->step_count - 1 && times[k] <= time) step = k;
    if (times[k] > times[k - 1]) continue;
    diagnostics_error(file->domain->diagnostics, where, "the file's time %g follows %g; use one whose times increase",
                      times[k], times[k - 1]);
    return -1;
  }
  *share = fmin(1, fmax(0, (time - times[step]) / (times[step + 1] - times[step])));
  if (time >= first - slack && time <= last + slack) return step;
  diagnostics_error(file->domain->diagnostics, where,
                    "the file's times run from %g to %g, and do not cover t = %g; keep <Time> within them", first, last,
                    time);
  return -1;
}

PetscErrorCode nodal_file_read_time(const NodalFile *file, double time, double *values) {
  double share = 0;
  const int step = file->fields ? find_step(file, time, &share) : -1;
  return values ? hand_out(file, step, share, values) : 0;
}
