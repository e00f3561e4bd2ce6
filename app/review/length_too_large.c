// A crack is a band some lengths wide. Where the part is no larger than that, it cannot form, and the whole section
// softens at once at a far higher load.
#include "app/review/checks.h"
#include "app/support/vector3.h"

// The stress on the far side of a ligament, as a share of the hot spot's, below which the ligament is not evenly
// loaded.
static const double EVEN_SHARE = 0.3;

static const char remedy[] = "check the units of the toughness, and give a shorter length, or model=\"cohesive\", "
                             "which keeps the strength at any length";

static Location length_location(const InputItem *item) {
  return input_location(item, input_given(item, "length") ? "length" : "strength");
}

static double contract(const double mode[COMPONENTS_3D], const double tensor[COMPONENTS_3D]) {
  double sum = 0;
  for (int i = 0; i < COMPONENTS_3D; i++) sum += (i < XY ? 1 : 2) * mode[i] * tensor[i];
  return sum;
}

// Away from the surface or the initial crack that the point is on; zero if there is neither.
static void find_way_ahead(const Facts *f, const double point[3], double reach, double ahead[3]) {
  double sums[2][3] = {{0}};
  for (const Face *face = f->skin.faces; face < f->skin.faces + f->skin.count; face++)
    for (int d = 0; vector3_distance(face->centre, point) < reach + skin_face_radius(f->mesh, face) && d < 3; d++)
      sums[0][d] += fabs(face->normal[d]) * (point[d] - face->centre[d]) - face->normal[d] * reach;
  for (int node = 0; node < f->mesh->node_count; node++)
    for (int d = 0;
         f->nodes[node].damage > 0.5 && vector3_distance(mesh_node_point(f->mesh, node), point) < 4 * reach && d < 3;
         d++)
      sums[1][d] += point[d] - mesh_node_point(f->mesh, node)[d];
  const double *sum = sums[vector3_length(sums[1]) > 0];
  for (int d = 0; d < 3; d++) ahead[d] = vector3_length(sum) > 0 ? sum[d] / vector3_length(sum) : 0;
}

typedef struct {
  const Facts *facts;
  double point[3], ahead[3], size;
  PrincipalStresses principal;
} Spot;

// How far the face is, if a crack from the spot would meet it head on or pass within `slack` of it; else infinite.
static double depth_of(const Spot *spot, const Face *face, double slack) {
  const double *n = face->normal,
               across[] = {n[0] * n[0], n[1] * n[1], n[2] * n[2], n[0] * n[1], n[1] * n[2], n[2] * n[0]};
  double offset[3];
  vector3_subtract(face->centre, spot->point, offset);
  const double depth = vector3_dot(offset, n), aside = sqrt(fmax(0, vector3_dot(offset, offset) - depth * depth));
  // In a solid, the faces beside a crack's way only end its front.
  const double least_facing = spot->facts->mesh->dimension == 3 ? 0.4 * vector3_length(spot->ahead) : 0;
  const bool met = depth >= 2 * spot->size && vector3_dot(n, spot->ahead) >= least_facing &&
                   contract(spot->principal.mode, across) < 0.25 &&
                   aside <= slack + skin_face_radius(spot->facts->mesh, face);
  return met ? depth : INFINITY;
}

// The faces of a thin plate are near every spot, but as stressed as it is.
static bool is_relieved(const Spot *spot, const Face *far_side) {
  const Skin *skin = &spot->facts->skin;
  for (const Face *face = skin->faces; face < skin->faces + skin->count; face++) {
    if (vector3_dot(face->normal, far_side->normal) < 0.9 ||
        depth_of(spot, face, spot->size) > 1.5 * depth_of(spot, far_side, 0))
      continue;
    double stress[COMPONENTS_3D];
    for (int i = 0; i < COMPONENTS_3D; i++) stress[i] = spot->facts->cells[face->cell].stress[i];
    if (contract(spot->principal.mode, stress) >= EVEN_SHARE * spot->principal.greatest) return false;
  }
  return true;
}

// The distance, across the opening stress, to a surface on which that stress has died away or turned to compression.
// Infinite if it is over a crack's width.
static double find_ligament(const Facts *f, int cell) {
  Spot spot = {.facts = f, .size = f->cells[cell].size, .principal = facts_principal_stresses(&f->cells[cell])};
  double ligament = INFINITY;
  if (spot.principal.greatest <= -EVEN_SHARE * spot.principal.least) return ligament;
  mesh_cell_centre(f->mesh, mesh_cell_block(f->mesh, cell), cell, spot.point);
  find_way_ahead(f, spot.point, spot.size, spot.ahead);
  for (const Face *face = f->skin.faces; face < f->skin.faces + f->skin.count; face++) {
    const double depth = depth_of(&spot, face, 0);
    if (depth < fmin(ligament, f->cells[cell].band) && is_relieved(&spot, face)) ligament = depth;
  }
  return ligament;
}

static bool check_ligaments(const Facts *f) {
  for (int k = 0; k < f->hot_spot_count; k++) {
    const int cell = f->hot_spots[k];
    const double ligament = find_ligament(f, cell);
    if (isinf(ligament)) continue;
    diagnostics_warning(f->diagnostics, WARNING_LENGTH_TOO_LARGE, length_location(facts_kernel(f, cell)),
                        "the length is %.3g, so a crack is %.3g wide, but from %s it has only %.3g to run, and the "
                        "load will be far from the real one; %s",
                        f->cells[cell].length, f->cells[cell].band, facts_cell_text(f, cell).text, ligament, remedy);
    return true;
  }
  return false;
}

void check_length_too_large(const Facts *f) {
  double lower[3], upper[3];
  const double size = mesh_extent(f->mesh, lower, upper) * (f->domain->formulation == AXISYMMETRIC ? 2 : 1);
  int widest = 0;
  for (int cell = 0; cell < f->mesh->cell_count; cell++)
    if (f->cells[cell].band > f->cells[widest].band) widest = cell;
  if (!check_ligaments(f) && f->cells[widest].band > 1.001 * size)
    diagnostics_warning(f->diagnostics, WARNING_LENGTH_TOO_LARGE, length_location(facts_kernel(f, widest)),
                        "the length is %.3g, so a crack is %.3g wide, but the whole part measures %.3g; %s",
                        f->cells[widest].length, f->cells[widest].band, size, remedy);
}
