#include "app/output/field_store.h"

#include <math.h>
#include <time.h>

static const double LEAST_SECONDS_BETWEEN_PUBLICATIONS = 5, MOST_SHARE_OF_TIME = 0.02;

static double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

FieldStore field_store_new(const ResultsPaths *paths, const ResultsLayout *layout) {
  if (layout->bisection)
    return (FieldStore){.paths = paths, .kind = FILE_JOURNAL, .journal = journal_new(paths->of[FILE_JOURNAL])};
  return (FieldStore){.paths = paths, .kind = FILE_EXODUS, .exodus = exodus_file_new(paths->of[FILE_EXODUS])};
}

// No file of an older run may stay.
bool field_store_create(FieldStore *s, const ResultsLayout *layout, Diagnostics *diagnostics) {
  if (s->journal) {
    const bool created = journal_create(s->journal, layout) && field_store_publish(s, true, diagnostics);
    s->publication_due = 0;
    return created;
  }
  exodus_file_set_layout(s->exodus, layout);
  return results_file_remove(s->paths->of[FILE_JOURNAL]) && exodus_file_create(s->exodus, layout, diagnostics);
}

bool field_store_open_stored(const FieldStore *s, ExodusMark mark, int *nodal_count, Diagnostics *diagnostics) {
  return s->journal ? journal_open_stored(s->journal, mark, nodal_count, diagnostics)
                    : exodus_file_open_stored(s->exodus, mark, nodal_count, diagnostics);
}

bool field_store_inspect(const FieldStore *s, const ResultsLayout *layout, double last_time, ExodusMark *mark,
                         Diagnostics *diagnostics) {
  if (s->journal) return journal_inspect(s->journal, layout, diagnostics);
  exodus_file_set_layout(s->exodus, layout);
  return exodus_file_inspect(s->exodus, layout, last_time, mark, diagnostics);
}

bool field_store_rewind(const FieldStore *s, ExodusMark mark) {
  return s->journal ? journal_rewind(s->journal, mark) : exodus_file_rewind(s->exodus, mark);
}

bool field_store_append(const FieldStore *s, const ResultsStep *step) {
  return s->journal ? journal_append(s->journal, step) : exodus_file_append(s->exodus, step);
}

ExodusMark field_store_mark(const FieldStore *s) {
  return s->journal ? journal_mark(s->journal) : exodus_file_mark(s->exodus);
}

bool field_store_synchronise(const FieldStore *s) {
  return s->journal ? journal_synchronise(s->journal) : exodus_file_synchronise(s->exodus);
}

bool field_store_publish(FieldStore *s, bool now, Diagnostics *diagnostics) {
  const double start = seconds_now();
  if (!s->journal || (!now && start < s->publication_due)) return true;
  const bool muted = diagnostics->muted;
  diagnostics->muted |= s->publications++ > 0;
  const bool published =
      journal_publish(s->journal, s->paths->of[FILE_EXODUS_DRAFT], s->paths->of[FILE_EXODUS], diagnostics);
  diagnostics->muted = muted;
  s->publication_due = start + fmax(LEAST_SECONDS_BETWEEN_PUBLICATIONS, (seconds_now() - start) / MOST_SHARE_OF_TIME);
  return published;
}

bool field_store_close(const FieldStore *s) {
  return s->journal ? journal_close(s->journal) : exodus_file_close(s->exodus);
}
