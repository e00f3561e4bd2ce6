// BASE.journal: the plotted steps of a run whose mesh changes, each on the mesh that it had. The meshes are nested, so
// BASE.e can be written anew from it at any time, with every step on the latest one.
// The marks are those of an Exodus file, and so are the functions' contracts.
#pragma once

#include "app/output/exodus/exodus_file.h"

typedef struct Journal Journal;

// Opens nothing yet.
Journal *journal_new(const char *path);
// Borrows all that the layout points to, for as long as the journal lasts.
bool journal_create(Journal *journal, const ResultsLayout *layout);
bool journal_open_stored(Journal *journal, ExodusMark mark, int *nodal_count, Diagnostics *diagnostics);
bool journal_inspect(Journal *journal, const ResultsLayout *layout, Diagnostics *diagnostics);
bool journal_rewind(Journal *journal, ExodusMark mark);
bool journal_append(Journal *journal, const ResultsStep *step);
ExodusMark journal_mark(const Journal *journal);
bool journal_synchronise(const Journal *journal);
// Writes the Exodus file as `draft`, and then gives it its path.
bool journal_publish(const Journal *journal, const char *draft, const char *path, Diagnostics *diagnostics);
bool journal_close(Journal *journal);
