#include "app/output/restart/restart_writer.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "app/support/memory.h"

struct RestartWriter {
  const ResultsPaths *paths;
  int descriptor;
  size_t next_slot;
  size_t column_count, state_count, nodal_value_count;
  size_t header_words, slot_words; // with their checksums
  uint64_t *header, *slot;
};

static size_t count_name_words(const ResultsLayout *layout) {
  size_t size = strlen(layout->resolved_input) + 1;
  for (int list = 0; list < LIST_COUNT; list++) {
    const NameList names = restart_list(layout, (RestartList)list);
    for (int i = 0; i < names.count; i++) size += strlen(names.names[i]) + 1;
  }
  return size / WORD_SIZE + 1;
}

static void seal(uint64_t seed, uint64_t *words, size_t count) {
  words[count - 1] = restart_word(restart_checksum(seed, words, count - 1));
}

static size_t count_bisections(const ResultsLayout *layout) {
  return layout->bisection ? (size_t)(layout->mesh->node_count - layout->bisection->base->node_count) : 0;
}

static void put_bisections(const ResultsLayout *layout, uint64_t *words) {
  *words++ = restart_word(layout->bisection ? count_bisections(layout) : NO_BISECTIONS);
  for (size_t k = 0; k < count_bisections(layout); k++, words += BISECTION_WORDS) {
    const NewNodes *nodes = &layout->bisection->nodes;
    for (int e = 0; e < 2; e++) words[BISECTION_ENDS + e] = restart_word((uint64_t)nodes->parents[k].nodes[e]);
    restart_put_reals(words + BISECTION_POINT, nodes->points + 3 * (nodes->base->node_count + k), 3);
  }
}

static void make_header(RestartWriter *writer, const ResultsLayout *layout) {
  const size_t name_words = count_name_words(layout);
  writer->header_words = HEADER_NAMES + name_words + 1 + BISECTION_WORDS * count_bisections(layout) + 1;
  uint64_t *header = writer->header = NEW(uint64_t, writer->header_words);
  stpcpy((char *)header, RESTART_SIGNATURE);
  header[HEADER_VERSION] = restart_word(RESTART_VERSION);
  header[HEADER_FINGERPRINT] = restart_word(restart_fingerprint(layout->mesh));
  header[HEADER_NODE_COUNT] = restart_word((uint64_t)layout->mesh->node_count);
  header[HEADER_NAME_WORDS] = restart_word(name_words);
  char *end = (char *)(header + HEADER_NAMES);
  for (int list = 0; list < LIST_COUNT; list++) {
    const NameList names = restart_list(layout, (RestartList)list);
    header[HEADER_LIST_SIZES + list] = restart_word((uint64_t)names.count);
    for (int i = 0; i < names.count; i++) end = stpcpy(end, names.names[i]) + 1;
  }
  stpcpy(end, layout->resolved_input);
  put_bisections(layout, header + HEADER_NAMES + name_words);
  seal(0, header, writer->header_words);
}

RestartWriter *restart_writer_new(const ResultsPaths *paths, const ResultsLayout *layout) {
  RestartWriter *writer = NEW(RestartWriter, 1);
  *writer = (RestartWriter){.paths = paths,
                            .descriptor = -1,
                            .column_count = (size_t)layout->columns.count,
                            .state_count = (size_t)layout->state.count,
                            .nodal_value_count = (size_t)layout->nodal.count * (size_t)layout->mesh->node_count};
  writer->slot_words = SLOT_VALUES + writer->column_count + writer->state_count + writer->nodal_value_count + 1;
  writer->slot = NEW(uint64_t, writer->slot_words);
  make_header(writer, layout);
  return writer;
}

bool restart_writer_fits(const RestartWriter *writer, const ResultsLayout *layout) {
  return restart_word(writer->header[HEADER_NODE_COUNT]) == (uint64_t)layout->mesh->node_count;
}

static void fill_slot(RestartWriter *writer, const ResultsStep *step, RestartMark mark) {
  uint64_t *slot = writer->slot, *values = slot + SLOT_VALUES;
  slot[SLOT_ROW_COUNT] = restart_word((uint64_t)mark.row_count);
  slot[SLOT_STEP] = restart_word((uint64_t)step->step);
  restart_put_reals(slot + SLOT_TIME, &step->time, 1);
  slot[SLOT_EXODUS_STEPS] = restart_word((uint64_t)mark.exodus.step_count);
  slot[SLOT_EXODUS_SIZE] = restart_word((uint64_t)mark.exodus.size);
  restart_put_reals(slot + SLOT_EXODUS_TIME, &mark.exodus.last_time, 1);
  restart_put_reals(values, step->columns, writer->column_count);
  restart_put_reals(values + writer->column_count, step->state, writer->state_count);
  restart_put_reals(values + writer->column_count + writer->state_count, step->nodal, writer->nodal_value_count);
  seal(restart_word(writer->header[writer->header_words - 1]), slot, writer->slot_words);
}

static bool write_slot(RestartWriter *writer) {
  const size_t offset = WORD_SIZE * (writer->header_words + writer->next_slot * writer->slot_words);
  if (!results_file_write_at(writer->descriptor, writer->slot, WORD_SIZE * writer->slot_words, (int64_t)offset))
    return false;
  writer->next_slot = 1 - writer->next_slot;
  return true;
}

// The file gets its name only once it holds a step, so one without a whole step is damaged, never just begun.
static bool start_file(RestartWriter *writer) {
  const char *draft = writer->paths->of[FILE_RESTART_DRAFT];
  if (!results_file_remove(draft)) return false;
  writer->descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (writer->descriptor >= 0 &&
      results_file_write_at(writer->descriptor, writer->header, WORD_SIZE * writer->header_words, 0) &&
      write_slot(writer) && rename(draft, writer->paths->of[FILE_RESTART]) == 0)
    return true;
  const int cause = errno;
  (void)results_file_remove(draft);
  errno = cause;
  return false;
}

bool restart_writer_save(RestartWriter *writer, const ResultsStep *step, RestartMark mark) {
  fill_slot(writer, step, mark);
  return writer->descriptor < 0 ? start_file(writer) : write_slot(writer);
}

bool restart_writer_synchronise(const RestartWriter *writer) {
  return results_file_synchronise(writer->descriptor);
}

bool restart_writer_close(RestartWriter *writer) {
  const bool closed = results_file_close(&writer->descriptor);
  free(writer->slot);
  free(writer->header);
  free(writer);
  return closed;
}
