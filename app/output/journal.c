#include "app/output/journal.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "app/mesh/repair/centres.h"
#include "app/output/restart/restart_format.h"
#include "app/output/results_files.h"
#include "app/support/memory.h"

static const char signature[] = "FISSURA JOURNAL\n";

// The header's words after the signature; the base mesh's coordinates follow.
enum { JOURNAL_NODAL_COUNT = 2, JOURNAL_BASE_NODES, JOURNAL_COORDINATES };
// A step's first words; its columns, nodal fields and element fields follow, the last in the order of the bisection.
enum { RECORD_STEP, RECORD_TIME, RECORD_NODES, RECORD_CELLS, RECORD_VALUES };

struct Journal {
  char *path;
  int descriptor;
  ResultsLayout layout;
  ExodusMark mark;
};

Journal *journal_new(const char *path) {
  Journal *journal = NEW(Journal, 1);
  *journal = (Journal){.path = memory_copy_text(path), .descriptor = -1};
  return journal;
}

static size_t header_words(const Journal *journal) {
  return JOURNAL_COORDINATES + 3 * (size_t)journal->layout.bisection->base->node_count;
}

static size_t value_count(const ResultsLayout *layout, size_t node_count, size_t cell_count) {
  return layout->columns.count + results_plotted_fields(layout).count * node_count + layout->element.count * cell_count;
}

// Frees them.
static bool append_words(Journal *journal, uint64_t *words, size_t count) {
  const bool written = results_file_write_at(journal->descriptor, words, WORD_SIZE * count, journal->mark.size);
  if (written) journal->mark.size += (int64_t)(WORD_SIZE * count);
  free(words);
  return written;
}

static bool read_words(const Journal *journal, size_t first, size_t count, uint64_t *words) {
  return results_file_read_at(journal->descriptor, words, WORD_SIZE * count, (int64_t)(WORD_SIZE * first));
}

bool journal_create(Journal *journal, const ResultsLayout *layout) {
  const Mesh *base = layout->bisection->base;
  journal->layout = *layout;
  if (!results_file_remove(journal->path) ||
      (journal->descriptor = open(journal->path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666)) < 0)
    return false;
  uint64_t *header = NEW(uint64_t, header_words(journal));
  memcpy(header, signature, sizeof signature - 1);
  header[JOURNAL_NODAL_COUNT] = restart_word((uint64_t)results_plotted_fields(layout).count);
  header[JOURNAL_BASE_NODES] = restart_word((uint64_t)base->node_count);
  restart_put_reals(header + JOURNAL_COORDINATES, base->coordinates, 3 * (size_t)base->node_count);
  return append_words(journal, header, header_words(journal));
}

bool journal_open_stored(Journal *journal, ExodusMark mark, int *nodal_count, Diagnostics *diagnostics) {
  struct stat status;
  uint64_t header[JOURNAL_COORDINATES];
  journal->descriptor = open(journal->path, O_RDWR | O_CLOEXEC);
  if (journal->descriptor < 0 || fstat(journal->descriptor, &status) != 0)
    return results_refuse_recovery(diagnostics, journal->path, "%s; put back the run's own file", strerror(errno));
  if (status.st_size < mark.size || !read_words(journal, 0, JOURNAL_COORDINATES, header) ||
      memcmp(header, signature, sizeof signature - 1) != 0)
    return results_refuse_recovery(diagnostics, journal->path,
                                   "it is cut short or changed; put back the run's own file");
  *nodal_count = (int)(restart_word(header[JOURNAL_NODAL_COUNT]) & INT16_MAX);
  journal->mark = mark;
  return true;
}

// To round-off only, since a generated mesh may differ in its last bits on another machine.
static bool holds_base(const Journal *journal) {
  const Mesh *base = journal->layout.bisection->base;
  uint64_t *header = NEW(uint64_t, header_words(journal));
  double lower[3], upper[3];
  const double size = mesh_extent(base, lower, upper);
  bool same = read_words(journal, 0, header_words(journal), header) &&
              restart_word(header[JOURNAL_BASE_NODES]) == (uint64_t)base->node_count;
  for (size_t i = 0; same && i < 3 * (size_t)base->node_count; i++) {
    double stored;
    restart_get_reals(header + JOURNAL_COORDINATES + i, &stored, 1);
    same = fabs(stored - base->coordinates[i]) <= 1e-12 * (size + fabs(stored));
  }
  free(header);
  return same;
}

// Gives the words that the record takes, or 0 if it is not one of this mesh or an earlier one.
static size_t read_heading(const Journal *journal, size_t first, uint64_t heading[RECORD_VALUES]) {
  const ResultsLayout *layout = &journal->layout;
  if (!read_words(journal, first, RECORD_VALUES, heading)) return 0;
  const uint64_t nodes = restart_word(heading[RECORD_NODES]), cells = restart_word(heading[RECORD_CELLS]);
  const bool nested = nodes >= (uint64_t)layout->bisection->base->node_count &&
                      nodes <= (uint64_t)layout->mesh->node_count && cells <= (uint64_t)layout->mesh->cell_count;
  errno = EIO;
  return nested ? RECORD_VALUES + value_count(layout, nodes, cells) : 0;
}

bool journal_inspect(Journal *journal, const ResultsLayout *layout, Diagnostics *diagnostics) {
  journal->layout = *layout;
  if (!holds_base(journal))
    return results_refuse_recovery(diagnostics, journal->path,
                                   "the earlier run began with another mesh; give that mesh");
  uint64_t heading[RECORD_VALUES] = {0};
  size_t first = header_words(journal);
  for (int64_t k = 0; k < journal->mark.step_count; k++) first += read_heading(journal, first, heading);
  double last_time;
  restart_get_reals(heading + RECORD_TIME, &last_time, 1);
  return (WORD_SIZE * first == (size_t)journal->mark.size && last_time == journal->mark.last_time) ||
         results_refuse_recovery(diagnostics, journal->path,
                                 "it lacks steps that the run finished; put back the run's own file");
}

bool journal_rewind(Journal *journal, ExodusMark mark) {
  journal->mark = mark;
  return ftruncate(journal->descriptor, (off_t)mark.size) == 0;
}

bool journal_append(Journal *journal, const ResultsStep *step) {
  const ResultsLayout *layout = &journal->layout;
  const size_t nodes = (size_t)layout->mesh->node_count, cells = (size_t)layout->mesh->cell_count;
  const size_t count = RECORD_VALUES + value_count(layout, nodes, cells),
               nodal_count = results_plotted_fields(layout).count * nodes;
  uint64_t *record = NEW(uint64_t, count), *element = record + RECORD_VALUES + layout->columns.count + nodal_count;
  record[RECORD_STEP] = restart_word((uint64_t)step->step);
  restart_put_reals(record + RECORD_TIME, &step->time, 1);
  record[RECORD_NODES] = restart_word(nodes);
  record[RECORD_CELLS] = restart_word(cells);
  restart_put_reals(record + RECORD_VALUES, step->columns, (size_t)layout->columns.count);
  restart_put_reals(record + RECORD_VALUES + layout->columns.count, step->nodal, nodal_count);
  for (size_t f = 0; f < (size_t)layout->element.count; f++)
    for (size_t cell = 0; cell < cells; cell++)
      restart_put_reals(element + f * cells + layout->bisection->exported_cells[cell], step->element + f * cells + cell,
                        1);
  if (!append_words(journal, record, count)) return false;
  journal->mark.step_count++;
  journal->mark.last_time = step->time;
  return true;
}

ExodusMark journal_mark(const Journal *journal) {
  return journal->mark;
}

bool journal_synchronise(const Journal *journal) {
  return results_file_synchronise(journal->descriptor);
}

// A later node has the mean of its parents' values, and a later cell those of the cell that it was cut from.
static void expand(const ResultsLayout *layout, const uint64_t *record, double *by_number, ResultsStep *step) {
  const Mesh *mesh = layout->mesh;
  const int nodes = (int)restart_word(record[RECORD_NODES]), cells = (int)restart_word(record[RECORD_CELLS]);
  const uint64_t *words = record + RECORD_VALUES + layout->columns.count;
  step->step = (int)restart_word(record[RECORD_STEP]);
  restart_get_reals(record + RECORD_TIME, &step->time, 1);
  restart_get_reals(record + RECORD_VALUES, step->columns, (size_t)layout->columns.count);
  for (size_t f = 0; f < (size_t)results_plotted_fields(layout).count; f++, words += nodes) {
    restart_get_reals(words, step->nodal + f * mesh->node_count, (size_t)nodes);
    mesh_fill_centres_from(mesh, nodes, 1, step->nodal + f * mesh->node_count);
  }
  for (size_t f = 0; f < (size_t)layout->element.count; f++, words += cells) {
    restart_get_reals(words, by_number, (size_t)cells);
    for (int cell = cells; cell < mesh->cell_count; cell++)
      by_number[cell] = by_number[layout->bisection->cells[cell].parent];
    for (int cell = 0; cell < mesh->cell_count; cell++)
      step->element[f * mesh->cell_count + cell] = by_number[layout->bisection->exported_cells[cell]];
  }
}

static bool copy_steps(const Journal *journal, ExodusFile *file) {
  const ResultsLayout *layout = &journal->layout;
  const size_t nodes = (size_t)layout->mesh->node_count, cells = (size_t)layout->mesh->cell_count,
               most = value_count(layout, nodes, cells);
  uint64_t *record = NEW(uint64_t, RECORD_VALUES + most);
  double *values = NEW(double, most + cells), *nodal = values + layout->columns.count;
  ResultsStep step = {
      .columns = values, .nodal = nodal, .element = nodal + results_plotted_fields(layout).count * nodes};
  bool copied = true;
  for (size_t k = 0, first = header_words(journal), count = 0; copied && k < (size_t)journal->mark.step_count;
       k++, first += count) {
    copied = (count = read_heading(journal, first, record)) > 0 && read_words(journal, first, count, record);
    if (copied) expand(layout, record, values + most, &step);
    copied = copied && exodus_file_append(file, &step);
  }
  free(record);
  free(values);
  return copied;
}

// A symbolic link, as to a scratch disk, stays one.
bool journal_publish(const Journal *journal, const char *draft, const char *path, Diagnostics *diagnostics) {
  struct stat status;
  const bool linked = lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
  ExodusFile *file = exodus_file_new(linked ? path : draft);
  exodus_file_set_layout(file, &journal->layout);
  bool written = exodus_file_create(file, &journal->layout, diagnostics) && copy_steps(journal, file);
  int cause = errno;
  // With the old file gone first, ext4 does not wait for the disk.
  if (!exodus_file_close(file) || (written && !linked && !(results_file_remove(path) && rename(draft, path) == 0))) {
    cause = written ? errno : cause;
    written = false;
  }
  (void)results_file_remove(draft);
  errno = cause;
  return written;
}

bool journal_close(Journal *journal) {
  const bool closed = results_file_close(&journal->descriptor);
  free(journal->path);
  free(journal);
  return closed;
}
