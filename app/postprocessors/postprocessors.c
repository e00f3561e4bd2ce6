#include "app/postprocessors/postprocessors.h"

#include "app/support/memory.h"

PetscErrorCode postprocessors_create(const Assembly *assembly, const InputItem *root, Postprocessors *all) {
  const InputItem *block = input_single(root, &postprocessors_input_type);
  *all = (Postprocessors){0};
  for (const InputItem *item = input_first(block, NULL); item; item = input_next(item, NULL)) {
    all->items = RESIZE(Postprocessor, all->items, all->count + 1);
    Postprocessor *p = &all->items[all->count++];
    *p = (Postprocessor){.type = (const PostprocessorType *)input_type(item), .item = item}; // its first member
    if (p->type->set_up) PetscCall(p->type->set_up(assembly, p));
  }
  return 0;
}

void postprocessors_measure(const Assembly *assembly, const Postprocessors *all, double *values) {
  for (int i = 0; i < all->count; i++) values[i] = all->items[i].type->measure(assembly, &all->items[i]);
  if (all->count > 0) MPI_Allreduce(MPI_IN_PLACE, values, all->count, MPI_DOUBLE, MPI_SUM, assembly->problem.comm);
}

void postprocessors_destroy(Postprocessors *all) {
  for (Postprocessor *p = all->items; p < all->items + all->count; p++) {
    node_list_destroy(&p->list);
    region_destroy(&p->region);
    free(p->weights);
  }
  free(all->items);
}
