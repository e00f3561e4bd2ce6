// A crack that is there from the start, without a notch in the mesh. It breaks the nodes on it and both ends of every
// edge that crosses it. That makes one full layer of broken cells, which a crack needs in order to open freely.
#include "app/conditions/crack_shape.h"
#include "app/conditions/registry.h"

// A node on the plane counts as above it. Returns the number of breakable nodes that the facet reaches.
static int cut(const Subdomain *s, const CrackFacet *facet, const unsigned char *breakable, double *damage) {
  const double tolerance = CRACK_TOLERANCE * facet->radius;
  int count = 0;
  for (int cell = 0; cell < s->cell_count; cell++) {
    const int *nodes = subdomain_cell(s, cell), node_count = subdomain_shape(s, cell)->node_count;
    double heights[MAX_CELL_NODES];
    for (int a = 0; a < node_count; a++) heights[a] = crack_facet_height(facet, s->coordinates + 3 * nodes[a]);
    for (int a = 0; a < node_count; a++)
      for (int b = 0; heights[a] >= -tolerance && b < node_count; b++) {
        if (a == b ? heights[a] > tolerance : heights[b] >= -tolerance) continue;
        const double share = heights[a] <= tolerance ? 0 : heights[a] / (heights[a] - heights[b]);
        double crossing[3];
        for (int d = 0; d < 3; d++)
          crossing[d] = (1 - share) * s->coordinates[3 * nodes[a] + d] + share * s->coordinates[3 * nodes[b] + d];
        if (!crack_facet_covers(facet, crossing)) continue;
        damage[nodes[a]] = damage[nodes[b]] = 1;
        count += breakable[nodes[a]] || breakable[nodes[b]];
      }
  }
  return count;
}

static PetscErrorCode initialise(const Condition *c, const unsigned char *breakable, const Fields *fields) {
  const Subdomain *s = c->domain->subdomain;
  const char *fault = NULL;
  int broken = 0;
  CrackFacet facet;
  for (int k = 0; crack_shape_facet(c->item, s->dimension, k, &facet, &fault); k++)
    if (facet.radius > 0) broken += cut(s, &facet, breakable, fields->damage);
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
