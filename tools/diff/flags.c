#include "tools/diff/flags.h"

#include <stddef.h>
#include <string.h>

static void set_switch(void *member, int setting) {
  *(bool *)member = setting;
}

// The member may be an enumeration.
static void set_integer(void *member, int setting) {
  memcpy(member, &setting, sizeof setting);
}

static bool read_text(void *member, const char *text) {
  *(const char **)member = text;
  return true;
}

// clang-format off
static bool read_amount(void *member, const char *text) { return tolerance_parse_amount(text, member); }
static bool read_number(void *member, const char *text) { return tolerance_parse_number(text, member); }
static bool read_selection(void *member, const char *text) { return steps_parse_selection(member, text); }
static bool read_exclusions(void *member, const char *text) { return steps_parse_exclusions(member, text); }
static bool read_pair(void *member, const char *text) { return steps_parse_pair(member, text); }
static bool read_offset(void *member, const char *text) { return steps_parse_offset(member, text); }
// clang-format on

#define READ(what, name) .read = read_##what, .member = offsetof(DiffSettings, name)
#define SET(function, name, to) .set = (function), .member = offsetof(DiffSettings, name), .setting = (to)
#define ON(name) SET(set_switch, name, true)
#define OFF(name) SET(set_switch, name, false)
#define KIND(name) SET(set_integer, standard.kind, TOLERANCE_##name)
#define PAIRING(rule) SET(set_integer, pairing, rule)

static const Flag flags[] = {
    {"tolerance", 1, .value = "NUMBER", READ(amount, standard.value),
     .help = "(-t) for variables and times; default 1e-6"},
    {"Floor", 1, .value = "NUMBER", READ(amount, standard.floor),
     .help = "(-F) skip pairs with both magnitudes at or under this; default 0"},
    {"use_old_floor", 2, ON(old_floor), .help = "instead, skip pairs that are closer than the floor"},
    {"relative", 1, KIND(RELATIVE), .help = "differ if |a-b| > tolerance max(|a|,|b|); the default"},
    {"absolute", 2, KIND(ABSOLUTE), .help = "differ if |a-b| > tolerance"},
    {"combined", 3, KIND(COMBINED), .help = "differ if |a-b| >= tolerance max(1,|a|,|b|)"},
    {"eigen_relative", 7, KIND(EIGEN_RELATIVE)},
    {"eigen_absolute", 7, KIND(EIGEN_ABSOLUTE)},
    {"eigen_combined", 7, KIND(EIGEN_COMBINED)},
    {"ulps_float", 6, KIND(ULPS_FLOAT)},
    {"ulps_double", 6, KIND(ULPS_DOUBLE)},
    {"ignore", 6, KIND(IGNORE)},
    {"coordinate_tolerance", 3, .value = "NUMBER", READ(amount, coordinates.value), .help = "absolute; default 1e-6"},
    {"file", 1, .value = "FILE", READ(text, command_file),
     .help = "(-f) compare only the variables that this command file lists"},
    {"map", 1, PAIRING(PAIR_BY_POSITION), .help = "(-m) pair nodes and elements by position"},
    {"partial", 1, PAIRING(PAIR_WHERE_BOTH_ARE), .help = "(-p) likewise, but leave out those that only one file has"},
    {"match_ids", 7, PAIRING(PAIR_BY_ID), .help = "pair them by id; the default"},
    {"match_file_order", 7, PAIRING(PAIR_BY_ORDER), .help = "pair them by their order in the files"},
    {"match_by_name", 7, ON(match_by_name)},
    {"ignore_maps", 8, ON(ignore_maps)},
    {"allow_permuted_connectivity", 7, ON(allow_permutation)},
    {"short", 1, OFF(whole_types)},
    {"no_short", 5, ON(whole_types)},
    {"pedantic", 2, ON(pedantic), .help = "also compare the names of blocks and sets, and Fissura's solver counts"},
    {"steps", 3, .value = "STEPS", READ(selection, steps),
     .help = "compare only these records: N, FIRST:LAST:STRIDE or last, from 1"},
    {"x", 1, .value = "STEPS", READ(exclusions, steps), .help = "leave these out, as in 1,5-9"},
    {"exclude", 3, .value = "STEPS", READ(exclusions, steps)},
    {"explicit", 3, .value = "N:N", READ(pair, steps), .help = "compare one record of each file, as in 4:last"},
    {"TimeStepOffset", 1, .value = "COUNT", READ(offset, steps)},
    {"TA", 2, SET(set_integer, steps.offset, OFFSET_TO_END)},
    {"TM", 2, SET(set_integer, steps.offset, OFFSET_BY_TIME)},
    {"interpolate", 2, ON(steps.interpolated), .help = "interpolate the result to the gold file's times"},
    {"final_time_tolerance", 3, .value = "NUMBER", READ(amount, final_time.value)},
    {"time_scale", 6, .value = "NUMBER", READ(number, time_scale)},
    {"time_offset", 6, .value = "NUMBER", READ(number, time_offset)},
    {"ignore_steps", 10, ON(steps.none), .help = "compare only the meshes and the names"},
    {"skip", 4, .value = "NAME,NAME", READ(text, skipped),
     .help = "leave these variables out, unless the command file names them"},
    {"case_sensitive", 2, ON(case_sensitive), .help = "tell upper from lower case in names"},
    {"ignore_case", 8, OFF(case_sensitive), .help = "(-i) do not; the default"},
    {"i", 1, OFF(case_sensitive)},
    {"allow_name_mismatch", 2, ON(allow_name_mismatch), .help = "allow variables that only one file has"},
    {"nosymmetric_name_check", 3, ON(allow_extra_names), .help = "allow variables that only the second file has"},
    {"ignore_nans", 8, ON(ignore_nans)},
    {"ignore_attributes", 8, ON(ignore_attributes)},
    {"status", 3, OFF(ignore_status), .help = "exit with 2 if the files differ; the default"},
    {"ignore_status", 9, ON(ignore_status), .help = "exit with 0 even so"},
    {"quiet", 1, ON(quiet), .help = "(-q) print only the verdict"},
    {"help", 1, ON(help), .help = "print this"},
    {"version", 1, ON(version), .help = "print the version"},
    // These ask for what is done anyway, or change only what exodiff prints.
    {"nsmap", 2},
    {"ssmap", 2},
    {"ignore_dups", 8},
    {"ignore_sideset_df", 9},
    {"show_all_diffs", 6},
    {"show_unmatched", 6},
    {"dumpmap", 1},
    {"norms", 3},
    {"l1norms", 2},
    {"l2norms", 2},
    {"64-bit", 1},
    {"max_warnings", 4, .value = "COUNT"},
    {"maxnames", 4, .value = "COUNT"},
    {0},
};

const Flag *flag_find(const char *name, size_t length) {
  for (const Flag *flag = flags; flag->name; flag++)
    if (length >= flag->shortest && strncmp(name, flag->name, length) == 0) return flag;
  return NULL;
}

bool flag_apply(const Flag *flag, DiffSettings *settings, const char *text) {
  void *member = (char *)settings + flag->member;
  if (flag->set) flag->set(member, flag->setting);
  return !flag->read || flag->read(member, text);
}

void flags_print_usage(FILE *out) {
  fputs("usage: fissura-diff [FLAG...] GOLD.e RESULT.e\nCompares two Exodus II files, as exodiff does.\n\n", out);
  for (const Flag *flag = flags; flag->name; flag++)
    if (flag->help)
      fprintf(out, "  -%s %-*s %s\n", flag->name, 27 - (int)strlen(flag->name), flag->value ? flag->value : "",
              flag->help);
  fputs("\nman fissura-diff has the rest of exodiff's flags.\nExit status: 0 the same, 2 different, 1 an error.\n",
        out);
}
