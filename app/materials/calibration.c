#include "app/materials/calibration.h"

#include "app/materials/scatter.h"

// Of the largest length that the model allows.
static const double DEFAULT_SHARE = 0.5;
// A solid that is far stiffer than it is strong has huge strains in a narrow crack, at which the usual residual
// stiffness would carry load. Its default is therefore scaled by the strength factor, but by no less than this.
static const double LEAST_RESIDUAL_SCALE = 1e-3;
enum { HARDENING_ROUNDS = 2 };

// What a bar of unit Young's modulus does. Most cells have that of the cell before.
typedef struct {
  Solid solid;
  double modulus;        // stress^2 / (2 driving energy) in tension
  bool hardens;          // that modulus rises with damage, so the peak is above the stress at which damage starts
  double compression[2]; // the driving energy under unit compression, with the split's constant at 0 and at 1
} Bar;

typedef struct {
  const Domain *domain;
  const DamageModel *model;
  double values[DAMAGE_MAX_PARAMETERS], largest_factor, default_length;
  bool scales_residual;
  Scatter scatter;
  Bar bar;
  double asked_factor, onset; // the last that was asked for, and the law that meets it
  DamageLaw law;
  double least_allowed[2]; // over the cells that are refused: the length, and minus the compressive strength
} Calibration;

static void test_bar(Calibration *c, Solid solid) {
  Bar *bar = &c->bar;
  if (bar->solid.split && solid.split == bar->solid.split && solid.poissons_ratio == bar->solid.poissons_ratio) return;
  solid.youngs_modulus = 1;
  *bar = (Bar){.solid = solid, .modulus = 0.5 / uniform_stress_driving_energy(&solid, UNIT_TENSION, 1)};
  bar->hardens = 2 / uniform_stress_driving_energy(&solid, UNIT_TENSION, 0.5) > (1 + 1e-9) * bar->modulus;
  for (int k = 0; solid.split->takes_compressive_strength && k < 2; k++) {
    solid.compression = k;
    bar->compression[k] = uniform_stress_driving_energy(&solid, UNIT_COMPRESSION, 1);
  }
  c->asked_factor = 0;
}

// The law whose bar peaks at the stress that the factor stands for.
static void find_law(Calibration *c, double asked) {
  if (asked == c->asked_factor) return;
  c->asked_factor = asked;
  c->law = damage_law(c->model, c->values, asked);
  double factor = asked;
  for (int round = 0; c->model->strength_factor == 0 && c->bar.hardens && round < HARDENING_ROUNDS; round++) {
    const double peak = uniform_stress_strength(&c->bar.solid, &c->law, 1 / c->model->normalization, UNIT_TENSION);
    factor *= asked * c->bar.modulus / (peak * peak);
    c->law = damage_law(c->model, c->values, factor);
  }
  c->onset = uniform_stress_onset(&c->law);
}

// Returns the strength factor. The length goes by the mean strength, of which the cell has the share `scatter`.
static double set_length(Calibration *c, double strength, double scatter, Materials *m, int cell) {
  const double fixed = c->model->strength_factor;
  const bool nominal = fixed > 0 && c->bar.solid.split->nominal_strength;
  const double modulus = m->youngs_modulus[cell] * (nominal ? 1 : c->bar.modulus);
  if (fixed > 0 && strength > 0) m->length[cell] = fixed * m->toughness[cell] * modulus / (strength * strength);
  if (fixed > 0) m->toughness[cell] *= scatter * scatter;
  if (fixed > 0) return fixed;
  const double characteristic = m->toughness[cell] * modulus / (strength * strength);
  const double largest = c->largest_factor * characteristic / PetscSqr(c->scatter.greatest);
  if (m->length[cell] == 0) m->length[cell] = fmin(c->default_length, DEFAULT_SHARE * largest);
  if (m->length[cell] > largest) c->least_allowed[0] = fmin(c->least_allowed[0], largest);
  return scatter * scatter * m->length[cell] / characteristic;
}

static void set_compression(Calibration *c, double strength, double scatter, Materials *m, int cell) {
  const double *energy = c->bar.compression,
               onset = m->onset_energy[cell] * m->youngs_modulus[cell] / (scatter * scatter);
  const double tension = sqrt(2 * onset * c->bar.modulus);
  if (strength < (1 - 1e-9) * tension) c->least_allowed[1] = fmin(c->least_allowed[1], -tension);
  m->compression[cell] = (onset / (strength * strength) - energy[0]) / (energy[1] - energy[0]);
}

// To three figures, towards minus infinity, so that the figure that a message gives is itself allowed.
static double rounded_down(double value) {
  const double unit = pow(10, floor(log10(fabs(value))) - 2);
  return unit * floor(value / unit + 1e-10);
}

static void refuse(Calibration *c, const InputItem *item) {
  Diagnostics *diagnostics = c->domain->diagnostics;
  MPI_Allreduce(MPI_IN_PLACE, c->least_allowed, 2, MPI_DOUBLE, MPI_MIN, c->domain->subdomain->comm);
  if (c->least_allowed[0] < INFINITY)
    diagnostics_error(diagnostics, input_location(item, "length"),
                      "the length is too large for this strength and toughness, and damage would start with a jump; "
                      "the largest allowed is %g",
                      rounded_down(c->least_allowed[0]));
  if (c->least_allowed[1] < INFINITY)
    diagnostics_error(diagnostics, input_location(item, "compressive_strength"),
                      "compressive_strength is below the strength in tension; give at least %g",
                      -rounded_down(c->least_allowed[1]));
}

static Calibration start(const Domain *domain, const InputItem *item, double default_length) {
  Calibration c = {.domain = domain,
                   .model = damage_models[input_choice(item, "model")],
                   .default_length = default_length,
                   .scatter = scatter_of_kernel(domain, item),
                   .least_allowed = {INFINITY, INFINITY}};
  const Parameter *rows = c.model->parameters;
  for (int k = 0; rows && rows[k].name; k++)
    c.values[k] = rows[k].kind == PARAMETER_CHOICE ? input_choice(item, rows[k].name) : input_real(item, rows[k].name);
  if (c.model->strength_factor == 0) c.largest_factor = c.model->largest_strength_factor(c.values);
  c.scales_residual = c.model->strength_factor == 0 && !input_given(item, "residual_stiffness");
  return c;
}

void calibration_apply(const Domain *domain, const InputItem *item, double default_length, const GivenStrengths *given,
                       Materials *m) {
  Calibration c = start(domain, item, default_length);
  for (int cell = 0; cell < domain->subdomain->cell_count; cell++) {
    if (m->damage[cell] != item) continue;
    const double scatter = scatter_in_cell(&c.scatter, cell);
    test_bar(&c, materials_solid(domain, m, cell));
    find_law(&c, set_length(&c, given->tension[cell], scatter, m, cell));
    if (c.scales_residual) m->residual_stiffness[cell] *= fmax(c.asked_factor, LEAST_RESIDUAL_SCALE);
    if (c.model->set_constants) memcpy(m->constants[cell], c.law.constants, sizeof c.law.constants);
    m->onset_energy[cell] = c.onset * m->toughness[cell] / (c.model->normalization * m->length[cell]);
    if (given->compression[cell] > 0) set_compression(&c, given->compression[cell], scatter, m, cell);
    m->onset_energy[cell] *= PetscSqr(scatter_hidden_in_cell(&c.scatter, cell, m->length[cell], scatter) / scatter);
  }
  refuse(&c, item);
}
