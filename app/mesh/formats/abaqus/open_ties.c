#include "app/mesh/formats/abaqus/open_ties.h"

#include "app/mesh/formats/abaqus/boundaries.h"
#include "app/mesh/formats/abaqus/outside.h"
#include "app/mesh/traversal.h"

// A quadrilateral may have been split, along either diagonal.
static bool is_open(const Outside *outside, const Facet *facet) {
  return facet->count > 0 &&
         (outside_has(outside, facet->nodes, facet->count) ||
          (facet->count == 4 && (outside_has(outside, facet->nodes, 3) || outside_has(outside, facet->nodes + 1, 3))));
}

void abaqus_warn_of_open_ties(Deck *deck, const Mesh *mesh) {
  Outside outside = {0};
  for (int n = 0; n < deck->name_count; n++) {
    const Named *surface = deck->names[n];
    if (surface->kind != FACES || !surface->card) continue;
    if (!outside.masks) outside = outside_create(mesh);
    bool open = false;
    for (int i = 0; i < surface->count && !open; i++) {
      const Facet facet = abaqus_facet(deck, surface->members[i]);
      open = is_open(&outside, &facet);
    }
    if (!open) continue;
    diagnostics_warning(deck->text.diagnostics, WARNING_LOST_JOINT, surface->card->where,
                        "this *%s holds only at the nodes of the surface '%s', and may open between them; merge the "
                        "parts and mesh them as one",
                        surface->card->spelling, surface->name);
    break;
  }
  outside_destroy(&outside);
}
