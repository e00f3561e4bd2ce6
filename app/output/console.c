#include "app/output/console.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include "app/support/memory.h"

enum { BAR_WIDTH = 16, USUAL_COLUMNS = 80 };
static const double BAR_PERIOD = 0.1;

// mpirun gives standard output a terminal even in a batch job, but never standard error.
Console console_create(ConsoleLevel level, int rank) {
  const char *terminal = getenv("TERM");
  level = rank == 0 ? level : CONSOLE_QUIET;
  return (Console){level, level == CONSOLE_NORMAL && isatty(STDOUT_FILENO) && isatty(STDERR_FILENO) && terminal &&
                              strcmp(terminal, "dumb") != 0};
}

static void erase_bar(Console *console) {
  if (console->bar_drawn) fputs("\r\033[K", stdout);
  console->bar_drawn = false;
}

void console_say(Console *console, const char *format, ...) {
  if (console->level == CONSOLE_QUIET) return;
  erase_bar(console);
  va_list arguments;
  va_start(arguments, format);
  vprintf(format, arguments);
  va_end(arguments);
  if (format[strlen(format) - 1] == '\n') fflush(stdout);
}

// Each rank sees the mistakes in its own part of the mesh.
static void gather_messages(MPI_Comm comm, Diagnostics *diagnostics) {
  int rank, ranks, size = diagnostics->text ? (int)strlen(diagnostics->text) + 1 : 1;
  MPI_Comm_rank(comm, &rank);
  MPI_Comm_size(comm, &ranks);
  int *sizes = NEW(int, ranks), *starts = NEW(int, ranks + 1);
  MPI_Gather(&size, 1, MPI_INT, sizes, 1, MPI_INT, 0, comm);
  for (int r = 0; r < ranks; r++) starts[r + 1] = starts[r] + sizes[r];
  char *texts = NEW(char, starts[ranks]);
  MPI_Gatherv(diagnostics->text ? diagnostics->text : "", size, MPI_CHAR, texts, sizes, starts, MPI_CHAR, 0, comm);
  for (int r = 1; rank == 0 && r < ranks; r++) diagnostics_merge(diagnostics, texts + starts[r]);
  free(texts);
  free(starts);
  free(sizes);
}

bool console_flush_diagnostics(Console *console, MPI_Comm comm, Diagnostics *diagnostics) {
  int rank, errors = diagnostics->error_count;
  MPI_Comm_rank(comm, &rank);
  MPI_Allreduce(MPI_IN_PLACE, &errors, 1, MPI_INT, MPI_MAX, comm);
  if (errors > 0) gather_messages(comm, diagnostics);
  if (diagnostics->text && rank == 0) {
    erase_bar(console);
    fflush(stdout);
    fputs(diagnostics->text, stderr);
  }
  diagnostics_clear(diagnostics);
  return errors == 0;
}

void console_start_steps(Console *console, const History *history, double progress) {
  console->start = console->bar_time = MPI_Wtime();
  console->first_progress = console->progress = progress;
  console->step = history->step + 1;
  console_say(console, "\n%5s %12s %12s %12s %10s %10s", "step", "time", "elastic", "dissipated", "max damage",
              "iterations");
  if (history->node_column >= 0) console_say(console, " %9s", "nodes");
  if (history->force_column >= 0) console_say(console, " %12.12s", history->names[history->force_column]);
  if (history->first_postprocessor > COLUMN_STABILITY) console_say(console, " %10s", "stability");
  console_say(console, "\n");
}

// A bar that wrapped could not be erased.
static int room_in_line(void) {
  struct winsize size;
  return (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : USUAL_COLUMNS) - 1;
}

static void draw_bar(Console *console, int iteration, double residual) {
  const double done = console->progress - console->first_progress;
  char bar[BAR_WIDTH + 1] = "", time_left[64] = "";
  for (int i = 0; i < BAR_WIDTH; i++) bar[i] = i < console->progress * BAR_WIDTH ? '#' : '.';
  if (done > 0) {
    const long left = lround((console->bar_time - console->start) * (1 - console->progress) / done);
    snprintf(time_left, sizeof time_left, ", %ld:%02ld:%02ld left", left / 3600, left / 60 % 60, left % 60);
  }
  char *line =
      memory_format("[%s] step %d, iteration %d, residual %.1e%s", bar, console->step, iteration, residual, time_left);
  erase_bar(console);
  printf("%.*s", room_in_line(), line);
  fflush(stdout);
  free(line);
  console->bar_drawn = true;
}

void console_iteration(Console *console, int iteration, double residual, double energy) {
  if (console->level == CONSOLE_VERBOSE)
    console_say(console, "      iteration %d, residual %.3e, energy %.14g\n", iteration, residual, energy);
  if (!console->interactive || (console->bar_drawn && MPI_Wtime() < console->bar_time + BAR_PERIOD)) return;
  console->bar_time = MPI_Wtime();
  draw_bar(console, iteration, residual);
}

void console_reject(Console *console, double time, const char *reason, const SolveReport *report) {
  console->rejected_steps++;
  console->totals[COLUMN_ITERATIONS] += report->iterations;
  console->totals[COLUMN_FACTORIZATIONS] += report->factorizations;
  console->totals[COLUMN_LINEAR_ITERATIONS] += report->linear_iterations;
  console_say(console, "%5s %12.6g   %s, so a shorter step follows\n", "", time, reason);
}

void console_step(Console *console, const History *h, const SolveReport *report, double progress) {
  const double *columns = h->columns;
  console->step = h->step + 1;
  console->progress = progress;
  console->steps++;
  console->newton_finished += report->newton_finished;
  for (int c = COLUMN_ITERATIONS; c <= COLUMN_FACTORIZATIONS; c++) console->totals[c] += lround(columns[c]);
  console_say(console, "%5d %12.6g %12.6g %12.6g %10.4f %10d", h->step, h->time, columns[COLUMN_ELASTIC_ENERGY],
              columns[COLUMN_DISSIPATED_ENERGY], columns[COLUMN_MAX_DAMAGE], report->iterations);
  if (h->node_column >= 0) console_say(console, " %9.0f", columns[h->node_column]);
  if (h->force_column >= 0) console_say(console, " %12.6g", columns[h->force_column]);
  if (h->first_postprocessor > COLUMN_STABILITY) {
    console->unstable_steps += report->stability < 0;
    console_say(console, " %10.4f%s", report->stability, report->stability < 0 ? "  negative: may be a saddle" : "");
    if (isnan(report->stability)) console_say(console, "  not checked: the eigenvalue solve failed");
  }
  if (history_has_collapsed(h)) console_say(console, "  collapsed");
  if (report->escapes > 0) console_say(console, "  left %d saddle%s", report->escapes, plural(report->escapes));
  if (report->newton_iterations > 0) console_say(console, "  + %d Newton", report->newton_iterations);
  console_say(console, "\n");
}
