#include "app/output/exodus/exodus_records.h"

#include <exodusII.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "app/input/text.h"
#include "app/support/memory.h"

typedef struct {
  int count, room;
  char **lines;
} Records;

static void add_record(Records *records, const char *text, size_t length, bool continued) {
  if (records->count == records->room) {
    records->room = 2 * records->room + 16;
    records->lines = RESIZE(char *, records->lines, records->room);
  }
  records->lines[records->count++] = memory_format("%.*s%s", (int)length, text, continued ? "\\" : "");
}

// The most that fits beside the continuation mark without splitting a UTF-8 character.
static size_t piece_length(const char *text, size_t length) {
  if (length < MAX_LINE_LENGTH) return length;
  size_t piece = MAX_LINE_LENGTH - 1;
  for (int back = 0; back < 3 && ((unsigned char)text[piece] & 0xC0U) == 0x80U; back++) piece--;
  return piece;
}

// A record that ends with a backslash goes on in the next. Readers trim blanks, so a line that ends with one, or with
// a backslash of its own, goes on in an empty record.
static void add_line(Records *records, const char *text, size_t length) {
  while (length > MAX_LINE_LENGTH || (length > 0 && strchr("\\ \t\r\v\f", text[length - 1]))) {
    const size_t piece = piece_length(text, length);
    add_record(records, text, piece, true);
    text += piece;
    length -= piece;
  }
  add_record(records, text, length, false);
}

static bool put_information(int exodus, const char *resolved_input) {
  char *text = memory_format("Fissura %s\nResolved input:\n%s", FISSURA_VERSION, resolved_input ? resolved_input : "");
  Records records = {0};
  for (const char *line = text;; line++) {
    const size_t length = strcspn(line, "\n");
    add_line(&records, line, length);
    line += length;
    if (!*line) break;
  }
  const bool written = ex_put_info(exodus, records.count, records.lines) >= 0;
  for (int i = 0; i < records.count; i++) free(records.lines[i]);
  free((void *)records.lines);
  free(text);
  return written;
}

static bool put_quality_assurance(int exodus) {
  char program[] = "Fissura", version[] = FISSURA_VERSION, day[MAX_STR_LENGTH] = "", hour[MAX_STR_LENGTH] = "";
  const time_t now = time(NULL);
  struct tm local;
  if (localtime_r(&now, &local)) {
    (void)strftime(day, sizeof day, "%Y-%m-%d", &local);
    (void)strftime(hour, sizeof hour, "%H:%M:%S", &local);
  }
  char *record[1][4] = {{program, version, day, hour}};
  return ex_put_qa(exodus, 1, record) >= 0;
}

bool exodus_put_records(int exodus, const char *resolved_input) {
  return put_quality_assurance(exodus) && put_information(exodus, resolved_input);
}

char *exodus_get_resolved_input(int exodus) {
  enum { HEADING_RECORDS = 2, ROOM = MAX_LINE_LENGTH + 1 };
  const int count = (int)ex_inquire_int(exodus, EX_INQ_INFO);
  if (count <= HEADING_RECORDS) return NULL;
  char *storage = NEW(char, (size_t)count *ROOM), **lines = NEW(char *, count);
  for (int i = 0; i < count; i++) lines[i] = storage + (size_t)i * ROOM;
  Text text = {0};
  const bool found = ex_get_info(exodus, lines) >= 0;
  for (int i = HEADING_RECORDS; found && i < count; i++) {
    const size_t length = strlen(lines[i]);
    const bool continued = length > 0 && lines[i][length - 1] == '\\';
    text_add_part(&text, lines[i], length - continued);
    if (!continued) text_add(&text, "\n");
  }
  free((void *)lines);
  free(storage);
  return text.characters;
}
