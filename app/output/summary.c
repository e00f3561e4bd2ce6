#include "app/output/summary.h"

const char *const *summary_file_endings(const Summary *summary) {
  static const char *const endings[] = {".e", ".csv", ".restart", ".json", NULL};
  static const char *const with_journal[] = {".e", ".csv", ".restart", ".journal", ".json", NULL};
  return summary->history->step < 0 ? endings + 3 : summary->history->node_column < 0 ? endings : with_journal;
}

static void print_strength(Console *console, const char *kind, double strength, const char *ending) {
  if (isfinite(strength))
    console_say(console, "%s %.4g%s", kind, strength, ending);
  else
    console_say(console, "%s unlimited%s", kind, ending);
}

void summary_print_materials(Console *console, ImpliedMaterials materials) {
  for (const ImpliedMaterial *m = materials.items; m < materials.items + materials.count; m++) {
    const ImpliedConstants *c = &m->constants;
    const char *block = materials_place(m->damage) ? materials_place(m->damage) : input_text(m->elastic, "block");
    console_say(console, "%-13s %s%s%s, split %s%s; length %.4g, characteristic length %.4g\n",
                input_type(m->damage) == &interface_input_type ? "Interface" : "Material", block ? block : "",
                block ? ": " : "", input_text(m->damage, "model"), energy_split_names[c->split],
                m->varies ? ", where it is weakest" : "", c->length, c->strengths.characteristic_length);
    print_strength(console, "  strength in tension", c->strengths.tension, ", ");
    print_strength(console, "compression", c->strengths.compression, ", ");
    print_strength(console, "shear", c->strengths.shear, ", ");
    print_strength(console, "equal biaxial tension", c->strengths.biaxial_tension, "");
    console_say(console, "\n");
  }
}

static void summarise_counts(Console *console) {
  const long *totals = console->totals;
  console_say(console, "\nSolved        %d step%s", console->steps, plural(console->steps));
  if (console->rejected_steps > 0) console_say(console, ", and tried %d more,", console->rejected_steps);
  console_say(console, " in %ld iteration%s, with %ld %s%s\n", totals[COLUMN_ITERATIONS],
              plural(totals[COLUMN_ITERATIONS]), totals[COLUMN_FACTORIZATIONS],
              totals[COLUMN_LINEAR_ITERATIONS] > 0 ? "multigrid set-up" : "factorisation",
              plural(totals[COLUMN_FACTORIZATIONS]));
  if (totals[COLUMN_LINEAR_ITERATIONS] > 0)
    console_say(console, "Multigrid     %ld iterations\n", totals[COLUMN_LINEAR_ITERATIONS]);
  if (totals[COLUMN_NEWTON_ITERATIONS] > 0)
    console_say(console, "Newton        finished %d of %d steps, in %ld iterations; returned to ORAM %ld time%s\n",
                console->newton_finished, console->steps, totals[COLUMN_NEWTON_ITERATIONS],
                totals[COLUMN_NEWTON_FAILURES], plural(totals[COLUMN_NEWTON_FAILURES]));
  if (console->unstable_steps > 0)
    console_say(console, "Stability     negative in %d of %d steps\n", console->unstable_steps, console->steps);
}

static void print_force(Console *console, const History *h, const char *label, int index) {
  console_say(console, "%-13s %s = %g at t = %g", label, h->names[h->force_column], h->curve.points[index].load,
              h->curve.points[index].time);
}

static void summarise_peak(Console *console, const History *h) {
  const Peak peak = load_curve_peak(&h->curve), earlier = load_curve_earlier_peak(&h->curve);
  if (h->force_column < 0 || peak.index < 0) return;
  if (earlier.resolved) {
    print_force(console, h, "Earlier peak", earlier.index);
    console_say(console, "\n");
  }
  print_force(console, h, peak.resolved ? "Peak force" : "Largest force", peak.index);
  if (!peak.passed)
    console_say(console, "; no crack has lowered it, so it is not a peak");
  else if (!peak.resolved && isfinite(peak.bound))
    console_say(console, "; between the steps it may have reached %g",
                copysign(peak.bound, h->curve.points[peak.index].load));
  else if (!peak.resolved)
    console_say(console, "; the steps missed the peak");
  console_say(console, "\n");
}

static void summarise_failure(Console *console, const History *h) {
  const Peak peak = load_curve_peak(&h->curve);
  const int failed = peak.failed;
  if (h->force_column < 0 && peak.passed && failed != h->curve.carried_count)
    console_say(console, "Largest load  at t = %g\n", h->curve.points[peak.index].time);
  if (failed < 0) return;
  const CurvePoint *first = &h->curve.points[failed];
  if (failed == 0)
    console_say(console, "Collapse      the part did not carry even its first load, at t = %g\n", first->time);
  else if (failed == h->curve.carried_count)
    console_say(console, "Collapse      the part carried its load at t = %g, but not that at t = %g\n", first[-1].time,
                first->time);
  else
    console_say(console, "Failure       cracks took the load below %g%% of its largest between t = %g and %g\n",
                100 * FAILED_SHARE, first[-1].time, first->time);
}

static void summarise_cracks(Console *console, const Summary *s) {
  const double *state = s->history->state;
  if (isnan(state[STATE_FIRST_DAMAGE_TIME]))
    console_say(console, "First damage  none\n");
  else
    console_say(console, "First damage  at t = %g\n", state[STATE_FIRST_DAMAGE_TIME]);
  if (isfinite(state[STATE_FIRST_CRACK_TIME]))
    console_say(console, "%s at t = %g\n", s->began_cracked ? "First growth  of the initial crack" : "First crack  ",
                state[STATE_FIRST_CRACK_TIME]);
  if (!isnan(s->resolution.size))
    console_say(console,
                "Broken cells  %.2f lengths across: by that alone the toughness is off by %+.0f%%, and loads by up to "
                "%+.0f%%\n",
                s->resolution.size, round(100 * s->resolution.toughness_error) + 0.0,
                round(100 * s->resolution.load_error) + 0.0);
}

static void summarise_costs(Console *console, const RunCosts *costs) {
  const LinearStatistics *linear = &costs->models.linear;
  const double assembly = costs->models.assembly_seconds;
  const double rest = costs->total - costs->meshes - costs->set_up - assembly - linear->setup_seconds -
                      linear->solve_seconds - costs->output;
  console_say(console,
              "Time          %.3f s: set-up %.3f, assembly %.3f, factorisation %.3f, linear solves %.3f, output %.3f, "
              "other %.3f\n",
              costs->total, costs->set_up, assembly, linear->setup_seconds, linear->solve_seconds, costs->output, rest);
  console_say(console, "Peak memory   %.0f MB", costs->peak_megabytes);
  if (costs->largest_megabytes < costs->peak_megabytes)
    console_say(console, ", at most %.0f MB on one rank", costs->largest_megabytes);
  console_say(console, "\n");
}

// They may have scrolled away long ago.
static void recall_warnings(Console *console, const WarningLog *log) {
  bool any = false;
  for (int code = 0; code < WARNING_COUNT; code++) {
    if (log->silenced[code] || !warning_log_has(log, (WarningCode)code)) continue;
    console_say(console, "%s%s", any ? ", " : "Warned of     ", warning_codes[code]);
    any = true;
  }
  if (any) console_say(console, "\n");
}

void summary_print(Console *console, const Summary *s) {
  summarise_counts(console);
  if (s->history->node_column >= 0)
    console_say(console, "Mesh          changed %d time%s in %.3f s, and ended with %ld nodes\n", s->mesh_changes,
                plural(s->mesh_changes), s->costs.meshes, s->node_count);
  summarise_cracks(console, s);
  summarise_peak(console, s->history);
  summarise_failure(console, s->history);
  recall_warnings(console, s->warnings);
  summarise_costs(console, &s->costs);
  const char *const *endings = summary_file_endings(s);
  for (int i = 0; endings[i]; i++)
    console_say(console, "%s%s%s", i == 0 ? "Wrote         " : endings[i + 1] ? ", " : " and ", s->base, endings[i]);
  console_say(console, "\n");
}
