#include "app/input/xml/xml_screen.h"

#include <ctype.h>
#include <string.h>

#include "app/support/memory.h"

static const char SPACE[] = " \t\n", NAME_END[] = " \t\n=/<>\"'";

typedef struct {
  Reader *reader;
  ScreenedXml *out;
  const char *at;
  Location where;
  int depth;
} Screen;

static bool starts(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

// Moves on, passing the characters to libxml2 or only their line ends.
static void advance(Screen *screen, size_t length, bool keep) {
  if (keep) text_add_part(&screen->out->text, screen->at, length);
  for (; length > 0; length--) {
    if (*screen->at++ != '\n') continue;
    screen->where.line++;
    if (!keep) text_add(&screen->out->text, "\n");
  }
}

static void note_line(Screen *screen) {
  ScreenedXml *out = screen->out;
  if (out->line_count % 1024 == 0) out->lines = RESIZE(int, out->lines, out->line_count + 1024);
  out->lines[out->line_count++] = screen->where.line;
}

static bool drop_through(Screen *screen, size_t opening, const char *ending, const char *what) {
  const char *end = screen->at + opening;
  while ((end = strchr(end, *ending)) && !starts(end, ending)) end++;
  if (!end) return reader_error(screen->reader, screen->where, "this %s never ends; close it with %s", what, ending);
  advance(screen, (size_t)(end - screen->at) + strlen(ending), false);
  return true;
}

static bool starts_reference(const char *text) {
  size_t length = text[1] == '#' ? 2 : 1;
  while (isalnum((unsigned char)text[length])) length++;
  return length > 1 && text[length] == ';';
}

// Passes on an attribute up to `end`, with what XML forbids in it escaped.
static void keep_attribute(Screen *screen, const char *name, const char *end) {
  bool said_less = false, said_and = false;
  while (screen->at < end) {
    const bool less = *screen->at == '<', ampersand = *screen->at == '&' && !starts_reference(screen->at);
    if (less && !said_less)
      reader_error(screen->reader, screen->where, "XML forbids a bare '<' in the value of '%s'; write lt or le", name);
    if (ampersand && !said_and)
      reader_error(screen->reader, screen->where,
                   "XML forbids a bare '&' in the value of '%s'; write 'and' in a condition, and &amp; elsewhere",
                   name);
    said_less |= less;
    said_and |= ampersand;
    if (less || ampersand) text_add(&screen->out->text, less ? "&lt;" : "&amp;");
    advance(screen, 1, !less && !ampersand);
  }
}

// Just past the closing quote of the value that follows a name, or NULL after an error.
static const char *value_end(Screen *screen, const char *name, const char *after_name) {
  const char *equals = after_name + strspn(after_name, SPACE);
  const char *quote = *equals == '=' ? equals + 1 + strspn(equals + 1, SPACE) : NULL;
  if (!quote || (*quote != '"' && *quote != '\'')) {
    reader_error(screen->reader, screen->where, "'%s' has no value in straight quotes; write %s=\"...\"", name, name);
    return NULL;
  }
  const char *end = strchr(quote + 1, *quote);
  // An open quote runs on to the start of the next value.
  const bool runs_on = end && end[-1] == '=';
  if (end && !runs_on && strchr(" \t\n/>", end[1])) return end + 1;
  if (end && !runs_on)
    reader_error(screen->reader, screen->where, "the value of '%s' is not followed by a space; check its quotes", name);
  else
    reader_error(screen->reader, screen->where, "the value of '%s' has no closing quote; add one", name);
  return NULL;
}

static bool screen_attribute(Screen *screen, const char **seen, int count) {
  const size_t length = strcspn(screen->at, NAME_END);
  seen[count] = pool_trimmed(screen->reader->pool, screen->at, length);
  const char *name = strlen(seen[count]) > 64 ? pool_excerpt(screen->reader->pool, seen[count]) : seen[count];
  const char *end = value_end(screen, name, screen->at + length);
  if (!end) return false;
  bool keep = strcmp(name, "xmlns") != 0 && !starts(name, "xmlns:") && !starts(name, "xsi:");
  for (int i = 0; keep && i < count; i++)
    if (strcmp(seen[i], seen[count]) == 0)
      keep = reader_error(screen->reader, screen->where, "the attribute '%s' is given twice; remove one", name);
  if (keep) {
    note_line(screen);
    keep_attribute(screen, name, end);
  } else {
    advance(screen, (size_t)(end - screen->at), false);
  }
  return true;
}

static bool past_limit(Screen *screen, int limit, const char *what, const char *advice) {
  reader_error(screen->reader, screen->where, "this passes the limit of %d %s; %s", limit, what, advice);
  screen->reader->stopped = true;
  return false;
}

static bool unclosed_tag(Screen *screen, Location start) {
  return reader_error(screen->reader, start, "this tag is not closed properly; end it with /> or >");
}

static bool finish_tag(Screen *screen) {
  const size_t length = *screen->at == '>' ? 0 : 1 + strcspn(screen->at + 1, "<>");
  if (screen->at[length] != '>') return unclosed_tag(screen, screen->where);
  advance(screen, length + 1, true);
  return true;
}

static bool screen_start_tag(Screen *screen) {
  if (++screen->reader->element_count > INPUT_MAX_ELEMENTS)
    return past_limit(screen, INPUT_MAX_ELEMENTS, "elements", "use lists, tables or expressions in their place");
  if (screen->depth >= INPUT_MAX_NESTING)
    return past_limit(screen, INPUT_MAX_NESTING, "levels of nesting", "end an element that holds nothing with />");
  const Location start = screen->where;
  const size_t length = strcspn(screen->at + 1, NAME_END);
  if (length == 0) return reader_error(screen->reader, start, "'<' has no name right after it; write <Name");
  note_line(screen);
  advance(screen, 1 + length, true);
  const char *seen[INPUT_MAX_ATTRIBUTES];
  for (int count = 0;; count++) {
    advance(screen, strspn(screen->at, SPACE), true);
    if (*screen->at == '>') screen->depth++;
    if (*screen->at == '>' || starts(screen->at, "/>")) return finish_tag(screen);
    if (strchr(NAME_END, *screen->at)) return unclosed_tag(screen, start);
    if (count == INPUT_MAX_ATTRIBUTES)
      return past_limit(screen, INPUT_MAX_ATTRIBUTES, "attributes on an element", "remove those it does not take");
    if (!screen_attribute(screen, seen, count)) return false;
  }
}

static bool screen_markup(Screen *screen) {
  if (starts(screen->at, "<!--")) return drop_through(screen, 4, "-->", "comment");
  if (starts(screen->at, "<?")) return drop_through(screen, 2, "?>", "declaration");
  if (starts(screen->at, "<!"))
    return reader_error(screen->reader, screen->where,
                        "DOCTYPE, entities and CDATA are not read; use <Parameter>, <Include> or a <!-- comment -->");
  if (!starts(screen->at, "</")) return screen_start_tag(screen);
  screen->depth--;
  return finish_tag(screen);
}

// Between tags only white space has a meaning.
static void drop_stray_text(Screen *screen) {
  const size_t length = strcspn(screen->at, "<");
  if (length == 0) return;
  Pool *pool = screen->reader->pool;
  reader_error(screen->reader, screen->where,
               "the text '%s' stands outside any tag; put values in attributes and remarks in <!-- -->",
               pool_excerpt(pool, pool_trimmed(pool, screen->at, strcspn(screen->at, "<\n"))));
  advance(screen, length, false);
}

bool xml_screen(Reader *reader, const char *path, const char *text, ScreenedXml *screened) {
  Screen screen = {reader, screened, text, {path, 1}, 0};
  for (const bool has_tags = strchr(text, '<'); has_tags && !reader->stopped;) {
    advance(&screen, strspn(screen.at, SPACE), true);
    drop_stray_text(&screen);
    if (!*screen.at) break;
    if (!screen_markup(&screen)) return false;
  }
  if (screened->line_count == 0)
    return reader_error(reader, (Location){path, 0}, "this holds no XML element; check that it is the right file");
  return !reader->stopped;
}
