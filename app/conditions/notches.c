// Damage at the root of a meshed notch must first grow from nothing, which takes more load than to advance a crack.
// Starting it at 1 there removes that barrier (Tanné, Li, Bourdin, Marigo and Maurini, 2018).
#include "app/conditions/notch_roots.h"
#include "app/conditions/registry.h"
#include "app/support/memory.h"

static PetscErrorCode find_local_roots(const Condition *c, unsigned char *roots) {
  const Subdomain *s = c->domain->subdomain;
  Skin skin = s->rank == 0 ? skin_create(c->domain->whole) : (Skin){0};
  unsigned char *whole = NULL;
  PetscErrorCode error =
      notch_roots_find(c->domain, c->materials, c->fixed, &skin, input_real(c->item, "angle"), &whole);
  if (!error) error = subdomain_scatter(s->whole_nodes, MPI_UNSIGNED_CHAR, whole, roots);
  skin_destroy(&skin);
  free(whole);
  return error;
}

static PetscErrorCode initialise(const Condition *c, const unsigned char *breakable, const Fields *fields) {
  const Subdomain *s = c->domain->subdomain;
  const bool named = input_given(c->item, "boundary");
  unsigned char *roots;
  NodeList list = {0};
  int found = 0;
  PetscCall(PetscCalloc1(s->node_count + 1, &roots));
  PetscCall(find_local_roots(c, roots));
  if (named) PetscCall(domain_select_nodes(c->domain, c->item, &list));
  for (int k = 0; k < (named ? list.count : s->node_count); k++) {
    const int node = named ? list.nodes[k] : k;
    if (!breakable[node] || !(named ? roots[node] : roots[node] == ROOT_OF_NOTCH)) continue;
    fields->damage[node] = 1;
    found = 1;
  }
  node_list_destroy(&list);
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &found, 1, MPI_INT, MPI_MAX, s->comm));
  if (!found && domain_is_valid(c->domain))
    diagnostics_warning(c->domain->diagnostics, WARNING_NO_NOTCH, input_location(c->item, NULL),
                        "<Notches> finds no notch in breakable material that opens by %g degrees at most, is narrower "
                        "than the length and "
                        "deeper than it; remove it, raise its angle, or name a plane of symmetry as its boundary",
                        input_real(c->item, "angle"));
  return PetscFree(roots);
}

const ConditionType notches_type = {
    .input =
        {.name = "Notches",
         .help = "Treats the sharp notches of the mesh as cracks, by breaking the nodes at their roots.",
         .repeats = true,
         .parameters =
             (const Parameter[]){
                 {"angle", PARAMETER_REAL, .fallback = PARAMETER_TEXT_OF(WIDEST_NOTCH), AT_LEAST(0), AT_MOST(150),
                  .dimension = "degrees", .help = "The widest opening that counts as sharp."},
                 {"boundary", PARAMETER_NAMES,
                  .help =
                      "Only the roots on these sets; all if left out. A notch on a plane of symmetry must be named."},
                 NAME_PARAMETER,
                 {0},
             }},
    .initialise = initialise,
};
