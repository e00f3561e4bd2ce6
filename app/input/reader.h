// What the stages of reading share: files become a tree of items, overrides change it, and its texts become values.
#pragma once

#include "app/input/input.h"
#include "app/input/pool.h"

// These are stated in docs/input-files.md. Those on bytes, elements and includes count all files together.
enum {
  INPUT_MAX_XML_BYTES = 4 << 20,
  INPUT_MAX_TABLE_BYTES = 32 << 20,
  INPUT_MAX_ELEMENTS = 10000,
  INPUT_MAX_ATTRIBUTES = 64,
  INPUT_MAX_NESTING = 32,
  INPUT_MAX_INCLUDES = 1000,
  INPUT_MAX_INCLUDE_DEPTH = 16,
  INPUT_MAX_EXPRESSION_LENGTH = 4000,
  INPUT_MAX_BRACKET_DEPTH = 64,
  INPUT_MAX_LIST_LENGTH = 100000,
  INPUT_MAX_ERRORS = 100,
};

typedef struct {
  const char *given; // as the user wrote it, trimmed; NULL if left out
  Location where;
  bool from_override;
  bool guessed; // from a misspelt name that has been reported, so nothing more is said about it

  const char *text; // NULL if there is no valid value
  double real;
  int choice, count;
  const double *reals;
  const char *const *names;
  const Expression *expression;
} Attribute;

struct InputItem {
  const InputType *type;
  Location where;
  bool guessed;          // as for an attribute
  Attribute *attributes; // one for each row of the type's table
  InputItem *first, *last, *next;
  InputItem *absent; // items of defaults, for the children that do not repeat and were left out
};

struct Input {
  Pool pool;
  InputItem *root;
  const char *resolved_text;
  const char **files;
  int file_count;
};

typedef struct Symbol Symbol;

typedef struct {
  Input *input;
  Pool *pool;
  Diagnostics *diagnostics;
  const char *resolved; // an earlier run's text, read in place of a file; usually NULL
  int error_count;
  bool incomplete; // a part could not be read, so whatever seems to be missing may stand there
  bool stopped;    // a limit was passed
  size_t xml_bytes, table_bytes;
  int element_count, include_count;
  Symbol *symbols; // the parameters and tables
  int symbol_count;
  void *symbol_index;
  Symbol *being_defined;
  void *constant_parser; // shared by all expressions that are evaluated only once
} Reader;

// The attribute that a message is about.
typedef struct {
  Reader *reader;
  const InputItem *item;
  const Parameter *parameter;
  Attribute *attribute;
} Subject;

// Both return false, for the caller to pass on. The second begins with `attribute="value" of <Element> `.
bool reader_error(Reader *reader, Location where, const char *format, ...) __attribute__((format(printf, 3, 4)));
bool subject_error(const Subject *subject, const char *format, ...) __attribute__((format(printf, 2, 3)));
// "did you mean 'nearest'?", or else a list of the candidates.
const char *reader_advice(Reader *reader, const char *word, const char *const *candidates, int count);

// Where a path leads that stands in the file `base`, or on the command line if that is NULL.
const char *reader_path(Reader *reader, const char *path, const char *base);
void reader_add_file(Reader *reader, const char *path);

InputItem *item_create(Pool *pool, const InputType *type, Location where);
void item_append(InputItem *parent, InputItem *child);
InputItem *item_child(const InputItem *parent, const InputType *type);
Attribute *item_attribute(const InputItem *item, const char *name);
// What its name attribute says, or NULL.
const char *item_label(const InputItem *item);
