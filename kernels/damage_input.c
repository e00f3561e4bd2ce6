#include "kernels/damage_input.h"

#include <assert.h>
#include <string.h>

#include "kernels/registry.h"

enum { MAX_ROWS = 64 };

static const char *const corrections[] = {"auto", "on", "off", NULL};

static const Parameter damage_rows[] = {
    {"model", PARAMETER_CHOICE, .fallback = "AT1", .choices = damage_model_names,
     .help = "AT1 is elastic up to its strength; AT2 damages from the first load; cohesive softens as concrete and "
             "rock do, and its strength does not depend on the length."},
    {"toughness", PARAMETER_MATERIAL, .required = true, ABOVE(0), .dimension = "energy / area",
     .help = "Gc, the energy that a unit area of crack costs."},
    {"length", PARAMETER_MATERIAL, ABOVE(0), .dimension = "length",
     .help = "Sets the width of a crack. AT1 and AT2 take either this or strength. For cohesive it is chosen from the "
             "part, the mesh and the material if left out."},
    {"strength", PARAMETER_MATERIAL, ABOVE(0), .dimension = "stress", .help = "The peak stress of a bar in tension."},
    {"compressive_strength", PARAMETER_MATERIAL, ABOVE(0), .dimension = "stress",
     .help = "The peak stress of a bar in compression, as a positive number. It sets the star_convex split."},
    {"residual_stiffness", PARAMETER_MATERIAL, .fallback = "1e-6", ABOVE(0), BELOW(1),
     .help = "The fraction of its stiffness that broken material keeps."},
    {"mesh_correction", PARAMETER_CHOICE, .fallback = "auto", .choices = corrections,
     .help = "Lowers the toughness by the excess that cells of finite size add, and keeps the strength. auto is on "
             "with Adaptivity only."},
    {0},
};

static Parameter damage_table[MAX_ROWS];

const InputType damage_input_type = {
    .name = "Damage",
    .help = "Lets the solid crack, by the phase-field method. Where none applies the solid is unbreakable.",
    .repeats = true,
    .parameters = damage_table,
};

// Of rows with one name, the first stands.
static void add_rows(Parameter *table, const Parameter *rows) {
  for (const Parameter *row = rows; row && row->name; row++) {
    int place = 0;
    while (table[place].name && strcmp(table[place].name, row->name) != 0) place++;
    assert(place < MAX_ROWS - 1);
    if (!table[place].name) table[place] = *row;
  }
}

// C cannot join the tables of several files as it compiles, so this does before main.
__attribute__((constructor)) static void join_tables(void) {
  add_rows(damage_table, damage_rows);
  for (const DamageModel *const *model = damage_models; *model; model++) add_rows(damage_table, (*model)->parameters);
  add_rows(damage_table, (const Parameter[]){BLOCK_PARAMETER, {0}});
}
