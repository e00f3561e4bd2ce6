#include "app/materials/pairings.h"

static bool takes(const DamageModel *model, const char *attribute) {
  for (const Parameter *row = model->parameters; row && row->name; row++)
    if (strcmp(row->name, attribute) == 0) return true;
  return false;
}

static void refuse_foreign_attributes(const Domain *domain, const InputItem *item, int own) {
  for (int other = 0; damage_models[other]; other++)
    for (const Parameter *row = damage_models[other]->parameters; row && row->name; row++)
      if (input_given(item, row->name) && !takes(damage_models[own], row->name))
        diagnostics_error(domain->diagnostics, input_location(item, row->name),
                          "the model %s has no %s; remove it, or set model=\"%s\"", damage_model_names[own], row->name,
                          damage_model_names[other]);
}

static void check_scatter(const Domain *domain, const InputItem *item) {
  const bool has_modulus = input_given(item, "weibull_modulus"), has_length = input_given(item, "correlation_length");
  if (has_modulus != has_length || (!has_modulus && input_given(item, "seed")))
    diagnostics_error(
        domain->diagnostics,
        input_location(item, has_modulus  ? "weibull_modulus"
                             : has_length ? "correlation_length"
                                          : "seed"),
        "a random strength needs both weibull_modulus and correlation_length; give the two, or remove this");
}

void pairings_check_attributes(const Domain *domain, const InputItem *item) {
  const int index = input_choice(item, "model");
  const DamageModel *model = damage_models[index];
  const Location where = input_location(item, "strength");
  refuse_foreign_attributes(domain, item, index);
  if (model->strength_factor > 0 && input_given(item, "length") == input_given(item, "strength"))
    diagnostics_error(domain->diagnostics, where,
                      "<%s> needs either length or strength, since each fixes the other; give exactly one",
                      input_type(item)->name);
  if (model->strength_factor == 0 && !input_given(item, "strength"))
    diagnostics_error(domain->diagnostics, where, "the model %s needs the tensile strength; add strength=\"...\"",
                      damage_model_names[index]);
  check_scatter(domain, item);
  if (model->peak_damage > 0 && input_type(item) == &damage_input_type && input_given(item, "compressive_strength"))
    diagnostics_error(domain->diagnostics, input_location(item, "compressive_strength"),
                      "the model %s damages at any load, so no split can give it a compressive strength; use AT1 or "
                      "cohesive",
                      damage_model_names[index]);
}

static int choose_split(const Domain *domain, const InputItem *elastic, const InputItem *damage) {
  int split = input_choice(elastic, "split");
  const bool has_strength = damage && input_given(damage, "compressive_strength");
  if (!damage || has_strength == energy_splits[split]->takes_compressive_strength) return split;
  if (!has_strength) {
    diagnostics_error(domain->diagnostics, input_location(damage, NULL),
                      "the %s split needs the strength in compression; add compressive_strength=\"...\" to <%s>",
                      energy_split_names[split], input_type(damage)->name);
    return split;
  }
  for (split = 0; !energy_splits[split]->takes_compressive_strength;) split++;
  const Location where = input_location(damage, "compressive_strength");
  if (input_given(elastic, "split"))
    diagnostics_error(domain->diagnostics, where,
                      "split=\"%s\" cannot meet a compressive_strength; remove it, or set split=\"%s\" in <Elastic>",
                      input_text(elastic, "split"), energy_split_names[split]);
  else if (domain->formulation == PLANE_STRESS && !energy_splits[split]->in_plane_stress)
    diagnostics_error(domain->diagnostics, where,
                      "compressive_strength needs the %s split, which cannot be used in plane stress; use "
                      "plane_strain, or a 3D mesh one cell thick",
                      energy_split_names[split]);
  return split;
}

static bool check_auxetic(const Domain *domain, const Materials *m, int cell) {
  const EnergySplit *split = energy_splits[m->split[cell]];
  const Location where = input_location(m->elastic[cell], "split");
  if (split->refuses_auxetic)
    diagnostics_error(domain->diagnostics, where,
                      "the %s split has no convex energy where poissons_ratio is negative; choose another split",
                      energy_split_names[m->split[cell]]);
  else if (!split->linear && domain->formulation == PLANE_STRESS)
    diagnostics_error(domain->diagnostics, where,
                      "in plane stress the %s split needs a poissons_ratio of 0 or more; use plane_strain, or no split",
                      energy_split_names[m->split[cell]]);
  else
    return true;
  return false;
}

void pairings_choose_splits(const Domain *domain, Materials *m) {
  for (int c = 0; c < domain->subdomain->cell_count; c++) {
    if (!m->elastic[c]) continue;
    const bool same = c > 0 && m->elastic[c] == m->elastic[c - 1] && m->damage[c] == m->damage[c - 1];
    m->split[c] = same ? m->split[c - 1] : (unsigned char)choose_split(domain, m->elastic[c], m->damage[c]);
  }
}

void pairings_check_auxetic(const Domain *domain, const Materials *m) {
  for (int c = 0; c < domain->subdomain->cell_count; c++)
    if (m->damage[c] && m->poissons_ratio[c] < 0 && !check_auxetic(domain, m, c)) return;
}
