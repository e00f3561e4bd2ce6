// With no crack to start from, the load depends on the strength, and a length that was only guessed sets that.
#include "app/review/checks.h"

static bool has_crack(const Facts *f) {
  for (int node = 0; node < f->mesh->node_count; node++)
    if (f->nodes[node].damage > 0.5 || (f->notch_roots && f->notch_roots[node])) return true;
  return false;
}

void check_implied_strength(const Facts *f) {
  if (f->hot_spot_count == 0 || f->cells[f->hot_spots[0]].modulus < LEAST_REAL_MODULUS) return;
  const InputItem *kernel = facts_kernel(f, f->hot_spots[0]);
  for (const ImpliedMaterial *m = f->materials.items; m < f->materials.items + f->materials.count; m++) {
    if (m->damage != kernel || input_text(kernel, "strength") || has_crack(f)) continue;
    diagnostics_note(f->diagnostics, input_location(kernel, "length"),
                     "the part has no crack, so it breaks by the strength, which this length makes %.3g; unless that "
                     "is meant, give strength in place of length",
                     m->constants.strengths.tension);
    return;
  }
}
