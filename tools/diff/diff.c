#include "tools/diff/diff.h"

#include <stdlib.h>

#include "tools/diff/comparison.h"
#include "tools/diff/flags.h"

static DiffStatus conclude(const Comparison *comparison) {
  const DiffSettings *settings = comparison->settings;
  if (!settings->quiet && comparison->worst) fprintf(comparison->out, "Worst: %s\n", comparison->worst);
  if (!settings->quiet && !comparison->different)
    fprintf(comparison->out, "Compared the meshes and %lld values%s.\n", comparison->value_count,
            settings->skips_counts && !settings->command_file ? ", without the solver's counts" : "");
  fprintf(comparison->out, "Files are %s.\n", comparison->different ? "different" : "the same");
  return comparison->different && !settings->ignore_status ? DIFF_DIFFERENT : DIFF_SAME;
}

static void forget_ids(Database *database) {
  for (int i = 0; i < database->nodes.count; i++) database->nodes.ids[i] = i + 1;
  for (int i = 0; i < database->elements.count; i++) database->elements.ids[i] = i + 1;
}

static bool compare(Comparison *comparison, Diagnostics *errors) {
  if (comparison->settings->ignore_maps) {
    forget_ids(&comparison->gold);
    forget_ids(&comparison->result);
  }
  if (!compare_meshes(comparison)) return true;
  compare_steps(comparison);
  return compare_variables(comparison, errors);
}

static DiffStatus compare_files(DiffSettings *settings, FILE *out, Diagnostics *errors) {
  Comparison comparison = {.settings = settings, .out = out};
  bool ok = database_open(&comparison.gold, settings->files[0], errors);
  ok = database_open(&comparison.result, settings->files[1], errors) && ok;
  settings->skips_counts = comparison.gold.from_fissura && comparison.result.from_fissura && !settings->pedantic;
  ok = ok && compare(&comparison, errors);
  const DiffStatus status = ok ? conclude(&comparison) : DIFF_ERROR;
  free(comparison.worst);
  free(comparison.steps);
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
    flags_print_usage(out);
  else if (settings.version)
    fputs("fissura-diff " FISSURA_VERSION "\n", out);
  else
    status = compare_files(&settings, out, errors);
  settings_clear(&settings);
  return status;
}
