// Reads exodiff's command line.
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "app/support/memory.h"
#include "tools/diff/flags.h"

enum { MAX_FILE_BYTES = 1 << 20 };

static const Location command_line = {.file = "fissura-diff"};

// Reads -flag, -flag VALUE or -flag=VALUE, with one dash or two. Returns the number of words used, or 0.
static int parse_flag(DiffSettings *settings, const char *word, const char *following, Diagnostics *errors) {
  const char *name = word + (word[1] == '-' ? 2 : 1);
  const size_t length = strcspn(name, "=");
  const Flag *flag = flag_find(name, length);
  if (!flag || (name[length] && !flag->value)) {
    diagnostics_error(errors, command_line, "%s is not a flag of this program; -help lists them", word);
    return 0;
  }
  const bool takes_following = flag->value && !name[length];
  const char *value = name[length] ? name + length + 1 : takes_following ? following : "";
  if (value && flag_apply(flag, settings, value)) return takes_following ? 2 : 1;
  diagnostics_error(errors, command_line, "-%s cannot take \"%s\"; write -%s %s: %s", flag->name, value ? value : "",
                    flag->name, flag->value, flag->help ? flag->help : "see man fissura-diff");
  return 0;
}

static bool read_commands(DiffSettings *settings, const char *path, Diagnostics *errors) {
  const Location where = {.file = path};
  FILE *file = fopen(path, "rb");
  char *text = NEW(char, MAX_FILE_BYTES + 1);
  const size_t length = file ? fread(text, 1, MAX_FILE_BYTES, file) : 0;
  bool ok = false;
  if (!file || ferror(file))
    diagnostics_error(errors, where, "cannot be read (%s); check the path after -f", strerror(errno));
  else if (length == MAX_FILE_BYTES || strlen(text) != length)
    diagnostics_error(errors, where, "this is not a command file; give a short text file after -f");
  else
    ok = settings_parse_commands(settings, path, text, errors);
  if (file) fclose(file);
  free(text);
  return ok;
}

bool settings_parse_arguments(DiffSettings *settings, int count, const char *const *arguments, Diagnostics *errors) {
  int file_count = 0;
  for (int i = 0, used = 0; i < count; i += used) {
    if (arguments[i][0] == '-') {
      used = parse_flag(settings, arguments[i], i + 1 < count ? arguments[i + 1] : NULL, errors);
      if (!used) return false;
    } else {
      used = 1;
      if (file_count < 2) settings->files[file_count] = arguments[i];
      file_count++;
    }
  }
  if (settings->help || settings->version) return true;
  if (file_count != 2) {
    diagnostics_error(errors, command_line, "two files are needed, not %d; write fissura-diff GOLD.e RESULT.e",
                      file_count);
    return false;
  }
  settings->times = settings->standard;
  for (int kind = 0; kind < VARIABLE_KIND_COUNT; kind++) settings->variables[kind].others = settings->standard;
  return !settings->command_file || read_commands(settings, settings->command_file, errors);
}
