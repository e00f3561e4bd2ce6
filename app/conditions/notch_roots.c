#include "app/conditions/notch_roots.h"

#include "app/support/memory.h"

// Held along its normal, and free to slide along some other axis.
static bool is_mirror(const Face *face, const unsigned char *held_axes, int dimension) {
  unsigned shared = 7;
  for (int k = 0; k < face->node_count; k++) shared &= held_axes[face->nodes[k]];
  for (int axis = 0; axis < dimension; axis++)
    if (fabs(face->normal[axis]) > 0.9999) return shared >> axis & 1 && shared != (1U << dimension) - 1;
  return false;
}

static void search_whole(const Skin *skin, const float *lengths, const unsigned char *held_axes, double angle,
                         unsigned char *roots) {
  unsigned char *mirrors = NEW(unsigned char, skin->count), *mirrored = NEW(unsigned char, skin->mesh->node_count);
  for (int f = 0; f < skin->count; f++) mirrors[f] = is_mirror(&skin->faces[f], held_axes, skin->mesh->dimension);
  notches_find(&(NotchSearch){.skin = skin, .lengths = lengths, .angle = angle}, roots);
  notches_find(&(NotchSearch){.skin = skin, .lengths = lengths, .mirrors = mirrors, .angle = angle}, mirrored);
  for (int node = 0; node < skin->mesh->node_count; node++)
    if (mirrored[node] && !roots[node]) roots[node] = ROOT_ON_MIRROR;
  free(mirrors);
  free(mirrored);
}

PetscErrorCode notch_roots_find(const Domain *domain, const Materials *materials, unsigned char *const *fixed,
                                const Skin *skin, double angle, unsigned char **roots) {
  const Subdomain *s = domain->subdomain;
  const int node_count = s->rank == 0 ? domain->whole->node_count : 0,
            cell_count = s->rank == 0 ? domain->whole->cell_count : 0;
  float *lengths, *whole_lengths;
  unsigned char *held, *whole_held;
  PetscCall(
      PetscCalloc4(s->cell_count, &lengths, cell_count, &whole_lengths, s->node_count, &held, node_count, &whole_held));
  for (int cell = 0; cell < s->cell_count; cell++) lengths[cell] = (float)materials->length[cell];
  for (int axis = 0; axis < s->dimension; axis++)
    for (int node = 0; node < s->node_count; node++) held[node] |= fixed[axis][node] << axis;
  PetscCall(subdomain_gather(s->whole_cells, MPI_FLOAT, lengths, whole_lengths));
  PetscCall(subdomain_gather(s->whole_nodes, MPI_UNSIGNED_CHAR, held, whole_held));
  *roots = NEW(unsigned char, node_count);
  if (s->rank == 0) search_whole(skin, whole_lengths, whole_held, angle, *roots);
  return PetscFree4(lengths, whole_lengths, held, whole_held);
}
