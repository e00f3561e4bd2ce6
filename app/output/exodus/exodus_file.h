// BASE.e: adding steps to it, and taking back those that a run did not finish.
#pragma once

#include "app/output/layout.h"

typedef struct ExodusFile ExodusFile;

// How far the file has come.
typedef struct {
  int64_t step_count, size;
  double last_time;
} ExodusMark;

// Opens nothing yet.
ExodusFile *exodus_file_new(const char *path);
// Before the file is created or inspected. Keeps no pointer into the layout.
void exodus_file_set_layout(ExodusFile *file, const ResultsLayout *layout);
bool exodus_file_create(ExodusFile *file, const ResultsLayout *layout, Diagnostics *diagnostics);
// These two change nothing. The first opens an earlier run's file, refuses one that falls short of the mark, and counts
// its nodal variables.
bool exodus_file_open_stored(ExodusFile *file, ExodusMark mark, int *nodal_count, Diagnostics *diagnostics);
// Between the two, the input of the run that began it, or NULL. Release with free().
char *exodus_file_resolved_input(const ExodusFile *file);
// The second then refuses one that is not of this layout. It moves the mark past one more step if that step is the one
// at `last_time`.
bool exodus_file_inspect(ExodusFile *file, const ResultsLayout *layout, double last_time, ExodusMark *mark,
                         Diagnostics *diagnostics);
// Drops all that follows the mark.
bool exodus_file_rewind(ExodusFile *file, ExodusMark mark);
// Flushes too, so that the step survives the program's death.
bool exodus_file_append(ExodusFile *file, const ResultsStep *step);
ExodusMark exodus_file_mark(const ExodusFile *file);
// Waits for the disk.
bool exodus_file_synchronise(const ExodusFile *file);
// Closes and frees.
bool exodus_file_close(ExodusFile *file);
