// Surfaces, node sets and the sets of elements that are not cells.
#pragma once

#include "app/mesh/formats/abaqus/deck.h"

// Replaces the members of surfaces that stand for an element's free faces by those faces.
void abaqus_find_free_faces(Deck *deck);
// The nodes of a member of a surface, running as Exodus has them. None if it is no side of a cell, or of a seam.
Facet abaqus_facet(Deck *deck, int member);
// Adds the node sets to the mesh, and the rest to `groups`.
void abaqus_add_boundaries(Deck *deck, Mesh *mesh, FacetGroups *groups);
