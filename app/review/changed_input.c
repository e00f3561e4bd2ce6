#include "app/review/changed_input.h"

#include <limits.h>
#include <stdlib.h>
#include <strings.h>

#include "app/conditions/registry.h"
#include "app/input/text.h"
#include "app/mesh/mesh_input.h"
#include "app/support/memory.h"

enum { MOST_EVALUATIONS = 300000, MOST_TIMES = 1000 };
// The CSV file has its times to 12 digits.
static const double SAME_SHARE = 1e-9;

typedef struct {
  const Mesh *mesh;
  const LoadCurve *curve;
  Text found;
  Location *where;
} Comparison;

// NaN where it has no value; 0 if it was left out.
static double value_at(const Expression *expression, const double point[3], double time) {
  Diagnostics ignored = {0};
  double value = 0;
  if (expression && !expression_evaluate(expression, 1, point, time, &value, &ignored)) value = NAN;
  diagnostics_clear(&ignored);
  return value;
}

static bool same_expression(const Comparison *c, const Expression *a, const Expression *b) {
  const bool in_space = (a && expression_uses_position(a)) || (b && expression_uses_position(b));
  const bool in_time = (a && expression_uses_time(a)) || (b && expression_uses_time(b));
  const int times = in_time ? c->curve->count : 1, nodes = in_space ? c->mesh->node_count : 1;
  const int time_stride = 1 + times / MOST_TIMES, sampled_times = times / time_stride;
  const int node_stride = 1 + (int)((double)nodes * sampled_times / MOST_EVALUATIONS);
  double largest = 0, difference = 0;
  for (int k = times - 1; k >= 0; k -= time_stride)
    for (int node = k % node_stride; node < nodes; node += node_stride) {
      const double *point = mesh_node_point(c->mesh, node), time = c->curve->points[k].time;
      const double first = value_at(a, point, time), second = value_at(b, point, time);
      largest = fmax(largest, fabs(first));
      difference = fmax(difference, fabs(first - second));
    }
  return difference <= SAME_SHARE * largest;
}

static bool same_reals(const double *a, int count, const double *b, int other_count) {
  bool same = count == other_count;
  for (int i = 0; same && i < count; i++) same = fabs(a[i] - b[i]) <= SAME_SHARE * fabs(a[i]);
  return same;
}

static bool holds_names(const InputItem *a, const InputItem *b, const char *attribute) {
  int count = 0, other_count = 0, held = 0;
  const char *const *names = input_names(a, attribute, &count), *const *others =
                                                                    input_names(b, attribute, &other_count);
  for (int i = 0; i < other_count; i++)
    for (int j = 0; held == i && j < count; j++) held += strcasecmp(names[j], others[i]) == 0;
  return held == other_count;
}

// A path depends on the working folder, so only the file's name counts.
static const char *comparable_text(const InputItem *item, const Parameter *p) {
  const char *text = input_text(item, p->name), *slash = text && p->kind == PARAMETER_PATH ? strrchr(text, '/') : NULL;
  return slash ? slash + 1 : text ? text : "";
}

static bool same_attribute(const Comparison *c, const InputItem *a, const InputItem *b, const Parameter *p) {
  int counts[2] = {0};
  if (p->kind == PARAMETER_MATERIAL || p->kind == PARAMETER_LOAD || p->kind == PARAMETER_CONDITION)
    return same_expression(c, input_expression(a, p->name), input_expression(b, p->name));
  if (p->kind == PARAMETER_NAMES) return holds_names(a, b, p->name) && holds_names(b, a, p->name);
  if (p->kind == PARAMETER_REALS) {
    const double *first = input_reals(a, p->name, &counts[0]), *second = input_reals(b, p->name, &counts[1]);
    return same_reals(first, counts[0], second, counts[1]);
  }
  if ((p->kind == PARAMETER_REAL || p->kind == PARAMETER_INTEGER) && input_text(a, p->name) && input_text(b, p->name))
    return same_reals((double[]){input_real(a, p->name)}, 1, (double[]){input_real(b, p->name)}, 1);
  return strcmp(p->name, "name") == 0 || strcmp(comparable_text(a, p), comparable_text(b, p)) == 0;
}

static void report(Comparison *c, Location where, char *words) {
  if (!c->found.characters) *c->where = where;
  text_add(&c->found, c->found.characters ? ", " : "");
  text_add(&c->found, words);
  free(words);
}

static char *describe_change(const InputItem *now, const InputItem *then, const Parameter *p) {
  const double after = input_real(now, p->name), before = input_real(then, p->name);
  if (!isnan(after) && !isnan(before))
    return memory_format("%s of <%s> (%g, was %g)", p->name, input_type(now)->name, after, before);
  return memory_format("%s of <%s>", p->name, input_type(now)->name);
}

static void compare_children(Comparison *c, const InputItem *now, const InputItem *then);

// Counts the attributes that differ, and reports them if asked.
static int compare_items(Comparison *c, const InputItem *now, const InputItem *then, bool reporting) {
  int count = 0;
  for (const Parameter *p = input_type(now)->parameters; p && p->name; p++) {
    if (same_attribute(c, now, then, p)) continue;
    if (reporting) report(c, input_location(now, p->name), describe_change(now, then, p));
    count++;
  }
  if (reporting) compare_children(c, now, then);
  return count;
}

// A force that was zero at every stored step may come or go, and so may the name of a set.
static bool is_idle(const Comparison *c, const InputItem *parent, const InputItem *item) {
  if (input_type(parent) == &mesh_input_type) return true;
  const bool is_block = input_type(parent) == &conditions_input_type || input_type(parent) == &kernels_input_type;
  const ConditionType *type = is_block ? condition_type_of(item) : NULL;
  bool idle = type && (type->add_forces || type->add_crack_pressure || type->add_heat);
  for (const Parameter *p = input_type(item)->parameters; idle && p->name; p++)
    idle = p->kind != PARAMETER_LOAD || same_expression(c, input_expression(item, p->name), NULL);
  return idle;
}

// Pairs each child with the earlier one of its type that it is most like, so that their order does not matter.
static void compare_children(Comparison *c, const InputItem *now, const InputItem *then) {
  int count = 0, now_count = 0;
  for (const InputItem *item = input_first(then, NULL); item; item = input_next(item, NULL)) count++;
  for (const InputItem *item = input_first(now, NULL); item; item = input_next(item, NULL)) now_count++;
  const InputItem **earlier = NEW(const InputItem *, count + now_count), **later = earlier + count;
  for (int i = 0; i < count; i++) earlier[i] = i == 0 ? input_first(then, NULL) : input_next(earlier[i - 1], NULL);
  for (int j = 0; j < now_count; j++) later[j] = j == 0 ? input_first(now, NULL) : input_next(later[j - 1], NULL);
  const int allowed[] = {0, 1, input_type(now) == &mesh_input_type ? 1 : INT_MAX};
  for (size_t pass = 0; pass < sizeof allowed / sizeof *allowed; pass++)
    for (int j = 0; j < now_count; j++)
      for (int i = 0; later[j] && i < count; i++) {
        if (!earlier[i] || input_type(earlier[i]) != input_type(later[j]) ||
            compare_items(c, later[j], earlier[i], false) > allowed[pass])
          continue;
        if (pass > 0 || input_first(later[j], NULL) || input_first(earlier[i], NULL))
          compare_items(c, later[j], earlier[i], true);
        earlier[i] = later[j] = NULL;
      }
  for (int i = 0; i < count + now_count; i++)
    if (earlier[i] && !is_idle(c, now, earlier[i]))
      report(c, input_location(i < count ? now : earlier[i], NULL),
             memory_format("a <%s> %s", input_type(earlier[i])->name, i < count ? "less" : "more"));
  free((void *)earlier);
}

char *changed_input_find(const InputItem *root, const InputItem *earlier_root, const Mesh *mesh, const LoadCurve *curve,
                         Location *where) {
  static const InputType *const blocks[] = {&kernels_input_type, &conditions_input_type, &initial_conditions_input_type,
                                            &mesh_input_type, NULL};
  Comparison c = {.mesh = mesh, .curve = curve, .where = where};
  for (const InputType *const *block = blocks; *block; block++)
    compare_children(&c, input_single(root, *block), input_single(earlier_root, *block));
  return c.found.characters;
}
