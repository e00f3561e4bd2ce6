#include "app/output/restart/restart_reader.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "app/output/results_files.h"
#include "app/support/memory.h"

typedef struct {
  const char *path;
  Diagnostics *diagnostics;
  const uint64_t *words;
  size_t word_count, header_words;
  RestartContents *contents;
  uint64_t bisection_count;
} Reader;

static uint64_t word_at(const Reader *reader, size_t index) {
  return restart_word(reader->words[index]);
}

static const char *next_name(const char *name) {
  return name + strlen(name) + 1;
}

static bool refuse_as_damaged(const Reader *reader) {
  return results_refuse_recovery(reader->diagnostics, reader->path,
                                 "the restart data is damaged or cut short; put back a good copy");
}

static bool is_sealed(uint64_t seed, const uint64_t *words, size_t count) {
  return restart_word(words[count - 1]) == restart_checksum(seed, words, count - 1);
}

static bool check_version(const Reader *reader) {
  if (reader->word_count <= HEADER_VERSION || memcmp(reader->words, RESTART_SIGNATURE, strlen(RESTART_SIGNATURE)) != 0)
    return refuse_as_damaged(reader);
  const uint64_t version = word_at(reader, HEADER_VERSION);
  return version <= RESTART_VERSION ||
         results_refuse_recovery(reader->diagnostics, reader->path,
                                 "it has format version %" PRIu64 ", and Fissura %s reads up to version %d; "
                                 "use the newer Fissura that wrote it",
                                 version, FISSURA_VERSION, RESTART_VERSION);
}

static size_t end_of_texts(const Reader *reader) {
  return HEADER_NAMES + word_at(reader, HEADER_NAME_WORDS);
}

static bool measure_header(Reader *reader) {
  if (reader->word_count <= HEADER_NAMES || word_at(reader, HEADER_NAME_WORDS) >= reader->word_count - HEADER_NAMES)
    return false;
  const bool counted = word_at(reader, HEADER_VERSION) >= 2;
  reader->bisection_count = counted ? word_at(reader, end_of_texts(reader)) : NO_BISECTIONS;
  const uint64_t count = reader->bisection_count == NO_BISECTIONS ? 0 : reader->bisection_count;
  reader->header_words = end_of_texts(reader) + counted + BISECTION_WORDS * count + 1;
  return count < reader->word_count && reader->header_words <= reader->word_count;
}

static bool read_header(Reader *reader) {
  if (!measure_header(reader) || !is_sealed(0, reader->words, reader->header_words)) return refuse_as_damaged(reader);
  const char *name = (const char *)(reader->words + HEADER_NAMES);
  const char *end = (const char *)(reader->words + end_of_texts(reader));
  for (size_t list = 0; list < LIST_COUNT; list++) {
    const uint64_t count = word_at(reader, HEADER_LIST_SIZES + list);
    if (count > (uint64_t)(end - name)) return refuse_as_damaged(reader);
    const char **names = NEW(const char *, count);
    reader->contents->lists[list] = (NameList){(int)count, names};
    for (size_t i = 0; i < count; name = next_name(names[i++])) {
      if (!memchr(name, '\0', (size_t)(end - name))) return refuse_as_damaged(reader);
      names[i] = name;
    }
  }
  if (word_at(reader, HEADER_VERSION) < 2) return true;
  reader->contents->resolved_input = name;
  return memchr(name, '\0', (size_t)(end - name)) || refuse_as_damaged(reader);
}

static bool check_mesh(const Reader *reader, const Mesh *mesh) {
  const uint64_t node_count = word_at(reader, HEADER_NODE_COUNT);
  return (node_count == (uint64_t)mesh->node_count &&
          word_at(reader, HEADER_FINGERPRINT) == restart_fingerprint(mesh)) ||
         results_refuse_recovery(reader->diagnostics, reader->path,
                                 "the earlier run had another mesh, of %" PRIu64 " nodes; give that mesh", node_count);
}

static const uint64_t *newest_whole_slot(const Reader *reader, size_t slot_words) {
  const uint64_t seed = word_at(reader, reader->header_words - 1), *newest = NULL;
  for (size_t i = 0; i < 2 && reader->header_words + (i + 1) * slot_words <= reader->word_count; i++) {
    const uint64_t *slot = reader->words + reader->header_words + i * slot_words;
    if (is_sealed(seed, slot, slot_words) &&
        (!newest || restart_word(slot[SLOT_ROW_COUNT]) > restart_word(newest[SLOT_ROW_COUNT])))
      newest = slot;
  }
  return newest;
}

// Each variable has `length` values. Returns where the next list's begin.
static const uint64_t *read_values(NameList stored, const uint64_t *words, size_t length, NameList wanted,
                                   double *values) {
  for (int i = 0; i < stored.count; i++, words += length) {
    const int place = name_list_find(wanted, stored.names[i]);
    if (place >= 0) restart_get_reals(words, values + place * length, length);
  }
  return words;
}

static bool read_step(const Reader *reader, const ResultsLayout *layout, ResultsStep *last, RestartMark *mark) {
  const NameList *lists = reader->contents->lists;
  const size_t node_count = (size_t)layout->mesh->node_count;
  const size_t value_count = lists[LIST_COLUMNS].count + lists[LIST_STATE].count + lists[LIST_NODAL].count * node_count;
  const uint64_t *slot = newest_whole_slot(reader, SLOT_VALUES + value_count + 1);
  if (!slot) return refuse_as_damaged(reader);
  mark->row_count = (int64_t)restart_word(slot[SLOT_ROW_COUNT]);
  mark->exodus.step_count = (int64_t)restart_word(slot[SLOT_EXODUS_STEPS]);
  mark->exodus.size = (int64_t)restart_word(slot[SLOT_EXODUS_SIZE]);
  restart_get_reals(slot + SLOT_EXODUS_TIME, &mark->exodus.last_time, 1);
  last->step = (int)restart_word(slot[SLOT_STEP]);
  restart_get_reals(slot + SLOT_TIME, &last->time, 1);
  const uint64_t *words = read_values(lists[LIST_COLUMNS], slot + SLOT_VALUES, 1, layout->columns, last->columns);
  words = read_values(lists[LIST_STATE], words, 1, layout->state, last->state);
  read_values(lists[LIST_NODAL], words, node_count, layout->nodal, last->nodal);
  return true;
}

static bool open_reader(Reader *reader, bool adaptive) {
  int descriptor = open(reader->path, O_RDONLY | O_CLOEXEC);
  size_t size = 0;
  *reader->contents = (RestartContents){.bytes = descriptor < 0 ? NULL : results_file_read(descriptor, &size)};
  reader->words = reader->contents->bytes;
  reader->word_count = size / WORD_SIZE;
  if (!reader->words)
    results_refuse_recovery(reader->diagnostics, reader->path, "%s; make it readable", strerror(errno));
  (void)results_file_close(&descriptor);
  if (!reader->words || !check_version(reader) || !read_header(reader)) return false;
  return adaptive == (reader->bisection_count != NO_BISECTIONS) ||
         results_refuse_recovery(reader->diagnostics, reader->path, "the earlier run had %s <Adaptivity>; keep it so",
                                 adaptive ? "no" : "an");
}

bool restart_read(const char *path, const ResultsLayout *layout, ResultsStep *last, RestartContents *contents,
                  Diagnostics *diagnostics) {
  Reader reader = {.path = path, .diagnostics = diagnostics, .contents = contents};
  return open_reader(&reader, layout->bisection) && check_mesh(&reader, layout->mesh) &&
         read_step(&reader, layout, last, &contents->mark);
}

static bool repeat_bisections(const Reader *reader, Bisection *bisection) {
  bool repeated = word_at(reader, HEADER_NODE_COUNT) == bisection->nodes.count + reader->bisection_count;
  for (size_t k = 0; repeated && k < reader->bisection_count; k++) {
    const size_t first = end_of_texts(reader) + 1 + BISECTION_WORDS * k;
    const int ends[] = {(int)word_at(reader, first + BISECTION_ENDS), (int)word_at(reader, first + BISECTION_ENDS + 1)};
    double point[3];
    restart_get_reals(reader->words + first + BISECTION_POINT, point, 3);
    repeated = bisection_repeat(bisection, ends, point);
  }
  return repeated || results_refuse_recovery(reader->diagnostics, reader->path,
                                             "the earlier run began with another mesh; give that mesh");
}

bool restart_read_bisections(const char *path, Bisection *bisection, Diagnostics *diagnostics) {
  RestartContents contents;
  Reader reader = {.path = path, .diagnostics = diagnostics, .contents = &contents};
  const bool repeated = open_reader(&reader, true) && repeat_bisections(&reader, bisection);
  restart_contents_release(&contents);
  return repeated;
}

void restart_contents_release(RestartContents *contents) {
  for (int list = 0; list < LIST_COUNT; list++) free((void *)contents->lists[list].names);
  free(contents->bytes);
}
