#include "app/output/outputs_input.h"

#include <string.h>
#include <strings.h>

#include "app/support/memory.h"
#include "app/support/spelling.h"

const InputType outputs_input_type = {
    .name = "Outputs",
    .help = "The result files: BASE.e, BASE.csv, BASE.restart and BASE.json.",
    .parameters =
        (const Parameter[]){
            {"file_base", PARAMETER_TEXT,
             .help = "BASE, relative to the working folder. The default is the input's name plus _out."},
            {"interval", PARAMETER_INTEGER, .fallback = "1", AT_LEAST(1),
             .help = "Fields are written at every such step, and at the last. The CSV file has every step."},
            {"max_principal_stress", PARAMETER_CHOICE, .fallback = "off",
             .choices = (const char *const[]){"off", "on", NULL},
             .help = "Also write the largest principal stress of each cell."},
            {"stability_mode", PARAMETER_CHOICE, .fallback = "off", .choices = (const char *const[]){"off", "on", NULL},
             .help = "Also write the least stable change of damage as a nodal field. Needs the Solver's stability."},
            {"silence", PARAMETER_NAMES, .help = "The codes of warnings not to print, such as sharp_notch."},
            {0},
        },
};

char *outputs_input_base(const InputItem *item, const char *input_path) {
  if (input_given(item, "file_base")) return memory_copy_text(input_text(item, "file_base"));
  const char *name = strrchr(input_path, '/') ? strrchr(input_path, '/') + 1 : input_path, *dot = strrchr(name, '.');
  return memory_format("%.*s_out", (int)(dot && dot > name ? (size_t)(dot - name) : strlen(name)), name);
}

void outputs_input_silence(const InputItem *item, Diagnostics *diagnostics) {
  int count = 0;
  const char *const *names = input_names(item, "silence", &count);
  for (int i = 0; i < count; i++) {
    int code = 0;
    while (code < WARNING_COUNT && strcasecmp(names[i], warning_codes[code]) != 0) code++;
    const char *nearest = spelling_nearest(names[i], warning_codes, WARNING_COUNT);
    if (code < WARNING_COUNT)
      diagnostics->log->silenced[code] = true;
    else if (nearest)
      diagnostics_error(diagnostics, input_location(item, "silence"),
                        "no warning has the code '%s'; did you mean '%s'?", names[i], nearest);
    else
      diagnostics_error(diagnostics, input_location(item, "silence"),
                        "no warning has the code '%s'; give the word in brackets at a warning's end", names[i]);
  }
}
