#include "app/input/expressions/expression.h"

#include <math.h>
#include <string.h>

#include "app/input/expressions/tokens.h"
#include "app/input/expressions/translate.h"
#include "app/input/types.h"

enum { TIME = 3 };

struct Expression {
  const char *text;
  Location where;
  const InputType *type;
  const Parameter *parameter;
  Dependence uses;
  double constant;
  muParserHandle_t parser; // NULL for a constant
  double *variables;       // x y z t, which the parser reads
};

static muParserHandle_t create_parser(Pool *pool, double **variables) {
  static const char *const names[] = {"x", "y", "z", "t"};
  muParserHandle_t parser = pool_keep_with(pool, mupCreate(muBASETYPE_FLOAT), mupRelease);
  *variables = POOL_NEW(pool, double, TIME + 1);
  for (int i = 0; i <= TIME; i++) mupDefineVar(parser, names[i], &(*variables)[i]);
  return parser;
}

// Also evaluates it, which is when muparser reads it.
static bool parse(const Subject *subject, const char *text, muParserHandle_t parser, Dependence *uses, double *value) {
  if (!translate_expression(subject, text, parser, uses)) return false;
  const bool refused = mupError(parser);
  *value = refused ? NAN : mupEval(parser);
  if (!refused && !mupError(parser)) return true;
  return subject_error(subject, "cannot be evaluated (%s); use parameters for its parts", mupGetErrorMsg(parser));
}

// The value means nothing if the expression uses position or time.
static bool evaluate_once(const Subject *subject, const char *text, Dependence *uses, double *value) {
  Reader *reader = subject->reader;
  *uses = (Dependence){false, false};
  if (token_plain_number(text, value) && isfinite(*value)) return true;
  double *variables;
  if (!reader->constant_parser) reader->constant_parser = create_parser(reader->pool, &variables);
  if (!parse(subject, text, reader->constant_parser, uses, value)) return false;
  if (uses->position || uses->time || isfinite(*value)) return true;
  return subject_error(subject, "is %s; look for a division by zero or a function outside its domain",
                       isnan(*value) ? "not a number (NaN)" : "infinite");
}

bool expression_constant(const Subject *subject, const char *text, double *value) {
  Dependence uses;
  return evaluate_once(subject, text, &uses, value);
}

bool expression_check_range(const Subject *subject, double value) {
  return parameter_in_range(subject->parameter, value) ||
         subject_error(subject, "is out of range at %.12g; it must be %s", value,
                       parameter_range_text(subject->reader->pool, subject->parameter));
}

const Expression *expression_compile(const Subject *subject, const char *text, double *constant) {
  Pool *pool = subject->reader->pool;
  Expression *expression = POOL_NEW(pool, Expression, 1);
  *expression = (Expression){text, input_location(subject->item, subject->parameter->name), subject->item->type,
                             subject->parameter};
  if (!evaluate_once(subject, text, &expression->uses, &expression->constant)) return NULL;
  if (expression->uses.position || expression->uses.time) {
    expression->parser = create_parser(pool, &expression->variables);
    return parse(subject, text, expression->parser, &expression->uses, &expression->constant) ? expression : NULL;
  }
  *constant = expression->constant;
  return expression_check_range(subject, expression->constant) ? expression : NULL;
}

bool expression_uses_position(const Expression *expression) {
  return expression->uses.position;
}

bool expression_uses_time(const Expression *expression) {
  return expression->uses.time;
}

// Names only what the value depends on, so that ranks which share a fault also share its message.
static void report(const Expression *expression, double value, Diagnostics *diagnostics) {
  Pool pool = {0};
  const double *at = expression->variables;
  const char *point =
      expression->uses.position ? pool_format(&pool, " at (x, y, z) = (%.9g, %.9g, %.9g)", at[0], at[1], at[2]) : "";
  const char *time = expression->parameter->kind == PARAMETER_LOAD
                         ? pool_format(&pool, " %s t = %.9g", *point ? "and" : "at", at[TIME])
                         : "";
  const char *what = isnan(value)   ? "not a number (NaN)"
                     : isinf(value) ? "infinite"
                                    : pool_format(&pool, "%.12g", value);
  const char *advice = isfinite(value)
                           ? pool_format(&pool, "it must be %s", parameter_range_text(&pool, expression->parameter))
                           : "look for a division by zero or a function outside its domain";
  diagnostics_error(diagnostics, expression->where, "%s=\"%s\" of <%s> is %s%s%s; %s", expression->parameter->name,
                    pool_excerpt(&pool, expression->text), expression->type->name, what, point, time, advice);
  pool_clear(&pool);
}

static bool evaluate(const Expression *expression, double *value, Diagnostics *diagnostics) {
  *value = mupEval(expression->parser);
  if (isfinite(*value) && parameter_in_range(expression->parameter, *value)) return true;
  report(expression, *value, diagnostics);
  return false;
}

bool expression_evaluate(const Expression *expression, int count, const double *points, double time, double *values,
                         Diagnostics *diagnostics) {
  if (expression->parser) expression->variables[TIME] = time;
  if (!expression->uses.position) {
    double value = expression->constant;
    if (expression->parser && count > 0 && !evaluate(expression, &value, diagnostics)) return false;
    for (int i = 0; i < count; i++) values[i] = value;
    return true;
  }
  for (int i = 0; i < count; i++) {
    memcpy(expression->variables, points + 3 * (size_t)i, 3 * sizeof *points);
    if (!evaluate(expression, &values[i], diagnostics)) return false;
  }
  return true;
}
