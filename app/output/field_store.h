// Where the plotted steps go: straight into BASE.e, or, if the mesh can change, into a journal from which BASE.e is
// published now and then. The functions' contracts are those of exodus_file.h.
#pragma once

#include "app/output/journal.h"
#include "app/output/results_files.h"

typedef struct {
  const ResultsPaths *paths;
  FileKind kind; // of the file that takes the steps
  ExodusFile *exodus;
  Journal *journal;
  double publication_due; // by the clock
  int publications;
} FieldStore;

FieldStore field_store_new(const ResultsPaths *paths, const ResultsLayout *layout);
bool field_store_create(FieldStore *store, const ResultsLayout *layout, Diagnostics *diagnostics);
bool field_store_open_stored(const FieldStore *store, ExodusMark mark, int *nodal_count, Diagnostics *diagnostics);
bool field_store_inspect(const FieldStore *store, const ResultsLayout *layout, double last_time, ExodusMark *mark,
                         Diagnostics *diagnostics);
bool field_store_rewind(const FieldStore *store, ExodusMark mark);
bool field_store_append(const FieldStore *store, const ResultsStep *step);
ExodusMark field_store_mark(const FieldStore *store);
bool field_store_synchronise(const FieldStore *store);
// Brings BASE.e up to date: `now`, or else only if that takes a small share of the time since it was last done.
bool field_store_publish(FieldStore *store, bool now, Diagnostics *diagnostics);
bool field_store_close(const FieldStore *store);
