// A crack is a band some lengths wide. Where the part is no larger than that, it cannot form, and the whole section
// softens at once at a far higher load.
#include "app/review/checks.h"
#include "app/support/vector3.h"

// The stress on the far side of a ligament, as a share of the hot spot's, below which the ligament is not evenly
// loaded.
static const double EVEN_SHARE = 0.3;

static const char remedy[] = "give a shorter length, or model=\"cohesive\", which keeps the strength at any length";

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

// The distance, across the opening stress, to a surface on which that stress has died away or turned to compression.
static double find_ligament(const Facts *f, int cell) {
  double point[3], ahead[3], ligament = INFINITY;
  const PrincipalStresses principal = facts_principal_stresses(&f->cells[cell]);
  const double *mode = principal.mode,
               opening = principal.greatest > -EVEN_SHARE * principal.least ? principal.greatest : 0;
  mesh_cell_centre(f->mesh, mesh_cell_block(f->mesh, cell), cell, point);
  find_way_ahead(f, point, f->cells[cell].size, ahead);
  for (const Face *face = f->skin.faces; opening > 0 && face < f->skin.faces + f->skin.count; face++) {
    const double *n = face->normal,
                 across[] = {n[0] * n[0], n[1] * n[1], n[2] * n[2], n[0] * n[1], n[1] * n[2], n[2] * n[0]};
    double offset[3], stress[COMPONENTS_3D];
    vector3_subtract(face->centre, point, offset);
    const double depth = vector3_dot(offset, n), aside = sqrt(fmax(0, vector3_dot(offset, offset) - depth * depth));
    if (depth < 2 * f->cells[cell].size || depth >= ligament || aside > skin_face_radius(f->mesh, face) ||
        vector3_dot(n, ahead) < 0)
      continue;
    for (int i = 0; i < COMPONENTS_3D; i++) stress[i] = f->cells[face->cell].stress[i];
    if (contract(mode, across) < 0.25 && contract(mode, stress) < EVEN_SHARE * opening) ligament = depth;
  }
  return ligament;
}

static bool check_ligaments(const Facts *f) {
  for (int k = 0; k < f->hot_spot_count; k++) {
    const int cell = f->hot_spots[k];
    const double ligament = find_ligament(f, cell);
    if (ligament >= f->cells[cell].band) continue;
    diagnostics_warning(f->diagnostics, WARNING_LENGTH_TOO_LARGE, length_location(facts_kernel(f, cell)),
                        "the length is %.3g, so a crack is %.3g wide, but from %s it has only %.3g to run, and the "
                        "part will be far too strong; %s",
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
    diagnostics_warning(
        f->diagnostics, WARNING_LENGTH_TOO_LARGE, length_location(facts_kernel(f, widest)),
        "the length is %.3g, so a crack is %.3g wide, but the whole part measures %.3g; check the units, %s",
        f->cells[widest].length, f->cells[widest].band, size, remedy);
}
