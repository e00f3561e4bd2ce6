// Reads exodiff's command files.
#include <stdlib.h>
#include <string.h>

#include "app/support/memory.h"
#include "tools/diff/command_words.h"
#include "tools/diff/flags.h"

// NODE VARIABLES is more likely a slip for NODAL than an abbreviation.
static const char *const section_commands[VARIABLE_KIND_COUNT] = {"global variables",  "nodal variables",
                                                                  "element variables", "NODESET variables",
                                                                  "sideset variables", "element attributes"};

// Each of these does what a flag does.
static const struct {
  const char *command, *flag;
} flag_commands[] = {
    {"apply matching", "map"},
    {"calculate l1norms", "l1norms"},
    {"calculate l2norms", "l2norms"},
    {"calculate norms", "norms"},
    {"case sensitive", "case_sensitive"},
    {"exclude times", "exclude"},
    {"final time tolerance", "final_time_tolerance"},
    {"ignore attributes", "ignore_attributes"},
    {"ignore case", "ignore_case"},
    {"ignore dups", "ignore_dups"},
    {"ignore maps", "ignore_maps"},
    {"ignore nans", "ignore_nans"},
    {"ignore sideset distribution factors", "ignore_sideset_df"},
    {"ignore sideset distribution", "ignore_sideset_df"},
    {"ignore status", "ignore_status"},
    {"interpolate", "interpolate"},
    {"max names", "maxnames"},
    {"no short blocks", "no_short"},
    {"no short", "no_short"},
    {"nodeset match", "nsmap"},
    {"pedantic", "pedantic"},
    {"return status", "status"},
    {"short blocks", "short"},
    {"sideset match", "ssmap"},
    {"step offset", "TimeStepOffset"},
};

typedef struct {
  DiffSettings *settings;
  CommandWords line;
  bool standard_given;
  struct {
    VariableRules *variables; // NULL outside a list of variables
    Tolerance tolerance;
    bool all, includes, excludes;
  } section;
} Parser;

static bool parse_variable(Parser *parser) {
  CommandWords *line = &parser->line;
  const char *name = line->words[line->next++];
  Tolerance tolerance = parser->section.tolerance;
  if (!words_parse_tolerance(line, &tolerance)) return false;
  const bool excluded = name[0] == '!';
  if (excluded) tolerance.kind = TOLERANCE_IGNORE;
  parser->section.excludes |= excluded;
  parser->section.includes |= !excluded;
  const bool mixed = parser->section.includes && parser->section.excludes && !parser->section.all;
  if (mixed || !name[excluded]) {
    diagnostics_error(line->errors, line->where,
                      mixed ? "this list both names and excludes variables; add (all) after VARIABLES"
                            : "no name follows the !; write it with no space, as in !damage");
    return false;
  }
  VariableRules *variables = parser->section.variables;
  variables->rules = RESIZE(VariableRule, variables->rules, variables->count + 1);
  variables->rules[variables->count++] =
      (VariableRule){.name = memory_copy_text(name + excluded), .tolerance = tolerance};
  return true;
}

static bool open_section(Parser *parser, VariableRules *variables) {
  parser->section.variables = variables;
  parser->section.includes = parser->section.excludes = false;
  parser->section.all = words_take(&parser->line, "(all)") || words_take(&parser->line, "all");
  parser->section.tolerance = parser->settings->standard;
  return words_parse_tolerance(&parser->line, &parser->section.tolerance);
}

static void close_section(Parser *parser) {
  if (parser->section.variables && (parser->section.all || !parser->section.includes))
    parser->section.variables->others = parser->section.tolerance;
  parser->section.variables = NULL;
}

static bool apply_flag(Parser *parser, const Flag *flag) {
  CommandWords *line = &parser->line;
  if (!flag->value) {
    flag_apply(flag, parser->settings, NULL);
    return !line->words[line->next] || words_expected(line, "nothing more on this line");
  }
  do {
    const char *word = line->words[line->next];
    if (!word || !flag_apply(flag, parser->settings, word))
      return words_expected(line, strcmp(flag->value, "STEPS") == 0 ? "steps such as 1,5-9" : "a number");
  } while (line->words[++line->next]);
  return true;
}

static bool parse_flag_command(Parser *parser) {
  for (size_t i = 0; i < sizeof flag_commands / sizeof *flag_commands; i++)
    if (words_take(&parser->line, flag_commands[i].command))
      return apply_flag(parser, flag_find(flag_commands[i].flag, strlen(flag_commands[i].flag)));
  return words_expected(&parser->line, "DEFAULT TOLERANCE, COORDINATES, TIME STEPS, or GLOBAL, NODAL or ELEMENT "
                                       "VARIABLES with the names indented below; man fissura-diff has the others");
}

static bool parse_command(Parser *parser) {
  DiffSettings *settings = parser->settings;
  CommandWords *line = &parser->line;
  close_section(parser);
  for (int kind = 0; kind < VARIABLE_KIND_COUNT; kind++)
    if (words_take(line, section_commands[kind])) return open_section(parser, &settings->variables[kind]);
  if (words_take(line, "default tolerance")) {
    parser->standard_given = true;
    return line->words[line->next] ? words_parse_tolerance(line, &settings->standard)
                                   : words_expected(line, "a tolerance");
  }
  if (words_take(line, "coordinates")) {
    settings->coordinates = parser->standard_given ? settings->standard : settings_default().coordinates;
    return words_parse_tolerance(line, &settings->coordinates);
  }
  if (words_take(line, "time steps")) {
    settings->times = settings->standard;
    return words_parse_tolerance(line, &settings->times);
  }
  if (words_take(line, "sideset distribution factors") || words_take(line, "sideset distribution")) {
    diagnostics_note(line->errors, line->where, "distribution factors are not compared; use exodiff for those");
    return words_parse_tolerance(line, &(Tolerance){0});
  }
  return parse_flag_command(parser);
}

// A name is indented. Where that is with spaces, as when a whole file is indented, it may be a command instead.
static bool is_variable_line(const Parser *parser) {
  if (!parser->section.variables || parser->line.indent != ' ')
    return parser->section.variables && parser->line.indent == '\t';
  Diagnostics errors = {0};
  CommandWords trial = parser->line;
  trial.errors = &errors;
  const bool is_command = words_take(&trial, "coordinates");
  trial.next = 1;
  const bool is_variable = !is_command && words_parse_tolerance(&trial, &(Tolerance){0});
  diagnostics_clear(&errors);
  return is_variable;
}

static bool parse_line(Parser *parser, char *text) {
  parser->line.where.line++;
  if (!words_split(&parser->line, text)) return false;
  if (!parser->line.words[0]) return true;
  return is_variable_line(parser) ? parse_variable(parser) : parse_command(parser);
}

bool settings_parse_commands(DiffSettings *settings, const char *path, const char *text, Diagnostics *errors) {
  for (int kind = 0; kind < VARIABLE_KIND_COUNT; kind++) settings->variables[kind].others.kind = TOLERANCE_IGNORE;
  Parser parser = {.settings = settings, .line = {.errors = errors, .where = {.file = path}}};
  char *copy = memory_copy_text(text);
  bool ok = true;
  for (char *line = copy, *end = NULL; ok && line; line = end) {
    end = strchr(line, '\n');
    if (end) *end++ = '\0';
    ok = parse_line(&parser, line);
  }
  close_section(&parser);
  free(copy);
  return ok;
}
