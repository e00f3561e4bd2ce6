#include "app/conditions/supports.h"

#include "app/mesh/pieces.h"
#include "app/support/memory.h"

MeshPieces supports_find_pieces(const Domain *domain) {
  if (domain->subdomain->rank > 0) return (MeshPieces){0};
  const Mesh *mesh = domain->whole;
  MeshPieces all = {.node_count = mesh->node_count, .labels = NEW(int, mesh->node_count)};
  all.count = mesh_label_pieces(mesh, all.labels);
  all.boxes = NEW(PieceBox, all.count);
  for (int i = 0, seen = 0; i < mesh->node_count; i++) {
    if (all.labels[i] < 0) continue;
    PieceBox *box = &all.boxes[all.labels[i]];
    const bool first = all.labels[i] == seen;
    for (int d = 0; d < 3; d++) {
      const double x = mesh->coordinates[3 * i + d];
      if (first || x < box->low[d]) box->low[d] = x;
      if (first || x > box->high[d]) box->high[d] = x;
    }
    seen += first;
  }
  return all;
}

void supports_release_pieces(MeshPieces *pieces) {
  free(pieces->labels);
  free(pieces->boxes);
}

char *supports_name_piece(const Domain *domain, int count, const PieceBox *box) {
  if (count == 1) return memory_copy_text("the body");
  return memory_format("the piece between %s and %s, one of %d that share no node,",
                       domain_point_text(domain, box->low).text, domain_point_text(domain, box->high).text, count);
}

PetscErrorCode supports_check_temperature(const Domain *domain, const unsigned char *anchored, Location where) {
  MeshPieces all = supports_find_pieces(domain);
  unsigned char *whole = NEW(unsigned char, all.node_count), *held = NEW(unsigned char, all.count);
  const PetscErrorCode error = subdomain_gather(domain->subdomain->whole_nodes, MPI_UNSIGNED_CHAR, anchored, whole);
  for (int i = 0; i < all.node_count; i++)
    if (whole[i]) held[all.labels[i]] = 1;
  for (int p = 0; p < all.count; p++) {
    if (held[p]) continue;
    char *name = supports_name_piece(domain, all.count, &all.boxes[p]);
    diagnostics_error(domain->diagnostics, where,
                      "%s has no steady temperature; prescribe one, or add a Convection or a heat_capacity", name);
    free(name);
    break;
  }
  free(whole);
  free(held);
  supports_release_pieces(&all);
  return error;
}
