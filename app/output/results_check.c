// What is refused before any file is touched.
#include "app/output/results.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "app/output/exodus/exodus_labels.h"
#include "app/output/results_files.h"

static void check_base(const char *base, Diagnostics *diagnostics) {
  const Location where = {*base ? base : "file_base", 0};
  if (!*base || base[strlen(base) - 1] == '/')
    diagnostics_error(diagnostics, where, "the outputs have no name; end file_base with one, as in results/plate");
  if (strstr(base, "://"))
    diagnostics_error(diagnostics, where, "file_base looks like a URL; give the path of a local file");
  // NetCDF would turn it into a slash, and so write to a file that was never checked.
  if (strchr(base, '\\')) diagnostics_error(diagnostics, where, "file_base holds a backslash; separate folders with /");
}

static bool same_file(const char *first, const char *second) {
  struct stat a, b;
  return stat(first, &a) == 0 && stat(second, &b) == 0 && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static void check_protected_files(const ResultsLayout *layout, const char *const *files, Diagnostics *diagnostics) {
  ResultsPaths paths = results_paths(layout->base);
  for (const char *const *input = files; input && *input; input++)
    for (int kind = 0; kind < FILE_KIND_COUNT; kind++)
      if (same_file(paths.of[kind], *input))
        diagnostics_error(diagnostics, (Location){paths.of[kind], 0},
                          "this output would overwrite the input %s; choose another Outputs/file_base", *input);
  results_paths_free(&paths);
}

// Spreadsheets in many countries split cells at semicolons, whatever the quotes say.
static bool starts_a_formula(const char *name) {
  for (const char *cell = name; cell; cell = strchr(cell, ';')) {
    cell += strspn(cell, "; \"");
    if (*cell && strchr("=+-@", *cell)) return true;
  }
  return false;
}

static const char *fault_of_name(const char *name) {
  const size_t length = strlen(name);
  if (length == 0) return "is empty";
  if (length > EXODUS_MAX_NAME_LENGTH) return "is longer than the 255 bytes that Exodus holds";
  if (name[0] == ' ' || name[length - 1] == ' ') return "starts or ends with a space";
  for (const char *letter = name; *letter; letter++)
    if (iscntrl((unsigned char)*letter)) return "holds a tab, line break or other control character";
  return starts_a_formula(name) ? "would be taken for a formula by a spreadsheet (=, +, - or @ first)" : NULL;
}

// Readers of Exodus files ignore case.
static bool is_taken(NameList list, int index) {
  const char *name = list.names[index];
  for (int earlier = 0; earlier < index; earlier++)
    if (strcasecmp(name, list.names[earlier]) == 0) return true;
  return strcasecmp(name, "step") == 0 || strcasecmp(name, "time") == 0;
}

static void check_names(const char *base, NameList list, Diagnostics *diagnostics) {
  for (int i = 0; i < list.count; i++) {
    const char *fault = fault_of_name(list.names[i]);
    if (!fault && is_taken(list, i)) fault = "is taken by another output, letter case aside";
    if (fault)
      diagnostics_error(diagnostics, (Location){base, 0}, "the output name '%.*s' %s; choose another name",
                        (int)strcspn(list.names[i], "\r\n\033"), list.names[i], fault);
  }
}

ResultsStatus results_check(const ResultsLayout *layout, Diagnostics *diagnostics) {
  const int errors_before = diagnostics->error_count;
  check_base(layout->base, diagnostics);
  check_protected_files(layout, layout->protected_files, diagnostics);
  if (layout->mesh) check_protected_files(layout, (const char *const *)layout->mesh->included_files, diagnostics);
  check_names(layout->base, layout->columns, diagnostics);
  check_names(layout->base, layout->nodal, diagnostics);
  check_names(layout->base, layout->element, diagnostics);
  return diagnostics->error_count == errors_before ? RESULTS_OK : RESULTS_REFUSED;
}
