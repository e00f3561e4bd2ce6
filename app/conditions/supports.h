// The pieces of the mesh that share no node, each of which needs supports of its own.
#pragma once

#include "app/conditions/conditions.h"

typedef struct {
  double low[3], high[3];
} PieceBox;

// Empty on all ranks but the first.
typedef struct {
  int count, node_count;
  int *labels; // of the whole mesh's nodes; -1 for those of no cell
  PieceBox *boxes;
} MeshPieces;

MeshPieces supports_find_pieces(const Domain *domain);
void supports_release_pieces(MeshPieces *pieces);

// The subject of a message about one of `count` pieces. Free it.
char *supports_name_piece(const Domain *domain, int count, const PieceBox *box);

// Collective. Adds an error unless every piece has one of the flagged nodes, which a steady temperature needs.
PetscErrorCode supports_check_temperature(const Domain *domain, const unsigned char *anchored, Location where);
