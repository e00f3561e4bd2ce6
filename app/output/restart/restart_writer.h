// Keeps the last finished step in BASE.restart.
#pragma once

#include "app/output/restart/restart_format.h"
#include "app/output/results_files.h"

typedef struct RestartWriter RestartWriter;

// Touches no file before the first step. Borrows the paths, and keeps no pointer into the layout.
RestartWriter *restart_writer_new(const ResultsPaths *paths, const ResultsLayout *layout);
// Whether it was made for the layout's present mesh.
bool restart_writer_fits(const RestartWriter *writer, const ResultsLayout *layout);
// If this fails or the program dies in it, the step before is still there.
bool restart_writer_save(RestartWriter *writer, const ResultsStep *step, RestartMark mark);
// Waits for the disk.
bool restart_writer_synchronise(const RestartWriter *writer);
// Closes and frees.
bool restart_writer_close(RestartWriter *writer);
