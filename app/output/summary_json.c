// BASE.json, whose keys docs/outputs.md lists.
#include <errno.h>
#include <unistd.h>

#include "app/output/json.h"
#include "app/output/results_files.h"
#include "app/output/summary.h"
#include "app/support/memory.h"

static void put_answer(Json *json, const History *h) {
  const Peak peak = load_curve_peak(&h->curve);
  const bool has_peak = h->force_column >= 0 && peak.index >= 0;
  const CurvePoint *points = h->curve.points;
  json_text(json, "force_name", h->force_column >= 0 ? h->names[h->force_column] : NULL);
  json_number(json, "peak_force", has_peak ? fabs(points[peak.index].load) : NAN);
  json_number(json, "peak_time", peak.index >= 0 ? points[peak.index].time : NAN);
  json_flag(json, "peak_passed", has_peak && peak.passed);
  json_flag(json, "peak_resolved", has_peak && peak.resolved);
  json_number(json, "peak_force_bound", has_peak ? peak.bound : NAN);
  if (peak.failed < 0) {
    json_text(json, "failure_time", NULL);
  } else {
    json_open(json, "failure_time", '[');
    json_number(json, NULL, peak.failed > 0 ? points[peak.failed - 1].time : NAN);
    json_number(json, NULL, points[peak.failed].time);
    json_close(json, ']');
  }
  json_number(json, "first_damage_time", h->state[STATE_FIRST_DAMAGE_TIME]);
  json_number(json, "first_crack_time", h->state[STATE_FIRST_CRACK_TIME]);
}

static void put_warnings(Json *json, const char *key, const WarningLog *log, bool silenced) {
  json_open(json, key, '[');
  for (const Warning *w = log->warnings; w < log->warnings + log->count; w++) {
    if (log->silenced[w->code] != silenced) continue;
    json_open(json, NULL, '{');
    json_text(json, "code", warning_codes[w->code]);
    json_text(json, "text", w->text);
    json_close(json, '}');
  }
  json_close(json, ']');
}

static void put_material(Json *json, const ImpliedMaterial *m) {
  const ImpliedConstants *c = &m->constants;
  json_open(json, NULL, '{');
  json_text(json, "block", materials_place(m->damage));
  json_text(json, "elastic_block", input_text(m->elastic, "block"));
  json_text(json, "model", input_text(m->damage, "model"));
  json_text(json, "split", energy_split_names[c->split]);
  json_flag(json, "varies", m->varies);
  json_number(json, "toughness", c->toughness);
  json_number(json, "length", c->length);
  json_number(json, "characteristic_length", c->strengths.characteristic_length);
  json_number(json, "tensile_strength", c->strengths.tension);
  json_number(json, "compressive_strength", c->strengths.compression);
  json_number(json, "shear_strength", c->strengths.shear);
  json_number(json, "biaxial_strength", c->strengths.biaxial_tension);
  json_close(json, '}');
}

static void put_costs(Json *json, const Summary *s) {
  const RunCosts *costs = &s->costs;
  json_number(json, "dimension", s->dimension);
  json_number(json, "nodes", (double)s->node_count);
  json_number(json, "ranks", s->ranks);
  json_open(json, "counts", '{');
  json_number(json, "mesh_changes", s->mesh_changes);
  json_number(json, "steps", s->console->steps);
  json_number(json, "rejected_steps", s->console->rejected_steps);
  for (int c = COLUMN_ITERATIONS; c <= COLUMN_FACTORIZATIONS; c++)
    json_number(json, s->history->names[c], (double)s->console->totals[c]);
  json_close(json, '}');
  json_open(json, "seconds", '{');
  json_number(json, "total", costs->total);
  json_number(json, "set_up", costs->set_up);
  json_number(json, "mesh_changes", costs->meshes);
  json_number(json, "assembly", costs->models.assembly_seconds);
  json_number(json, "factorisation", costs->models.linear.setup_seconds);
  json_number(json, "linear_solves", costs->models.linear.solve_seconds);
  json_number(json, "output", costs->output);
  json_close(json, '}');
  json_number(json, "peak_megabytes", costs->peak_megabytes);
}

static void put_files(Json *json, const Summary *s) {
  json_open(json, "files", '[');
  for (const char *const *ending = summary_file_endings(s); *ending; ending++) {
    char *path = memory_format("%s%s", s->base, *ending);
    json_text(json, NULL, path);
    free(path);
  }
  json_close(json, ']');
}

static void put_summary(Json *json, const Summary *s) {
  static const char *const outcomes[] = {[OUTCOME_STOPPED] = "stopped",
                                         [OUTCOME_FINISHED] = "finished",
                                         [OUTCOME_COLLAPSED] = "collapsed",
                                         [OUTCOME_NOT_CONVERGED] = "not_converged"};
  json_open(json, NULL, '{');
  json_text(json, "version", FISSURA_VERSION);
  json_text(json, "input", s->input_path);
  json_text(json, "outcome", outcomes[s->outcome]);
  json_number(json, "last_step", s->history->step < 0 ? NAN : (double)s->history->step);
  json_number(json, "last_time", s->history->time);
  put_answer(json, s->history);
  json_number(json, "broken_cell_size", s->resolution.size);
  json_number(json, "toughness_error", s->resolution.toughness_error);
  json_number(json, "load_error", s->resolution.load_error);
  put_warnings(json, "warnings", s->warnings, false);
  put_warnings(json, "silenced", s->warnings, true);
  json_open(json, "materials", '[');
  for (int i = 0; i < s->materials.count; i++) put_material(json, &s->materials.items[i]);
  json_close(json, ']');
  put_costs(json, s);
  put_files(json, s);
  json_close(json, '}');
}

bool summary_write_json(const Summary *summary, Diagnostics *diagnostics) {
  ResultsPaths paths = results_paths(summary->base);
  const char *draft = paths.of[FILE_SUMMARY_DRAFT], *path = paths.of[FILE_SUMMARY];
  Json json = {.stream = results_file_remove(draft) ? fopen(draft, "wx") : NULL};
  if (json.stream) put_summary(&json, summary);
  const bool filled = json.stream && !ferror(json.stream), closed = json.stream && fclose(json.stream) == 0;
  // With the old file gone first, ext4 does not wait for the disk.
  const bool written = filled && closed && results_file_remove(path) && rename(draft, path) == 0;
  if (!written) {
    diagnostics_error(diagnostics, (Location){path, 0},
                      "cannot write: %s; make room, or check the folder's permissions", strerror(errno));
    (void)results_file_remove(draft);
  }
  results_paths_free(&paths);
  return written;
}
