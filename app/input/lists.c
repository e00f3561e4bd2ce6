#include "app/input/lists.h"

#include <string.h>

#include "app/input/expressions/expression.h"
#include "app/input/expressions/functions.h"
#include "app/input/expressions/symbols.h"
#include "app/input/types.h"

static const char NAME_SEPARATORS[] = " \t\n\r,";

static bool check_count(const Subject *subject, int count) {
  const Parameter *parameter = subject->parameter;
  if (count == 0) return subject_error(subject, "is empty; give it a value");
  if (count > INPUT_MAX_LIST_LENGTH)
    return subject_error(subject, "passes the limit of %d values in a list; shorten it", INPUT_MAX_LIST_LENGTH);
  if (count >= parameter->min_count && (!parameter->max_count || count <= parameter->max_count)) return true;
  return subject_error(subject, "has %d value%s; give %s", count, count == 1 ? "" : "s",
                       parameter_count_text(subject->reader->pool, parameter));
}

static bool is_separator(Token token) {
  return token.kind == TOKEN_COMMA || token.kind == TOKEN_SEMICOLON;
}

static bool is_callable(const Reader *reader, Token name) {
  const Symbol *symbol = symbols_find(reader, name);
  return symbol ? symbol->table != NULL : function_named(name) != NULL;
}

// Whether the space between two tokens ends a value: it does in "0 -1", but not in "a - b" or "2 * L".
static bool space_separates(const Reader *reader, Token before, Token after) {
  if (!after.after_space) return false;
  if (before.kind != TOKEN_NUMBER && before.kind != TOKEN_NAME && before.kind != TOKEN_CLOSE) return false;
  if (after.kind == TOKEN_SIGN) return !token_next(after).after_space;
  if (after.kind == TOKEN_OPEN) return before.kind != TOKEN_NAME || !is_callable(reader, before);
  return after.kind == TOKEN_NUMBER || after.kind == TOKEN_NAME;
}

// The last token of the value that starts at `token`.
static Token value_end(const Reader *reader, Token token) {
  for (int depth = 0;;) {
    depth += (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
    const Token next = token_next(token);
    if (next.kind == TOKEN_END || (depth <= 0 && (is_separator(next) || space_separates(reader, token, next))))
      return token;
    token = next;
  }
}

// The first token of the following value.
static Token value_after(Token last) {
  const Token next = token_next(last);
  return is_separator(next) ? token_next(next) : next;
}

static bool is_bare_comma(Token token) {
  return token.kind == TOKEN_COMMA && !token.after_space && !token_next(token).after_space;
}

static bool could_be_decimal_comma(Token before, Token comma) {
  const Token after = token_next(comma);
  return is_bare_comma(comma) && before.kind == TOKEN_NUMBER && after.kind == TOKEN_NUMBER &&
         strspn(before.start, "0123456789") == (size_t)before.length && !memchr(after.start, '.', (size_t)after.length);
}

// Counts the values, or returns -1 after an error.
static int count_reals(const Subject *subject, const char *text) {
  int count = 0;
  bool doubtful_comma = false, other_separator = false;
  for (Token first = token_first(text); first.kind != TOKEN_END && count <= INPUT_MAX_LIST_LENGTH; count++) {
    if (is_separator(first)) {
      subject_error(subject, "has a '%c' with no value before it; remove it", *first.start);
      return -1;
    }
    const Token last = value_end(subject->reader, first), separator = token_next(last);
    first = value_after(last);
    doubtful_comma |= could_be_decimal_comma(last, separator);
    other_separator |= first.kind != TOKEN_END && !is_bare_comma(separator);
  }
  // "0,1,2" can only be a list, and so can "40,20" where one value would be too few.
  if (!doubtful_comma || !(other_separator || (count == 2 && subject->parameter->min_count < 2))) return count;
  subject_error(subject, "may hold a decimal comma; write 0.5 for a half, and a space after a comma between values");
  return -1;
}

bool lists_read_reals(const Subject *subject, const char *text) {
  const int count = count_reals(subject, text);
  if (count < 0 || !check_count(subject, count)) return false;
  double *values = POOL_NEW(subject->reader->pool, double, count);
  Token first = token_first(text);
  for (int i = 0; i < count; i++) {
    const Token last = value_end(subject->reader, first);
    Pool scratch = {0};
    const char *value = pool_trimmed(&scratch, first.start, (size_t)(last.start - first.start + last.length));
    const bool good = expression_constant(subject, value, &values[i]) && expression_check_range(subject, values[i]);
    pool_clear(&scratch);
    if (!good) return false;
    first = value_after(last);
  }
  subject->attribute->reals = values;
  subject->attribute->count = count;
  return true;
}

bool lists_read_names(const Subject *subject, const char *text) {
  Pool *pool = subject->reader->pool;
  const char **names = POOL_NEW(pool, const char *, strlen(text) / 2 + 2);
  int count = 0;
  while (*(text += strspn(text, NAME_SEPARATORS)) && count <= INPUT_MAX_LIST_LENGTH) {
    const int quoted = *text == '\'' || *text == '"';
    const char *end = quoted ? strchr(text + 1, *text) : text + strcspn(text, NAME_SEPARATORS);
    if (!end) return subject_error(subject, "has a quote that is not closed; write 'a name with spaces'");
    names[count] = pool_trimmed(pool, text + quoted, (size_t)(end - text - quoted));
    if (!*names[count++]) return subject_error(subject, "has an empty name; remove it");
    text = end + quoted;
  }
  subject->attribute->names = names;
  subject->attribute->count = count;
  return check_count(subject, count);
}
