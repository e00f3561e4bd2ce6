#include "app/review/implied_materials.h"

#include "app/support/memory.h"

// Returns false if no cell has both kernels.
static bool describe(const Assembly *a, ImpliedMaterial *material) {
  const Subdomain *s = a->domain.subdomain;
  const Materials *m = &a->materials;
  struct {
    double measure;
    int rank;
  } weakest = {INFINITY, s->rank};
  double strongest = 0;
  int chosen = -1;
  for (int cell = 0; cell < s->cell_count; cell++) {
    if (m->damage[cell] != material->damage || m->elastic[cell] != material->elastic) continue;
    const double measure = m->onset_energy[cell] * m->youngs_modulus[cell]; // goes with the strength squared
    if (measure < weakest.measure) chosen = cell;
    weakest.measure = fmin(weakest.measure, measure);
    strongest = fmax(strongest, measure);
  }
  MPI_Allreduce(MPI_IN_PLACE, &weakest, 1, MPI_DOUBLE_INT, MPI_MINLOC, s->comm);
  MPI_Allreduce(MPI_IN_PLACE, &strongest, 1, MPI_DOUBLE, MPI_MAX, s->comm);
  if (isinf(weakest.measure)) return false;
  if (s->rank == weakest.rank)
    material->constants = (ImpliedConstants){.split = m->split[chosen],
                                             .toughness = m->toughness[chosen],
                                             .length = m->length[chosen],
                                             .strengths = materials_strengths(&a->domain, m, chosen)};
  MPI_Bcast(&material->constants, sizeof material->constants, MPI_BYTE, weakest.rank, s->comm);
  material->varies = strongest > (1 + 1e-9) * weakest.measure;
  return true;
}

ImpliedMaterials implied_materials_find(const Assembly *a, const InputItem *root) {
  const InputItem *kernels = input_single(root, &kernels_input_type);
  ImpliedMaterials all = {0};
  for (const InputItem *damage = NULL; (damage = materials_next_breakable(kernels, damage));)
    for (const InputItem *elastic = input_first(kernels, &elastic_input_type); elastic;
         elastic = input_next(elastic, &elastic_input_type)) {
      ImpliedMaterial material = {.damage = damage, .elastic = elastic};
      if (!describe(a, &material)) continue;
      all.items = RESIZE(ImpliedMaterial, all.items, all.count + 1);
      all.items[all.count++] = material;
    }
  return all;
}
