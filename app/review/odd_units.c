// A slip of a thousand in one constant gives a material, or a part, unlike any real one.
#include "app/review/checks.h"

// No solid bears this strain. The others are sizes of the part, in lengths and in characteristic lengths.
static const double MOST_STRAIN = 0.1, MOST_LENGTHS = 30000, LEAST_CHARACTERISTIC_LENGTHS = 0.05;

#define REMEDY                                                                                                \
  "check that the mesh and all constants have one set of units: with N and mm, the modulus is in MPa, and a " \
  "toughness of 1 J/m^2 is 0.001"

static void check_material(const Facts *f, const ImpliedMaterial *m, double modulus) {
  const ImpliedConstants *c = &m->constants;
  const Location where = input_location(m->damage, NULL);
  double lower[3], upper[3];
  const double size = mesh_extent(f->mesh, lower, upper), strength = c->strengths.tension;
  if (isfinite(strength) && strength > MOST_STRAIN * modulus)
    diagnostics_warning(f->diagnostics, WARNING_ODD_UNITS, where,
                        "the strength is %.3g and Young's modulus %.3g, which no brittle solid has; " REMEDY, strength,
                        modulus);
  else if (size > MOST_LENGTHS * c->length)
    diagnostics_warning(f->diagnostics, WARNING_ODD_UNITS, where,
                        "the part is %.0f lengths across, which may take very long to solve; " REMEDY,
                        size / c->length);
  else if (size < LEAST_CHARACTERISTIC_LENGTHS * c->strengths.characteristic_length)
    diagnostics_warning(
        f->diagnostics, WARNING_ODD_UNITS, where,
        "the characteristic length is %.3g and the part only %.3g across, so it is not brittle; " REMEDY,
        c->strengths.characteristic_length, size);
}

void check_odd_units(const Facts *f) {
  for (const ImpliedMaterial *m = f->materials.items; m < f->materials.items + f->materials.count; m++) {
    const ImpliedConstants *c = &m->constants;
    const double modulus = c->strengths.characteristic_length * PetscSqr(c->strengths.tension) / c->toughness;
    if (modulus >= LEAST_REAL_MODULUS && input_type(m->damage) != &interface_input_type) check_material(f, m, modulus);
  }
}
