#include "app/input/values.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "app/input/expressions/expression.h"
#include "app/input/lists.h"
#include "app/input/text_file.h"
#include "app/input/types.h"

static bool read_integer(const Subject *subject, const char *text) {
  double value;
  if (!expression_constant(subject, text, &value)) return false;
  const double whole = round(value);
  if (fabs(whole) > INT_MAX) return subject_error(subject, "is too large; use at most %d", INT_MAX);
  // 0.3 / 0.1 is meant as 3.
  if (fabs(value - whole) > 1e-12 * fabs(whole))
    return subject_error(subject, "is %.15g; give a whole number, or use rint, floor or ceil", value);
  subject->attribute->real = whole;
  return expression_check_range(subject, whole);
}

static bool read_choice(const Subject *subject, const char **text) {
  const char *const *choices = subject->parameter->choices;
  const int choice = words_index(choices, *text);
  if (choice < 0)
    return subject_error(subject, "is not one of its choices; %s",
                         reader_advice(subject->reader, *text, choices, words_count(choices)));
  subject->attribute->choice = choice;
  *text = choices[choice];
  return true;
}

static bool read_path(const Subject *subject, const char **text) {
  const Attribute *attribute = subject->attribute;
  if (subject->reader->resolved) return true;
  const char *base = attribute->from_override ? NULL : attribute->where.file;
  *text = reader_path(subject->reader, *text, base);
  const char *obstacle = text_file_obstacle(*text);
  if (obstacle)
    return subject_error(subject, "cannot be read as '%s': %s; check the path, which starts from %s",
                         pool_excerpt(subject->reader->pool, *text), obstacle,
                         base ? "the folder of this file" : "the working folder");
  reader_add_file(subject->reader, *text);
  return true;
}

static bool read_value(const Subject *subject, const char **text) {
  Attribute *attribute = subject->attribute;
  if (!**text && subject->parameter->kind != PARAMETER_TEXT) return subject_error(subject, "is empty; give it a value");
  switch (subject->parameter->kind) {
  case PARAMETER_REAL:
    return expression_constant(subject, *text, &attribute->real) && expression_check_range(subject, attribute->real);
  case PARAMETER_INTEGER:
    return read_integer(subject, *text);
  case PARAMETER_REALS:
    return lists_read_reals(subject, *text);
  case PARAMETER_MATERIAL:
  case PARAMETER_LOAD:
  case PARAMETER_CONDITION:
    attribute->expression = expression_compile(subject, *text, &attribute->real);
    return attribute->expression != NULL;
  case PARAMETER_CHOICE:
    return read_choice(subject, text);
  case PARAMETER_NAMES:
    return lists_read_names(subject, *text);
  case PARAMETER_PATH:
    return read_path(subject, text);
  case PARAMETER_TEXT:
    break;
  }
  return **text || !subject->parameter->required || subject_error(subject, "is empty; give it a value");
}

static void evaluate_attributes(Reader *reader, InputItem *item, bool present) {
  for (int i = 0; i < type_parameter_count(item->type) && !reader->stopped; i++) {
    const Parameter *parameter = &item->type->parameters[i];
    Attribute *attribute = &item->attributes[i];
    const char *text = attribute->given ? attribute->given : parameter->fallback;
    if (text && read_value(&(Subject){reader, item, parameter, attribute}, &text)) attribute->text = text;
    if (!text && parameter->required && present && !item->guessed)
      reader_error(reader, attribute->from_override ? attribute->where : item->where,
                   "<%s> needs the attribute '%s'; add %s=\"...\"", item->type->name, parameter->name, parameter->name);
  }
}

static void add_absent_children(Reader *reader, InputItem *item, bool present) {
  for (int i = 0; i < type_child_count(item->type); i++) {
    const InputType *type = item->type->children[i];
    if (item_child(item, type)) continue;
    if (type->required && present && !item->guessed && !reader->incomplete)
      reader_error(reader, item->where, "<%s> needs the element <%s>; add one", item->type->name, type->name);
    if (type->repeats) continue;
    InputItem *absent = item_create(reader->pool, type, item->where);
    absent->next = item->absent;
    item->absent = absent;
    evaluate_attributes(reader, absent, false);
    add_absent_children(reader, absent, false);
  }
}

void values_evaluate(Reader *reader, InputItem *item, const InputItem *skipped) {
  if (item == skipped) return;
  evaluate_attributes(reader, item, true);
  for (InputItem *child = item->first; child && !reader->stopped; child = child->next)
    values_evaluate(reader, child, skipped);
  add_absent_children(reader, item, true);
}
