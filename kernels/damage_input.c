#include "kernels/damage_input.h"

#include <assert.h>
#include <string.h>

#include "kernels/from_file.h"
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
    {0},
};

static const Parameter interface_rows[] = {
    {"between", PARAMETER_NAMES, .min_count = 2, .help = "Blocks. The joint is wherever two of them share a side."},
    {"boundary", PARAMETER_NAMES, .help = "Or else sets that run between cells, inside the mesh."},
    {"toughness", PARAMETER_MATERIAL, .required = true, ABOVE(0), .dimension = "energy / area",
     .help = "The energy that opening a unit area of the joint costs."},
    {"strength", PARAMETER_MATERIAL, .required = true, ABOVE(0), .dimension = "stress",
     .help = "The tension across the joint that it can bear."},
    {"model", PARAMETER_CHOICE, .fallback = "cohesive", .choices = damage_model_names,
     .help = "As in Damage. Only with cohesive can a weak joint be narrow."},
    {"length", PARAMETER_MATERIAL, ABOVE(0), .dimension = "length",
     .help = "For cohesive: sets the width of the joint. If left out it is chosen as in Damage, and is at most that of "
             "the solid beside it."},
    {"mesh_correction", PARAMETER_CHOICE, .fallback = "on", .choices = corrections, .help = "As in Damage."},
    {0},
};

static const Parameter shared_rows[] = {
    {"weibull_modulus", PARAMETER_REAL, AT_LEAST(1),
     .help = "Makes the strength random, with Weibull's distribution about the given mean. A greater modulus scatters "
             "less."},
    {"correlation_length", PARAMETER_REAL, ABOVE(0), .dimension = "length",
     .help = "The size of the weak and strong spots of a random strength."},
    {"seed", PARAMETER_INTEGER, .fallback = "1", AT_LEAST(0), .help = "Picks one of the random strengths."},
    {"residual_stiffness", PARAMETER_MATERIAL, .fallback = "1e-6", ABOVE(0), BELOW(1),
     .help = "The fraction of its stiffness that broken material keeps. For cohesive, the default is scaled by length "
             "/ characteristic length, down to 1e-9."},
    {"mesh_correction", PARAMETER_CHOICE, .fallback = "auto", .choices = corrections,
     .help = "Lowers the toughness by the excess that cells of finite size add, and keeps the strength. auto is on "
             "with Adaptivity only."},
    {0},
};

static Parameter damage_table[MAX_ROWS], interface_table[MAX_ROWS];

const InputType damage_input_type = {
    .name = "Damage",
    .help = "Lets the solid crack, by the phase-field method. Where none applies the solid is unbreakable.",
    .repeats = true,
    .parameters = damage_table,
    .children = material_children,
};

const InputType interface_input_type = {
    .name = "Interface",
    .help = "A joint with its own toughness and strength, on a mesh that has no layer for it. It takes over the cells "
            "within half a crack's width, whether they have a Damage or not.",
    .repeats = true,
    .parameters = interface_table,
    .children = material_children,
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

static void fill_table(Parameter *table, const Parameter *first, const Parameter *last) {
  add_rows(table, first);
  for (const DamageModel *const *model = damage_models; *model; model++) add_rows(table, (*model)->parameters);
  add_rows(table, shared_rows);
  add_rows(table, last);
}

// C cannot join the tables of several files as it compiles, so this does before main.
__attribute__((constructor)) static void fill_tables(void) {
  fill_table(damage_table, damage_rows, (const Parameter[]){BLOCK_PARAMETER, {0}});
  fill_table(interface_table, interface_rows, (const Parameter[]){NAME_PARAMETER, {0}});
}
