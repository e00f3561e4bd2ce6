// An input file, read and checked against the parameter tables. Nothing here uses MPI.
#pragma once

#include "app/support/diagnostics.h"
#include "kernels/parameter.h"

typedef struct Input Input;           // owns every item, text and expression that it hands out
typedef struct InputItem InputItem;   // one XML element
typedef struct Expression Expression; // a compiled function of position and time

// <Parameters>, which the reader itself evaluates. List it among the root's children.
extern const InputType input_parameters_type;

// Reads `path` as a `root` element and applies the overrides. Returns NULL after adding every error it found.
Input *input_read(const char *path, const char *const *overrides, int override_count, const InputType *root,
                  Diagnostics *diagnostics);
// Reads the resolved text of an earlier run, whose files need no longer be there. NULL if it cannot.
Input *input_read_resolved(const char *text, const InputType *root);
void input_destroy(Input *input);

const InputItem *input_root(const Input *input);
// The input as one XML text with includes inserted, overrides applied, and the rows of all but long tables.
const char *input_resolved_text(const Input *input);
// Every file that was read or that a path attribute names, NULL-terminated.
const char *const *input_files(const Input *input);

// The first child of a type, or of any type if `type` is NULL; NULL if there is none or `parent` is NULL.
const InputItem *input_first(const InputItem *parent, const InputType *type);
// The next sibling of a type, or of any type if `type` is NULL.
const InputItem *input_next(const InputItem *item, const InputType *type);
// The child of a type that does not repeat. If the user left it out, an item that holds only the defaults.
const InputItem *input_single(const InputItem *parent, const InputType *type);
const InputType *input_type(const InputItem *item);
// Where an attribute was given; where the element stands if it was not, or if `attribute` is NULL.
Location input_location(const InputItem *item, const char *attribute);

// An attribute's value, or else its default. Asking for a name that is not in the table is a programming error.
bool input_given(const InputItem *item, const char *attribute);  // by the user, not by default
double input_real(const InputItem *item, const char *attribute); // NaN if it has no value
int input_integer(const InputItem *item, const char *attribute);
int input_choice(const InputItem *item, const char *attribute); // index into the choices; -1 if it has no value
// Any kind, trimmed: a path as it can be opened, a choice as the table spells it. NULL if it has no value.
const char *input_text(const InputItem *item, const char *attribute);
const double *input_reals(const InputItem *item, const char *attribute, int *count);
const char *const *input_names(const InputItem *item, const char *attribute, int *count);
// A material, load or condition. NULL if it has no value.
const Expression *input_expression(const InputItem *item, const char *attribute);

bool expression_uses_position(const Expression *expression);
bool expression_uses_time(const Expression *expression);
// Evaluates at `count` points of three coordinates each. If a value is not finite or is outside the attribute's range,
// adds one error that names the place in the file, the point and the time, and returns false.
bool expression_evaluate(const Expression *expression, int count, const double *points, double time, double *values,
                         Diagnostics *diagnostics);
