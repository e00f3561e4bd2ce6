#include "app/input/expressions/translate.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "app/input/expressions/functions.h"
#include "app/input/expressions/symbols.h"
#include "app/input/text.h"
#include "app/support/spelling.h"

enum { NOT_A_CALL = -1, ANY_NUMBER = 0, OR_PRECEDENCE = 1, AND_PRECEDENCE = 2 };

// One level of brackets.
typedef struct {
  Token function;
  int arity, commas;
  int open_choices; // each a ? that waits for its :
  bool compared;    // since the last and, or, ?, : or comma
} Level;

typedef struct {
  const Subject *subject;
  muParserHandle_t parser;
  Dependence *uses;
  Text text;
  Token token;
  bool wants_value;
  int depth, constant_count;
  Level levels[INPUT_MAX_BRACKET_DEPTH + 1];
} Translation;

static const char *spelt(const Translation *translation, Token token) {
  Pool *pool = translation->subject->reader->pool;
  return pool_excerpt(pool, pool_trimmed(pool, token.start, (size_t)token.length));
}

// Numbers go in by name, so that muparser neither reads nor rounds them.
static bool add_constant(Translation *translation, double value) {
  char name[16];
  snprintf(name, sizeof name, "c%d", translation->constant_count++);
  mupDefineConst(translation->parser, name, value);
  text_add(&translation->text, name);
  translation->wants_value = false;
  return true;
}

static bool open_level(Translation *translation, Token function, int arity) {
  if (translation->depth == INPUT_MAX_BRACKET_DEPTH)
    return subject_error(translation->subject,
                         "passes the limit of %d levels of brackets; use parameters for its parts",
                         INPUT_MAX_BRACKET_DEPTH);
  translation->levels[++translation->depth] = (Level){function, arity};
  text_add(&translation->text, "(");
  return true;
}

static bool add_call(Translation *translation, const char *name, int arity) {
  const Token function = translation->token;
  translation->token = token_next(function);
  if (translation->token.kind != TOKEN_OPEN)
    return subject_error(translation->subject, "uses the function '%s' without brackets; write %s(...)",
                         spelt(translation, function), spelt(translation, function));
  text_add(&translation->text, name);
  return open_level(translation, function, arity);
}

static bool add_function(Translation *translation, const Function *function) {
  if (function->of_one) mupDefineFun1(translation->parser, function->name, function->of_one, true);
  if (function->of_two) mupDefineFun2(translation->parser, function->name, function->of_two, true);
  if (function->of_three) mupDefineFun3(translation->parser, function->name, function->of_three, true);
  const int arity = function->of_one ? 1 : function->of_two ? 2 : function->of_three ? 3 : ANY_NUMBER;
  return add_call(translation, function->name, arity);
}

static double call_table(void *table, double time) {
  return table_value(table, time);
}

static bool add_symbol(Translation *translation, Symbol *symbol) {
  const Subject *subject = translation->subject;
  symbols_note_use(subject->reader, symbol);
  if (symbol->state == SYMBOL_FAILED) return false;
  if (symbol->item == subject->item)
    return subject_error(subject, "uses '%s' in its own definition; use earlier parameters only", symbol->name);
  if (symbol->state == SYMBOL_LATER)
    return subject_error(subject, "uses '%s' before it is defined at %s:%d; move that definition up", symbol->name,
                         symbol->item->where.file, symbol->item->where.line);
  if (!symbol->table) return add_constant(translation, symbol->value);
  char name[24];
  snprintf(name, sizeof name, "f%d", (int)(symbol - subject->reader->symbols));
  mupDefineFunUserData1(translation->parser, name, call_table, symbol->table, true);
  return add_call(translation, name, 1);
}

static bool add_variable(Translation *translation) {
  const char *name = translation->token.start;
  const ParameterKind kind = translation->subject->parameter->kind;
  const bool may_vary = kind == PARAMETER_LOAD || kind == PARAMETER_MATERIAL || kind == PARAMETER_CONDITION;
  if (!may_vary || (*name == 't' && kind != PARAMETER_LOAD))
    return subject_error(translation->subject, "cannot depend on the %s %c; use only numbers%s",
                         *name == 't' ? "time" : "coordinate", *name,
                         may_vary ? ", parameters and x y z" : " and parameters");
  *(*name == 't' ? &translation->uses->time : &translation->uses->position) = true;
  text_add_part(&translation->text, name, 1);
  translation->wants_value = false;
  return true;
}

// Any short name is near any other, so for those only a slip of letter case is a likely one.
static const char *nearest_name(const Reader *reader, const char *name, bool called) {
  static const char *const built_in[] = {"pi", "x", "y", "z", "t"};
  enum { BUILT_IN = sizeof built_in / sizeof *built_in };
  int functions = 0, count = 0;
  while (input_functions[functions].name) functions++;
  const char **names = POOL_NEW(reader->pool, const char *, reader->symbol_count + functions + BUILT_IN);
  for (int i = 0; i < reader->symbol_count; i++)
    if (called == (reader->symbols[i].table != NULL)) names[count++] = reader->symbols[i].name;
  for (int i = 0; i < (called ? functions : BUILT_IN); i++)
    names[count++] = called ? input_functions[i].name : built_in[i];
  const char *nearest = spelling_nearest(name, names, count);
  return nearest && strlen(name) == 1 && strcasecmp(name, nearest) != 0 ? NULL : nearest;
}

static bool report_unknown_name(const Translation *translation) {
  const Subject *subject = translation->subject;
  if (subject->reader->incomplete || subject->item->guessed || subject->attribute->guessed) return false;
  const char *name = spelt(translation, translation->token);
  if (strcasecmp(name, "nan") == 0 || strcasecmp(name, "inf") == 0 || strcasecmp(name, "infinity") == 0)
    return subject_error(subject, "is not a finite number; give one");
  const bool called = token_next(translation->token).kind == TOKEN_OPEN;
  const char *nearest = nearest_name(subject->reader, name, called);
  return subject_error(subject, "uses the unknown %s '%s'; %s", called ? "function" : "name", name,
                       nearest ? pool_format(subject->reader->pool, "did you mean '%s'?", nearest)
                               : "define it in <Parameters>");
}

static bool add_name(Translation *translation) {
  const Token name = translation->token;
  Symbol *symbol = symbols_find(translation->subject->reader, name);
  if (symbol) return add_symbol(translation, symbol);
  if (name.length == 1 && strchr("xyzt", *name.start)) return add_variable(translation);
  if (name.length == 2 && strncasecmp(name.start, "pi", 2) == 0) return add_constant(translation, M_PI);
  const Function *function = function_named(name);
  return function ? add_function(translation, function) : report_unknown_name(translation);
}

// A run of signs becomes one, since muparser takes no more.
static bool add_signs(Translation *translation) {
  bool negative = *translation->token.start == '-';
  while (token_next(translation->token).kind == TOKEN_SIGN) {
    translation->token = token_next(translation->token);
    negative ^= *translation->token.start == '-';
  }
  if (negative) text_add(&translation->text, "-");
  return true;
}

static bool add_value(Translation *translation) {
  const Token token = translation->token;
  if (token.kind == TOKEN_NAME) return add_name(translation);
  if (token.kind == TOKEN_SIGN) return add_signs(translation);
  if (token.kind == TOKEN_OPEN) return open_level(translation, token, NOT_A_CALL);
  if (token.kind != TOKEN_NUMBER)
    return subject_error(translation->subject, "lacks a value before '%s'; add one", spelt(translation, token));
  const double value = token_number(token);
  if (isfinite(value)) return add_constant(translation, value);
  return subject_error(translation->subject, "holds a number that is too large; stay below 1e308");
}

static bool report_bad_choice(const Translation *translation) {
  return subject_error(translation->subject, "has a '?' or ':' without the other; write condition ? a : b");
}

static bool close_level(Translation *translation) {
  if (translation->depth == 0) return subject_error(translation->subject, "has a ')' too many; check the brackets");
  const Level *level = &translation->levels[translation->depth--];
  if (level->arity > ANY_NUMBER && level->commas + 1 != level->arity)
    return subject_error(translation->subject, "gives '%s' %d argument%s; it takes %d%s",
                         spelt(translation, level->function), level->commas + 1, level->commas ? "s" : "", level->arity,
                         level->commas ? ", and a decimal comma must be a point" : "");
  text_add(&translation->text, ")");
  return true;
}

// These stand in for muparser's own, which take a constant 0.5 as false.
static double both(double a, double b) {
  return a != 0 && b != 0;
}

static double either(double a, double b) {
  return a != 0 || b != 0;
}

static bool add_operator(Translation *translation) {
  const Subject *subject = translation->subject;
  const Token token = translation->token;
  Level *level = &translation->levels[translation->depth];
  level->open_choices += token_is(token, "?") - token_is(token, ":");
  if (level->open_choices < 0 || (level->open_choices > 0 && (token.kind == TOKEN_CLOSE || token.kind == TOKEN_COMMA)))
    return report_bad_choice(translation);
  if (token.kind == TOKEN_CLOSE) return close_level(translation);
  if (token.kind == TOKEN_NUMBER || token.kind == TOKEN_NAME || token.kind == TOKEN_OPEN)
    return subject_error(subject, "lacks an operator before '%s'; write products with *, and leave out units",
                         spelt(translation, token));
  if (token.kind == TOKEN_COMMA && level->arity == NOT_A_CALL)
    return subject_error(subject, "has a comma where one value is needed; write a decimal comma as a point, as in 0.5");
  if (token.kind == TOKEN_COMPARISON && level->compared)
    return subject_error(subject, "chains comparisons; write 'a lt x and x lt b'");
  if (token.kind == TOKEN_COMPARISON) level->compared = true;
  if (token.kind == TOKEN_LOGIC || token.kind == TOKEN_COMMA) level->compared = false;
  level->commas += token.kind == TOKEN_COMMA;
  if (*token.sign == '&') mupDefineOprt(translation->parser, "&", both, AND_PRECEDENCE, muOPRT_ASCT_LEFT, true);
  if (*token.sign == '|') mupDefineOprt(translation->parser, "|", either, OR_PRECEDENCE, muOPRT_ASCT_LEFT, true);
  text_add(&translation->text, token.sign);
  translation->wants_value = true;
  return true;
}

static bool add_tokens(Translation *translation) {
  const Subject *subject = translation->subject;
  for (; translation->token.kind != TOKEN_END; translation->token = token_next(translation->token)) {
    const Token token = translation->token;
    if (token_is(token, "=")) return subject_error(subject, "holds an assignment; remove it, or compare with ==");
    if (token.kind == TOKEN_OTHER || token.kind == TOKEN_SEMICOLON)
      return subject_error(subject, "holds '%s', which has no meaning here; remove it", spelt(translation, token));
    if (!(translation->wants_value ? add_value(translation) : add_operator(translation))) return false;
  }
  if (translation->wants_value) return subject_error(subject, "ends too early; add the missing value");
  if (translation->levels[0].open_choices > 0) return report_bad_choice(translation);
  return translation->depth == 0 || subject_error(subject, "lacks a ')'; check the brackets");
}

bool translate_expression(const Subject *subject, const char *text, muParserHandle_t parser, Dependence *uses) {
  *uses = (Dependence){false, false};
  if (strlen(text) > INPUT_MAX_EXPRESSION_LENGTH)
    return subject_error(subject, "passes the limit of %d characters in an expression; use parameters or a <Table>",
                         INPUT_MAX_EXPRESSION_LENGTH);
  Translation translation = {subject, parser, uses, .token = token_first(text), .wants_value = true};
  translation.levels[0].arity = NOT_A_CALL;
  const bool good = add_tokens(&translation);
  if (good) mupSetExpr(parser, translation.text.characters);
  free(translation.text.characters);
  return good;
}
