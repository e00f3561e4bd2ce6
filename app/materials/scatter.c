#include "app/materials/scatter.h"

// The field is taken as independent at points half a correlation length apart. This is the chance that one of those in
// a cell is weaker than expected.
static const double SAMPLES_PER_LENGTH = 2, RISK = 0.1;

Scatter scatter_of_kernel(const Domain *domain, const InputItem *item) {
  Scatter s = {.domain = domain, .random = input_given(item, "weibull_modulus"), .greatest = 1};
  if (!s.random) return s;
  s.field = (RandomStrength){.dimension = domain->subdomain->dimension,
                             .weibull_modulus = input_real(item, "weibull_modulus"),
                             .correlation_length = input_real(item, "correlation_length"),
                             .seed = (uint64_t)input_integer(item, "seed")};
  s.greatest = random_strength_quantile(&s.field, 1);
  return s;
}

double scatter_in_cell(const Scatter *s, int cell) {
  if (!s->random) return 1;
  double centre[3];
  subdomain_cell_centre(s->domain->subdomain, cell, centre);
  return random_strength_at(&s->field, centre);
}

double scatter_hidden_in_cell(const Scatter *s, int cell, double length, double own) {
  if (!s->random || s->domain->cells_per_length == 0) return own;
  const double size = materials_cell_size(s->domain->subdomain, cell);
  const double samples = SAMPLES_PER_LENGTH * size / s->field.correlation_length;
  if (samples <= 1 || size * s->domain->cells_per_length <= length) return own;
  return fmin(own, random_strength_quantile(&s->field, RISK / pow(samples, s->field.dimension)));
}
