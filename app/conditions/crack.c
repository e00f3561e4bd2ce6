// A crack that is there from the start, without a notch in the mesh. It breaks the nodes on it and both ends of every
// edge that crosses it. That makes one full layer of broken cells, which a crack needs in order to open freely.
#include "app/conditions/registry.h"
#include "app/support/vector3.h"

static const double RELATIVE_TOLERANCE = 1e-9;

// A flat piece of crack: a polygon, or else all of its plane within `radius` of the origin, which in 2D is a segment.
typedef struct {
  double origin[3], normal[3], radius;
  int corner_count;
  const double *corners;
} Facet;

static double height(const Facet *facet, const double point[3]) {
  double offset[3];
  vector3_subtract(point, facet->origin, offset);
  return vector3_dot(offset, facet->normal);
}

// By the angle that the polygon's outline turns through, seen from the point; on the outline it is half a turn.
static bool covers(const Facet *facet, const double point[3]) {
  double from[3], to[3], area[3], angle = 0;
  vector3_subtract(point, facet->origin, from);
  if (vector3_length(from) > facet->radius * (1 + RELATIVE_TOLERANCE)) return false;
  for (int k = 0; k < facet->corner_count; k++) {
    vector3_subtract(facet->corners + 3 * k, point, from);
    vector3_subtract(facet->corners + 3 * ((k + 1) % facet->corner_count), point, to);
    vector3_cross(from, to, area);
    const double sine = vector3_dot(area, facet->normal), slack = RELATIVE_TOLERANCE * facet->radius * facet->radius;
    if (fabs(sine) <= slack && vector3_dot(from, to) <= slack) return true;
    angle += atan2(sine, vector3_dot(from, to));
  }
  return facet->corner_count == 0 || fabs(angle) > M_PI;
}

// A node on the plane counts as above it. Returns the number of breakable nodes that the facet reaches.
static int cut(const Subdomain *s, const Facet *facet, const unsigned char *breakable, double *damage) {
  const double tolerance = RELATIVE_TOLERANCE * facet->radius;
  int count = 0;
  for (int cell = 0; cell < s->cell_count; cell++) {
    const int *nodes = subdomain_cell(s, cell), node_count = subdomain_shape(s, cell)->node_count;
    double heights[MAX_CELL_NODES];
    for (int a = 0; a < node_count; a++) heights[a] = height(facet, s->coordinates + 3 * nodes[a]);
    for (int a = 0; a < node_count; a++)
      for (int b = 0; heights[a] >= -tolerance && b < node_count; b++) {
        if (a == b ? heights[a] > tolerance : heights[b] >= -tolerance) continue;
        const double share = heights[a] <= tolerance ? 0 : heights[a] / (heights[a] - heights[b]);
        double crossing[3];
        for (int d = 0; d < 3; d++)
          crossing[d] = (1 - share) * s->coordinates[3 * nodes[a] + d] + share * s->coordinates[3 * nodes[b] + d];
        if (!covers(facet, crossing)) continue;
        damage[nodes[a]] = damage[nodes[b]] = 1;
        count += breakable[nodes[a]] || breakable[nodes[b]];
      }
  }
  return count;
}

// The normal points the same way however the user lists the corners, and so the same layer of cells breaks.
static bool normalise(Facet *facet) {
  double *n = facet->normal;
  const double leading = fabs(n[0]) > fmax(fabs(n[1]), fabs(n[2])) ? n[0] : fabs(n[1]) >= fabs(n[2]) ? n[1] : n[2];
  const double length = copysign(vector3_length(n), leading);
  for (int d = 0; length != 0 && d < 3; d++) n[d] /= length;
  return length != 0;
}

static const char *read_polygon(const double *points, int count, Facet *facet) {
  if (count % 3 != 0 || count < 9) return "a crack in 3D needs x, y and z of three corners or more; complete points";
  *facet = (Facet){{points[0], points[1], points[2]}, .corner_count = count / 3, .corners = points};
  for (int k = 1; k < facet->corner_count; k++) {
    double from[3], to[3], area[3];
    vector3_subtract(points + 3 * (k - 1), points, from);
    vector3_subtract(points + 3 * k, points, to);
    vector3_cross(from, to, area);
    for (int d = 0; d < 3; d++) facet->normal[d] += area[d];
    facet->radius = fmax(facet->radius, vector3_length(to));
  }
  if (!normalise(facet)) return "the crack's polygon has no area; list its corners in order round it";
  for (int k = 1; k < facet->corner_count; k++)
    if (fabs(height(facet, points + 3 * k)) > 1e-4 * facet->radius)
      return "the crack's corners are not in one plane; give one <Crack> for each flat part";
  return NULL;
}

static const char *read_disc(const Domain *domain, const InputItem *item, Facet *facet) {
  *facet = (Facet){.radius = input_real(item, "radius")};
  domain_read_vector(domain, item, "center", facet->origin);
  domain_read_vector(domain, item, "normal", facet->normal);
  return normalise(facet) ? NULL : "the disc's normal is zero; give the direction across the crack";
}

// Returns what is wrong, or NULL.
static const char *cut_shape(const Domain *domain, const InputItem *item, const unsigned char *breakable,
                             double *damage, int *broken) {
  int count = 0;
  const double *p = input_reals(item, "points", &count);
  const int disc_parts = input_given(item, "center") + input_given(item, "normal") + input_given(item, "radius");
  if (domain->subdomain->dimension == 3) {
    if (disc_parts != (count > 0 ? 0 : 3)) return "<Crack> needs one shape; give points, or center, normal and radius";
    Facet facet;
    const char *fault = count > 0 ? read_polygon(p, count, &facet) : read_disc(domain, item, &facet);
    if (!fault) *broken = cut(domain->subdomain, &facet, breakable, damage);
    return fault;
  }
  if (count == 0 || count % 2 != 0 || disc_parts > 0) return "a crack in 2D is a polyline; give points as x y x y ...";
  for (int k = 0; k + 3 < count; k += 2) {
    Facet facet = {{(p[k] + p[k + 2]) / 2, (p[k + 1] + p[k + 3]) / 2}, {p[k + 1] - p[k + 3], p[k + 2] - p[k]}};
    facet.radius = vector3_length(facet.normal) / 2;
    if (normalise(&facet)) *broken += cut(domain->subdomain, &facet, breakable, damage);
  }
  return NULL;
}

static PetscErrorCode initialise(const Condition *c, const unsigned char *breakable, const Fields *fields) {
  int broken = 0;
  const char *fault = cut_shape(c->domain, c->item, breakable, fields->damage, &broken);
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &broken, 1, MPI_INT, MPI_MAX, c->domain->subdomain->comm));
  if (!fault && broken == 0) fault = "this crack cuts no cell that has a <Damage> kernel; check its place and size";
  if (fault) diagnostics_error(c->domain->diagnostics, input_location(c->item, "points"), "%s", fault);
  return 0;
}

const ConditionType crack_type = {
    .input =
        {.name = "Crack",
         .help =
             "Breaks the cells that a line or a flat surface cuts. Give points, or in 3D center, normal and radius.",
         .repeats = true,
         .parameters =
             (const Parameter[]){
                 {"points", PARAMETER_REALS, .min_count = 4, .dimension = "length",
                  .help = "The corners of a polyline in 2D, or of a flat polygon in 3D, one after another."},
                 {"center", PARAMETER_REALS, .min_count = 3, .max_count = 3, .dimension = "length",
                  .help = "Of a disc."},
                 {"normal", PARAMETER_REALS, .min_count = 3, .max_count = 3, .help = "Of a disc."},
                 {"radius", PARAMETER_REAL, ABOVE(0), .dimension = "length", .help = "Of a disc."},
                 NAME_PARAMETER,
                 {0},
             }},
    .initialise = initialise,
};
