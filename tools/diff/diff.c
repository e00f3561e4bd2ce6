#include "tools/diff/diff.h"

#include <stdlib.h>

#include "tools/diff/comparison.h"

static DiffStatus conclude(const Comparison *comparison) {
  const DiffSettings *settings = comparison->settings;
  if (!settings->quiet && comparison->worst) fprintf(comparison->out, "Worst: %s\n", comparison->worst);
  if (!settings->quiet && !comparison->different)
    fprintf(comparison->out, "Compared the meshes and %lld values.\n", comparison->value_count);
  fprintf(comparison->out, "Files are %s.\n", comparison->different ? "different" : "the same");
  return comparison->different && !settings->ignore_status ? DIFF_DIFFERENT : DIFF_SAME;
}

static DiffStatus compare_files(const DiffSettings *settings, FILE *out, Diagnostics *errors) {
  Comparison comparison = {.settings = settings, .out = out};
  bool ok = database_open(&comparison.gold, settings->files[0], errors);
  ok = database_open(&comparison.result, settings->files[1], errors) && ok;
  if (ok && comparison.gold.has_set_variables)
    diagnostics_note(errors, (Location){comparison.gold.path, 0},
                     "node-set and side-set variables are not compared; use exodiff for those");
  if (ok && compare_meshes(&comparison)) ok = compare_steps(&comparison, errors);
  const DiffStatus status = ok ? conclude(&comparison) : DIFF_ERROR;
  free(comparison.worst);
  pairing_clear(&comparison.pairing);
  database_close(&comparison.gold);
  database_close(&comparison.result);
  return status;
}

DiffStatus diff_run(int count, const char *const *arguments, FILE *out, Diagnostics *errors) {
  DiffSettings settings = settings_default();
  DiffStatus status = DIFF_SAME;
  if (!settings_parse_arguments(&settings, count, arguments, errors))
    status = DIFF_ERROR;
  else if (settings.help)
    settings_print_usage(out);
  else if (settings.version)
    fputs("fissura-diff " FISSURA_VERSION "\n", out);
  else
    status = compare_files(&settings, out, errors);
  settings_clear(&settings);
  return status;
}
